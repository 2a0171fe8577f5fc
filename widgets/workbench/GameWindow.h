#pragma once

#include "widgets/workbench/Workbench.h"

#include <QMainWindow>

class QLabel;
class QTabWidget;

namespace stygian {

/// The window for all of a game that is not a level, with a tab for each page. It shares the main window's history
/// and Save. A page is made when it is first shown, and goes with the project.
class GameWindow : public QMainWindow {
    Q_OBJECT

public:
    GameWindow(Workbench& workbench, std::vector<PageSpec> pages);

    /// Whether an action of the main window works here too.
    static bool shares(const QAction& action);

    /// Null if the project has no such page.
    QWidget* showPage(const QString& id);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void makeCurrentPage();
    void say(const QString& message, bool isRefusal);
    void updateTitle();

    Workbench& m_workbench;
    std::vector<PageSpec> m_pages;
    QTabWidget* m_tabs;
    QLabel* m_message;
};

} // namespace stygian
