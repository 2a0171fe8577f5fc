#include "editor-core/games/underworld/features/levels/LevelEdits.h"

#include "editor-core/games/Games.h"
#include "editor-core/games/underworld/features/textures/Swatches.h"
#include "editor-core/io/Files.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {
namespace {

class LevelEditsTest : public testing::TestWithParam<uw::Edition>, public TestLevel {
public:
    LevelEditsTest() : TestLevel(GetParam()) {}
};
INSTANTIATE_TEST_SUITE_P(, LevelEditsTest, bothEditions, editionName);

TEST_P(LevelEditsTest, ANewDungeonIsSoundAndHasARoomToStartIn) {
    const QString path = folder.filePath("new/LEV.ARK");
    uw::writeNewDungeon(GetParam(), path);
    expectSound(readFile(path));
    editor.setProject(openProject(path));
    EXPECT_EQ(project().levels().size(), GetParam() == uw::Edition::Uw1 ? 9 : 1);
    EXPECT_EQ(level().look(uw::startTile(GetParam())).shape, CellShape::Open);
    EXPECT_TRUE(project().problems().empty());
    const std::vector<uw::Swatch> floors = uw::levelSwatches(level(), uw::TextureRole::Floor);
    EXPECT_EQ(floors.front().terrain, uw::Terrain::Plain);
    for (const uw::Terrain terrain : {uw::Terrain::Water, uw::Terrain::Lava}) {
        EXPECT_GE(std::ranges::count(floors, terrain, &uw::Swatch::terrain), 1);
    }
}

TEST_P(LevelEditsTest, ANewDungeonReplacesNoFileInAnyLetterCase) {
    const Bytes before = readFile(folder.filePath("DATA/LEV.ARK"));
    EXPECT_THAT(errorOf([&] { uw::writeNewDungeon(GetParam(), folder.filePath("DATA/lev.ark")); }),
                testing::HasSubstr("exists already"));
    EXPECT_EQ(readFile(folder.filePath("DATA/LEV.ARK")), before);
}

TEST_P(LevelEditsTest, EachEditIsOneStepThatUndoesExactly) {
    place(uw::items::door, {12, 12});
    const TestLevel other(GetParam());
    const Bytes before = bytes();
    const std::function<void()> edits[]{
        [&] { uw::addLevel(project(), LevelId{7}); }, [&] { uw::copyLevel(level(), project(), LevelId{5}); },
        [&] { uw::copyLevel(level(), project(), LevelId{2}); },
        [&] { uw::copyLevel(other.level(), project(), LevelId{1}); }, [&] { uw::clearLevel(level()); }};
    for (const auto& change : edits) {
        edit(change);
        EXPECT_NE(bytes(), before);
        expectSound(bytes());
        editor.undo();
        EXPECT_EQ(bytes(), before);
        editor.showLevel(LevelId{1});
    }
}

TEST_P(LevelEditsTest, ALevelOfTheOtherGameIsRefused) {
    const TestLevel other(GetParam() == uw::Edition::Uw1 ? uw::Edition::Uw2 : uw::Edition::Uw1);
    EXPECT_THAT(errorOf([&] { edit([&] { uw::copyLevel(other.level(), project(), LevelId{3}); }); }),
                testing::HasSubstr("is from"));
}

} // namespace
} // namespace stygian::test
