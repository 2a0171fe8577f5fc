#pragma once

#include "widgets/features/files/RecentPaths.h"
#include "widgets/workbench/Workbench.h"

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
    /// For anything in or around a game's folder: asks which of its level sets is meant, unless that is clear.
    /// See `clearChoice`.
    bool openOrChoose(const QString& path, bool isExact = false);
    /// Shows a project that has been opened already, in place of the one there is and without a question.
    void adopt(std::unique_ptr<Project> project);
    /// Opens the project afresh, giving up its edits without a question.
    bool reload();
    /// Asks about unsaved edits, and saves them if the user wants that.
    bool mayDiscardProject();
    /// The sample lives among the editor's own data, and keeps what the user saved in it.
    bool openSample(const QString& gameId);
    bool save();
    bool saveAs();

    /// Asks for a new dungeon, and writes it if `mayGoOn` agrees. Returns its path, or an empty one.
    using DungeonCreator = std::function<QString(QWidget& parent, const std::function<bool()>& mayGoOn)>;
    void setDungeonCreator(DungeonCreator create) { m_createDungeon = std::move(create); }
    void newDungeon();
    void chooseFolderToOpen();
    void chooseFileToOpen();
    const RecentPaths& recent() const { return m_recent; }

protected:
    /// Opens what is dropped on the window.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void switchSavegame();
    void exportToFolder();
    void followProject();
    void fillRecentMenu(QMenu& menu);

    Workbench& m_workbench;
    Editor& m_editor;
    RecentPaths m_recent;
    DungeonCreator m_createDungeon;
};

} // namespace stygian
