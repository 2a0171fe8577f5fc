#include "editor-core/document/Picture.h"
#include "tests/widgets/features/preview3d/PaneFixture.h"

#include <QLabel>
#include <QWindow>

namespace stygian::test {
namespace {

class PanePicture : public PaneFixture {
protected:
    QColor colourAt(const QImage& frame, QVector3D point) const {
        const QPointF pixel = pixelOf(point) * pane.devicePixelRatio();
        return frame.pixelColor(static_cast<int>(pixel.x()), static_cast<int>(pixel.y()));
    }

    /// The share of the picture's pixels that the pane shows in their places, given the face's top left and edges.
    double shareShown(const Picture& picture, QVector3D origin, QVector3D across, QVector3D down, double shade) {
        const QImage frame = captureOf(pane);
        const QImage& image = picture.image();
        int matches = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                const QColor wanted = image.pixelColor(x, y);
                const QColor shown =
                    colourAt(frame, origin + across * (x + 0.5F) / image.width() + down * (y + 0.5F) / image.height());
                const double error = std::abs(shown.red() - wanted.red() * shade) +
                                     std::abs(shown.green() - wanted.green() * shade) +
                                     std::abs(shown.blue() - wanted.blue() * shade);
                matches += error < 5 ? 1 : 0;
            }
        }
        return double(matches) / (image.width() * image.height());
    }
};

TEST_F(PanePicture, ShowsWallFloorAndCeilingPixelForPixel) {
    set({15, 21}, cellField::wallTexture, 5);
    set({15, 21}, cellField::floorTexture, 3);
    const CellLook look = level().look({15, 21});

    lookFrom({{15.5, 21, 2.5}});
    EXPECT_GT(shareShown(*look.wall, {15, 22, 3}, {1, 0, 0}, {0, 0, -1}, 0.92), 0.98);
    lookFrom({{15.5, 21.5, 2}, 0, -89});
    EXPECT_GT(shareShown(*look.floor, {15, 21, 1}, {1, 0, 0}, {0, 1, 0}, 1), 0.98);
    lookFrom({{15.5, 21.5, 3}, 0, 89});
    EXPECT_GT(shareShown(*level().space().ceiling, {15, 21, 4}, {1, 0, 0}, {0, 1, 0}, 0.7), 0.98);
}

TEST_F(PanePicture, EditShowsAndUndoTakesItBack) {
    const QImage before = captureOf(pane);
    EXPECT_EQ(before.size(), pane.size() * pane.devicePixelRatio());
    set({15, 15}, cellField::floorTexture, 6);
    const QImage painted = captureOf(pane);
    EXPECT_NE(colourAt(painted, {15.5, 15.5, 1}), colourAt(before, {15.5, 15.5, 1}));
    EXPECT_EQ(colourAt(painted, {16.5, 15.5, 1}), colourAt(before, {16.5, 15.5, 1}));
    editor.undo();
    EXPECT_TRUE(captureOf(pane) == before);
}

TEST_F(PanePicture, ShowsThingsUnlessTheyAreHidden) {
    const QImage empty = captureOf(pane);
    place(uw::items::key, {15, 14});
    EXPECT_FALSE(captureOf(pane) == empty);
    editor.view().setOptions({.hidden = {Category::Item}});
    EXPECT_TRUE(captureOf(pane) == empty);
}

TEST_F(PanePicture, TintsTheSelectionAndDimsTheDistance) {
    const QImage plain = captureOf(pane);
    editor.select(Selection::of(Area::of({15, 14})));
    EXPECT_GT(colourAt(captureOf(pane), {15.5, 14.5, 1}).blue(), colourAt(plain, {15.5, 14.5, 1}).blue());
    editor.view().setOptions({.dimming = true});
    EXPECT_LT(colourAt(captureOf(pane), {15.5, 22, 2}).value(), colourAt(plain, {15.5, 22, 2}).value() / 2);
}

TEST_F(PanePicture, CatchesUpAfterBeingHidden) {
    const QImage before = captureOf(pane);
    pane.hide();
    settleWindows();
    int frames = 0;
    const QObject counter;
    QObject::connect(&pane, &PreviewPane::frameRendered, &counter, [&] { ++frames; });
    set({15, 15}, cellField::height, 8);
    // A frame that was asked for would be due in a few milliseconds.
    for (QWindow* window : QGuiApplication::allWindows()) {
        QEvent due(QEvent::UpdateRequest);
        QCoreApplication::sendEvent(window, &due);
    }
    EXPECT_EQ(frames, 0);
    pane.show();
    EXPECT_FALSE(captureOf(pane) == before);
}

TEST_F(PanePicture, EmptiesWhenTheProjectCloses) {
    captureOf(pane);
    editor.setProject(nullptr);
    const QImage frame = captureOf(pane);
    QImage blank = frame;
    blank.fill(frame.pixel(0, 0));
    EXPECT_TRUE(frame == blank);
    EXPECT_FALSE(pane.pointerAt({200, 150}));
}

TEST_F(PanePicture, PanesComeAndGoBesideEachOther) {
    const QImage own = captureOf(pane);
    for (const bool closesFirst : {false, true}) {
        PreviewPane other(editor);
        other.setGeometry(500, 0, pane.width(), pane.height());
        other.show();
        EXPECT_TRUE(captureOf(other) == own);
        if (closesFirst) {
            other.close();
        }
    }
    EXPECT_TRUE(captureOf(pane) == own);
}

TEST(PaneWithoutOpenGl, SaysSo) {
    Editor editor;
    PreviewPane pane(editor);
    if (pane.isAvailable()) {
        GTEST_SKIP() << "Skipped: this display has OpenGL. Run with QT_QPA_PLATFORM=offscreen.";
    }
    pane.show();
    ASSERT_TRUE(QTest::qWaitFor([&] { return pane.findChild<QLabel*>() != nullptr; }));
    EXPECT_TRUE(pane.findChild<QLabel*>()->text().contains("OpenGL"));
    EXPECT_TRUE(captureOf(pane).isNull());
}

} // namespace
} // namespace stygian::test
