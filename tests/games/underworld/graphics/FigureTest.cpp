#include "editor-core/games/underworld/graphics/ModelFigures.h"
#include "editor-core/map/MapPainter.h"
#include "editor-core/scene/AnimationClock.h"
#include "editor-core/scene/Picking.h"
#include "editor-core/scene/Scene.h"
#include "editor-core/scene/ThingFacets.h"
#include "tests/games/underworld/graphics/SampleLook.h"

namespace stygian::test {
namespace {

using uw::Edition;

class Figures : public testing::TestWithParam<Edition>, public TestLevel {
protected:
    static constexpr Cell middle{15, 15};

    Figures() : TestLevel(GetParam()) {}

    const Thing& thingIn(uw::Slot slot) const { return *level().thing(uw::thingOf(slot)); }
    Facets facetsOf(uw::Slot slot, Viewer viewer = {}) const {
        Facets facets;
        appendThingFacets(facets, level(), thingIn(slot), viewer);
        return facets;
    }
    const Picture* frameOf(uw::Slot slot, Viewer viewer) const { return facetsOf(slot, viewer).at(0).picture; }
    bool isHit(const Pose& pose, int moment = 0) const {
        return pick(level(), {}, Camera(pose, {800, 600}), {400, 300}, Pickable::Everything, moment)
            .value()
            .pointer.thing.has_value();
    }
    void setBits(uw::Slot slot, BitField bits, int value) const {
        edit([&] { objects().set(slot, bits, value); });
    }

