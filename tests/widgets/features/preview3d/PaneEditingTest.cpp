#include "tests/widgets/features/preview3d/PaneInWindow.h"
#include "widgets/workbench/controls/ThingDrags.h"

#include <QMimeData>

namespace stygian::test {
namespace {

class PaneEditing : public PaneInWindow {
protected:
    void clickAt(QVector3D point, Qt::MouseButton button = Qt::LeftButton) {
        mouse(QTest::MouseClick, pane, at(point), button);
    }

    void rollWithControl(QPoint point, int notches) {
        for (int notch = 0; notch < std::abs(notches); ++notch) {
            QWheelEvent wheel(point, {}, {}, {0, notches > 0 ? 120 : -120}, {}, Qt::ControlModifier, Qt::NoScrollPhase,
                              false);
            QCoreApplication::sendEvent(&pane, &wheel);
        }
    }

    const Thing& selectedThing() const { return *level().thing(editor().selection().things.at(0)); }
};

TEST_F(PaneEditing, AQuickStrokePaintsWallsWithoutGapsAndLeavesTheFloor) {
    tools.paintWith(cellField::wallTexture.toString(), {5});
    tools.paintWith(cellField::floorTexture.toString(), {3});
    drag(pane, at({13.5, 22, 2}), at({17.5, 22, 2}));
    for (int x = 13; x <= 17; ++x) {
        EXPECT_EQ(get({x, 21}, cellField::wallTexture), 5) << x;
        EXPECT_NE(get({x, 21}, cellField::floorTexture), 3) << x;
    }
    editor().undo();
    EXPECT_TRUE(bytes() == original);
}

TEST_F(PaneEditing, FillsARunOfWallOrTheFloor) {
    tools.paintWith(cellField::wallTexture.toString(), {5});
    tools.paintWith(cellField::floorTexture.toString(), {3});
    press(Qt::Key_G);
    clickAt({15.5, 22, 2});
    EXPECT_EQ(get({10, 21}, cellField::wallTexture), 5);
    EXPECT_NE(get({15, 20}, cellField::wallTexture), 5);
    clickAt({15.5, 20.5, 1});
    EXPECT_EQ(get({10, 10}, cellField::floorTexture), 3);
}

TEST_F(PaneEditing, ARightClickPicksTheFaceAndARightDragDoesNot) {
    set({15, 21}, cellField::wallTexture, 7);
    const Brush before = tools.brush();
    const QPoint onWall = at({15.5, 22, 2});
    mouse(QTest::MousePress, pane, onWall, Qt::RightButton);
    mouse(QTest::MouseMove, pane, onWall + QPoint(8, 0));
    mouse(QTest::MouseRelease, pane, onWall + QPoint(8, 0), Qt::RightButton);
    EXPECT_TRUE(tools.brush() == before);
    clickAt({15.5, 22, 2}, Qt::RightButton);
    EXPECT_EQ(tools.brush().properties.at("wallTexture").values, std::vector{7});
}

TEST_F(PaneEditing, TheWheelKeepsToOneTileAndIsOneUndoStep) {
    const Pose start = pose();
    rollWithControl(at({15.5, 20.9F, 1}), -3);
    EXPECT_EQ(get({15, 20}, cellField::height), 1);
    EXPECT_EQ(get({15, 21}, cellField::height), 4);
    EXPECT_TRUE(pose() == start);
    editor().undo();
    EXPECT_TRUE(bytes() == original);
}

TEST_F(PaneEditing, TheWheelMovesTheSelectionOnlyFromOnIt) {
    editor().select(Selection::of(Area{14, 20, 2, 1}));
    rollWithControl(at({16.5, 20.5, 1}), 1);
    EXPECT_EQ(get({14, 20}, cellField::height), 4);
    rollWithControl(at({15.5, 20.5, 1}), 2);
    EXPECT_EQ(get({14, 20}, cellField::height), 6);
    EXPECT_EQ(get({16, 20}, cellField::height), 5);
}

TEST_F(PaneEditing, PlacesALeverOnAWallAndDragsItAlong) {
    tools.setKind(static_cast<KindId>(uw::items::lever));
    tools.setCurrent(ToolId::Place);
    clickAt({15.5, 22, 2});
    EXPECT_EQ(selectedThing().cell, (Cell{15, 21}));
    EXPECT_NEAR(selectedThing().position.z(), 1.9, 0.15);
    press(Qt::Key_V);
    drag(pane, at(selectedThing().position + QVector3D(0, 0, 0.12F)), at({16.5, 22, 2.5}));
    EXPECT_EQ(selectedThing().cell, (Cell{16, 21}));
    EXPECT_FLOAT_EQ(selectedThing().position.y(), 22);
    EXPECT_NEAR(selectedThing().position.z(), 2.4, 0.15);
}

TEST_F(PaneEditing, TakesADropFromThePalette) {
    const std::unique_ptr<QMimeData> data(dragOfKind(static_cast<KindId>(uw::items::key)));
    const QPoint point = pane.mapTo(window.get(), at({16.5, 20.5, 1}));
    QDragEnterEvent enter(point, Qt::CopyAction, data.get(), Qt::LeftButton, {});
    QCoreApplication::sendEvent(window->windowHandle(), &enter);
    QDropEvent drop(point, Qt::CopyAction, data.get(), Qt::LeftButton, {});
    QCoreApplication::sendEvent(window->windowHandle(), &drop);
    EXPECT_EQ(selectedThing().cell, (Cell{16, 20}));
}

TEST_F(PaneEditing, ToolLettersWorkUnlessTheyFlyAndEscapeCancels) {
    press(Qt::Key_B);
    press(Qt::Key_W);
    press(Qt::Key_F);
    EXPECT_EQ(tools.current(), ToolId::Brush);
    tools.paintWith(cellField::floorTexture.toString(), {3});
    mouse(QTest::MousePress, pane, at({15.5, 20.5, 1}));
    EXPECT_FALSE(bytes() == original);
    press(Qt::Key_Escape);
    mouse(QTest::MouseRelease, pane, at({15.5, 20.5, 1}));
    EXPECT_TRUE(bytes() == original);
    editor().select(Selection::of(Area::of({15, 20})));
    press(Qt::Key_Escape);
    EXPECT_TRUE(editor().selection().isEmpty());
}

TEST_F(PaneEditing, OrbitsAboutThePointUnderThePointer) {
    const QVector3D pivot(16.5, 20.5, 1);
    const QPoint start = at(pivot);
    mouse(QTest::MousePress, pane, start, Qt::RightButton, Qt::AltModifier);
    mouse(QTest::MouseMove, pane, start + QPoint(-80, 20), Qt::RightButton, Qt::AltModifier);
    mouse(QTest::MouseRelease, pane, start + QPoint(-80, 20), Qt::RightButton, Qt::AltModifier);
    EXPECT_NEAR(pose().yaw, 340, 0.5);
    EXPECT_LE((at(pivot) - start).manhattanLength(), 2);
}

TEST_F(PaneEditing, FocusesFromThePaneAndFromAnywhere) {
    const auto cellInTheMiddle = [&] { return pane.pointerAt(QRectF(pane.rect()).center()).value().cell(); };
    editor().select(Selection::of(Area::of({10, 10})));
    press(Qt::Key_F);
    EXPECT_EQ(cellInTheMiddle(), (Cell{10, 10}));
    editor().select(Selection::of(Area::of({21, 12})));
    canvas().setFocus();
    press(QKeySequence("Ctrl+U"));
    EXPECT_EQ(cellInTheMiddle(), (Cell{21, 12}));
}

TEST_F(PaneEditing, WalksUpToTheWall) {
    trigger("camera.walk");
    QTest::keyPress(&pane, Qt::Key_W, Qt::ShiftModifier);
    EXPECT_TRUE(QTest::qWaitFor([&] { return pose().position.y() > 21.8; }));
    QVector3D last;
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return fireShortTimers(pane) && std::exchange(last, pose().position) == pose().position; }));
    QTest::keyRelease(&pane, Qt::Key_W);
    EXPECT_LT(pose().position.y(), 21.9);
    EXPECT_NEAR(pose().position.z(), 1 + level().space().eyeHeight, 0.001);
}

TEST_F(PaneEditing, TheMenuTogglesCeilingAndDimming) {
    lookFrom({{15.5, 12.5, 2}, 0, 15});
    const QImage plain = captureOf(pane);
    for (const char* id : {"view.ceiling", "view.dimming"}) {
        trigger(id);
        EXPECT_FALSE(captureOf(pane) == plain) << id;
        trigger(id);
        EXPECT_TRUE(captureOf(pane) == plain) << id;
    }
}

} // namespace
} // namespace stygian::test
