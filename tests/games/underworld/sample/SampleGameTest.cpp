#include "editor-core/games/underworld/sample/SampleGame.h"

#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/formats/PlayerFile.h"
#include "editor-core/games/underworld/graphics/builtin/SampleTextures.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

#include <set>

namespace stygian::test {
namespace {

using namespace uw;
using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

/// A tile's floor, or the bridge above it.
struct Footing {
    Cell cell;
    Slot bridge = Slot::None;

    auto operator<=>(const Footing&) const = default;
};

std::vector<Footing> footingsOn(const UwLevel& level, Cell cell) {
    std::vector<Footing> footings{{cell}};
    for (const Slot slot : level.objects().onTile(cell)) {
        if (level.objects().item(slot) == items::bridge) {
            footings.push_back({cell, slot});
        }
    }
    return footings;
}

/// In the middle of one of the tile's edges.
double edgeHeight(const UwLevel& level, Footing footing, Heading side) {
    return footing.bridge != Slot::None
               ? level.objects().get(footing.bridge, objectBits::z) / double(layout::zPerStep)
               : level.look(footing.cell).heightAt(QPointF(0.5, 0.5) + stepTowards(side).corner() / 2);
}

bool isOneStep(const UwLevel& level, Footing from, Heading side, Footing to) {
    return isOpenTowards(level.tiles().shape(from.cell), side) &&
           isOpenTowards(level.tiles().shape(to.cell), opposite(side)) &&
           std::abs(edgeHeight(level, from, side) - edgeHeight(level, to, opposite(side))) <= 1;
}

/// The tiles that a player gets to by steps of one at most, up or down, opening locked doors with the keys and
/// the triggers found.
std::set<Cell> tilesOnFoot(const UwLevel& level, Cell start) {
    const ObjectTable& objects = level.objects();
    std::set<Cell> reached{start};
    const auto isPassable = [&](Cell cell) {
        const Slot door = level.traps().doorOn(cell);
        const Slot lock = door == Slot::None ? door : objects.findInside(door, items::lock);
        return lock == Slot::None || std::ranges::any_of(objects.index().held(), [&](Slot opener) {
                   const bool fits = isKey(objects.item(opener)) &&
                                     objects.record(lock).property() == objects.get(opener, objectBits::owner);
                   const auto worksIt = [&](Slot step) { return level.traps().doorOf(step) == door; };
                   return reached.contains(objects.cellOf(opener)) &&
                          (fits || (isTrigger(objects.item(opener)) &&
                                    std::ranges::any_of(level.traps().chainFrom(opener), worksIt)));
               });
    };
    std::set<Footing> footings{{start}};
    for (std::size_t before = 0; before != footings.size();) {
        before = footings.size();
        for (const Footing from : std::set(footings)) {
            for (const Heading side : compassPoints) {
                for (const Footing to : footingsOn(level, from.cell + stepTowards(side))) {
                    if (!footings.contains(to) && isOneStep(level, from, side, to) && isPassable(to.cell)) {
                        footings.insert(to);
                        reached.insert(to.cell);
                    }
                }
            }
        }
    }
    return reached;
}

std::vector<Slot> trapsOfKind(const UwLevel& level, TrapKind kind) {
    std::vector<Slot> traps = level.objects().index().held();
    std::erase_if(traps, [&](Slot slot) { return level.objects().trapKindOf(slot) != kind; });
    return traps;
}

class SampleGame : public testing::TestWithParam<Edition> {
protected:
    std::vector<UwLevel*> levels() const {
        std::vector<UwLevel*> result;
        for (const LevelEntry& entry : project->levelEntries()) {
            result.push_back(project->level(entry.id));
        }
        return result;
    }