    SampleLook look{*this};
};
INSTANTIATE_TEST_SUITE_P(Both, Figures, bothEditions, editionName);

/// The nodes of an upright rectangle across the heading.
std::vector<int> uprightNodes(int left, int right, int bottom, int top) {
    return {0x82, 4, 0, left, 0, bottom, right, 0, bottom, right, 0, top, left, 0, top, 0x7E, 4, 0, 8, 16, 24};
}

TEST_P(Figures, AllFurnitureHasAShapeWhenTheProgramIsUnknown) {
    look.write(look.programName(), Bytes(1000, 7));
    for (std::uint16_t id = 0x150; id < 0x170; ++id) {
        if (const uw::ItemId item{id}; uw::isFurniture(GetParam(), item)) {
            const uw::Slot slot = place(item, middle);
            EXPECT_GE(facetsOf(slot).size(), 12U) << id;
            EXPECT_LT(boxOf(level(), thingIn(slot)).size.length(), 1.5) << id;
        }
    }
    EXPECT_THAT(project().warnings().join(' ').toStdString(), testing::HasSubstr(look.programName().toStdString()));
}

TEST_P(Figures, TheProgramsModelIsDrawnTurnedAndColoured) {
    std::vector<int> nodes = uprightNodes(0, 64, 0, 128);
    nodes.insert(nodes.begin(), {0x2E, 77});
    look.writeProgram({{0x18, nodes}});
    const uw::Slot table = place(SampleLook::table, middle);
    setBits(table, uw::objectBits::heading, raw(Heading::East));

    const Facets facets = facetsOf(table);
    ASSERT_EQ(facets.size(), 2U);
    const QPoint swatch = (facets[0].corners[0].texel * 16 - QVector2D(0.5, 0.5)).toPoint();
    EXPECT_EQ(facets[0].picture->image().pixel(swatch), look.palette()[77]);
    // Its right is to the south now, and it shows from both sides.
    const QVector3D foot = thingIn(table).position;
    EXPECT_TRUE(isHit({foot + QVector3D(-1, -0.2F, 0.4F), 90}));
    EXPECT_TRUE(isHit({foot + QVector3D(1, -0.2F, 0.4F), 270}));
    EXPECT_FALSE(isHit({foot + QVector3D(-1, 0.1F, 0.4F), 90}));
}

TEST_P(Figures, ARayPassesBetweenTheLegsOfATable) {
    const QVector3D foot = thingIn(place(SampleLook::table, middle)).position;
    EXPECT_TRUE(isHit({foot + QVector3D(0, -1, 0.26F)}));
    EXPECT_FALSE(isHit({foot + QVector3D(0, -1, 0.1F)}));
}

TEST_P(Figures, APillarReachesTheCeiling) {
    const uw::Slot pillar = place(uw::items::pillar, middle);
    ASSERT_NE(thingIn(pillar).figure->model(0), nullptr);
    EXPECT_FLOAT_EQ(boxOf(level(), thingIn(pillar)).at(0, 0, 1).z(), level().space().ceilingHeight);
}

TEST_P(Figures, ADoorIsAFrameOfWallAndALeafThatSwings) {
    // The leaf hangs on a hinge at the origin: a turned call, an end, and then the rectangle.
    std::vector<int> leaf = uprightNodes(0, 128, 0, 208);
    leaf.insert(leaf.begin(), {0xBA, uw::modelVariableAddress(GetParam(), 5), 2, 0});
    look.writeProgram({{0x01, uprightNodes(-64, 192, 208, 300)}, {0x0E, leaf}});
    const uw::Slot door = place(uw::items::door, middle);
    setBits(door, uw::objectBits::heading, raw(Heading::North));

    const Facets facets = facetsOf(door);
    ASSERT_EQ(facets.size(), 4U);
    EXPECT_EQ(facets.front().picture, thingIn(door).surface);
    EXPECT_EQ(facets.back().picture, level().look(middle).wall);
    for (const Corner& corner : std::span(facets.back().corners).first(3)) {
        EXPECT_THAT(corner.position.x(), testing::AnyOf(15, 16));
        EXPECT_EQ(corner.texel, QVector2D(corner.position.x() - 15, 4 - corner.position.z()));
    }
    EXPECT_TRUE(isHit({{15.5, 14, 1.4F}}));
    setBits(door, uw::objectBits::flags, 4);
    setBits(door, uw::objectBits::z, objects().get(door, uw::objectBits::z) + 24);
    EXPECT_FALSE(isHit({{15.5, 14, 1.4F}}));
    EXPECT_NEAR(boxOf(level(), thingIn(door)).size.y(), 0.5, 1e-3);
}

TEST_P(Figures, ABridgeFillsItsTileInItsOwnTexture) {
    look.writeProgram(
        {{0x02, {0x82, 4, 0, -112, -112, 16, 144, -112, 16, 144, 144, 16, -112, 144, 16, 0x7E, 4, 0, 8, 16, 24}}});
    const uw::Slot bridge = place(uw::items::bridge, middle);
    ASSERT_EQ(facetsOf(bridge).size(), 2U);
    EXPECT_EQ(facetsOf(bridge).front().picture, thingIn(bridge).surface);
    EXPECT_EQ(boxOf(level(), thingIn(bridge)).base.toPointF(), middle.centre());
}

TEST_P(Figures, ACritterShowsTheSideThatFacesTheCamera) {
    const uw::Slot goblin = place(look.goblin(), middle);
    setBits(goblin, uw::objectBits::heading, raw(Heading::East));
    const Bytes page = readFile(look.pathOf(look.goblinPage()));
    // The sample's first frames are its views, in order.
    for (const auto& [yaw, view] : {std::pair(90.0F, 0), {0.0F, 2}, {270.0F, 4}, {180.0F, 6}, {135.0F, 7}}) {
        const uw::CritterPage frames(GetParam(), page);
        Bytes wanted = frames.frame(view).pixels;
        std::ranges::transform(wanted, wanted.begin(), [&](int entry) { return frames.colourTable(0)[entry]; });
        const QImage& shown = frameOf(goblin, {yaw})->indexed();
        EXPECT_TRUE(Bytes(shown.constBits(), shown.constBits() + shown.sizeInBytes()) == wanted) << yaw;
    }
}

TEST_P(Figures, ACritterIsPickedByTheFrameThatIsDrawn) {
    const uw::Slot goblin = place(look.goblin(), middle);
    setBits(goblin, uw::objectBits::heading, raw(Heading::North));
    const auto hitsFrom = [&](float yaw) {
        int hits = 0;
        for (int step = -20; step <= 20; ++step) {
            const QVector3D offset = rightOf(yaw) * (0.02F * step) - aheadOf(yaw) + QVector3D(0, 0, 0.25F);
            hits += isHit({thingIn(goblin).position + offset, yaw}) ? 1 : 0;
        }
        return hits;
    };
    EXPECT_GT(hitsFrom(90), 0);
    EXPECT_GT(hitsFrom(180), hitsFrom(90));
}

TEST_P(Figures, WalkersAndAnimationsRunThroughTheirFrames) {
    const uw::Slot goblin = place(look.goblin(), middle);
    setBits(goblin, uw::mobileBits::animation, raw(uw::walkingSequence(GetParam())));
    for (const uw::Slot slot : {goblin, place(SampleLook::spray, middle)}) {
        EXPECT_NE(frameOf(slot, {0, 1}), frameOf(slot, {0, 0}));
        EXPECT_EQ(frameOf(slot, {0, 4}), frameOf(slot, {0, 0}));
    }
    setBits(goblin, uw::mobileBits::animation, 0x3F);
    EXPECT_NE(frameOf(goblin, {}), thingIn(goblin).icon) << "it stands where it lacks the sequence";
}

TEST_P(Figures, AReplacedFrameShowsEverywhereUntilItIsUndone) {
    const uw::Slot goblin = place(look.goblin(), middle);
    setBits(goblin, uw::objectBits::heading, raw(Heading::South));
    const auto pictures = [&] {
        return std::array{frameOf(goblin, {})->image(), project().pictureOf(thingIn(goblin).kind).image(),
                          renderMap(level(), Area::of(middle), 64, {})};
    };
    const auto before = pictures();

    Buffer& page = project().sideFile(look.pathOf(look.goblinPage())).buffer();
    const Bytes block = uw::writeCritterFrame({.width = 9, .height = 20, .hotspot = {4, 19}, .pixels = Bytes(180, 3)});
    edit([&] { page.assign(uw::CritterPage(GetParam(), page.bytes()).withFrame(uw::critterFrontView, block)); });
    EXPECT_EQ(pictures()[0].size(), QSize(9, 20));
    EXPECT_EQ(pictures()[1].size(), QSize(9, 20));
    EXPECT_FALSE(pictures()[2] == before[2]);
    editor.undo();
    EXPECT_TRUE(pictures() == before);
}

TEST_P(Figures, ADamagedPageIsReadLateAndLeavesTheIcon) {
    look.write(look.goblinPage(), Bytes(3, 0xFF));
    const uw::Slot goblin = place(look.goblin(), middle);
    ASSERT_NE(thingIn(goblin).figure, nullptr);
    EXPECT_THAT(project().warnings(), testing::IsEmpty());
    EXPECT_EQ(frameOf(goblin, {}), thingIn(goblin).icon);
    EXPECT_THAT(project().warnings().join(' ').toStdString(), testing::HasSubstr(look.goblinPage().toStdString()));
}

TEST_P(Figures, ThePaletteShowsTheProgramsModel) {
    look.writeProgram({{0x18, uprightNodes(0, 16, 0, 200)}});
    const QSize size = project().pictureOf(static_cast<KindId>(SampleLook::table)).image().size();
    EXPECT_GT(size.height(), 5 * size.width());
}

TEST_P(Figures, ATranslucentSpriteIsBlendedAndCanBePicked) {
    look.fillFirstObject(uw::firstTranslucentIndex(GetParam()));
    const Thing& mist = thingIn(place(uw::ItemId{0}, middle));
    // The sample's first table mixes in seven sixteenths of red.
    const QColor tint = mist.icon->image().pixelColor(0, 0);
    EXPECT_NEAR(tint.alphaF(), 7.0 / 16, 0.12);
    EXPECT_GT(tint.red(), 2 * tint.green());
    EXPECT_TRUE(isHit({mist.position + QVector3D(0, -1, 0.1F)}));

    Scene scene(editor);
    scene.update();
    EXPECT_EQ(scene.translucentThings().mesh.size(), 6U);
    EXPECT_TRUE(scene.things().mesh.empty());
}

TEST_P(Figures, TurningRemakesCrittersAndEditingElsewhereLeavesModels) {
    place(look.goblin(), middle);
    place(SampleLook::table, {12, 12});
    Scene scene(editor);
    scene.update();
    const std::uint64_t models = scene.modelChunks()[0].revision;
    EXPECT_NE(models, 0U);

    editor.view().setCamera(Camera(editor.view().camera(), {}).flown({1, 0, 0}));
    EXPECT_FALSE(scene.update());
    editor.view().setCamera(Camera(editor.view().camera(), {}).looked(90, 0));
    EXPECT_TRUE(scene.update());
    place(uw::items::key, {13, 13});
    scene.update();
    EXPECT_EQ(scene.modelChunks()[0].revision, models);
}

TEST_P(Figures, OnlyWaterAndLavaCycle) {
    const uw::GameArt& art = level().art();
    std::set<QString> cycling;
    for (int index = 0; index < art.textureCount(uw::TextureRole::Floor); ++index) {
        const Picture& texture = art.texture(uw::TextureRole::Floor, static_cast<uw::TextureNumber>(index));
        if (level().lighting()->cycled(texture, 1).image() != texture.image()) {
            cycling.insert(art.textureName(uw::TextureRole::Floor, static_cast<uw::TextureNumber>(index)));
        }
    }
    EXPECT_THAT(cycling, testing::IsSupersetOf({QString("water"), QString("lava")}));
    EXPECT_THAT(cycling, testing::IsSubsetOf(QStringList{"water", "waterfall", "lava", "lavafall"}));
}

TEST_P(Figures, TheMapFlowsAtAMoment) {
    set(middle, cellField::floorTexture, 0);
    Buffer& file = project().sideFile(look.pathOf(GetParam() == Edition::Uw1 ? "DATA/F32.TR" : "DATA/T64.TR")).buffer();
    const Bytes lava(32 * 32, uw::colourCycles(GetParam()).front().first);
    edit([&] { file.write(ByteReader(file.bytes(), 4).u32(), lava); });
    const auto mapAt = [&](int moment) {
        QImage image(64, 64, QImage::Format_RGB32);
        MapPainter painter;
        painter.setMoment(moment);
        painter.paint(image, image.rect(), level(), MapView::showing(Area::of(middle), 64), {});
        return image;
    };
    EXPECT_FALSE(mapAt(1) == mapAt(0));
    EXPECT_TRUE(mapAt(60) == mapAt(0));
}

TEST_P(Figures, OnlyTheSecondGameHasLightOfItsOwn) {
    look.write("DATA/DL.DAT", Bytes{6, 13});
    edit([&] { level().tiles().set(middle, uw::tileBits::light, 1); });
    const Lighting& lighting = *level().lighting();
    EXPECT_EQ(lighting.lightAt(level(), middle, 1), GetParam() == Edition::Uw2 ? 6 : 1);
    EXPECT_EQ(lighting.lightAt(level(), {12, 12}, 1), 1);
    EXPECT_EQ(lighting.lightAt(*project().level(LevelId{2}), {12, 12}, 1), GetParam() == Edition::Uw2 ? 3 : 1);
}

TEST(Lighting, RotatesEachCycleItsOwnWay) {
    QImage image(5, 1, QImage::Format_Indexed8);
    image.setColorTable({0xFF000000, 0xFF000001, 0xFF000002, 0xFF000003, 0xFF000004, 0xFF000005, 0xFF000006});
    std::ranges::copy(Bytes{0, 1, 2, 4, 6}, image.bits());
    const Picture picture(image);
    const Lighting lighting({.cycles = {{1, 3, true}, {4, 3, false}}});
    std::vector<int> shown;
    shown.reserve(image.width());
    for (int x = 0; x < image.width(); ++x) {
        shown.push_back(qBlue(lighting.cycled(picture, 1).image().pixel(x, 0)));
    }
    EXPECT_THAT(shown, testing::ElementsAre(0, 3, 1, 5, 4));
    EXPECT_EQ(&lighting.cycled(picture, 3), &picture);
}

TEST(AnimationClock, RunsOnlyWhenAskedAndWithALevel) {
    TestLevel test;
    const AnimationClock clock(test.editor);
    EXPECT_FALSE(clock.isRunning());
    test.editor.view().setOptions({.animation = true});
    EXPECT_TRUE(clock.isRunning());
    test.editor.view().setMoment(5);
    test.editor.setProject(nullptr);
    EXPECT_FALSE(clock.isRunning());
    EXPECT_EQ(test.editor.view().moment(), 0);
}

} // namespace
} // namespace stygian::test
