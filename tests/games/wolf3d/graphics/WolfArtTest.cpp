#include "tests/games/wolf3d/features/catalogue/ArtRig.h"

namespace stygian::test {

using namespace wolf;
using testing::HasSubstr;

TEST(WolfArt, ReadsNothingUntilItIsAsked) {
    ArtRig rig;
    EXPECT_EQ(rig.project.findSideFile(rig.set.pathOf("VSWAP")), nullptr);
    EXPECT_TRUE(rig.art.isAvailable());
    EXPECT_NE(rig.project.findSideFile(rig.set.pathOf("VSWAP")), nullptr);
}

TEST(WolfArt, KnowsWhichPagesTheSampleHas) {
    const ArtRig rig;
    EXPECT_EQ(WolfArt::pageOf(8, Facing::EastWest), WallPage{15});
    EXPECT_EQ(rig.art.pageOf(DoorPicture::Lift, Facing::EastWest), WallPage{103});
    EXPECT_TRUE(rig.art.has(WallPage{15}) && rig.art.has(WallPage{105}) && rig.art.has(SpriteNumber{296}));
    EXPECT_FALSE(rig.art.has(WallPage{4}) || rig.art.has(WallPage{106 + 50}) || rig.art.has(SpriteNumber{436}));
    EXPECT_FALSE(rig.art.sprite(SpriteNumber{0}) || rig.art.sprite(SpriteNumber{436}));

    const WolfArt::Sprite lamp = rig.art.sprite(SpriteNumber{37 - 21}).value();
    EXPECT_EQ(lamp.place.top(), 0);
    EXPECT_LT(lamp.place.bottom(), 32);
    EXPECT_EQ(lamp.picture->image().size(), lamp.place.size());
    EXPECT_TRUE(rig.art.warnings().isEmpty());
}

TEST(WolfArt, WithoutVswapEachPageHasAStandInOfItsOwn) {
    const ArtRig rig(std::vector<FileContent>{});
    EXPECT_FALSE(rig.art.isAvailable() || rig.art.has(WallPage{}) || rig.art.sprite(SpriteNumber{50}));
    std::vector<QImage> seen;
    for (const int page : {0, 1, 2, 4, 6, 98, 99, 100, 102, 104, 5000}) {
        const QImage& image = rig.art.wall(static_cast<WallPage>(page)).image();
        EXPECT_EQ(image.size(), QSize(64, 64));
        EXPECT_EQ(std::ranges::count(seen, image), 0) << page;
        seen.push_back(image);
    }
    EXPECT_TRUE(rig.art.warnings().isEmpty());
}

TEST(WolfArt, DamageIsReportedOnceAndSpoilsNothingElse) {
    const ArtRig rig;
    rig.write("VSWAP.WL1", ByteView(sampleArtFiles().front().bytes).first(2 * 4096 + 100));
    EXPECT_FALSE(rig.art.wall(WallPage{0}).indexed().isNull());
    EXPECT_EQ(&rig.art.wall(WallPage{1}), &rig.art.wall(WallPage{1}));
    ASSERT_EQ(rig.art.warnings().size(), 1);
    EXPECT_THAT(rig.art.warnings().front().toStdString(), HasSubstr("VSWAP.WL1: page 1 lies outside"));

    const ArtRig unreadable({FileContent{"vswap.wl1", Bytes(3)}});
    EXPECT_FALSE(unreadable.art.isAvailable());
    EXPECT_THAT(unreadable.art.warnings().join(' ').toStdString(), HasSubstr("vswap.wl1"));
}

TEST(WolfArt, FollowsAnEditAndItsUndoWithoutMovingAPicture) {
    ArtRig rig;
    int signalCount = 0;
    QObject::connect(&rig.project, &Project::artChanged, [&] { ++signalCount; });
    const Picture& before = rig.art.wall(WallPage{0});
    const QImage oldImage = before.image();

    rig.import("walls", 0, plainPicture({64, 64}, Qt::red));
    const Picture& after = rig.art.wall(WallPage{0});
    EXPECT_EQ(after.image().pixel(9, 9), qRgb(255, 0, 0));
    EXPECT_EQ(before.image(), oldImage);

    rig.project.history().stack().undo();
    EXPECT_EQ(&rig.art.wall(WallPage{0}), &before);
    EXPECT_EQ(after.image().pixel(9, 9), qRgb(255, 0, 0));
    EXPECT_EQ(signalCount, 2);
}

TEST(WolfArt, APaletteBesideTheSetTakesThePlaceOfTheGames) {
    ArtRig rig;
    rig.write("palette.wl1", Bytes(768, 100));
    EXPECT_EQ(rig.art.colour(3), qRgb(100, 100, 100));
    EXPECT_EQ(rig.read<QImage>("walls", 0).pixel(0, 0), qRgb(100, 100, 100));

    const ArtRig damaged({FileContent{"PALETTE.WL1", Bytes(5)}});
    EXPECT_EQ(damaged.art.colour(15), qRgb(255, 255, 255));
    EXPECT_THAT(damaged.art.warnings().join(' ').toStdString(), HasSubstr("PALETTE.WL1"));
}

TEST(WolfArt, FindsItsFilesWhereTheProjectHasMoved) {
    ArtRig rig;
    const ArtRig copy;
    rig.project.relocate(copy.folder.path());
    rig.import("walls", 0, plainPicture({64, 64}, Qt::red));
    ASSERT_EQ(rig.project.editedSideFiles().size(), 1);
    EXPECT_EQ(rig.project.editedSideFiles().front()->path(), copy.set.pathOf("VSWAP"));
    EXPECT_EQ(rig.art.wall(WallPage{0}).image().pixel(9, 9), qRgb(255, 0, 0));
}

} // namespace stygian::test
