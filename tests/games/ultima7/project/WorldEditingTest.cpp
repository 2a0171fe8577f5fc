#include "editor-core/editing/Operations.h"
#include "editor-core/editing/RegionCommands.h"
#include "editor-core/editing/Terrain.h"
#include "editor-core/editing/ThingOperations.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/games/Games.h"
#include "editor-core/games/ultima7/project/ShapeUses.h"
#include "editor-core/games/ultima7/sample/art/SampleArt.h"
#include "editor-core/map/MapPainter.h"
#include "editor-core/scene/Scene.h"
#include "tests/support/OtherGames.h"

#include <random>

namespace stygian::test {
namespace {

using namespace u7;
using testing::HasSubstr;

/// The north-west of the sample is open sea, all of chunk 0.
class U7World : public testing::Test, public GameRig {
public:
    U7World() : GameRig("ultima7") {}

    U7Project& game() const { return static_cast<U7Project&>(project()); }
    U7Level& map() const { return *game().level(LevelId{1}); }
    ThingId stand(ShapeId shape, int x, int y, int lift = 0, int frame = 0) {
        ThingId id{};
        edit([&] {
            id = map().add({{x, y}, static_cast<std::uint8_t>(lift), {shape, static_cast<std::uint8_t>(frame)}});
        });
        return id;
    }
    QImage picture(Area numbers, int tileSize = 8, const ViewOptions& options = {.grid = false}) const {
        return renderMap(level(), worldBounds.fromNumbers(numbers), tileSize, options);
    }
    /// At a pixel of the game's own picture of the world.
    std::optional<ThingId> shownAt(int x, int y, const ViewOptions& options = {}) const {
        return thingAt(level(), {8}, options, QPointF(x + 0.5, y + 0.5));
    }
};

TEST_F(U7World, PaintingMakesASharedChunkUniqueOrChangesAllItsPlaces) {
    const int places = tile("chunkUses", 0, 0);
    const int chunks = game().world().chunks().count();
    EXPECT_GT(places, 30'000);
    editor.tools().paintWith("ground", {32});
    drag(ToolId::Brush, at(2, 3), at(5, 3));
    EXPECT_EQ(game().world().chunks().count(), chunks + 1);
    EXPECT_EQ(
        (std::array{tile("chunkUses", 0, 0), tile("chunkUses", 16, 0), tile("shape", 4, 3), tile("shape", 20, 3)}),
        (std::array{1, places - 1, 1, 3}));
    editor.undo();
    game().setSharing(SharedChunkMode::ChangeAll);
    drag(ToolId::Brush, at(2, 3), at(5, 3));
    EXPECT_EQ(game().world().chunks().count(), chunks);
    EXPECT_EQ(tile("shape", 3000 / 16 * 16 + 4, 19), 1);
}

TEST_F(U7World, WholeChunksArePainted) {
    editor.tools().paintWith("chunk", {5});
    drag(ToolId::Rectangle, at(15, 15), at(16, 15));
    EXPECT_EQ((std::array{tile("chunk", 0, 0), tile("chunk", 31, 0), tile("chunk", 32, 0), tile("chunk", 0, 16)}),
              (std::array{5, 5, 0, 0}));
    EXPECT_THAT(edit([&] { field("chunk").assign(at(0, 0), 9000); }), HasSubstr("no chunk 9000"));
}

TEST_F(U7World, ObjectsArePlacedMovedLiftedCopiedAndDeleted) {
    const ThingId table = put(raw(sampleShapes::table), 250, 20);
    const ThingId rock = put(raw(sampleShapes::rock), 249, 19);
    EXPECT_EQ(level().thing(rock)->tier, 2) << "it rests on the table";
    drag(ToolId::Select, at(249, 20), at(259, 21), table);
    EXPECT_EQ(level().thing(table)->cell.text(), "260,21");
    raiseSelectedFloor(editor, 1);
    turnSelection(editor, 1);
    EXPECT_EQ(map().standing(table).object, (WorldObject{{260, 21}, 1, {sampleShapes::table, 32}}));
    EXPECT_EQ(level().thing(table)->depth, 3);
    duplicateSelection(editor);
    EXPECT_EQ(level().thingsIn(Area::spanning(at(240, 10), at(270, 30))).size(), 3U);
    editor.select(Selection::of(Area::spanning(at(255, 10), at(270, 30))));
    deleteSelection(editor);
    EXPECT_EQ(level().thingsIn(Area::spanning(at(240, 10), at(270, 30))).size(), 1U);
    EXPECT_EQ(refusal, "");
}

TEST_F(U7World, MovablesAndEggsAreInspectedAndNotEdited) {
    const auto named = [&](const QString& name) {
        return *std::ranges::find_if(level().things(),
                                     [&](const Thing& thing) { return level().nameOf(thing.id).contains(name); });
    };
    const Thing egg = named("teleport egg");
    EXPECT_EQ(level().describe(egg.id), "When the Avatar steps on it, it teleports the party to 1538,1540.");
    EXPECT_EQ(level().relations(egg.id).at(0).target, Selection::of(Area::of(at(1538, 1540))));
    EXPECT_EQ(level().nameOf(named("× coin").holder.value()), "chest");
    EXPECT_THAT(edit([&] { level().removeThing(egg.id); }), HasSubstr("not edited"));
    EXPECT_THAT(edit([&] { level().moveThing(egg.id, {at(5, 5).centre()}); }), HasSubstr("not edited"));
}

TEST_F(U7World, ARegionIsCopiedWithItsGroundAndFixedObjects) {
    const Area house{1508, 1512, 20, 16};
    const Clip clip = Clip::fromJson(level().copy(CellSet(worldBounds.fromNumbers(house))).toJson());
    editor.regions().beginPaste(clip);
    EXPECT_EQ(editor.tools().current(), ToolId::Paste);
    edit([&] { level().paste(clip, worldBounds.fromNumbers(Area{100, 100, 20, 16}).first()); });
    const ViewOptions fixedOnly{.grid = false, .hidden = {Category::Item, Category::Door}};
    EXPECT_EQ(picture({102, 102, 12, 8}, 8, fixedOnly), picture({1510, 1514, 12, 8}, 8, fixedOnly));
    editor.regions().rearrange(Orientation::turnedRight());
    EXPECT_THAT(refusal, HasSubstr("cannot be flipped"));
}

TEST_F(U7World, AnObjectIsDrawnFromItsSouthEastCornerAndRisesUpAndLeft) {
    const ThingId post = stand(sampleShapes::wallPost, 20, 20);
    EXPECT_EQ(shownAt(20 * 8 + 7, 20 * 8 + 7), post);
    EXPECT_EQ(shownAt(20 * 8 + 8, 20 * 8 + 8), std::nullopt);
    edit([&] { map().change(post, [](WorldObject& object) { object.lift = 30; }); });
    EXPECT_EQ(shownAt(20 * 8 + 7 - 120, 20 * 8 + 7 - 120), post) << "in another chunk";
    EXPECT_EQ(shownAt(20 * 8 + 8 - 120, 20 * 8 + 8 - 120), std::nullopt);
    EXPECT_EQ(shownAt(20 * 8 + 7 - 120, 20 * 8 + 7 - 120, {.tier = 29}), std::nullopt);
}

TEST_F(U7World, TheOrderFollowsTheBoxesWhereSortingWouldNot) {
    // The post has the smaller x + y, and yet stands in front of the long wall.
    const ThingId post = stand(sampleShapes::wallPost, 37, 21);
    const ThingId wall = stand(sampleShapes::wallEastWest, 40, 20);
    const auto order = inPaintingOrder({Sprite::of(post, map().standing(post).object, game().art()),
                                        Sprite::of(wall, map().standing(wall).object, game().art())});
    EXPECT_EQ(order.back().id, post);
    // A higher object behind a tall one is still behind.
    const ThingId rock = stand(sampleShapes::rock, 59, 19, 2);
    const ThingId tall = stand(sampleShapes::wallPost, 60, 20);
    EXPECT_EQ(inPaintingOrder({Sprite::of(rock, map().standing(rock).object, game().art()),
                               Sprite::of(tall, map().standing(tall).object, game().art())})
                  .back()
                  .id,
              tall);
    const ThingId roof = stand(sampleShapes::roof, 61, 21, 5);
    EXPECT_EQ(shownAt(60 * 8 + 4 - 20, 20 * 8 + 4 - 20), roof);
    EXPECT_EQ(shownAt(60 * 8 + 4 - 20, 20 * 8 + 4 - 20, {.tier = 4}), tall);
}

TEST_F(U7World, AMissingShapeGetsAStandInAndAProblem) {
    const QImage sea = picture({16, 16, 8, 8});
    const ThingId unknown = stand(ShapeId{900}, 20, 20);
    stand(sampleShapes::rock, 40, 40, 0, 9);
    EXPECT_NE(picture({16, 16, 8, 8}), sea);
    EXPECT_EQ(shownAt(20 * 8 + 4, 20 * 8 + 4), unknown);
    EXPECT_EQ(rulesOf(project()), (QStringList{"frame-missing", "shape-missing"}));
    EXPECT_EQ(project().problems().back().cell, at(20, 20));
}

TEST_F(U7World, WhatIsKeptOfThePictureIsNeverStale) {
    const Area watched{240, 8, 32, 24};
    const auto original = contentOf(project());
    std::mt19937 random(3);
    std::vector<ThingId> placed;
    for (int step = 0; step < 30; ++step) {
        const int x = 240 + static_cast<int>(random() % 44);
        const int y = 8 + static_cast<int>(random() % 36);
        game().setSharing(static_cast<SharedChunkMode>(random() % 2));
        const std::array<std::function<void()>, 5> edits{
            [&] { placed.push_back(stand(sampleShapes::tree, x, y, step % 16)); },
            [&] { setTile("ground", x, y, 32 * (step % 2 == 0 ? 2 : raw(sampleShapes::bush))); },
            [&] { setTile("chunk", x, y, step); },
            [&] {
                edit([&] {
                    placed.empty() ? void() : level().moveThing(placed.at(step % placed.size()), {at(x, y).centre()});
                });
            },
            [&] { editor.undo(); }};
        edits.at(random() % edits.size())();
        const int tileSize = step / 10 == 1 ? 1 : 8;
        QImage expected(watched.width * tileSize, watched.height * tileSize, QImage::Format_RGB32);
        const Scenery unspoilt(game().world(), map().map(), game().art());
        WorldPainter(unspoilt).paint(expected, expected.rect(),
                                     MapView::showing(worldBounds.fromNumbers(watched), tileSize), {}, false);
        ASSERT_EQ(picture(watched, tileSize), expected) << "step " << step;
    }
    project().history().stack().setIndex(0);
    EXPECT_EQ(contentOf(project()), original);
}

TEST_F(U7World, TheWholeMapShowsTheIslandInTheSea) {
    const QImage whole = renderOverview(level(), worldBounds, 192, {});
    ASSERT_EQ(whole.size(), QSize(192, 192));
    EXPECT_GT(whole.pixelColor(5, 5).blue(), whole.pixelColor(5, 5).green());
    EXPECT_GT(whole.pixelColor(92, 92).green(), whole.pixelColor(92, 92).blue());
}

TEST_F(U7World, ToolsAndTheSceneKeepToTheSurroundings) {
    Brush anyGround;
    EXPECT_EQ(floodFrom(level(), anyGround, at(500, 500)).count(), 112 * 112);
    drag(ToolId::SelectRectangle, at(10, 10), at(3000, 3000));
    EXPECT_EQ(editor.selection().cells.count(), 256 * 256);
    editor.select({});

    Scene scene(editor);
    scene.update();
    EXPECT_EQ(scene.chunks().size(), 49U);
    EXPECT_FALSE(scene.things().mesh.empty());
    editor.view().setCamera({QVector3D(at(5, 5).centre())});
    scene.update();
    EXPECT_EQ(scene.chunks().size(), 16U);
    EXPECT_TRUE(scene.things().mesh.empty());
}

TEST_F(U7World, EveryUseOfAShapeIsFound) {
    EXPECT_THAT(shapesCalled(game().art(), " TREE "), testing::ElementsAre(sampleShapes::tree));
    EXPECT_THAT(shapesCalled(game().art(), "0x9A"), testing::ElementsAre(sampleShapes::tree));
    const ShapeUses trees = ShapeUses::of(game(), sampleShapes::tree);
    EXPECT_EQ(trees.fixed.size(), 6U);
    ASSERT_FALSE(trees.ground.empty());
    const TilePlace inWood = TilePlace::within(trees.ground.front().use.place, trees.ground.front().tiles.front());
    EXPECT_EQ(ShapeUses::of(game(), sampleShapes::coin).movable.size(), 3U);

    const ThingId tree = level().thingsIn(Area::of(inWood.cell())).at(0)->id;
    EXPECT_EQ(edit([&] { level().removeThing(tree); }), "");
    EXPECT_TRUE(game().art().isFlat(static_cast<ShapeId>(tile("shape", inWood.x, inWood.y))));
}

TEST_F(U7World, MissingChunksAreReportedAndAnOverfullTableIsFixed) {
    ChunkTable& chunks = game().world().chunks();
    edit([&] { map().map().setChunk({3, 3}, static_cast<ChunkId>(chunks.count())); });
    EXPECT_EQ(rulesOf(project()), QStringList{"chunk-missing"});
    EXPECT_THAT(edit([&] { field("ground").assign(at(0, 0), 32); }), HasSubstr("over the missing ones"));
    setTile("chunk", 48, 48, 0);
    edit([&] {
        while (chunks.count() < ChunkFile::mostInOriginal) {
            chunks.append();
        }
    });
    EXPECT_EQ(rulesOf(project()), QStringList());
    setTile("ground", 1, 1, 32);
    EXPECT_EQ(rulesOf(project()), QStringList{"chunk-table-full"});
    edit([&] { fixProblems(project()); });
    EXPECT_EQ(chunks.count(), ChunkFile::mostInOriginal);
    EXPECT_EQ(tile("ground", 1, 1), 32);
    EXPECT_EQ(rulesOf(project()), QStringList());
}

} // namespace
} // namespace stygian::test
