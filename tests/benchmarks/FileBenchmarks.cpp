#include "editor-core/games/Games.h"
#include "editor-core/io/Files.h"
#include "tests/benchmarks/RealLevels.h"
#include "tests/support/Layouts.h"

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

void openZipWithFolders(benchmark::State& state) {
    const QTemporaryDir folder;
    auto files = filesBelow(Folder(installedSample("uw1")).parent().folder("DATA"), "UW/DATA/");
    for (int number = 0; number < state.range(0); ++number) {
        files.emplace_back(QString("folder%1/file").arg(number), Bytes());
    }
    writeImage(folder.filePath("0.zip"), ImageFormat::Zip, files);
    for (int run = 0; state.KeepRunning(); ++run) {
        // Under a new name, so that its listing is not known yet.
        const QString path = folder.filePath(QString("%1.zip").arg(run + 1));
        QFile::rename(folder.filePath(QString("%1.zip").arg(run)), path);
        benchmark::DoNotOptimize(openProject(path));
    }
}
BENCHMARK(openZipWithFolders)->Arg(500)->Arg(5000)->Iterations(5);

} // namespace
} // namespace stygian::test
