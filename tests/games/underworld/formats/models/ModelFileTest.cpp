#include "editor-core/games/underworld/formats/models/ModelFile.h"

#include "tests/games/underworld/formats/media/AssetBytes.h"

namespace stygian::test {
namespace {

using namespace uw;

constexpr ModelNumber writtenModel{2};

/// A program whose model 2 has these nodes, and the colours 40 and 50.
ModelFile programWith(const std::vector<int>& nodes, Edition edition = Edition::Uw1) {
    const bool isUw1 = edition == Edition::Uw1;
    Bytes table = isUw1 ? Bytes{0xB6, 0x4A, 0x06, 0x40} : Bytes{0xD4, 0x64, 0xAA, 0x59};
    table.resize(isUw1 ? 0x8E : 0x9A);
    const Bytes traits = isUw1 ? Bytes{0x01, 0xEC, 0, 0, 0x21, 0xEB, 0, 0, 0x1A, 40, 50, 0x3E}
                               : Bytes{0x01, 0x8F, 0, 0, 0, 0x21, 0x93, 0, 0, 0, 0x1A, 40, 50, 30, 1};
    return {edition, joined({letters("MZ..."), table, Bytes(10), words(nodes), Bytes(0x7000), traits})};
}

/// In 256ths of a tile.
std::string cornersOf(const ModelFace& face) {
    QStringList corners;
    for (const ModelCorner& corner : face.corners) {
        const QVector3D point = corner.position * 256;
        corners += QString("%1,%2,%3").arg(qRound(point.x())).arg(qRound(point.y())).arg(qRound(point.z()));
    }
    return corners.join(' ').toStdString();
}

} // namespace

// clang-format off
TEST(ModelFile, BuildsVerticesInEveryWay) {
    const ModelShape shape = programWith({
        0x78, 0, 0, 0, 0, 0,
        0x7A, 1, 2, 3, 0,
        0x82, 2, 8, 10, 20, 30, -10, -20, -30,
        0x86, 0, 100, 24,
        0x88, 0, 100, 32,
        0x8A, 0, 100, 40,
        0x90, 50, 60, 0, 48,
        0x92, 50, 60, 0, 56,
        0x94, 50, 60, 0, 64,
        0x8C, 0, 0x800, 72,
        0x4C, 5, 5, 5, 80,
        0xC6, 8, 80, 80,
        0x58, 0, 0, 0, 0, 0, 0, 0,
        0xBC, 0x2922, 3,
        0x7E, 11, 0, 8, 16, 24, 32, 40, 48, 56, 64, 72, 80}).shape(writtenModel, {.headroom = 2});
    ASSERT_EQ(shape.faces.size(), 1U);
    EXPECT_EQ(shape.flaw, "");
    EXPECT_EQ(cornersOf(shape.faces[0]),
              "1,2,3 10,20,30 -10,-20,-30 101,2,3 1,2,103 1,102,3 51,2,63 51,62,3 1,52,63 1,2,515 5,15,25");
    EXPECT_EQ(shape.faces[0].colour, 50);
    EXPECT_EQ(shape.faces[0].shade, 3);
}

TEST(ModelFile, CallsBothSidesOfASortAndTurnsADoorOnItsHinge) {
    const ModelShape shape = programWith({
        0x0C, 0, 0, 0, 0, 18, 22,   // Both colours, and then on
        0x4A, 100, 7, 0,
        0xBA, 0x292A, 14,
        0,
        0x2E, 77, 0,
        0x2E, 78, 0,
        0x82, 3, 0, 0, 0, 0, 64, 0, 0, 64, 0, 9,
        0x14, 4, 0x2920, 40,        // Skips, as the variable is 40
        0x2E, 79,
        0x7E, 3, 0, 8, 16,
        0}).shape(writtenModel, {.doorDegrees = 90});
    ASSERT_EQ(shape.faces.size(), 1U) << shape.flaw.toStdString();
    EXPECT_EQ(cornersOf(shape.faces[0]), "100,0,7 100,-64,7 100,-64,16");
    EXPECT_EQ(shape.faces[0].colour, 78);
}

TEST(ModelFile, ReadsTexturedAndSmoothFacesOfUw2) {
    const ModelFile file = programWith({
        0x82, 4, 0, 0, 0, 0, 9, 0, 0, 9, 0, 9, 0, 0, 9,
        0xD2, 0x0100, 0x0302,
        0xA8, 6, 3, 0, 0, 0, 8, 0xFFFF, 0, 16, 0xFFFF, 0xFFFF,
        0xD4, 3, 0x2682, 0, 0x0802, 0x0400, 16, 6,
        0xD6,
        0x7E, 3, 0, 8, 16}, Edition::Uw2);
    const ModelShape shape = file.shape(writtenModel);
    ASSERT_EQ(shape.faces.size(), 3U) << shape.flaw.toStdString();
    EXPECT_EQ(cornersOf(shape.faces[0]), "0,0,0 9,0,0 9,0,9 0,0,9");
    EXPECT_EQ(shape.faces[0].corners[3].texture, QVector2D(0, 1));
    EXPECT_EQ(shape.faces[1].corners[1].texture, QVector2D(1, 0));
    EXPECT_TRUE(shape.faces[1].isTextured && !shape.faces[2].isTextured);
    EXPECT_EQ(shape.faces[2].colour, 50);
    EXPECT_EQ(shape.faces[2].shade, 4);
}
// clang-format on

TEST(ModelFile, ReadsTheColourTableOfBothGames) {
    for (const Edition edition : {Edition::Uw1, Edition::Uw2}) {
        const ModelTraits traits = programWith({}, edition).traits(writtenModel);
        EXPECT_EQ(traits.colours, (Bytes{40, 50}));
        EXPECT_TRUE(traits.reachesCeiling && !traits.takesWallTexture);
        EXPECT_EQ(traits.firstPicture, 30);
        EXPECT_EQ(traits.pictureCount, 2);
    }
}

TEST(ModelFile, DamageKeepsTheFacesSoFar) {
    const ModelShape unknown = programWith({0x7E, 3, 0, 0, 0, 0x1234}).shape(writtenModel);
    EXPECT_EQ(unknown.faces.size(), 1U);
    EXPECT_TRUE(unknown.flaw.contains("0x1234"));
    EXPECT_NE(programWith({0x48, -4}).shape(writtenModel).flaw, "");
    EXPECT_NE(programWith({0x12, -4}).shape(writtenModel).flaw, "");
    EXPECT_THROW(ModelFile(Edition::Uw1, joined({{0xB6, 0x4A, 0x06, 0x40}, Bytes(500)})), FormatError);
}

TEST(Triangulation, CoversAConcaveOutlineOnce) {
    std::vector<ModelCorner> outline;
    for (const QPoint point : {QPoint(0, 0), {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}}) {
        outline.push_back({QVector3D(point.x(), 5, point.y())});
    }
    float area = 0;
    for (const ModelTriangle& corners : triangulate(outline)) {
        const QVector3D origin = corners[0].position;
        area += QVector3D::crossProduct(corners[1].position - origin, corners[2].position - origin).length() / 2;
    }
    EXPECT_FLOAT_EQ(area, 7);
}

} // namespace stygian::test
