#include "widgets/workbench/Workbench.h"

#include "widgets/common/Application.h"
#include "widgets/common/Icons.h"
#include "widgets/workbench/GameWindow.h"
#include "widgets/workbench/MenuKeys.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>

namespace stygian {
namespace {

constexpr int settingsVersion = 1;

Qt::DockWidgetArea areaOf(DockPlace place) {
    if (place == DockPlace::Bottom) {
        return Qt::BottomDockWidgetArea;
    }
    return place <= DockPlace::BottomLeft ? Qt::LeftDockWidgetArea : Qt::RightDockWidgetArea;
}

void nameKeyInToolTip(QAction& action) {
    if (!action.shortcut().isEmpty()) {
        action.setToolTip(
            Workbench::tr("%1 (%2)").arg(action.iconText(), action.shortcut().toString(QKeySequence::NativeText)));
    }
}

template <typename Object>
Object& objectNamed(const QList<Object*>& objects, const QString& name) {
    const auto found = std::ranges::find(objects, name, &QObject::objectName);
    return found != objects.end() ? **found : throw std::logic_error("the window has no " + name.toStdString());
}

} // namespace

QWidget* scrollable(QWidget* content) {
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidget(content);
    return scroller;
}

Workbench::Workbench(QMainWindow& window, Editor& editor)
    : m_window(window), m_editor(editor), m_toolBar(window.addToolBar(tr("Main toolbar"))), m_pages(new QStackedWidget),
      m_mapPage(new QVBoxLayout(new QWidget)), m_panes(new QSplitter) {
    const std::pair<Menu, QString> titles[]{
        {Menu::File, tr("&File")},     {Menu::Edit, tr("&Edit")},     {Menu::Tools, tr("&Tools")},
        {Menu::Object, tr("&Object")}, {Menu::Level, tr("&Level")},   {Menu::Game, tr("&Game")},
        {Menu::View, tr("&View")},     {Menu::Panels, tr("&Panels")}, {Menu::Help, tr("&Help")}};
    for (const auto& [which, title] : titles) {
        m_menus[which] = window.menuBar()->addMenu(title);
    }
    keepPlainKeysInMenus(*this);
    m_toolBar->setObjectName("mainToolBar");
    m_toolBar->setIconSize({20, 20});
    m_toolBar->setMovable(false);

    m_panes->setChildrenCollapsible(false);
    m_mapPage->setContentsMargins({});
    m_mapPage->setSpacing(0);
    m_mapPage->addWidget(m_panes, 1);
    m_pages->addWidget(m_mapPage->parentWidget());
    window.setCentralWidget(m_pages);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::South);
    connect(&editor, &Editor::projectChanged, this, &Workbench::followProject);
    connect(&editor, &Editor::projectClosing, this, [this] { delete std::exchange(m_gameWindow, nullptr); });
}

const GameProfile& Workbench::profileOf(Project& project) const {
    const auto game = std::ranges::find_if(m_games, [&](const auto& each) { return each.first(project); });
    return game != m_games.end() ? game->second
                                 : throw std::logic_error("no widgets for " + project.gameId().toStdString());
}

ProjectFilter Workbench::gamesWith(bool GameProfile::*flag) const {
    return [this, flag](Project& project) { return profileOf(project).*flag; };
}

QAction& Workbench::action(const QString& id) const {
    return objectNamed(m_actions, id);
}

QAction* Workbench::addAction(QMenu& menu, const ActionSpec& spec, const std::function<void()>& run) {
    auto* action = new QAction(spec.text, &m_window);
    action->setObjectName(spec.id);
    action->setShortcuts(spec.keys);
    nameKeyInToolTip(*action);
    menu.addAction(action);
    if (!spec.icon.isEmpty()) {
        action->setIcon(lineIcon(spec.icon));
        if (spec.inToolBar) {
            m_toolBar->addAction(action);
        }
    }
    if (spec.scope != KeyScope::Window) {
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        (spec.scope == KeyScope::Canvas ? &canvas() : m_panes)->addAction(action);
    }
    if (spec.needsProject) {
        m_projectActions += action;
    }
    m_actions += action;
    connect(action, &QAction::triggered, this, [run] { Application::guard(run); });
    return action;
}

