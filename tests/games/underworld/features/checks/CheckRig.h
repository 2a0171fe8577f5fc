#pragma once

#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/project/NewItems.h"
#include "editor-core/io/Files.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

inline std::vector<std::string> messagesOf(const std::vector<Problem>& problems) {
    std::vector<std::string> lines;
    lines.reserve(problems.size());
    for (const Problem& problem : problems) {
        lines.push_back((problem.rule + ": " + problem.placedMessage()).toStdString());
    }
    return lines;
}

/// A TestLevel without any problem, and ways to ask for the ones that a test causes.
class CheckRig : public TestLevel {
public:
    static constexpr Cell here{12, 12};
    static constexpr Cell there{15, 17};
    static constexpr Cell rock{40, 40};
    static constexpr uw::ItemId sack{0x80};
    static constexpr uw::ItemId sword{0x04};
    static constexpr uw::ItemId rat{0x43};

    explicit CheckRig(uw::Edition edition = uw::Edition::Uw1) : TestLevel(edition) {
        set(uw::startTile(edition), cellField::type, raw(CellShape::Open));
        reopen();
    }

    QString ark() const { return folder.filePath("DATA/LEV.ARK"); }
    void reopen(const Bytes& archive) {
        writeFileAtomically(ark(), archive);
        editor.setProject(uw::openUnderworld(folder.path(), {.salvage = true}));
    }
    void reopen() { reopen(bytes()); }

    /// A trap on `here`, and a lever on `there` that sets it off.
    std::pair<uw::Slot, uw::Slot> triggerAndTrap(uw::TrapKind kind) const {
        const uw::Slot trap = place(kind, here);
        link(place(uw::items::lever, there), trap);
        return {objects().referrers(trap).at(0), trap};
    }
    void setBits(uw::Slot slot, BitField field, int value) const {
        edit([&] { objects().set(slot, field, value); });
    }
    void corrupt(Cell cell, BitField field, int value) const { corrupt(field.at(uw::TileMap::offsetOf(cell)), value); }
    using TestLevel::corrupt;

    std::vector<Problem> found(const QString& rule) const {
        std::vector<Problem> problems = project().problems();
        std::erase_if(problems, [&](const Problem& problem) { return problem.rule != rule; });
        return problems;
    }
    void expectClean() const { EXPECT_THAT(messagesOf(project().problems()), testing::IsEmpty()); }
    void expectNone(const QString& rule) const { EXPECT_THAT(messagesOf(found(rule)), testing::IsEmpty()); }
    void expectOne(const QString& rule, Severity severity, std::optional<Cell> cell = {}) const {
        const std::vector<Problem> problems = found(rule);
        ASSERT_EQ(problems.size(), 1) << testing::PrintToString(messagesOf(project().problems()));
        EXPECT_EQ(problems.front().severity, severity);
        EXPECT_EQ(problems.front().cell, cell ? cell : problems.front().cell);
    }

    /// The rule finds one problem, its fix takes that away, and one undo brings back the very bytes.
    void expectFixed(const QString& rule, Severity severity, std::optional<Cell> cell = {}) {
        expectOne(rule, severity, cell);
        const Bytes before = bytes();
        edit([&] { fixProblems(project(), [&](const Problem& problem) { return problem.rule == rule; }); });
        expectNone(rule);
        editor.undo();
        EXPECT_EQ(bytes(), before);
        expectOne(rule, severity, cell);
        editor.redo();
    }
    /// The same for an error, after which Fix All leaves a sound file.
    void expectRepaired(const QString& rule, std::optional<Cell> cell = {}) {
        expectFixed(rule, Severity::Error, cell);
        edit([&] { fixProblems(project()); });
        EXPECT_TRUE(std::ranges::none_of(project().problems(), &Problem::isError));
        expectSound(bytes());
    }
};

class Uw1Checks : public testing::Test, public CheckRig {};

class Uw2Checks : public testing::Test, public CheckRig {
protected:
    Uw2Checks() : CheckRig(uw::Edition::Uw2) {}
};

} // namespace stygian::test
