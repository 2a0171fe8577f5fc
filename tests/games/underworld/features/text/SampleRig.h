#pragma once

#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/io/Files.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

/// The new-game data of a sample game of its own.
struct SampleRig {
    explicit SampleRig(uw::Edition edition = uw::Edition::Uw1) {
        copySample(edition, Folder(folder.path()));
        reopen();
    }

    void reopen() { project = uw::openUnderworld(folder.path(), {}); }
    /// Puts other bytes on disk, and opens the game again.
    void replace(const QString& name, ByteView bytes) {
        writeFileAtomically(pathOf(name), bytes);
        reopen();
    }
    QString pathOf(const QString& name) const { return folder.filePath("DATA/" + name); }
    Bytes contentOf(const QString& name) const { return project->sideFile(pathOf(name)).content(); }
    uw::GameText& text() const { return project->part<uw::GameText>(); }
    uw::UwLevel& level() const { return *project->level(LevelId{1}); }

    void edit(const std::function<void()>& change) const {
        Transaction transaction(project->history());
        change();
        transaction.commit("Edit");
    }
    std::string refusalOf(const std::function<void()>& change) const {
        return errorOf([&] { edit(change); });
    }
    void undo() const { project->history().stack().undo(); }

    QTemporaryDir folder;
    std::unique_ptr<uw::UwProject> project;
};

} // namespace stygian::test
