#include "editor-core/editing/ToolBox.h"
#include "tests/widgets/features/preview3d/PaneFixture.h"

#include <QAction>

namespace stygian::test {
namespace {

class PaneInput : public PaneFixture {
protected:
    QPoint pointOf(QVector3D point) const { return pixelOf(point).toPoint(); }

    void drag(Qt::MouseButton button, QPoint from, QPoint to) {
        QTest::mousePress(&pane, button, {}, from);
        QTest::mouseMove(&pane, to);
        QTest::mouseRelease(&pane, button, {}, to);
    }

    bool staysPut() const {
        const Pose before = pose();
        settleWindows();
        return !fireShortTimers(pane) && pose() == before;
    }
};

TEST_F(PaneInput, ClickSelectsTheFloorAndAClickOnNothingClears) {
    QTest::mouseClick(&pane, Qt::LeftButton, {}, pointOf({16.5, 15.5, 1}));
    EXPECT_EQ(editor.selectedArea(), Area::of({16, 15}));
    lookFrom({{15.5, 5, 2}, 180});
    QTest::mouseClick(&pane, Qt::LeftButton);
    EXPECT_TRUE(editor.selection().isEmpty());
}

TEST_F(PaneInput, ShakyClickSelectsAThingAndADragMovesIt) {
    const ThingId door = uw::thingOf(place(uw::items::door, {15, 15}));
    const Bytes before = bytes();
    const QPoint onDoor = pointOf({15.5, 15.5, 1.4F});
    drag(Qt::LeftButton, onDoor, onDoor + QPoint(2, 1));
    EXPECT_EQ(editor.selection(), Selection::of(door));
    EXPECT_TRUE(bytes() == before);

    drag(Qt::LeftButton, onDoor, pointOf({14.5, 14.5, 1}));
    EXPECT_EQ(level().thing(door)->cell, (Cell{14, 14}));
}

TEST_F(PaneInput, LosingTheFocusEndsADrag) {
    QTest::mousePress(&pane, Qt::LeftButton);
    EXPECT_TRUE(editor.tools().isDragging());
    pane.clearFocus();
    EXPECT_FALSE(editor.tools().isDragging());
    QTest::mouseRelease(&pane, Qt::LeftButton);
}

TEST_F(PaneInput, RightButtonLooksMiddlePansAndTheWheelAdvances) {
    const Pose start = pose();
    drag(Qt::MiddleButton, {200, 200}, {240, 200});
    EXPECT_LT(pose().position.x(), start.position.x());

    QWheelEvent wheel({200, 150}, {}, {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&pane, &wheel);
    EXPECT_GT(pose().position.y(), start.position.y() + 0.4);

    drag(Qt::RightButton, {200, 150}, {240, 130});
    EXPECT_GT(pose().yaw, start.yaw);
    EXPECT_GT(pose().pitch, start.pitch);
    EXPECT_TRUE(editor.selection().isEmpty());
}

TEST_F(PaneInput, FliesWhileAKeyIsHeld) {
    QTest::keyPress(&pane, Qt::Key_W);
    EXPECT_TRUE(QTest::qWaitFor([&] { return pose().position.y() > 13; }));
    EXPECT_FALSE(staysPut());
    QTest::keyRelease(&pane, Qt::Key_W, Qt::ControlModifier);
    EXPECT_TRUE(staysPut());
    EXPECT_FLOAT_EQ(pose().position.x(), 15.5);
}

TEST_F(PaneInput, StopsFlyingOnLosingTheFocusAndOnHiding) {
    QTest::keyPress(&pane, Qt::Key_Q);
    pane.clearFocus();
    EXPECT_TRUE(staysPut());
    QTest::keyPress(&pane, Qt::Key_Q);
    pane.hide();
    EXPECT_TRUE(staysPut());
}

TEST_F(PaneInput, ControlKeysAreLeftToShortcuts) {
    QAction save;
    save.setShortcut(Qt::CTRL | Qt::Key_S);
    pane.addAction(&save);
    bool hasSaved = false;
    QObject::connect(&save, &QAction::triggered, [&] { hasSaved = true; });
    QTest::keyPress(&pane, Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(hasSaved);
    EXPECT_TRUE(staysPut());
    QTest::keyRelease(&pane, Qt::Key_S, Qt::ControlModifier);
}

TEST_F(PaneInput, FlyingKeysCanBeRebound) {
    QAction* forward = pane.flyActions().front();
    ASSERT_EQ(forward->objectName(), "fly.forward");
    forward->setShortcut(Qt::Key_I);
    QTest::keyPress(&pane, Qt::Key_W);
    EXPECT_TRUE(staysPut());
    QTest::keyPress(&pane, Qt::Key_I);
    EXPECT_TRUE(QTest::qWaitFor([&] { return pose().position.y() > 12.6; }));
}

} // namespace
} // namespace stygian::test
