#pragma once

#include "widgets/workbench/Workbench.h"

#include <QMainWindow>

namespace stygian {

class FileCommands;

/// Assembles the features, and holds no logic of theirs.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The editor must outlive the window.
    explicit MainWindow(Editor& editor);
    ~MainWindow() override;

    Editor& editor() const { return m_workbench.editor(); }
    Workbench& workbench() { return m_workbench; }
    FileCommands& files() const { return *m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    Workbench m_workbench;
    FileCommands* m_files = nullptr;
};

} // namespace stygian
