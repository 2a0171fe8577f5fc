#include "editor-core/assets/media/Pictures.h"
#include "tests/support/Samples.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/features/assets/AssetGrid.h"
#include "widgets/features/assets/AssetStage.h"
#include "widgets/features/files/FileCommands.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTimer>
#include <QTreeWidget>

namespace stygian::test {

using testing::HasSubstr;

class AssetPage : public testing::Test, public WindowRig {
protected:
    void openSample(const std::function<void()>& prepare = [] {}) {
        copySample(uw::Edition::Uw1, sample);
        prepare();
        window->files().open(sample.pathOf("SAVE1"));
        showPage();
    }

    void showPage() {
        trigger("page.assets");
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&find<QWidget>("gameWindow")));
        settle();
    }

    void chooseKind(const QString& title) {
        auto& tree = find<QTreeWidget>("assetGroups");
        clickRow(tree, rowWith(tree, title));
    }

    AssetGrid& grid() const { return find<AssetGrid>(); }
    AssetStage& stage() const { return find<AssetStage>("assetStage"); }
    std::string textOf(const QString& label) const { return find<QLabel>(label).text().toStdString(); }

    QString writeRedPicture(int side) const {
        QImage image(side, side, QImage::Format_RGB32);
        image.fill(QColor(180, 40, 40));
        writeFileAtomically(work.filePath("red.png"), writePng(image));
        return work.filePath("red.png");
    }

    /// Clicks the button, and gives its file dialog the path.
    void chooseFile(const QString& button, const QString& path) const {
        withDialog([&] { click(find<QPushButton>(button)); },
                   [&](QWidget& dialog) {
                       find<QLineEdit>("fileNameEdit", &dialog).setText(path);
                       press(Qt::Key_Return);
                   });
    }

    /// The same, and then `inPreview` has the import dialog.
    void importFile(const QString& button, const QString& path, const std::function<void(QWidget&)>& inPreview) const {
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, [&] {
            if (QWidget* dialog = QApplication::activeModalWidget();
                dialog != nullptr && dialog->objectName() == "importDialog") {
                watch.stop();
                EXPECT_TRUE(QTest::qWaitForWindowExposed(dialog));
                inPreview(*dialog);
            }
        });
        watch.start(10);
        chooseFile(button, path);
        EXPECT_FALSE(watch.isActive());
        settle();
    }

    QTemporaryDir work;
    const Folder sample{work.filePath("sample")};
};

TEST_F(AssetPage, WithoutArtItSaysSoAndOffersNothing) {
    showPage();
    EXPECT_EQ(grid().model()->rowCount(), 0);
    for (const char* name : {"extractAssets", "exportAsset", "replaceAsset"}) {
        EXPECT_FALSE(find<QPushButton>(name).isEnabled()) << name;
    }
}

TEST_F(AssetPage, ShowsEveryKindOnDemandAndSearchesThemAll) {
    openSample([this] { writeFileAtomically(sample.pathOf("SOUND/01.VOC"), Bytes(9)); });
    EXPECT_EQ(project().findSideFile(sample.pathOf("CUTS/CS000.N01")), nullptr);
    auto& tree = find<QTreeWidget>("assetGroups");
    ASSERT_EQ(tree.topLevelItemCount(), 11);
    for (int index = 0; index < tree.topLevelItemCount(); ++index) {
        clickRow(tree, tree.model()->index(index, 0));
        EXPECT_FALSE(grid().currentIndex().data(Qt::DecorationRole).value<QImage>().isNull()) << index;
        EXPECT_TRUE(stage().asset().hasContent()) << index;
    }

    QTest::keyClicks(&find<QLineEdit>("assetSearch"), "voc");
    ASSERT_EQ(grid().model()->rowCount(), 2);
    clickRow(grid(), rowWith(grid(), "speech 01"));
    EXPECT_NE(grid().currentIndex().data(AssetGrid::damageRole), "");
    EXPECT_THAT(textOf("assetTrouble"), HasSubstr("01.VOC: it is not a VOC file"));
    EXPECT_FALSE(find<QPushButton>("exportAsset").isEnabled());
}