void Workbench::rename(const QString& actionId, const QString& text) {
    QAction& renamed = action(actionId);
    renamed.setText(text);
    nameKeyInToolTip(renamed);
}

void Workbench::addOnlyFor(const ProjectFilter& appliesTo, const std::function<void()>& install) {
    const qsizetype first = m_actions.size();
    install();
    for (QAction* action : m_actions.mid(first)) {
        m_availability.limit(action, appliesTo);
        if (auto* dock = qobject_cast<QDockWidget*>(action->parent())) {
            m_availability.limit(dock, appliesTo);
        }
    }
}

void Workbench::endGroup(Menu which) {
    menu(which).addSeparator();
    if (!m_toolBar->actions().isEmpty() && !m_toolBar->actions().constLast()->isSeparator()) {
        m_toolBar->addSeparator();
    }
}

void Workbench::addToolBar(QToolBar* toolBar) {
    m_window.addToolBarBreak();
    m_window.addToolBar(toolBar);
    m_addedToolBars += toolBar;
}

QDockWidget* Workbench::addDock(const QString& id, const QString& title, QWidget* content, DockPlace place,
                                bool startsVisible) {
    auto* dock = new QDockWidget(title, &m_window);
    dock->setObjectName(id + "Dock");
    content->setObjectName(id);
    content->setAccessibleName(title);
    for (QAbstractItemView* list : content->findChildren<QAbstractItemView*>()) {
        list->setAccessibleName(list->accessibleName().isEmpty() ? title : list->accessibleName());
    }
    dock->setWidget(content);
    if (const auto [front, isFirst] = m_frontDocks.try_emplace(place, dock); isFirst) {
        m_window.addDockWidget(areaOf(place), dock);
    } else {
        m_window.tabifyDockWidget(front->second, dock);
    }
    dock->setVisible(startsVisible);
    QAction* toggle = dock->toggleViewAction();
    toggle->setObjectName("panel." + id);
    connect(toggle, &QAction::triggered, dock, &QDockWidget::raise);
    menu(Menu::Panels).addAction(toggle);
    m_actions += toggle;
    m_docks += dock;
    return dock;
}

void Workbench::showDock(const QString& id) {
    QDockWidget& dock = objectNamed(m_docks, id + "Dock");
    dock.show();
    dock.raise();
}

QList<QWidget*> Workbench::parts() const {
    QList<QWidget*> parts;
    for (int index = 0; index < m_panes->count(); ++index) {
        parts += m_panes->widget(index);
    }
    std::ranges::copy(m_docks, std::back_inserter(parts));
    std::ranges::copy(m_addedToolBars, std::back_inserter(parts));
    return parts;
}

void Workbench::addPage(const PageSpec& spec) {
    m_gamePages.push_back(spec);
    QAction* action = addAction(Menu::Game, {"page." + spec.id, tr("%1…").arg(spec.title), {}, spec.keys},
                                [this, id = spec.id] { showPage(id); });
    connect(&m_editor, &Editor::projectChanged, action, [this, action, appliesTo = spec.appliesTo] {
        action->setVisible(m_editor.project() == nullptr || appliesTo(*m_editor.project()));
    });
}

QWidget* Workbench::showPage(const QString& id) {
    if (m_gameWindow == nullptr) {
        std::vector<PageSpec> pages = m_gamePages;
        std::erase_if(pages, [this](const PageSpec& page) { return !page.appliesTo(*m_editor.project()); });
        m_gameWindow = new GameWindow(*this, std::move(pages));
    }
    return m_gameWindow->showPage(id);
}

bool Workbench::isGameWindowActive() const {
    return m_gameWindow != nullptr && m_gameWindow->isActiveWindow();
}

void Workbench::addMapPane(QWidget* pane) {
    m_panes->addWidget(pane);
    m_panes->setStretchFactor(m_panes->count() - 1, 1);
}

QWidget& Workbench::canvas() const {
    return *m_panes->widget(0);
}

void Workbench::addBanner(QWidget* banner) {
    m_mapPage->insertWidget(m_mapPage->count() - 1, banner);
}

void Workbench::setStartPage(QWidget* page) {
    m_pages->insertWidget(0, page);
}