    QTemporaryDir temporary;
    Folder folder{temporary.path()};
    std::unique_ptr<UwProject> project = openUnderworld(copySample(GetParam(), folder));
};

TEST_P(SampleGame, BothLevelArchivesAreSound) {
    for (const char* name : {"DATA/LEV.ARK", "SAVE1/LEV.ARK"}) {
        expectSound(folder.read(name));
        EXPECT_EQ(LevelArchive::editionOf(folder.read(name)), GetParam());
    }
}

TEST_P(SampleGame, TheSaveOpensWithArtFromDataAndNoWarnings) {
    ASSERT_TRUE(project->art().dataFolder());
    EXPECT_EQ(project->art().dataFolder()->path(), folder.pathOf("DATA"));
    std::vector<int> numbers;
    for (const UwLevel* level : levels()) {
        numbers.push_back(raw(level->id()));
        EXPECT_GT(level->things().size(), 80U);
        EXPECT_NE(level->space().ceiling, nullptr);
    }
    EXPECT_THAT(numbers, ElementsAre(1, 2, GetParam() == Edition::Uw1 ? 3 : 9));
    EXPECT_THAT(project->warnings(), IsEmpty());
}

TEST_P(SampleGame, OnlyTheSaveHasBeenMapped) {
    const LevelBlocks saved = levels()[0]->blocks();
    EXPECT_EQ(saved.automap.at(32 + 64 * 19), GetParam() == Edition::Uw1 ? 0x91 : 0x61) << "a bridge over water";
    EXPECT_EQ(levels()[0]->notes().size(), 1U);
    EXPECT_EQ(LevelArchive(folder.read("DATA/LEV.ARK")).read(1), (LevelBlocks{saved.level, saved.mapping}));
}

TEST_P(SampleGame, ThePlayerStandsOnAnOpenFloor) {
    const auto player = project->player();
    ASSERT_TRUE(player && player->isSaved);
    const UwLevel& level = *project->level(player->level);
    const QPointF position = player->pose.position.toPointF();
    EXPECT_EQ(level.tiles().shape(Cell::containing(position)), CellShape::Open);
    EXPECT_FLOAT_EQ(player->pose.position.z(), level.floorHeightAt(position));
    EXPECT_EQ(level.tiles().shape(startTile(GetParam())), CellShape::Open);

    const Bytes file = folder.read("SAVE1/PLAYER.DAT");
    EXPECT_EQ(file.size(), playerBits::inventory(GetParam()) + 8 * readBits(file, playerBits::objectCount(GetParam())));
}

TEST_P(SampleGame, EveryOpenTileCanBeReachedOnFootFromTheStart) {
    std::map<LevelId, Cell> arrivals{{LevelId{1}, startTile(GetParam())}};
    std::vector<std::pair<int, int>> stairs;
    for (const UwLevel* level : levels()) {
        SCOPED_TRACE(raw(level->id()));
        const std::set<Cell> reached = tilesOnFoot(*level, arrivals.at(level->id()));
        for (const Cell cell : CellSet(TileMap::bounds)) {
            EXPECT_EQ(reached.contains(cell), !level->tiles().isSolid(cell)) << cell.text().toStdString();
        }
        for (const Cell cell : reached) {
            EXPECT_TRUE(TileMap::bounds.grown(-1).contains(cell));
            EXPECT_LE(level->tiles().height(cell), 12);
        }
        for (const Slot slot : trapsOfKind(*level, TrapKind::Teleport)) {
            const ObjectRecord teleport = level->objects().record(slot);
            const UwLevel* destination = project->level(static_cast<LevelId>(teleport.get(objectBits::z)));
            ASSERT_NE(destination, nullptr);
            EXPECT_FALSE(destination->tiles().isSolid(teleport.namedTile()));
            EXPECT_THAT(destination->objects().onTile(teleport.namedTile()), IsEmpty());
            arrivals.emplace(destination->id(), teleport.namedTile());
            stairs.emplace_back(raw(level->id()), raw(destination->id()));
        }
    }
    const int last = raw(levels().back()->id());
    EXPECT_THAT(stairs, testing::UnorderedElementsAre(std::pair(1, 2), std::pair(2, 1), std::pair(2, last),
                                                      std::pair(last, 2)));
}

TEST_P(SampleGame, ThingsStandInTheOpenAndHangOnWalls) {
    for (const UwLevel* level : levels()) {
        const TileMap& tiles = level->tiles();
        for (const Thing& thing : level->things()) {
            SCOPED_TRACE(QString("level %1, %2").arg(raw(level->id())).arg(thing.cell.text()).toStdString());
            const auto isWall = [&](Heading side) {
                return !isOpenTowards(tiles.shape(thing.cell + stepTowards(side)), opposite(side));
            };
            EXPECT_TRUE(tiles.shape(thing.cell) == CellShape::Open);
            if (thing.form == ThingForm::Decal) {
                EXPECT_TRUE(isWall(thing.heading));
            } else if (thing.form == ThingForm::Door) {
                EXPECT_TRUE(isWall(turned(thing.heading, 2)) && isWall(turned(thing.heading, -2)));
            }
        }
    }
}

TEST_P(SampleGame, TilesUseEntriesOfTheMappingAndLeaveTheCeilingsAlone) {
    for (const UwLevel* level : levels()) {
        for (const Cell cell : CellSet(TileMap::bounds)) {
            EXPECT_LT(level->tiles().get(cell, tileBits::floor), level->mapping().ceilingEntry());
            EXPECT_LT(level->tiles().get(cell, tileBits::wall), level->mapping().entryCount(TextureRole::Wall));
        }
    }
    const TextureMapping& mapping = levels()[1]->mapping();
    EXPECT_EQ(mapping.texture(TextureRole::Floor, mapping.ceilingEntry()),
              sampleTexture(GetParam(), SampleSurface::CaveCeiling));
}

TEST_P(SampleGame, EveryChainStartsAtATriggerAndEndsInATrap) {
    for (const UwLevel* level : levels()) {
        for (const Slot start : level->traps().starts()) {
            EXPECT_TRUE(isTrigger(level->objects().item(start)));
            EXPECT_TRUE(isTrap(level->objects().item(level->traps().chainFrom(start).back())));
        }
    }
}

TEST_P(SampleGame, TheFirstLevelShowsTheCommonTraps) {
    const UwLevel& level = *levels()[0];
    using enum TrapKind;
    for (const TrapKind kind : {Text, Arrow, CreateObject, ChangeTerrain, SetVariable, CheckVariable, Door, Teleport}) {
        EXPECT_FALSE(trapsOfKind(level, kind).empty()) << raw(kind);
    }
    EXPECT_EQ(level.objects().lists().timers().size(), GetParam() == Edition::Uw1 ? 0U : 1U);
}

TEST_P(SampleGame, EveryTextIsInTheStrings) {
    for (const UwLevel* level : levels()) {
        for (const Slot slot : level->objects().index().held()) {
            const ObjectRecord record = level->objects().record(slot);
            const int owner = record.get(objectBits::owner);
            std::optional<StringId> id;
            if (isKey(record.item())) {
                id = {5, 100 + owner};
            } else if (level->objects().trapKindOf(slot) == TrapKind::Text) {
                id = {9, 32 * record.get(objectBits::quality) + owner};
            } else if (record.property() && record.item() != items::lock) {
                id = {isPortable(record.item()) ? 3 : 8, *record.property()};
            }
            EXPECT_TRUE(!id || !project->art().text(*id).value_or(QString()).isEmpty()) << raw(slot);
        }
    }
}

TEST_P(SampleGame, OnlyUw2HasSchedulesAndTheyArePlain) {
    for (const char* name : {"DATA/SCD.ARK", "SAVE1/SCD.ARK"}) {
        ASSERT_EQ(folder.hasFile(name), GetParam() == Edition::Uw2);
        if (folder.hasFile(name)) {
            EXPECT_EQ(folder.read(name).size(), 6U + 16 * (16 + 0x144));
            EXPECT_TRUE(Archive(Edition::Uw2, folder.read(name)).hasTrueRooms());
        }
    }
}

TEST_P(SampleGame, TwoRunsGiveTheSameBytes) {
    const QTemporaryDir otherTemporary;
    const Folder other(otherTemporary.path());
    writeSampleGame(GetParam(), other);
    EXPECT_THAT(other.folder("SAVE1").fileNames(), Contains("BGLOBALS.DAT"));
    for (const QString part : {"DATA", "SAVE1"}) {
        ASSERT_EQ(other.folder(part).fileNames(), folder.folder(part).fileNames());
        for (const QString& name : folder.folder(part).fileNames()) {
            EXPECT_TRUE(other.folder(part).read(name) == folder.folder(part).read(name)) << name.toStdString();
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Editions, SampleGame, bothEditions, editionName);

} // namespace
} // namespace stygian::test
