#include "editor-core/editing/RegionCommands.h"
#include "editor-core/editing/ThingOperations.h"
#include "tests/support/OtherGames.h"

namespace stygian::test {

TEST(SelectedObjects, NeverStandForTheirTiles) {
    for (const char* game : {"uw1", "wolf3d", "ultima7"}) {
        GameRig rig(game);
        const std::vector<Thing>& things = rig.level().things();
        const Thing thing = *std::ranges::find_if(things, [](const Thing& each) {
            return !each.holder && !each.isReadOnly && each.category != Category::Door;
        });
        const CellShape shape = rig.level().look(thing.cell).shape;
        rig.editor.select(Selection::of(thing.id));
        int refusals = 0;
        const auto counting = QObject::connect(&rig.editor, &Editor::refused, [&] { ++refusals; });

        EXPECT_FALSE(rig.editor.regions().cut()) << game;
        EXPECT_FALSE(rig.editor.regions().copy()) << game;
        rig.editor.regions().rearrange(Orientation::turnedRight());
        EXPECT_EQ(refusals, 3) << game;
        EXPECT_FALSE(rig.project().isModified()) << game;
        QObject::disconnect(counting);

        deleteSelection(rig.editor);
        EXPECT_TRUE(rig.project().isModified()) << game;
        EXPECT_EQ(rig.level().look(thing.cell).shape, shape) << game;
    }
}

} // namespace stygian::test
