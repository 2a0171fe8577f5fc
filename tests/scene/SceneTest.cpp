#include "editor-core/scene/Scene.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/games/Games.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {
namespace {

class SceneTest : public testing::Test, public TestLevel {
protected:
    SceneTest() { scene.update(); }

    std::vector<int> staleChunks() const {
        std::vector<int> stale;
        for (int index = 0; index < std::ssize(scene.chunks()); ++index) {
            if (scene.chunks()[index].isStale) {
                stale.push_back(index);
            }
        }
        return stale;
    }

    Scene scene{editor};
};

TEST_F(SceneTest, EditOutdatesOnlyTheChunksThatItTouches) {
    set({12, 12}, cellField::height, 6);
    EXPECT_THAT(staleChunks(), testing::ElementsAre(0));
    EXPECT_TRUE(scene.update());
    EXPECT_FALSE(scene.update());

    const std::size_t before = scene.chunks()[1].mesh.size();
    set({15, 12}, cellField::height, 6);
    EXPECT_THAT(staleChunks(), testing::ElementsAre(0, 1));
    scene.update();
    EXPECT_EQ(scene.chunks()[1].mesh.size(), before + 6) << "the riser belongs to the next chunk";
}

TEST_F(SceneTest, UndoRestoresTheMesh) {
    const Mesh before = scene.chunks()[0].mesh;
    set({12, 12}, cellField::floorTexture, 3);
    scene.update();
    EXPECT_FALSE(scene.chunks()[0].mesh == before);
    editor.undo();
    scene.update();
    EXPECT_TRUE(scene.chunks()[0].mesh == before);
}

TEST_F(SceneTest, FollowsTheOptions) {
    place(uw::items::key, {12, 12});
    scene.update();
    EXPECT_EQ(scene.things().mesh.size(), 6U);
    const std::size_t withCeiling = scene.chunks()[0].mesh.size();

    editor.view().setOptions({.ceiling = false, .hidden = {Category::Item}});
    scene.update();
    EXPECT_TRUE(scene.things().mesh.empty());
    EXPECT_EQ(scene.chunks()[0].mesh.size(), withCeiling - 36 * 6);
}

TEST_F(SceneTest, HoveringWithinOneCellChangesNothing) {
    editor.tools().move({.spot = {{12.2, 12.2}}});
    EXPECT_TRUE(scene.update());
    editor.tools().move({.spot = {{12.7, 12.4}}});
    EXPECT_FALSE(scene.update());
    editor.tools().leave();
    EXPECT_TRUE(scene.update());
    EXPECT_TRUE(scene.toolPreview().mesh.empty());
}

TEST_F(SceneTest, SelectedCellsAreOutlinedAtTheirBorderOnly) {
    editor.select(Selection::of(Area{12, 12, 2, 3}));
    scene.update();
    const auto isStroke = [](const Vertex& vertex) { return !vertex.axis.isNull(); };
    EXPECT_EQ(std::ranges::count_if(scene.selection().mesh, isStroke), 10 * 6);
}

TEST_F(SceneTest, ShowsLinksWhenAsked) {
    link(place(uw::items::lever, {10, 12}), place(uw::items::door, {15, 15}));
    scene.update();
    EXPECT_TRUE(scene.selection().mesh.empty());
    editor.view().setOptions({.allLinks = true});
    scene.update();
    EXPECT_FALSE(scene.selection().mesh.empty());
}

TEST_F(SceneTest, ForgetsEverythingWithTheProject) {
    editor.setProject(nullptr);
    EXPECT_TRUE(scene.update());
    EXPECT_TRUE(scene.chunks().empty());
    EXPECT_EQ(scene.layers().count(), 0);
}

SUITE_ON_SAMPLE_AND_REAL(SceneOfASave);

TEST_P(SceneOfASave, UsesOnlyLayersThatExistOnEveryLevel) {
    TestLevel game;
    Editor& editor = game.editor;
    Scene scene(editor);
    editor.setProject(openProject(uw1Savegame()));
    for (const Level* level : editor.project()->levels()) {
        editor.showLevel(level->id());
        scene.update();
        EXPECT_FALSE(scene.things().mesh.empty());
        EXPECT_TRUE(std::ranges::all_of(scene.things().mesh, [&](const Vertex& vertex) {
            return vertex.layer >= 0 && vertex.layer < static_cast<float>(scene.layers().count());
        }));
    }
}

TEST(PictureLayers, GivesEachPictureOneLayerWithAllItsMipLevels) {
    QImage image(5, 200, QImage::Format_RGB32);
    image.fill(Qt::red);
    const Picture first(image);
    const Picture second(image);
    PictureLayers layers;
    EXPECT_EQ(layers.layerOf(first), 0);
    EXPECT_EQ(layers.layerOf(second), 1);
    EXPECT_EQ(layers.layerOf(first), 0);
    const std::vector<QImage> levels = layers.mipLevelsOf(1);
    ASSERT_EQ(std::ssize(levels), PictureLayers::mipLevelCount);
    EXPECT_EQ(levels.front().size(), QSize(PictureLayers::side, PictureLayers::side));
    EXPECT_EQ(levels.back().pixel(0, 0), qRgb(255, 0, 0));
}

} // namespace
} // namespace stygian::test
