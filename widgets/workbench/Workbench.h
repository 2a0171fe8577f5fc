#pragma once

#include "editor-core/editing/Editor.h"
#include "widgets/workbench/Availability.h"

#include <QKeySequence>
#include <QMap>
#include <QPointer>

#include <map>
#include <typeindex>

class QAction;
class QDockWidget;
class QMainWindow;
class QMenu;
class QSplitter;
class QStackedWidget;
class QToolBar;
class QVBoxLayout;

namespace stygian {

class GameWindow;

enum class Menu : std::uint8_t { File, Edit, Tools, Object, Level, Game, View, Panels, Help };

/// Where an action's keys work. Keys without Ctrl belong to the map panes, so that they never fire while typing.
enum class KeyScope : std::uint8_t { Window, MapPanes, Canvas };

enum class DockPlace : std::uint8_t { TopLeft, BottomLeft, TopRight, BottomRight, Bottom };

/// The parts of the map's context menu that take actions of others: those about the place, and those at the end about
/// the selection.
enum class MapMenuGroup : std::uint8_t { Place, Selection };

/// What the general features need to know about a game's widgets.
struct GameProfile {
    /// The setting that holds its layout of docks.
    QString layoutSetting;
    /// Where the manual opens.
    QString manualPage;
    /// It brings an export of its own, in place of the one to a folder.
    bool hasOwnExport = false;
    /// Else it has sets of levels, or mods.
    bool hasSavegames = false;
    bool isAnimated = false;
    bool hasCarriedLights = false;
};

struct ActionSpec {
    /// Stable: key bindings are stored under it.
    QString id;
    QString text;
    /// A file of resources/icons. An action with one joins the toolbar, unless `inToolBar` is cleared.
    QString icon;
    QList<QKeySequence> keys;
    KeyScope scope = KeyScope::Window;
    bool needsProject = true;
    bool inToolBar = true;
};

/// A tab of the game data window.
struct PageSpec {
    /// Stable. Its action is "page.<id>".
    QString id;
    QString title;
    QList<QKeySequence> keys;
    /// Whether the project's game has such data. Where only the file is missing, the page says so.
    ProjectFilter appliesTo;
    /// The page is destroyed before its project is.
    std::function<QWidget*()> create;
};

/// For a dock whose content can be taller than the dock.
QWidget* scrollable(QWidget* content);

/// The frame of the main window, into which each feature puts its own actions, docks and panes.
class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench(QMainWindow& window, Editor& editor);

    QMainWindow& window() const { return m_window; }
    Editor& editor() const { return m_editor; }
    QMenu& menu(Menu which) const { return *m_menus.at(which); }
    QToolBar& toolBar() const { return *m_toolBar; }
    const QList<QAction*>& actions() const { return m_actions; }

    /// Offers `object` to other features under its class, for as long as it lives.
    template <typename Service>
    Service* provide(Service* object) {
        m_services[typeid(Service)] = object;
        return object;
    }
    /// Null if there is none at present.
    template <typename Service>
    Service* findService() const {
        const auto found = m_services.find(typeid(Service));
        return found != m_services.end() ? static_cast<Service*>(found->second.data()) : nullptr;
    }
    /// Its feature must have been installed earlier.
    template <typename Service>
    Service& service() const {
        auto* found = findService<Service>();
        return found != nullptr ? *found : throw std::logic_error(std::string("no service ") + typeid(Service).name());
    }

    void addGame(const ProjectFilter& appliesTo, const GameProfile& profile) {
        m_games.emplace_back(appliesTo, profile);
    }
    const GameProfile& profileOf(Project& project) const;
    /// The projects whose profile has this flag.
    ProjectFilter gamesWith(bool GameProfile::*flag) const;

