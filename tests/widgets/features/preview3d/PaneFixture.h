#pragma once

#include "editor-core/editing/ViewState.h"
#include "editor-core/scene/Camera.h"
#include "tests/support/TestLevel.h"
#include "tests/widgets/Timers.h"
#include "widgets/features/preview3d/PreviewPane.h"

#include <QTest>

namespace stygian::test {

inline QImage captureOf(PreviewPane& pane) {
    const auto captured = std::make_shared<std::optional<QImage>>();
    pane.capture([captured](const QImage& image) { *captured = image; });
    EXPECT_TRUE(QTest::qWaitFor([&] { return captured->has_value(); }, 60'000)) << "no frame was captured";
    return captured->value_or(QImage());
}

/// A shown pane with the focus, looking north across the test room.
class PaneFixture : public testing::Test, public TestLevel {
protected:
    void SetUp() override {
        if (!pane.isAvailable()) {
            GTEST_SKIP() << "Skipped: this display has no OpenGL 3.2.";
        }
        lookFrom({{15.5, 12.5, 1.6F}, 0, -10});
        pane.resize(400, 300);
        pane.show();
        pane.activateWindow();
        pane.setFocus();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&pane));
    }

    void lookFrom(const Pose& pose) { editor.view().setCamera(pose); }
    Pose pose() const { return editor.view().camera(); }
    QPointF pixelOf(QVector3D point) const { return Camera(pose(), pane.size()).pixelOf(point).value(); }

    PreviewPane pane{editor};
};

} // namespace stygian::test
