#pragma once

#include "editor-core/document/Saving.h"
#include "editor-core/games/Games.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/formats/PlayerFile.h"
#include "editor-core/games/underworld/project/Carrying.h"
#include "editor-core/games/underworld/project/SavedPlayer.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

/// The savegame of a copy of the sample game. Its player carries a dagger in the right hand, and in the backpack a
/// torch, a map, and a sack with bread and an apple.
class SaveRig {
public:
    static constexpr Cell rightHand = uw::cellOfPlace(7);
    static constexpr Cell torchPlace = uw::cellOfPlace(11);
    static constexpr Cell sackPlace = uw::cellOfPlace(13);
    static constexpr uw::ItemId sword{0x005};
    static constexpr uw::ItemId sack{0x080};

    explicit SaveRig(uw::Edition edition) {
        Folder(sampleSavegame(uw::gameIdOf(edition))).parent().copyTo(home);
        reopen();
    }

    void reopen(const QString& name = "SAVE1") { project = uw::openUnderworld(home.pathOf(name)); }

    /// One undo step.
    void edit(const std::function<void()>& change) const {
        Transaction transaction(project->history());
        change();
        transaction.commit();
    }
    void undo() const { project->history().stack().undo(); }

    const RowField& field(const QString& id) const {
        const RowField* found = findField(project->sheet("player")->fields, id);
        return found != nullptr ? *found : throw std::invalid_argument("no field " + id.toStdString());
    }
    int get(const QString& id) const { return field(id).get({}).number(); }
    void set(const QString& id, const FieldValue& value) const {
        edit([&] { field(id).assign({}, value); });
    }

    uw::UwLevel& inventory() const { return *project->inventory(); }
    /// PLAYER.DAT with all edits, deciphered.
    Bytes plain() const { return uw::applyPlayerCipher(project->edition(), project->savedPlayer()->file().content()); }
    /// Changes the deciphered file on disk, and opens it again.
    void tamper(const std::function<void(Bytes&)>& change) {
        Bytes bytes = plain();
        change(bytes);
        writeFileAtomically(playerPath, uw::applyPlayerCipher(project->edition(), bytes));
        reopen();
    }
    /// A COMOBJ.DAT in which every item has this weight.
    void giveEveryItemWeight(int tenths) const {
        Bytes table(2 + 512 * 11);
        for (std::size_t item = 0; item < 512; ++item) {
            writeBits(table, {2 + 11 * item + 1, 4, 12}, tenths);
        }
        writeFileAtomically(home.pathOf("DATA/COMOBJ.DAT"), table);
    }

    /// Of the errors and the new warnings.
    std::vector<std::string> rules() const {
        std::vector<std::string> found;
        for (const Problem& problem : project->problems()) {
            if (problem.needsAttention()) {
                found.push_back(problem.rule.toStdString());
            }
        }
        return found;
    }

    /// Makes the sheet of this project equal to that of `source`, as the text form and mods do.
    void copySheetFrom(Project& source, const QString& id, std::optional<LevelId> level = {}) const {
        const Sheet& from = *source.sheet(id, level);
        const Sheet& to = *project->sheet(id, level);
        edit([&] {
            const std::vector<RowId> own = to.rows();
            for (auto row = own.rbegin(); row != own.rend(); ++row) {
                if (!from.hasRow(*row)) {
                    to.removeRow(*row);
                }
            }
            for (const RowId row : from.rows()) {
                if (!to.hasRow(row)) {
                    to.addRow(row);
                }
                for (const RowField& each : to.fields) {
                    if (!each.isDerived) {
                        each.restore(row, findField(from.fields, each.id)->get(row));
                    }
                }
            }
        });
    }

    QTemporaryDir root;
    const Folder home{root.filePath("game")};
    const QString playerPath = home.path() + "/SAVE1/PLAYER.DAT";
    std::unique_ptr<uw::UwProject> project;
};

class SavegameTest : public testing::TestWithParam<uw::Edition>, public SaveRig {
public:
    SavegameTest() : SaveRig(GetParam()) {}

    bool isUw1() const { return GetParam() == uw::Edition::Uw1; }
};

} // namespace stygian::test
