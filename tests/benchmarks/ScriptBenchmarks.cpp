#include "editor-core/scripting/compare/Comparison.h"
#include "editor-core/scripting/script/Script.h"
#include "editor-core/scripting/text/TextForm.h"
#include "tests/benchmarks/RealLevels.h"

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
            benchmark::DoNotOptimize(pack(folder.path()));
        }
    }
}
BENCHMARK(unpackAndPack);

} // namespace
} // namespace stygian::test
