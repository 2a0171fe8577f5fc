#pragma once

#include "editor-core/editing/ToolBox.h"
#include "tests/widgets/WindowRig.h"
#include "tests/widgets/features/preview3d/PaneFixture.h"

namespace stygian::test {

/// The main window with the focus in the 3D pane, which looks at the test room's north wall.
class PaneInWindow : public testing::Test, public WindowRig {
protected:
    PaneInWindow() : WindowRig(uw::Edition::Uw1, true) {}

    void SetUp() override {
        if (!pane.isAvailable()) {
            GTEST_SKIP() << "Skipped: this display has no OpenGL 3.2.";
        }
        ASSERT_TRUE(QTest::qWaitFor([this] { return pane.findChild<QWidget*>() != nullptr; }));
        settle();
        lookFrom({{15.5, 17.5, 2}, 0, -15});
        pane.setFocus();
    }

    void lookFrom(const Pose& pose) const { editor().view().setCamera(pose); }
    Pose pose() const { return editor().view().camera(); }
    QPoint at(QVector3D point) const { return Camera(pose(), pane.size()).pixelOf(point).value().toPoint(); }
    int get(Cell cell, QStringView field) const { return findField(level().cellFields(), field)->get(cell).number(); }
    void set(Cell cell, QStringView field, int value) const {
        editor().perform({}, [&] { findField(level().cellFields(), field)->assign(cell, value); });
    }

    PreviewPane& pane = find<PreviewPane>();
    ToolBox& tools = editor().tools();
};

} // namespace stygian::test
