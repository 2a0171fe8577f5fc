#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The moments at which the games add their widgets. They keep the order of the menus, the toolbar and the tabs.
enum class InstallStage : std::uint8_t {
    /// After the File menu's Save. A game gives its profile here.
    Files,
    /// After the list of levels.
    Levels,
    /// After the inspector, the object list and the palette.
    Objects,
    /// After the list of problems.
    Panels,
    /// After all other map features.
    Last
};

/// The Workbench as one game's widgets see it: with that game's own types, and offering what they add only for its
/// projects. It is the one place in the window that casts to a game's types. Pass it by value.
template <typename GameProject, typename GameLevel>
class GameWorkbench {
public:
    explicit GameWorkbench(Workbench& workbench) : m_workbench(&workbench), m_editor(&workbench.editor()) {}

    Workbench& workbench() const { return *m_workbench; }
    Editor& editor() const { return *m_editor; }

    /// Null for another game's.
    static GameProject* projectOf(Project* project) { return dynamic_cast<GameProject*>(project); }
    static bool isProjectOf(Project& project) { return projectOf(&project) != nullptr; }

    /// These are null unless a project of this game is open.
    GameProject* project() const { return projectOf(editor().project()); }
    GameLevel* level() const { return dynamic_cast<GameLevel*>(editor().level()); }
    GameLevel* level(LevelId id) const {
        return project() != nullptr ? dynamic_cast<GameLevel*>(editor().project()->level(id)) : nullptr;
    }

    void setProfile(const GameProfile& profile) const { m_workbench->addGame(isProjectOf, profile); }
    void limit(QAction* action) const { m_workbench->limit(action, isProjectOf); }

    QAction* addAction(Menu menu, const ActionSpec& spec, std::function<void(GameProject&)> run) const {
        QAction* action = m_workbench->addAction(menu, spec, [game = *this, run = std::move(run)] {
            if (GameProject* project = game.project()) {
                run(*project);
            }
        });
        limit(action);
        return action;
    }

    /// For the level that is shown. It settles the editor first.
    QAction* addLevelAction(Menu menu, const ActionSpec& spec, std::function<void(Workbench&, GameLevel&)> run) const {
        return addAction(menu, spec, [game = *this, run = std::move(run)](GameProject&) {
            game.editor().settle();
            if (GameLevel* level = game.level()) {
                run(game.workbench(), *level);
            }
        });
    }

    /// A panel outlives projects, so it asks `project` or `level` each time.
    QDockWidget* addDock(const QString& id, const QString& title, QWidget* content, DockPlace place,
                         bool startsVisible = true) const {
        QDockWidget* dock = nullptr;
        m_workbench->addOnlyFor(isProjectOf,
                                [&] { dock = m_workbench->addDock(id, title, content, place, startsVisible); });
        return dock;
    }

    /// A page goes with its project, so it may keep it. Without `appliesTo`, every project of the game has the page.
    void addPage(const QString& id, const QString& title, std::function<QWidget*(GameProject&)> create,
                 std::function<bool(GameProject&)> appliesTo = {}) const {
        const auto filter = [appliesTo = std::move(appliesTo)](Project& project) {
            GameProject* own = projectOf(&project);
            return own != nullptr && (!appliesTo || appliesTo(*own));
        };
        m_workbench->addPage(
            {id, title, {}, filter, [game = *this, create = std::move(create)] { return create(*game.project()); }});
    }

    /// Calls `opened` for each project of this game that is opened.
    void onProjectOpened(std::function<void(GameProject&)> opened) const {
        QObject::connect(&editor(), &Editor::projectChanged, m_workbench, [game = *this, opened = std::move(opened)] {
            if (GameProject* project = game.project()) {
                opened(*project);
            }
        });
    }

private:
    Workbench* m_workbench;
    /// Panels are destroyed after the Workbench, and may ask for their level until then.
    Editor* m_editor;
};

} // namespace stygian
