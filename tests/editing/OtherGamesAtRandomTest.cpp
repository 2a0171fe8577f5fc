#include "editor-core/editing/Operations.h"
#include "editor-core/editing/RegionCommands.h"
#include "editor-core/editing/ThingOperations.h"
#include "editor-core/exchange/compare/Comparison.h"
#include "editor-core/games/Games.h"
#include "editor-core/map/MapPainter.h"
#include "editor-core/scene/Scene.h"
#include "tests/support/OtherGames.h"

#include <random>
#include <set>

namespace stygian::test {
namespace {

struct Playground {
    const char* game;
    /// In the game's numbers. It may reach off the map.
    Area area;
};

void PrintTo(const Playground& playground, std::ostream* out) {
    *out << playground.game << '_' << playground.area.x;
}

class OtherGamesAtRandom : public testing::TestWithParam<Playground>, public GameRig {
public:
    OtherGamesAtRandom() : GameRig(GetParam().game) {}

    int below(std::size_t limit) { return static_cast<int>(random() % limit); }
    Cell somewhere() {
        const Area area = GetParam().area;
        return at(area.x + below(area.width), area.y + below(area.height));
    }

    /// Every tool, also those that the window does not offer for this game.
    void useTool() {
        const Cell from = somewhere();
        const std::vector<const Thing*> here = level().thingsIn(Area::of(from).grown(2));
        const std::optional<ThingId> thing = here.empty() ? std::nullopt : std::optional(here[below(here.size())]->id);
        drag(static_cast<ToolId>(below(raw(ToolId::Pick))), from, from + Cell{below(9) - 4, below(9) - 4}, thing);
    }

    void loadBrushAndKind() {
        const CellField& painted = level().cellFields().front();
        const std::vector<Choice> choices = painted.choices();
        editor.tools().paintWith(painted.id, {choices[below(choices.size())].value});
        editor.tools().setKind(project().kinds()[below(project().kinds().size())].id);
    }

    void runCommand() {
        // Some tools select thousands of tiles, which only makes the test slow.
        if (editor.selection().cells.count() > 100) {
            editor.select(Selection::of(Area::of(somewhere()).grown(2)));
        }
        const std::array<std::function<void()>, 8> commands{
            [&] { deleteSelection(editor); },
            [&] { duplicateSelection(editor); },
            [&] { turnSelection(editor, 1); },
            [&] { raiseSelectedFloor(editor, below(3) - 1); },
            [&] { nudgeSelection(editor, compassPoints[below(4)], StepSize::Fine); },
            [&] {
                editor.regions().rearrange({below(2) == 0, below(4)});
            },
            [&] {
                if (const auto clip = editor.regions().cut()) {
                    editor.regions().beginPaste(*clip);
                }
            },
            [&] { editor.undo(); }};
        commands.at(below(commands.size()))();
    }

    std::mt19937 random{11};
};

TEST_P(OtherGamesAtRandom, EditsReadBackAndUndoToTheSameBytes) {
    const auto original = contentOf(project());
    Scene scene(editor);
    for (int step = 0; step < 240; ++step) {
        step % 8 == 0 ? loadBrushAndKind() : step % 2 == 0 ? runCommand() : useTool();
        if (step % 60 == 0) {
            scene.update();
            renderMap(level(), level().bounds().fromNumbers(GetParam().area).intersected(level().bounds()), 10, {});
        }
    }
    std::set<ThingId> ids;
    for (const Thing& thing : level().things()) {
        EXPECT_TRUE(ids.insert(thing.id).second);
    }
    // Most edits at the edge of a world are refused.
    EXPECT_GT(project().history().stack().index(), 10);

    const QTemporaryDir copy;
    for (const auto& [name, bytes] : contentOf(project())) {
        writeFileAtomically(copy.filePath(name), bytes);
    }
    EXPECT_EQ(compareProjects(project(), *openProject(copy.path())).size(), 0U);
    project().history().stack().setIndex(0);
    EXPECT_EQ(contentOf(project()), original);
}

INSTANTIATE_TEST_SUITE_P(Both, OtherGamesAtRandom,
                         testing::Values(Playground{"wolf3d", {14, 22, 34, 18}}, Playground{"wolf3d", {-3, -3, 14, 14}},
                                         Playground{"ultima7", {1506, 1510, 36, 24}},
                                         Playground{"ultima7", {3062, -3, 14, 14}}));

} // namespace
} // namespace stygian::test
