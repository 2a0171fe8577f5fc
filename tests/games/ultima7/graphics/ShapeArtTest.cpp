#include "editor-core/games/ultima7/graphics/BuiltInColours.h"
#include "editor-core/io/TextFile.h"
#include "tests/games/ultima7/features/catalogue/ArtRig.h"

namespace stygian::u7 {
namespace {

namespace sample = sampleShapes;

TEST(U7ShapeArt, TheSampleHasWhatItsHeaderPromises) {
    const ArtFolder game;
    const ArtOnlyProject project(game.folder());
    const ShapeArt& art = project.art;
    EXPECT_EQ(art.shapeCount(), 1024);
    EXPECT_EQ(art.frameCount(sample::grass), 4);
    EXPECT_TRUE(art.isFlat(sample::grass));
    EXPECT_EQ(art.frame({sample::grass, 0}).hotSpot, QPoint(7, 7));
    EXPECT_EQ(art.name(sample::apple), "apple");
    EXPECT_EQ(art.info(sample::door), (ShapeInfo{4, 1, 5, ShapeClass::Quality, true, true}));
    EXPECT_TRUE(art.info(sample::roof).occludes);
    EXPECT_EQ(art.frame({sample::wallEastWest, 0}).indexed.size(), QSize(52, 28));
    EXPECT_EQ(art.frame({sample::wallEastWest, 0}).hotSpot, QPoint(51, 27));
    EXPECT_EQ(art.palette(), builtInPalette());
    EXPECT_EQ(art.warnings(), QStringList());
}

TEST(U7ShapeArt, FrameNumbersReflectObjectsAndWrapForTiles) {
    const ArtFolder game;
    const std::vector<FramePixels> forty(40, FramePixels::filled({3, 1}, {}, 1));
    game.write("patch/shapes.vga", archiveOfRecords({{raw(sample::table), writeRunLengthShape(forty)}}));
    const ArtOnlyProject project(game.folder());
    const ShapeArt& art = project.art;
    EXPECT_EQ(art.frame({sample::door, 32}).indexed.size(), art.frame({sample::door, 0}).indexed.size().transposed());
    EXPECT_EQ(art.info(ShapeFrame{sample::door, 32}).depth, 4);
    EXPECT_FALSE(art.has({sample::door, 33}));
    EXPECT_EQ(&art.frame({sample::grass, 33}), &art.frame({sample::grass, 1}));
    EXPECT_FALSE(art.has({sample::grass, 4}));

    EXPECT_EQ(art.frame({sample::table, 35}).indexed.size(), QSize(3, 1));
    EXPECT_EQ(art.info(ShapeFrame{sample::table, 35}).width, 3);
}

TEST(U7ShapeArt, WhatIsMissingGetsAStandInOfItsSize) {
    const ArtFolder game;
    for (const char* name : {"static/shapes.vga", "static/palettes.flx", "static/xform.tbl"}) {
        game.remove(name);
    }
    const ArtOnlyProject project(game.folder());
    const Frame& box = project.art.frame({sample::door, 32});
    EXPECT_TRUE(box.isStandIn && !box.isFlat);
    EXPECT_EQ(box.indexed.size(), QSize(28, 52));
    EXPECT_EQ(box.hotSpot, QPoint(27, 51));
    EXPECT_EQ(qAlpha(box.indexed.pixel(27, 0)), 0);
    EXPECT_TRUE(project.art.frame({ShapeId{149}, 3}).isFlat);
    EXPECT_EQ(project.art.picture({ShapeId{65535}, 255}).image().size(), QSize(8, 8));
    EXPECT_NE(project.art.translucency(238), nullptr);
}

TEST(U7ShapeArt, DamageIsNamedAndStopsNothingElse) {
    const ArtFolder game;
    Bytes cutOff = writeRunLengthShape({FramePixels::filled({9, 9}, {}, 1)});
    cutOff.resize(19);
    cutOff[0] = 19;
    game.write("patch/shapes.vga", archiveOfRecords({{raw(sample::door), cutOff}, {raw(sample::bed), Bytes(9, 7)}}));
    game.write("patch/palettes.flx", Bytes(5));
    const ArtOnlyProject project(game.folder());
    EXPECT_TRUE(project.art.frame({sample::door, 0}).isStandIn);
    EXPECT_EQ(project.art.frameCount(sample::bed), 0);
    EXPECT_FALSE(project.art.frame({sample::tree, 1}).isStandIn);
    EXPECT_THAT(project.warnings().join('\n').toStdString(),
                testing::AllOf(testing::ContainsRegex("shapes.vga.*shape 152, frame 0"),
                               testing::HasSubstr("shape 164"), testing::ContainsRegex("palettes.flx.*not an FLX")));
}

TEST(U7ShapeArt, TranslucencyComesFromTheTableOrElseTheBlends) {
    const ArtFolder game;
    game.write("patch/xform.tbl", archiveOfRecords({{1, Bytes(256, 77)}}));
    {
        const ArtOnlyProject project(game.folder());
        EXPECT_EQ(project.art.translucency(253)->at(3), 77);
        EXPECT_EQ(project.art.translucency(237), nullptr);
        EXPECT_EQ(project.art.translucency(255), nullptr);
        EXPECT_LT(qAlpha(project.art.picture({sample::crystal, 0}).indexed().color(246)), 200);
        EXPECT_EQ(qAlpha(project.art.picture({sample::rock, 0}).indexed().color(246)), 255);
    }
    game.remove("patch/xform.tbl");
    game.remove("static/xform.tbl");
    game.write("static/blends.dat", Bytes{2, 0, 0, 0, 255, 255, 255, 255, 255});
    const ArtOnlyProject project(game.folder());
    EXPECT_EQ(project.art.translucency(254)->at(40), shadeOf(Hue::Grey, 15));
    EXPECT_EQ(project.art.translucency(253)->at(40), shadeOf(Hue::Grey, 0));
    EXPECT_EQ(project.art.translucency(252), nullptr);
}

TEST(U7ShapeArt, TextMessagesTakeThePlaceOfTheArchive) {
    const ArtFolder game;
    game.write("patch/TEXTMSG.TXT", utf8Of("%%section shapes\n0x98:gate\n%%endsection\n"));
    const ArtOnlyProject project(game.folder());
    EXPECT_EQ(project.art.name(sample::door), "gate");
    EXPECT_EQ(project.art.name(sample::tree), "");
}

TEST(U7ShapeArt, AnEditGivesNewPicturesOfThatShapeAloneAndKeepsTheOldOnes) {
    const ArtFolder game;
    ArtOnlyProject project(game.folder());
    int announced = 0;
    QObject::connect(&project, &Project::artChanged, [&] { ++announced; });
    const Picture& unseen = project.art.picture({sample::door, 9});
    const Frame& tree = project.art.frame({sample::tree, 0});
    const std::uint64_t revision = project.art.revision();

    project.set(sample::door, "height", 1);
    EXPECT_EQ(project.art.picture({sample::door, 9}).image().size(), QSize(36, 12));
    EXPECT_EQ(unseen.image().size(), QSize(52, 28));
    EXPECT_EQ(&project.art.frame({sample::tree, 0}), &tree);
    EXPECT_GT(project.art.revision(), revision);

    project.history().stack().undo();
    EXPECT_EQ(project.art.info(sample::door).height, 5);
    EXPECT_EQ(announced, 2);
}

TEST(U7ShapeArt, ExultsDemoMatchesItsFigures) {
    REQUIRE_REAL_DATA();
    ArtOnlyProject project{Folder(test::realData("exult-demo"))};
    const ShapeArt& art = project.art;
    ASSERT_EQ(art.shapeCount(), 1029);
    std::map<bool, std::pair<int, int>> byFlatness;
    for (int number = 0; number < art.shapeCount(); ++number) {
        const auto shape = static_cast<ShapeId>(number);
        byFlatness[art.isFlat(shape)].first += art.frameCount(shape) > 0 ? 1 : 0;
        for (int frame = 0; frame < art.frameCount(shape); ++frame) {
            byFlatness[art.isFlat(shape)].second += art.frame({shape, std::uint8_t(frame)}).isStandIn ? 0 : 1;
        }
    }
    EXPECT_EQ(byFlatness[true], std::pair(6, 68));
    EXPECT_EQ(byFlatness[false], std::pair(100, 602));
    const ShapeInfo door = art.info(ShapeId{162});
    EXPECT_TRUE(door.isDoor);
    EXPECT_EQ(std::tuple(door.width, door.depth, door.height), std::tuple(4, 1, 5));
    EXPECT_EQ(art.name(ShapeId{642}), "Book");
    EXPECT_EQ(project.group("palettes.flx").entries().size(), 11U);
    EXPECT_NE(art.translucency(238), nullptr);
    EXPECT_EQ(art.warnings(), QStringList());
}

TEST(U7ShapeArt, ExultsNewGameMatchesItsFigures) {
    REQUIRE_REAL_DATA();
    const Folder game(test::realData("exult-newgame"));
    const ArtOnlyProject project(game.parent(), game.name());
    int inUse = 0;
    for (int number = 0; number < project.art.shapeCount(); ++number) {
        inUse += project.art.frameCount(static_cast<ShapeId>(number)) > 0 ? 1 : 0;
    }
    EXPECT_EQ(inUse, 8);

    const Bytes fonts = game.read("fonts.vga");
    const ShapeRecord font(Flex(fonts).record(0));
    ASSERT_EQ(font.frameCount(), 128);
    int withNegativeExtent = 0;
    for (int number = 0; number < font.frameCount(); ++number) {
        const FramePixels glyph = font.frame(number);
        withNegativeExtent += QRect({}, glyph.size).contains(glyph.hotSpot) ? 0 : 1;
    }
    EXPECT_EQ(withNegativeExtent, 111);
}

} // namespace
} // namespace stygian::u7
