#include "editor-core/document/Picture.h"
#include "editor-core/scene/CellFacets.h"
#include "editor-core/scene/ThingFacets.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// x, y and z, then u and v.
using CornerValues = std::array<float, 5>;

std::vector<CornerValues> valuesOf(const Facet& facet) {
    std::vector<CornerValues> values;
    for (int index = 0; index < facet.cornerCount; ++index) {
        const auto& [position, texel, sway] = facet.corners[index];
        values.push_back({position.x(), position.y(), position.z(), texel.x(), texel.y()});
    }
    return values;
}

class FacetTest : public testing::Test, public TestLevel {
protected:
    /// The corners of the cell's facet of that kind; none if it has no such facet.
    std::vector<CornerValues> corners(Cell cell, Face face, std::optional<Heading> wall = {}) const {
        const Facets facets = facetsOf(cell);
        const auto found =
            std::ranges::find_if(facets, [&](const Facet& facet) { return facet.face == face && facet.wall == wall; });
        return found == facets.end() ? std::vector<CornerValues>() : valuesOf(*found);
    }

    Facets facetsOf(Cell cell) const {
        Facets facets;
        CellFacets(level(), true).append(facets, cell);
        return facets;
    }

    void reshape(Cell cell, CellShape shape) const { set(cell, cellField::type, raw(shape)); }
};

TEST_F(FacetTest, RockHasNoneAndAFloorStartsItsPictureInTheSouthWest) {
    EXPECT_TRUE(facetsOf({5, 5}).empty());
    EXPECT_EQ(facetsOf({15, 15}).size(), 2U);
    EXPECT_THAT(corners({15, 15}, Face::Floor),
                ElementsAre(CornerValues{15, 15, 1, 0, 0}, CornerValues{16, 15, 1, 1, 0}, CornerValues{16, 16, 1, 1, 1},
                            CornerValues{15, 16, 1, 0, 1}));
}

TEST_F(FacetTest, WallHangsFromTheCeilingAndRunsLeftToRight) {
    set({15, 10}, cellField::height, 3);
    EXPECT_THAT(corners({15, 10}, Face::Wall, Heading::South),
                ElementsAre(CornerValues{16, 10, 0.75, 0, 3.25}, CornerValues{15, 10, 0.75, 1, 3.25},
                            CornerValues{15, 10, 4, 1, 0}, CornerValues{16, 10, 4, 0, 0}));
}

TEST_F(FacetTest, RiserStartsAtTheUpperFloorAndTakesTheLowerCellsPicture) {
    set({15, 16}, cellField::height, 6);
    set({15, 15}, cellField::wallTexture, 7);
    EXPECT_THAT(corners({15, 15}, Face::Wall, Heading::North),
                ElementsAre(CornerValues{15, 16, 1, 0, 0.5}, CornerValues{16, 16, 1, 1, 0.5},
                            CornerValues{16, 16, 1.5, 1, 0}, CornerValues{15, 16, 1.5, 0, 0}));
    EXPECT_EQ(facetsOf({15, 15}).back().picture, level().look({15, 15}).wall);
    EXPECT_THAT(corners({15, 16}, Face::Wall, Heading::South), IsEmpty());
}

TEST_F(FacetTest, SlopeHasATriangleBesideIt) {
    reshape({15, 16}, CellShape::RisesEast);
    EXPECT_THAT(corners({15, 15}, Face::Wall, Heading::North),
                ElementsAre(CornerValues{15, 16, 1, 0, 0.25}, CornerValues{16, 16, 1, 1, 0.25},
                            CornerValues{16, 16, 1.25, 1, 0}));
}

TEST_F(FacetTest, CrossingSlopesShowEachOtherHalfARiser) {
    reshape({15, 16}, CellShape::RisesEast);
    reshape({15, 15}, CellShape::RisesWest);
    EXPECT_THAT(corners({15, 15}, Face::Wall, Heading::North),
                ElementsAre(CornerValues{15.5, 16, 1.125, 0.5, 0.125}, CornerValues{16, 16, 1, 1, 0.25},
                            CornerValues{16, 16, 1.25, 1, 0}));
    EXPECT_EQ(corners({15, 16}, Face::Wall, Heading::South).size(), 3U);
}

TEST_F(FacetTest, DiagonalHasHalfAFloorAndIsRockToTwoNeighbours) {
    reshape({15, 15}, CellShape::OpenSouthEast);
    EXPECT_EQ(corners({15, 15}, Face::Floor).size(), 3U);
    EXPECT_THAT(corners({15, 15}, Face::Wall, Heading::NorthWest),
                ElementsAre(CornerValues{15, 15, 1, 0, 3}, CornerValues{16, 16, 1, 1, 3}, CornerValues{16, 16, 4, 1, 0},
                            CornerValues{15, 15, 4, 0, 0}));
    EXPECT_EQ(corners({14, 15}, Face::Wall, Heading::East).size(), 4U);
    EXPECT_EQ(corners({15, 16}, Face::Wall, Heading::South).size(), 4U);
    EXPECT_THAT(corners({16, 15}, Face::Wall, Heading::West), IsEmpty());
}

TEST_F(FacetTest, DoorLeafSwingsClockwiseAboutItsLeftEdge) {
    const Thing door{
        .position = {15.5, 15.5, 1}, .form = ThingForm::Door, .size = {0.5, 0.8}, .swing = 90, .lift = 0.5};
    const Box leaf = boxOf(level(), door);
    EXPECT_LT((leaf.at(0, 0.5, 0) - QVector3D(15.25, 15.5, 1.5)).length(), 1e-4);
    EXPECT_LT((leaf.at(1, 0.5, 0) - QVector3D(15.25, 15, 1.5)).length(), 1e-4);
}

TEST(Billboard, KeepsThePicturesProportions) {
    QImage image(8, 32, QImage::Format_RGB32);
    image.fill(Qt::red);
    const Picture picture(image);
    const Facet billboard = billboardOf(picture, {1, 2, 3}, {1, 1});
    EXPECT_FLOAT_EQ(billboard.corners[1].sway - billboard.corners[0].sway, 0.25);
    EXPECT_FLOAT_EQ(billboard.corners[2].position.z(), 4);
}

} // namespace
} // namespace stygian::test
