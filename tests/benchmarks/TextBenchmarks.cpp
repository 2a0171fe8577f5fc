#include "editor-core/games/underworld/features/text/TextSearch.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/io/Files.h"
#include "tests/benchmarks/RealLevels.h"

namespace stygian::test {
namespace {

/// The real levels beside the 10,984 strings of the Brazilian translation.
std::unique_ptr<uw::UwProject> openWithRealText() {
    static const QTemporaryDir folder;
    writeFileAtomically(folder.filePath("LEV.ARK"), readFile(realSave() + "/LEV.ARK"));
    writeFileAtomically(folder.filePath("STRINGS.PAK"), readFile(realData("uw1-strings-ptbr/STRINGS.PAK")));
    return uw::openUnderworld(folder.path());
}

void searchAllText(benchmark::State& state) {
    const auto project = needsRealData(state) ? openWithRealText() : nullptr;
    while (project && state.KeepRunning()) {
        benchmark::DoNotOptimize(uw::findText(project->part<uw::GameText>(), {"a chave"}));
    }
}
BENCHMARK(searchAllText);

/// With unpacking every block.
void searchAllTextFirstTime(benchmark::State& state) {
    while (needsRealData(state) && state.KeepRunning()) {
        state.PauseTiming();
        const auto project = openWithRealText();
        state.ResumeTiming();
        benchmark::DoNotOptimize(uw::findText(project->part<uw::GameText>(), {"a chave"}));
    }
}
BENCHMARK(searchAllTextFirstTime);

/// As a script or an import does, in one step.
void setEveryString(benchmark::State& state) {
    const auto project = needsRealData(state) ? openWithRealText() : nullptr;
    while (project && state.KeepRunning()) {
        uw::GameText& text = project->part<uw::GameText>();
        Transaction transaction(project->history());
        for (const uw::StringId id : uw::findText(text, {})) {
            text.set(id, *text.get(id) + '!');
        }
        transaction.commit();
        project->history().stack().undo();
    }
}
BENCHMARK(setEveryString);

} // namespace
} // namespace stygian::test
