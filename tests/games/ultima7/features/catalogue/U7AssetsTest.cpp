#include "editor-core/assets/Extraction.h"
#include "editor-core/assets/media/PictureOffset.h"
#include "editor-core/document/Recovery.h"
#include "editor-core/document/Saving.h"
#include "editor-core/exchange/compare/Comparison.h"
#include "editor-core/exchange/delta/Applying.h"
#include "editor-core/games/ultima7/features/catalogue/ArchiveGroup.h"
#include "editor-core/io/TextFile.h"
#include "tests/games/ultima7/features/catalogue/ArtRig.h"

namespace stygian::u7 {
namespace {

using testing::HasSubstr;

AssetId firstFrameOf(ShapeId shape) {
    return ArchiveGroup::idOf(raw(shape));
}

void importPng(ArtOnlyProject& project, AssetGroup& group, AssetId id, ByteView png) {
    project.edit([&] { group.replace(id, fitPicture(readPng(png), group.pictureRules(id))); });
}

/// A red picture of 5 x 3 pixels.
void paintOver(ArtOnlyProject& project, ShapeId shape, std::optional<QPoint> offset = {}) {
    QImage image(5, 3, QImage::Format_RGB32);
    image.fill(Qt::red);
    stateOffset(image, offset);
    importPng(project, project.group("shapes.vga"), firstFrameOf(shape), writePng(image));
}

Bytes pngOf(AssetGroup& group, AssetId id) {
    return filesOf(group.asset({id}), "frame").at(0).bytes;
}

TEST(U7Assets, AFrameComesInWithThePngsOriginOrElseKeepsItsOwn) {
    const ArtFolder game;
    ArtOnlyProject project(game.folder());
    paintOver(project, sampleShapes::door, QPoint(-3, 2));
    EXPECT_EQ(project.art.frame({sampleShapes::door, 0}).hotSpot, QPoint(1, 4));
    paintOver(project, sampleShapes::door);
    EXPECT_EQ(project.art.frame({sampleShapes::door, 0}).hotSpot, QPoint(1, 4));
    paintOver(project, sampleShapes::door, QPoint(0, 0));
    EXPECT_EQ(project.art.frame({sampleShapes::door, 0}).hotSpot, QPoint(4, 2));

    EXPECT_THAT(test::errorOf([&] { paintOver(project, sampleShapes::door, QPoint(INT_MAX, 0)); }),
                HasSubstr("too far"));
    EXPECT_THAT(test::errorOf([&] { paintOver(project, sampleShapes::grass); }), HasSubstr("8 × 8"));
}

TEST(U7Assets, EditsAreSavedIntoThePatchFolderAlone) {
    const ArtFolder game;
    ArtOnlyProject project(game.folder());
    project.sheets();
    paintOver(project, sampleShapes::tree);
    project.set(sampleShapes::tree, "width", 2);
    project.set(sampleShapes::tree, "weight", 9);
    project.history().stack().undo();
    save(project);

    EXPECT_EQ(game.folder().folder("patch").fileNames(), (QStringList{"shapes.vga", "tfa.dat"}));
    EXPECT_EQ(game.folder().read("patch/tfa.dat").size(), retailFlagsSize);
    EXPECT_TRUE(Flex(game.folder().read("patch/shapes.vga")).record(raw(sampleShapes::door)).empty());
    for (const FileContent& file : sampleArt()) {
        EXPECT_EQ(game.folder().read("static/" + file.path), file.bytes);
    }
    const ArtOnlyProject reopened(game.folder());
    EXPECT_EQ(reopened.art.frame({sampleShapes::tree, 0}).indexed.size(), QSize(5, 3));
    EXPECT_EQ(reopened.art.frameCount(sampleShapes::tree), 2);
    EXPECT_EQ(reopened.art.info(sampleShapes::tree).width, 2);
}

TEST(U7Assets, AfterAMoveEditsGoToTheNewPlace) {
    const ArtFolder game;
    const Folder copy(game.beside("copy"));
    game.folder().copyTo(copy);
    ArtOnlyProject project(game.folder());
    project.relocate(copy.path());
    paintOver(project, sampleShapes::tree);
    save(project);
    EXPECT_TRUE(copy.hasFile("patch/shapes.vga"));
    EXPECT_FALSE(game.folder().folder("patch").exists());
}

TEST(U7Assets, RecoveryBringsBackFilesThatDoNotExistYet) {
    const ArtFolder game;
    ArtOnlyProject crashed(game.folder());
    paintOver(crashed, sampleShapes::tree);
    crashed.set(sampleShapes::tree, "occludes", 1);
    ArtOnlyProject project(game.folder());
    Snapshot::of(crashed).restore(project);
    EXPECT_EQ(project.art.frame({sampleShapes::tree, 0}).indexed.size(), QSize(5, 3));
    EXPECT_TRUE(project.art.info(sampleShapes::tree).occludes);
}

TEST(U7Assets, ComparisonSeesWhatTheGameWouldAndItsEditsApply) {
    const ArtFolder oldGame;
    const ArtFolder newGame;
    for (const FileContent& file : sampleArt()) {
        newGame.write("patch/" + file.path, file.bytes);
    }
    ArtOnlyProject old(oldGame.folder());
    ArtOnlyProject now(newGame.folder());
    EXPECT_EQ(compareProjects(old, now).size(), 0U);

    paintOver(now, sampleShapes::tree);
    now.set(sampleShapes::chest, "class", raw(ShapeClass::Barge));
    const std::vector<Difference> differences = compareProjects(old, now);
    ASSERT_EQ(differences.size(), 2U);
    EXPECT_THAT(differences[0].sentence().toStdString(), HasSubstr("chest"));
    old.edit([&] { EXPECT_EQ(applyEdits(old, editsOf(differences), {}).size(), 0U); });
    EXPECT_EQ(compareProjects(old, now).size(), 0U);
}

TEST(U7Assets, ComparisonSeesADifferenceInStatic) {
    const ArtFolder oldGame;
    const ArtFolder newGame;
    newGame.write("static/faces.vga", archiveOfRecords({{3, Bytes(64, 1)}}));
    ArtOnlyProject old(oldGame.folder());
    ArtOnlyProject now(newGame.folder());
    EXPECT_EQ(compareProjects(old, now).size(), 1U);
}

TEST(U7Assets, ADamagedPatchIsNeverOverwritten) {
    const ArtFolder game;
    game.write("patch/shapes.vga", Bytes(300, 1));
    ArtOnlyProject project(game.folder());
    EXPECT_THAT(project.group("shapes.vga").entries().front().damage.toStdString(), HasSubstr("not an FLX"));
    EXPECT_THAT(test::errorOf([&] { paintOver(project, sampleShapes::tree); }), HasSubstr("SHAPES.VGA cannot take it"));
}

TEST(U7Assets, ExtractsAnyArchiveByItsContentAndTheTable) {
    const ArtFolder game;
    const Bytes shape = writeRunLengthShape({FramePixels::filled({2, 2}, {}, 1)});
    game.write("patch/ODD.DAT", archiveOfRecords({{0, {1, 2, 3}}, {2, Bytes(768, 9)}, {3, shape}}));
    game.write("static/pointers.shp", shape);
    game.write("static/textmsg.txt", utf8Of("%%section shapes\n152:=1+\"x\"\n"));
    ArtOnlyProject project(game.folder());
    const Folder out(game.beside("out"));
    EXPECT_EQ(extractAll(project.assets, out, [](const ExtractionStep&) { return true; }).damage, QStringList());

    EXPECT_EQ(out.folder("shapes/odd.dat").fileNames(), (QStringList{"0000.bin", "0002.png", "0003-00.png"}));
    EXPECT_EQ(out.read("shapes/odd.dat/0000.bin"), (Bytes{1, 2, 3}));
    EXPECT_EQ(offsetInPng(out.read("shapes/pointers.shp/0000-00.png")), QPoint(-1, -1));
    EXPECT_TRUE(out.hasFile("palettes/palettes.flx/0000.png"));
    EXPECT_THAT(readTextFile(out.pathOf("shapes.csv")).toStdString(),
                HasSubstr("\n152,\"'=1+\"\"x\"\"\",1,4,1,5,quality,1,0,1,"));
    EXPECT_EQ(project.assets.groups().front()->place().title, "shapes.vga");
}

TEST(U7Assets, EveryFrameOfTheSampleGoesOutAndInWithoutAChange) {
    const ArtFolder game;
    ArtOnlyProject project(game.folder());
    AssetGroup& group = project.group("shapes.vga");
    for (const AssetEntry& entry : group.entries()) {
        const Bytes png = pngOf(group, entry.id);
        importPng(project, group, entry.id, png);
        EXPECT_FALSE(project.isModified()) << entry.name.toStdString();
    }
}

TEST(U7Assets, EveryFrameThatExultWroteDecodesAndRecodes) {
    REQUIRE_REAL_DATA();
    const QTemporaryDir copy;
    Folder(test::realData("exult-demo")).copyTo(Folder(copy.path()));
    ArtOnlyProject project{Folder(copy.path())};
    int frameCount = 0;
    for (AssetGroup* group : project.assets.groups()) {
        for (const AssetEntry& entry : group->entries()) {
            const Asset asset = group->asset(entry);
            ASSERT_EQ(asset.damage, "");
            if (entry.importKind == ImportKind::Picture && ++frameCount % 16 == 0) {
                importPng(project, *group, entry.id, pngOf(*group, entry.id));
                const auto& image = std::get<QImage>(asset.content);
                const FramePixels pixels{image.size(), image.offset(), indicesOf(image)};
                EXPECT_EQ(ShapeRecord(writeRunLengthShape({pixels})).frame(0), pixels);
            }
        }
    }
    EXPECT_EQ(frameCount, 2200);
    EXPECT_FALSE(project.isModified());
}

} // namespace
} // namespace stygian::u7
