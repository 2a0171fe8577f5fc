#include "editor-core/games/underworld/project/NewItems.h"
#include "editor-core/io/Files.h"
#include "tests/benchmarks/RealLevels.h"

namespace stygian::test {
namespace {

/// A real level, filled to its last slot with critters, and with traps and their triggers.
uw::UwLevel& fullLevelOf(uw::UwProject& project) {
    using namespace uw;
    UwLevel& level = *project.level(project.levels().at(6)->id());
    ObjectTable& objects = level.objects();
    Transaction transaction(project.history());
    const std::vector<Slot> held = objects.index().held();
    for (std::size_t i = 0; objects.lists().freeCount(Pool::Mobile) > 0; ++i) {
        level.addThing(KindId{0x43}, {objects.cellOf(held[i]).centre()});
    }
    for (std::size_t i = 0; objects.lists().freeCount(Pool::Static) > 1; ++i) {
        const Holder tile = Holder::tile(objects.cellOf(held[i]));
        const Slot trap = objects.add(newTrap(project.edition(), TrapKind::Text), tile);
        objects.link(objects.add(newTrigger(project.edition(), TriggerKind::Move), tile), trap);
    }
    transaction.commit();
    return level;
}

/// Every rule on the edited level, and the rules that span levels on all nine.
void checkFullLevelAfterEdit(benchmark::State& state) {
    if (needsRealData(state)) {
        const auto project = uw::openUnderworld(realSave());
        uw::UwLevel& level = fullLevelOf(*project);
        project->problems();
        const Transaction transaction(project->history());
        while (state.KeepRunning()) {
            level.tiles().set({1, 1}, uw::tileBits::light, 1 - level.tiles().get({1, 1}, uw::tileBits::light));
            benchmark::DoNotOptimize(project->problems());
        }
    }
}
BENCHMARK(checkFullLevelAfterEdit);

void checkNineLevelsAtOpening(benchmark::State& state) {
    while (needsRealData(state) && state.KeepRunning()) {
        state.PauseTiming();
        const auto project = uw::openUnderworld(realSave());
        state.ResumeTiming();
        benchmark::DoNotOptimize(project->problems());
    }
}
BENCHMARK(checkNineLevelsAtOpening);

/// Opening, checking, editing and packing every one of so many full UW2 levels. The figures are for one level.
void workOnFullLevels(benchmark::State& state) {
    if (!needsRealData(state)) {
        return;
    }
    const auto count = static_cast<int>(state.range(0));
    const auto source = uw::openUnderworld(realData("uw2-converted"));
    const uw::UwLevel& full = fullLevelOf(*source);
    uw::LevelArchive archive = uw::LevelArchive::empty(uw::Edition::Uw2);
    for (int number = 1; number <= count; ++number) {
        archive.write(number, full.blocks());
    }
    const QTemporaryDir folder;
    writeFileAtomically(folder.filePath("LEV.ARK"), archive.bytes());
    while (state.KeepRunning()) {
        const double before = heapBytes();
        const auto project = uw::openUnderworld(folder.path());
        project->problems();
        Transaction transaction(project->history());
        for (int number = 1; number <= count; ++number) {
            project->level(static_cast<LevelId>(number))->tiles().set({1, 1}, uw::tileBits::height, 13);
        }
        transaction.commit();
        project->problems();
        benchmark::DoNotOptimize(project->levelArchive(Packing::KeepUnedited));
        state.counters["kilobytesALevel"] = (heapBytes() - before) / 1e3 / count;
    }
    state.counters["secondsALevel"] = {static_cast<double>(count),
                                       benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}
BENCHMARK(workOnFullLevels)->Arg(8)->Arg(80);

} // namespace
} // namespace stygian::test
