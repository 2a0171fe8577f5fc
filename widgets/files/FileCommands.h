#pragma once

#include "widgets/shell/Workbench.h"

namespace stygian {

/// Opening, saving and closing, with the questions that go with them.
class FileCommands : public QObject {
    Q_OBJECT

public:
    explicit FileCommands(Workbench& workbench);
    /// The end of the File menu, for after the games have added their own entries.
    void addClosingActions();

    /// Each of these tells the user of a failure, and returns whether it was done.
    bool open(const QString& path);
    /// The sample lives among the editor's own data, and keeps what the user saved in it.
    bool openSample(const QString& gameId);
    bool save();
    bool saveAs();

    void newDungeon();
    void chooseFolderToOpen();
    void chooseFileToOpen();
    static QStringList recentPaths();

signals:
    void recentPathsChanged();

protected:
    /// Opens what is dropped on the window.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool mayDiscardProject();
    void remember(const QString& path);
    void followProject();
    void fillRecentMenu(QMenu& menu);

    Workbench& m_workbench;
    Editor& m_editor;
};

} // namespace stygian
