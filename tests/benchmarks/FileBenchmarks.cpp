#include "editor-core/io/Files.h"
#include "tests/benchmarks/RealLevels.h"

namespace stygian::test {
namespace {

/// As many levels as retail UW2 has, from the nine real ones in turn.
QString write42Levels(const QTemporaryDir& folder) {
    const auto source = uw::openUnderworld(realData("uw2-converted"));
    uw::LevelArchive archive = uw::LevelArchive::empty(uw::Edition::Uw2);
    for (int number = 1; number <= 42; ++number) {
        archive.write(number, source->level(source->levels()[number % 9]->id())->blocks());
    }
    writeFileAtomically(folder.filePath("LEV.ARK"), archive.bytes());
    return folder.path();
}

void openLevels(benchmark::State& state, bool isUw2) {
    if (needsRealData(state)) {
        const QTemporaryDir folder;
        const QString path = isUw2 ? write42Levels(folder) : realSave();
        while (state.KeepRunning()) {
            benchmark::DoNotOptimize(uw::openUnderworld(path));
        }
    }
}
BENCHMARK_CAPTURE(openLevels, uw1With9, false);
BENCHMARK_CAPTURE(openLevels, uw2With42, true);

void saveAfterOneEdit(benchmark::State& state, bool isUw2) {
    if (needsRealData(state)) {
        const QTemporaryDir folder;
        const auto project = uw::openUnderworld(isUw2 ? write42Levels(folder) : realSave());
        Transaction transaction(project->history());
        project->level(LevelId{1})->tiles().set({1, 1}, uw::tileBits::height, 13);
        transaction.commit();
        while (state.KeepRunning()) {
            benchmark::DoNotOptimize(project->levelArchive(Packing::KeepUnedited));
        }
    }
}
BENCHMARK_CAPTURE(saveAfterOneEdit, uw1With9, false);
BENCHMARK_CAPTURE(saveAfterOneEdit, uw2With42, true);

} // namespace
} // namespace stygian::test