TEST_F(AssetPage, CutscenesPlayModelsTurnAndSoundSaysIfItCannotBeHeard) {
    openSample();
    chooseKind("Cutscenes");
    EXPECT_TRUE(QTest::qWaitFor([&] { return find<QSlider>("assetFrames").value() >= 2; }));
    click(find<QPushButton>("playAsset"));
    EXPECT_EQ(find<QPushButton>("playAsset").text(), "Play");

    chooseKind("Models");
    clickRow(grid(), rowWith(grid(), "shrine"));
    const QImage before = stage().grab().toImage();
    drag(stage(), {60, 60}, {130, 70});
    EXPECT_NE(stage().grab().toImage(), before);

    // Keeps the test away from the speakers, where PulseAudio is the way to them.
    qputenv("PULSE_SERVER", ("unix:" + work.filePath("no-server")).toLocal8Bit());
    chooseKind("Sounds");
    click(find<QPushButton>("playAsset"));
    const bool isPlaying = find<QPushButton>("playAsset").text() == "Stop";
    EXPECT_EQ(textOf("assetTrouble"), isPlaying ? "" : "There is no audio device. Export it to listen elsewhere.");
}

TEST_F(AssetPage, APictureOfTheWrongSizeIsRefusedUntilScaledAndUndoShowsThePlace) {
    openSample();
    clickRow(grid(), grid().model()->index(3, 0));
    const QImage before = std::get<QImage>(stage().asset().content);
    importFile("replaceAsset", writeRedPicture(100), [&](QWidget& dialog) {
        EXPECT_EQ(textOf("importRefusal"), "The picture has 100 × 100 pixels, and must have 64 × 64.");
        EXPECT_FALSE(find<QPushButton>("importAccept").isEnabled());
        mouse(QTest::MouseClick, find<QCheckBox>("importScales", &dialog), {8, 8});
        click(find<QPushButton>("importAccept"));
    });
    const QColor shown = project().art().texture(uw::TextureRole::Wall, uw::TextureNumber{3}).image().pixelColor(9, 9);
    EXPECT_GT(shown.red(), 2 * shown.green());
    EXPECT_EQ(std::get<QImage>(stage().asset().content).pixelColor(9, 9), shown);

    chooseFile("exportAsset", work.filePath("wall"));
    EXPECT_EQ(readPng(readFile(work.filePath("wall.png"))).pixelColor(9, 9), shown);

    chooseKind("Fonts");
    trigger("edit.undo");
    settle();
    EXPECT_THAT(textOf("assetDetails"), HasSubstr("W64.TR, number 3"));
    EXPECT_EQ(std::get<QImage>(stage().asset().content), before);
    EXPECT_FALSE(project().isModified());
}

TEST_F(AssetPage, ThePreviewRefusesASpriteThatTheImportWould) {
    openSample();
    chooseKind("Objects");
    importFile("replaceAsset", writeRedPicture(120), [&](QWidget&) {
        EXPECT_THAT(textOf("importRefusal"), HasSubstr("the game has room for"));
        EXPECT_FALSE(find<QPushButton>("importAccept").isEnabled());
        press(Qt::Key_Escape);
    });
    importFile("replaceAsset", writeRedPicture(60), [&](QWidget&) {
        EXPECT_TRUE(find<QPushButton>("importAccept").isEnabled());
        press(Qt::Key_Escape);
    });
    EXPECT_FALSE(project().isModified());
}

TEST_F(AssetPage, AnAddedTextureIsPaintedAtOnce) {
    openSample();
    chooseKind("Floors");
    importFile("addAsset", writeRedPicture(32), [&](QWidget&) { click(find<QPushButton>("importAccept")); });
    EXPECT_THAT(textOf("assetDetails"), HasSubstr("F32.TR, number 52"));
    click(find<QPushButton>("paint.floorTexture"));
    activate();

    // On another level, which has room in its list of floors.
    editor().perform("New level", [&] { requireLevelSlots(project()).addLevel(LevelId{9}); });
    const Cell cell{30, 30};
    editor().goTo(LevelId{9}, Selection::of(Area{30, 30, 1, 1}));
    settle();
    clickMap(pointOf(cell));
    EXPECT_EQ(raw(level().mapping().texture(uw::TextureRole::Floor, level().tiles().get(cell, uw::tileBits::floor))),
              52);
}

} // namespace stygian::test
