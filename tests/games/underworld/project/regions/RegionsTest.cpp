#include "editor-core/document/Refusal.h"
#include "editor-core/editing/RegionCommands.h"
#include "editor-core/editing/Stamps.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/io/Files.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Samples.h"
#include "tests/support/ToolRig.h"

#include <QJsonArray>

namespace stygian::test {

using namespace uw;
using testing::HasSubstr;
using testing::IsEmpty;

class RegionsTest : public testing::TestWithParam<Edition>, public ToolRig {
public:
    RegionsTest() : ToolRig(GetParam()) {}

    QStringList paste(const Clip& clip, Cell corner) const {
        QStringList notes;
        edit([&] { notes = level().paste(clip, corner); });
        return notes;
    }
    void turnInPlace(Area area, Orientation orientation) const {
        edit([&] { level().rearrange(CellSet(area), CellMap::inPlace(area, orientation)); });
    }
    QString saidAt(Cell cell) const { return level().describe(thingOf(objects().onTile(cell).at(0))); }
};
INSTANTIATE_TEST_SUITE_P(, RegionsTest, bothEditions, editionName);

TEST(Orientation, ComposingEqualsApplyingInTurn) {
    for (int pair = 0; pair < 64; ++pair) {
        const Orientation a{(pair & 4) != 0, pair & 3};
        const Orientation b{(pair & 32) != 0, pair >> 3 & 3};
        const Cell size{5, 3};
        EXPECT_EQ(a.then(b).apply({1, 0}, size), b.apply(a.apply({1, 0}, size), a.swapsSides() ? Cell{3, 5} : size));
        EXPECT_EQ(stepTowards(a.apply(Heading::NorthEast)), a.apply({2, 2}, {3, 3}) - (Cell{1, 1}));
    }
}

TEST_P(RegionsTest, FourRotationsOrTwoFlipsGiveTheOriginal) {
    const Area area{12, 12, 6, 6};
    for (int seed = 1; seed <= rounds(15); ++seed) {
        RandomEdits(level(), area, seed).run(120);
        // A trap with an area must aim at another corner as it turns, which can add a trigger. See the next test.
        while (!level().zones().empty()) {
            edit([&] { level().removeThing(level().zones().front().parts.front()); });
        }
        const auto state = [&] { return level().copy(CellSet(level().bounds().intersected(area.grown(2)))).toJson(); };
        const QJsonObject original = state();
        for (const auto& [orientation, times] :
             {std::pair(Orientation::turnedRight(), 4), std::pair(Orientation::flippedHorizontally(), 2),
              std::pair(Orientation::flippedVertically(), 2)}) {
            for (int i = 0; i < times; ++i) {
                turnInPlace(area, orientation);
                EXPECT_EQ(state() == original, i == times - 1) << "seed " << seed;
            }
        }
        ASSERT_THAT(slotFaults(bytes()), IsEmpty());
        project().history().stack().setIndex(0);
    }
}

TEST_P(RegionsTest, ARegionFloatsSoThatAnyShapeTurnsBackToTheSameBytes) {
    for (int seed = 1; seed <= rounds(10); ++seed) {
        RandomEdits(level(), {12, 12, 8, 8}, seed).run(150);
        // A long bridge would leave the map as it turns, and that is refused.
        for (const Slot slot : std::vector(objects().index().held())) {
            if (objects().isHeld(slot) && objects().trapKindOf(slot) == TrapKind::Bridge) {
                edit([&] { objects().set(slot, objectBits::quality, 3); });
            }
        }
        const Bytes original = bytes();
        const int before = steps();
        editor.select(Selection::of(Area{13, 14, 6, 3}));
        for (int turn = 1; turn <= 4; ++turn) {
            editor.regions().rearrange(Orientation::turnedRight());
            ASSERT_THAT(slotFaults(bytes()), IsEmpty());
            EXPECT_EQ(steps(), turn < 4 ? before + 1 : before) << refusal();
        }
        EXPECT_EQ(bytes(), original) << "seed " << seed;
        project().history().stack().setIndex(0);
    }
}

TEST_P(RegionsTest, AnyPasteLeavesASoundLevelAndUndoesToTheOriginal) {
    const Bytes original = bytes();
    std::mt19937 random(7);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    int pasted = 0;
    for (int round = 0; round < rounds(60); ++round) {
        editor.showLevel(LevelId{1});
        RandomEdits(level(), {12, 12, 8, 8}, round).run(15);
        const Area area{12 + below(4), 12 + below(4), 1 + below(6), 1 + below(6)};
        Clip clip = Clip::fromJson(level().copy(CellSet(area)).toJson());
        clip.orientation = {below(2) == 0, below(4)};
        editor.stepLevel(below(2));
        pasted += int(editor.perform("Paste", [&] { level().paste(clip, {10 + below(12), 10 + below(12)}); }));
        ASSERT_THAT(slotFaults(bytes()), IsEmpty()) << "round " << round;
    }
    EXPECT_GT(pasted, rounds(40));
    expectSound(bytes());
    project().history().stack().setIndex(0);
    EXPECT_EQ(bytes(), original);
}

TEST_P(RegionsTest, ACopiedLeverWorksTheCopiedDoor) {
    link(place(items::lever, {10, 12}), place(items::door, {12, 11}));
    Clip clip = level().copy(CellSet(Area{10, 11, 3, 2}));
    clip.orientation = Orientation::turnedRight();
    EXPECT_THAT(paste(clip, {40, 40}), IsEmpty());
    EXPECT_EQ(saidAt({41, 42}), "When used, toggle the door at 40,40");
    EXPECT_EQ(saidAt({10, 12}), "When used, toggle the door at 12,11");
    const ObjectRecord lever = objects().record(objects().onTile({41, 42}).at(0));
    const ObjectRecord door = objects().record(objects().onTile({40, 40}).at(0));
    EXPECT_EQ(std::pair(lever.heading(), lever.get(objectBits::y)), std::pair(Heading::North, 7));
    EXPECT_EQ(std::pair(door.heading(), door.get(objectBits::y)), std::pair(Heading::East, 4));
}

TEST_P(RegionsTest, SlopesDiagonalsAndTrapAreasTurnWithTheirRegion) {
    set({12, 12}, cellField::type, raw(CellShape::RisesNorth));
    set({13, 12}, cellField::type, raw(CellShape::OpenNorthEast));
    set(place(TrapKind::ChangeTerrain, {12, 12}), u"area", Area{12, 12, 3, 1});
    Clip clip = level().copy(CellSet(Area{12, 12, 4, 4}));
    clip.orientation = Orientation::turnedRight();
    paste(clip, {32, 32});
    turnInPlace({12, 12, 4, 4}, Orientation::turnedRight());
    for (const int shift : {0, 20}) {
        EXPECT_EQ(level().look({12 + shift, 15 + shift}).shape, CellShape::RisesEast);
        EXPECT_EQ(level().look({12 + shift, 14 + shift}).shape, CellShape::OpenSouthEast);
        EXPECT_EQ(level().zones().at(shift / 20).area, (Area{12 + shift, 13 + shift, 1, 3}));
    }
}

TEST_P(RegionsTest, AMovedRoomKeepsItsLinksFromOutside) {
    link(place(items::lever, {10, 20}), place(items::door, {12, 12}));
    editor.stepLevel(1);
    const Slot stairs = place(TrapKind::Teleport, {15, 15});
    set(stairs, u"destinationLevel", 1);
    set(stairs, u"destination", Cell{11, 11});
    editor.stepLevel(-1);

    editor.select(Selection::of(Area{11, 11, 3, 3}));
    drag(ToolId::Select, {{11, 11}, {15, 19}, {41, 31}});
    EXPECT_EQ(saidAt({10, 20}), "When used, toggle the door at 42,32");
    EXPECT_EQ(level().look({12, 12}).shape, CellShape::Solid);
    EXPECT_EQ(editor.selectedArea(), (Area{41, 31, 3, 3}));
    EXPECT_EQ(project().level(LevelId{2})->objects().record(stairs).namedTile(), (Cell{41, 31}));
}

TEST_P(RegionsTest, TexturesAreMatchedIntoTheOtherMappingOrNamedIfTheyDoNotFit) {
    edit([&] { level().mapping().setTexture(TextureRole::Floor, 3, TextureNumber{40}); });
    set({12, 12}, cellField::floorTexture, 3);
    const Picture* picture = level().look({12, 12}).floor;
    const Clip clip = level().copy(CellSet(Area::of({12, 12})));
    editor.stepLevel(1);
    EXPECT_THAT(paste(clip, {30, 30}), IsEmpty());
    EXPECT_EQ(level().look({30, 30}).floor, picture);

    editor.undo();
    for (int entry = 0; entry < level().mapping().entryCount(TextureRole::Floor); ++entry) {
        set({10 + entry % 8, 10 + entry / 8}, cellField::floorTexture, entry);
    }
    EXPECT_THAT(paste(clip, {30, 30}).join("").toStdString(), HasSubstr("no free texture entry"));
}

TEST_P(RegionsTest, APasteThatNeedsTooManySlotsIsRefusedWhole) {
    for (int i = 0; i < 130; ++i) {
        place(ItemId{0x46}, {12, 12});
    }
    const Bytes before = bytes();
    EXPECT_THAT(errorOf([&] {
                    paste(level().copy(CellSet(room)), {40, 40});
                }),
                HasSubstr("needs 130 critter slots, and the level has 124"));
    EXPECT_THROW(paste(level().copy(CellSet(room)), {60, 40}), Refusal);
    EXPECT_EQ(bytes(), before);
}

TEST_P(RegionsTest, ALinkThatLeavesTheClipIsKeptOnlyOnItsOwnLevel) {
    link(place(items::lever, {10, 12}), place(items::door, {18, 18}));
    const Clip clip = level().copy(CellSet(Area::of({10, 12})));
    paste(clip, {10, 14});
    EXPECT_EQ(saidAt({10, 14}), "When used, toggle the door at 18,18");
    editor.stepLevel(1);
    EXPECT_THAT(paste(clip, {10, 14}).join("").toStdString(), HasSubstr("1 link led outside"));
    EXPECT_EQ(saidAt({10, 14}), "");
}

TEST_P(RegionsTest, ADamagedClipIsRefused) {
    place(ItemId{0x80}, {12, 12});
    const Clip whole = level().copy(CellSet(Area::of({12, 12})));
    const QJsonValue object = whole.content["objects"][0];
    for (const auto& [key, value] :
         {std::pair("tiles", QJsonArray{}), std::pair("tiles", QJsonArray{"0f000000"}),
          std::pair("walls", QJsonArray{-1}), std::pair("objects", QJsonArray{object, object})}) {
        Clip clip = whole;
        clip.content[key] = value;
        EXPECT_THROW(paste(clip, {30, 30}), FormatError) << key;
    }
}

TEST_P(RegionsTest, StampsAreKeptUnderAnyNameAndPasted) {
    for (const Stamp& stamp : builtInStamps(level(), tools.brush())) {
        EXPECT_THAT(paste(stamp.clip, {40, 40}), IsEmpty());
    }
    EXPECT_GT(level().openCellCount(), 144 + 40);

    link(place(items::lever, {10, 12}), place(items::door, {12, 11}));
    saveStamp({"../Tür <b>", level().copy(CellSet(Area{10, 11, 3, 2}))});
    writeFileAtomically(dataHome() + "/stamps/zz.json", Bytes{'{'});
    const std::vector<Stamp> stamps = savedStamps();
    ASSERT_EQ(stamps.size(), 2);
    EXPECT_EQ(stamps[0].name, "../Tür <b>");
    EXPECT_THAT(stamps[1].failure.toStdString(), HasSubstr("zz.json: it is not JSON"));
    editor.regions().beginPaste(stamps[0].clip);
    drag(ToolId::Paste, {{31, 31}});
    EXPECT_EQ(saidAt({30, 31}), "When used, toggle the door at 32,30");
    std::ranges::for_each(stamps, deleteStamp);
    EXPECT_THAT(savedStamps(), IsEmpty());
}

SUITE_ON_SAMPLE_AND_REAL(WholeLevels);

TEST_P(WholeLevels, CanBeTurnedAndCopiedIntoAnother) {
    const auto project = openUnderworld(uw1Savegame());
    Transaction transaction(project->history());
    for (Level* level : project->levels()) {
        const std::size_t count = level->things().size();
        level->rearrange(CellSet(level->bounds()), CellMap::inPlace(level->bounds(), {true, 1}));
        EXPECT_GE(level->things().size(), count);
    }
    const Level& first = *project->level(LevelId{1});
    Level& last = *project->levels().back();
    last.paste(first.copy(CellSet(first.bounds())), {0, 0});
    EXPECT_EQ(last.things().size(), first.things().size());
    expectSound(project->levelArchive(Packing::KeepUnedited));
}

} // namespace stygian::test
