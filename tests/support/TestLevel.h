#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "tests/support/TestEnvironment.h"

namespace stygian {
void PrintTo(Cell cell, std::ostream* out);
void PrintTo(Area area, std::ostream* out);
} // namespace stygian

namespace stygian::test {

/// An editor on a small game in a temporary folder. Levels 1 and 2 are rock with one empty room. Entry n of each
/// texture list is texture n.
class TestLevel {
public:
    static constexpr Area room{10, 10, 12, 12};
    static constexpr int roomHeight = 4;

    explicit TestLevel(uw::Edition edition = uw::Edition::Uw1);

    uw::UwProject& project() const { return static_cast<uw::UwProject&>(*editor.project()); }
    uw::UwLevel& level() const { return static_cast<uw::UwLevel&>(*editor.level()); }
    uw::ObjectTable& objects() const { return level().objects(); }
    Bytes bytes() const { return project().levelArchive(Packing::KeepUnedited); }

    /// One undo step. Unlike Editor::perform it lets a Refusal through.
    void edit(const std::function<void()>& change) const;
    uw::Slot place(uw::ItemId item, Cell cell) const;
    uw::Slot place(uw::TrapKind kind, Cell cell) const;
    uw::Slot place(uw::TriggerKind kind, Cell cell) const;
    uw::Slot link(uw::Slot from, uw::Slot to) const;

    void set(Cell cell, QStringView field, int value) const;
    int get(Cell cell, QStringView field) const;
    void set(uw::Slot slot, QStringView field, const FieldValue& value) const;
    FieldValue get(uw::Slot slot, QStringView field) const;
    /// Changes the level's bytes behind the back of the object table, to make damage.
    void corrupt(BitField bits, int value) const;
    void corrupt(uw::Slot slot, BitField bits, int value) const;

    QTemporaryDir folder;
    Editor editor;
};

inline const auto bothEditions = testing::Values(uw::Edition::Uw1, uw::Edition::Uw2);
std::string editionName(const testing::TestParamInfo<uw::Edition>& info);

/// What is wrong with the slots, lists and references of every level in a LEV.ARK. It reads the bytes by itself,
/// without the editor's model.
std::vector<std::string> slotFaults(const Bytes& archive);

/// The output of the independent checker that comes with the real files, or nothing where that is absent.
std::optional<std::string> runArkcheck(const QStringList& arguments);
/// Fails the test if `slotFaults`, or the independent checker where it is present, finds a fault.
void expectSound(const Bytes& archive);

} // namespace stygian::test
