#include "editor-core/exchange/compare/Comparison.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/scripting/Script.h"
#include "tests/benchmarks/RealLevels.h"
#include "tests/support/OtherGames.h"

namespace stygian::test {
namespace {

/// From the start of the engine to the undo step.
void scriptSetsEveryTile(benchmark::State& state) {
    if (needsRealData(state)) {
        const auto project = uw::openUnderworld(realSave());
        const Script script{"all.js", R"(
            const level = project.level(1);
            for (let y = 0; y < 64; ++y) {
                for (let x = 0; x < 64; ++x) {
                    const tile = level.tile(x, y);
                    tile.height = (tile.height + 1) % 16;
                }
            })"};
        while (state.KeepRunning()) {
            Transaction transaction(project->history());
            runScript(*project, script, {});
            transaction.commit();
        }
    }
}
BENCHMARK(scriptSetsEveryTile)->MeasureProcessCPUTime()->UseRealTime();

/// The time for each object must not grow with their number.
void scriptAddsObjects(benchmark::State& state) {
    const GameRig rig("ultima7");
    const Script script{"add.js", QString(R"(
        const level = project.level(1);
        for (let i = 0; i < %1; ++i) {
            level.addObject({ item: 154, x: 100 + 4 * (i % 200), y: 100 + 4 * Math.floor(i / 200) }).frame = 1;
        })")
                                      .arg(state.range(0))};
    while (state.KeepRunning()) {
        const Transaction neverCommitted(rig.project().history());
        runScript(rig.project(), script, {});
    }
    state.SetItemsProcessed(state.iterations() * state.range(0));
}
BENCHMARK(scriptAddsObjects)->Arg(1000)->Arg(10'000)->Arg(40'000)->MeasureProcessCPUTime()->UseRealTime();

void compareAfterOneEdit(benchmark::State& state) {
    if (needsRealData(state)) {
        const auto saved = uw::openUnderworld(realSave());
        const auto project = uw::openUnderworld(realSave());
        const Transaction transaction(project->history());
        project->level(LevelId{1})->tiles().set({1, 1}, uw::tileBits::height, 13);
        while (state.KeepRunning()) {
            benchmark::DoNotOptimize(compareProjects(*project, *saved));
        }
    }
}
BENCHMARK(compareAfterOneEdit);

void unpackAndPack(benchmark::State& state) {
    if (needsRealData(state)) {
        const auto project = uw::openUnderworld(realSave());
        while (state.KeepRunning()) {
            const QTemporaryDir folder;
            unpack(*project, folder.path());
            benchmark::DoNotOptimize(pack(games(), folder.path()));
        }
    }
}
BENCHMARK(unpackAndPack);

} // namespace
} // namespace stygian::test
