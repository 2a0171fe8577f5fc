#include "editor-core/scene/Camera.h"

#include <QLineF>

#include <gmock/gmock.h>

namespace stygian::test {
namespace {

void expectSamePoint(QVector3D actual, QVector3D expected) {
    EXPECT_LT((actual - expected).length(), 1e-3) << actual.x() << ' ' << actual.y() << ' ' << actual.z();
}

TEST(Camera, YawRunsClockwiseFromNorth) {
    expectSamePoint(Camera({{}, 0}, {800, 600}).rayThrough({400, 300}).direction, {0, 1, 0});
    expectSamePoint(Camera({{}, 90}, {800, 600}).rayThrough({400, 300}).direction, {1, 0, 0});
    const QVector3D topRight = Camera({}, {800, 600}).rayThrough({800, 0}).direction;
    EXPECT_GT(topRight.x(), 0);
    EXPECT_GT(topRight.z(), 0);
}

TEST(Camera, RaysAgreeWithTheMatrices) {
    const Camera camera({{12, 30, 2}, 200, -35}, {500, 700});
    const QVector3D point = camera.rayThrough({125, 175}).at(6);
    const QVector3D projected = (camera.projection() * camera.view()).map(point);
    EXPECT_NEAR(projected.x(), -0.5, 1e-3);
    EXPECT_NEAR(projected.y(), 0.5, 1e-3);
    EXPECT_LT(QLineF(camera.pixelOf(point).value(), {125, 175}).length(), 0.1);
    EXPECT_FALSE(camera.pixelOf(camera.rayThrough({125, 175}).at(-6)));
}

TEST(Camera, NarrowPaneOpensUpwardsWithinLimits) {
    EXPECT_NEAR(Camera({}, {800, 600}).verticalFieldOfView(), 60, 0.01);
    EXPECT_NEAR(Camera({}, {600, 600}).verticalFieldOfView(), 70, 0.01);
    EXPECT_NEAR(Camera({}, {100, 900}).verticalFieldOfView(), 100, 0.01);
    EXPECT_LT(Camera({}, {2000, 200}).verticalFieldOfView(), 20);
    EXPECT_NEAR(Camera({}, {0, 0}).verticalFieldOfView(), 70, 0.01);
}

TEST(Camera, LookingWrapsTheYawAndStopsShortOfTheZenith) {
    const Pose pose = Camera({{}, 10, 80}, {800, 600}).looked(-30, 50);
    EXPECT_FLOAT_EQ(pose.yaw, 340);
    EXPECT_FLOAT_EQ(pose.pitch, 89);
}

TEST(Camera, FliesAlongTheViewButRisesStraightUp) {
    const Camera camera({{1, 1, 1}, 90, 30}, {800, 600});
    expectSamePoint(camera.flown({0, 2, 0}).position, {1 + std::sqrt(3.0F), 1, 2});
    expectSamePoint(camera.flown({1, 0, 3}).position, {1, 0, 4});
}

TEST(Camera, PanningKeepsTheGrabbedPointUnderThePointer) {
    const Camera camera({{5, 5, 2}, 30, -20}, {800, 600});
    const QVector3D grabbed = camera.rayThrough({400, 300}).at(4);
    const Camera panned(camera.panned({60, -25}, 4), {800, 600});
    EXPECT_LT(QLineF(panned.pixelOf(grabbed).value(), {460, 275}).length(), 0.1);
}

} // namespace
} // namespace stygian::test