bool Workbench::mayClose() const {
    return std::ranges::all_of(m_closeGuards, [](const auto& agrees) { return agrees(); });
}

bool Workbench::mayWrite() const {
    m_editor.settle();
    return std::ranges::all_of(m_writeGuards, [](const auto& agrees) { return agrees(); });
}

void Workbench::restoreLayout() {
    const QSettings settings;
    if (!m_window.restoreGeometry(settings.value("window/geometry").toByteArray())) {
        // Leave room for the window's frame.
        m_window.resize(QSize(1600, 960).boundedTo(m_window.screen()->availableSize() - QSize(4, 30)));
    }
    m_defaultLayout = m_window.saveState(settingsVersion);

    if (!m_panes->restoreState(settings.value("window/panes").toByteArray())) {
        m_panes->setSizes({5800, 4200});
    }
    followProject();
}

void Workbench::resetLayout() {
    m_window.restoreState(m_defaultLayout, settingsVersion);
    m_availability.apply(m_editor.project(), *m_toolBar);
    m_panes->setSizes({5800, 4200});
    applyDefaultSizes();
}

void Workbench::applyDefaultSizes() {
    const int line = m_window.fontMetrics().height();
    for (const auto& [place, dock] : m_frontDocks) {
        dock->raise();
    }
    if (m_editor.level() != nullptr && m_editor.level()->isLarge()) {
        showDock("minimap");
    }
    const auto front = [this](DockPlace place) { return m_frontDocks.at(place); };
    m_window.resizeDocks({front(DockPlace::TopLeft), front(DockPlace::TopRight)}, {15 * line, 19 * line},
                         Qt::Horizontal);
    const int height = m_window.height() - 9 * line;
    m_window.resizeDocks({front(DockPlace::TopLeft), front(DockPlace::BottomLeft)}, {height * 3 / 10, height * 7 / 10},
                         Qt::Vertical);
    m_window.resizeDocks({front(DockPlace::TopRight), front(DockPlace::BottomRight)}, {height / 2, height / 2},
                         Qt::Vertical);
    m_window.resizeDocks({front(DockPlace::Bottom)}, {13 * line}, Qt::Vertical);
}

void Workbench::saveLayout() {
    QSettings settings;
    settings.setValue("version", settingsVersion);
    settings.setValue("window/geometry", m_window.saveGeometry());
    if (!m_layoutName.isEmpty()) {
        m_layouts[m_layoutName] = m_window.saveState(settingsVersion);
        settings.setValue("window/panes", m_panes->saveState());
    }
    for (const auto& [name, layout] : m_layouts) {
        settings.setValue(name, layout);
    }
}

void Workbench::followProject() {
    Project* project = m_editor.project();
    const bool isEditing = project != nullptr;
    const QString former = std::exchange(m_layoutName, isEditing ? profileOf(*project).layoutSetting : QString());
    if (!former.isEmpty()) {
        m_layouts[former] = m_window.saveState(settingsVersion);
    }
    for (QAction* action : std::as_const(m_projectActions)) {
        action->setEnabled(isEditing);
    }
    menu(Menu::Panels).setEnabled(isEditing);
    m_pages->setCurrentIndex(isEditing ? 1 : 0);
    // Or the hidden start page would keep the docks from growing.
    const QSizePolicy::Policy ofStartPage = isEditing ? QSizePolicy::Ignored : QSizePolicy::Preferred;
    m_pages->widget(0)->setSizePolicy(ofStartPage, ofStartPage);
    if (isEditing && former != m_layoutName) {
        const auto [layout, isNew] = m_layouts.try_emplace(m_layoutName, QSettings().value(m_layoutName).toByteArray());
        if (!m_window.restoreState(layout->second, settingsVersion)) {
            resetLayout();
        }
    }
    m_availability.apply(project, *m_toolBar);
    if (isEditing) {
        canvas().setFocus();
        return;
    }
    for (QDockWidget* dock : std::as_const(m_docks)) {
        dock->hide();
    }
    for (QToolBar* toolBar : m_addedToolBars + QList{m_toolBar}) {
        toolBar->hide();
    }
}

} // namespace stygian
