#include "widgets/workbench/GameWindow.h"

#include "widgets/common/PlainText.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>

namespace stygian {
namespace {

QWidget* pageIn(const QWidget& tab) {
    return tab.layout()->isEmpty() ? nullptr : tab.layout()->itemAt(0)->widget();
}

} // namespace

GameWindow::GameWindow(Workbench& workbench, std::vector<PageSpec> pages)
    : QMainWindow(&workbench.window()), m_workbench(workbench), m_pages(std::move(pages)), m_tabs(new QTabWidget),
      m_message(plainLabel()) {
    setObjectName("gameWindow");
    m_tabs->setDocumentMode(true);
    for (const PageSpec& page : m_pages) {
        auto* column = new QVBoxLayout(new QWidget);
        column->setContentsMargins(6, 6, 6, 0);
        m_tabs->addTab(column->parentWidget(), page.title);
    }
    setCentralWidget(m_tabs);

    auto* tools = new QToolBar;
    tools->setIconSize({16, 16});
    m_tabs->setCornerWidget(tools);
    for (QAction* action : workbench.actions()) {
        if (shares(*action)) {
            (action->icon().isNull() || action->objectName().startsWith("play.") ? static_cast<QWidget*>(this) : tools)
                ->addAction(action);
        }
    }
    m_message->setObjectName("gameMessage");
    statusBar()->addWidget(m_message, 1);
    if (!restoreGeometry(QSettings().value("gameWindow/geometry").toByteArray())) {
        resize(QSize(1180, 760).boundedTo(screen()->availableSize() - QSize(120, 80)));
    }

    const Editor& editor = workbench.editor();
    connect(m_tabs, &QTabWidget::currentChanged, this, &GameWindow::makeCurrentPage);
    connect(&editor, &Editor::refused, this, [this](const QString& reason) { say(reason, true); });
    connect(&editor, &Editor::informed, this, [this](const QString& message) { say(message, false); });
    connect(&editor, &Editor::edited, this, [this] { say({}, false); });
    connect(&editor.project()->history().stack(), &QUndoStack::cleanChanged, this, &GameWindow::updateTitle);
    updateTitle();
}

bool GameWindow::shares(const QAction& action) {
    const QString id = action.objectName();
    return QStringList{"file.save", "edit.undo", "edit.redo", "help.manual"}.contains(id) || id.startsWith("page.") ||
           id.startsWith("play.");
}

QWidget* GameWindow::showPage(const QString& id) {
    const auto page = std::ranges::find(m_pages, id, &PageSpec::id);
    if (page == m_pages.end()) {
        return nullptr;
    }
    m_tabs->setCurrentIndex(static_cast<int>(page - m_pages.begin()));
    makeCurrentPage();
    show();
    raise();
    activateWindow();
    return pageIn(*m_tabs->currentWidget());
}

void GameWindow::closeEvent(QCloseEvent* /*event*/) {
    m_workbench.editor().settle();
    QSettings().setValue("gameWindow/geometry", saveGeometry());
}

void GameWindow::makeCurrentPage() {
    m_workbench.editor().settle();
    QWidget* tab = m_tabs->currentWidget();
    if (tab != nullptr && pageIn(*tab) == nullptr) {
        const PageSpec& spec = m_pages.at(m_tabs->currentIndex());
        QWidget* page = spec.create();
        page->setObjectName(spec.id + "Page");
        tab->layout()->addWidget(page);
        page->show();
    }
}

void GameWindow::say(const QString& message, bool isRefusal) {
    m_message->setText(message);
    m_message->setStyleSheet(isRefusal ? "color: white; background: #a8352c; border-radius: 3px; padding: 3px;" : "");
}

void GameWindow::updateTitle() {
    Project& project = *m_workbench.editor().project();
    setWindowTitle(tr("Game data of %1[*]").arg(project.title()));
    setWindowModified(project.isModified());
}

} // namespace stygian