    /// There must be one with that id.
    QAction& action(const QString& id) const;
    QAction* addAction(QMenu& menu, const ActionSpec& spec, const std::function<void()>& run);
    QAction* addAction(Menu which, const ActionSpec& spec, const std::function<void()>& run) {
        return addAction(menu(which), spec, run);
    }
    /// Its tooltip follows.
    void rename(const QString& actionId, const QString& text);
    /// The actions and docks that `install` adds are offered only for the projects that they suit.
    void addOnlyFor(const ProjectFilter& appliesTo, const std::function<void()>& install);
    void limit(QAction* action, const ProjectFilter& appliesTo) { m_availability.limit(action, appliesTo); }
    /// In the menu, and in the toolbar too.
    void endGroup(Menu which);
    void addToMapMenu(MapMenuGroup group, QAction* action) { m_mapMenu[group] += action; }
    QList<QAction*> mapMenuActions(MapMenuGroup group) const { return m_mapMenu.value(group); }
    /// In a row of its own, below the main toolbar.
    void addToolBar(QToolBar* toolBar);

    /// Docks of one place share it as tabs. The first is in front.
    QDockWidget* addDock(const QString& id, const QString& title, QWidget* content, DockPlace place,
                         bool startsVisible = true);
    void showDock(const QString& id);
    /// In the order in which they were added.
    const QList<QDockWidget*>& docks() const { return m_docks; }
    /// The map panes, the docks and the added toolbars, in the order in which the keyboard visits them.
    QList<QWidget*> parts() const;
    /// With an entry in the Game menu.
    void addPage(const PageSpec& spec);
    /// Null if the page does not suit the project.
    QWidget* showPage(const QString& id);
    template <typename Page>
    Page* showPage(const QString& id) {
        return qobject_cast<Page*>(showPage(id));
    }
    bool isGameWindowActive() const;
    /// The first pane is the canvas.
    void addMapPane(QWidget* pane);
    QWidget& canvas() const;
    /// Above the map panes.
    void addBanner(QWidget* banner);
    void setStartPage(QWidget* page);

    /// The window closes only if every guard agrees.
    void addCloseGuard(std::function<bool()> mayClose) { m_closeGuards.push_back(std::move(mayClose)); }
    bool mayClose() const;
    /// Whatever saves or exports the project asks `mayWrite` first, and goes on only if every guard agrees.
    void addWriteGuard(std::function<bool()> mayWrite) { m_writeGuards.push_back(std::move(mayWrite)); }
    /// Settles the editor, so that the guards see every edit.
    bool mayWrite() const;

    /// Call it once all features are in.
    void restoreLayout();
    void resetLayout();
    void saveLayout();

signals:
    /// For the status bar, which shows it for a while in place of its read-out.
    void statusMessage(const QString& message);

private:
    void followProject();
    void applyDefaultSizes();

    QMainWindow& m_window;
    Editor& m_editor;
    std::map<Menu, QMenu*> m_menus;
    QToolBar* m_toolBar;
    QStackedWidget* m_pages;
    QVBoxLayout* m_mapPage;
    QSplitter* m_panes;
    QList<QAction*> m_actions;
    QList<QAction*> m_projectActions;
    QList<QDockWidget*> m_docks;
    QList<QToolBar*> m_addedToolBars;
    QMap<MapMenuGroup, QList<QAction*>> m_mapMenu;
    std::map<std::type_index, QPointer<QObject>> m_services;
    std::vector<std::pair<ProjectFilter, GameProfile>> m_games;
    std::map<DockPlace, QDockWidget*> m_frontDocks;
    std::vector<std::function<bool()>> m_closeGuards;
    std::vector<std::function<bool()>> m_writeGuards;
    std::vector<PageSpec> m_gamePages;
    /// Null until a page of this project is shown.
    GameWindow* m_gameWindow = nullptr;
    QByteArray m_defaultLayout;
    Availability m_availability;
    /// Each family of games has docks of its own, and so a layout. By their names among the settings.
    std::map<QString, QByteArray> m_layouts;
    /// Of the one in use. Empty on the start page, which hides all docks.
    QString m_layoutName;
};

} // namespace stygian
