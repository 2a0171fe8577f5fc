#include "editor-core/exchange/compare/Comparison.h"
#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/games/Games.h"
#include "tests/benchmarks/RealLevels.h"
#include "tests/support/BigWorld.h"
#include "tests/support/OtherGames.h"
#include "widgets/features/canvas/Canvas.h"
#include "widgets/window/MainWindow.h"

#include <QElapsedTimer>
#include <QSettings>
#include <QTest>

namespace stygian::test {
namespace {

void openTenWolfensteinMaps(benchmark::State& state) {
    if (needsRealData(state)) {
        while (state.KeepRunning()) {
            benchmark::DoNotOptimize(openProject(realData("wolf3d-shareware")));
        }
    }
}
BENCHMARK(openTenWolfensteinMaps);

void checkTenWolfensteinMaps(benchmark::State& state) {
    if (needsRealData(state)) {
        while (state.KeepRunning()) {
            benchmark::DoNotOptimize(openProject(realData("wolf3d-shareware"))->problems());
        }
    }
}
BENCHMARK(checkTenWolfensteinMaps);

QString bigWorld() {
    static const QTemporaryDir folder;
    if (!QFileInfo::exists(folder.filePath("static"))) {
        writeBigWorld(Folder(folder.path()));
    }
    return folder.path();
}

/// The most that this process has held, where the system says. Run the benchmark alone for it to mean anything.
double peakMegabytes() {
    QFile status("/proc/self/status");
    const QString text = status.open(QIODevice::ReadOnly) ? QString::fromLatin1(status.readAll()) : QString();
    return text.section("VmHWM:", 1).section("kB", 0, 0).trimmed().toDouble() / 1024;
}

void openBigWorld(benchmark::State& state) {
    const QString path = bigWorld();
    while (state.KeepRunning()) {
        Editor editor;
        editor.setProject(openProject(path));
        Canvas canvas(editor);
        canvas.resize(1600, 1000);
        canvas.centreOn(editor.project()->player()->pose.position.toPointF());
        benchmark::DoNotOptimize(canvas.grab());
    }
}
BENCHMARK(openBigWorld);

/// In eighths of a pixel to a tile. Each frame moves 24 pixels east and 10 south, over ground not yet seen.
void panBigWorld(benchmark::State& state) {
    Editor editor;
    Canvas canvas(editor);
    canvas.resize(1600, 1000);
    editor.setProject(openProject(bigWorld()));
    canvas.zoom(-100);
    while (canvas.view().scale() * 8 < static_cast<double>(state.range())) {
        canvas.zoom(1);
    }
    QImage screen(canvas.size(), QImage::Format_RGB32);
    QElapsedTimer clock;
    const auto frameAt = [&](int step) {
        clock.start();
        canvas.centreOn(QPointF(1400, -1460) + QPointF(24, -10) * step / canvas.view().scale());
        canvas.render(&screen);
        return static_cast<double>(clock.nsecsElapsed()) / 1e6;
    };
    state.counters["firstFrame"] = frameAt(0);
    std::vector<double> times;
    while (state.KeepRunning()) {
        const int step = static_cast<int>(times.size()) + 1;
        times.push_back(frameAt(canvas.view().tileSize == 1 ? step % 20 : step));
    }
    state.counters["slowestFrame"] = std::ranges::max(times);
}
BENCHMARK(panBigWorld)->Arg(2)->Arg(4)->Arg(8)->Arg(16)->Arg(24)->Arg(40)->Arg(64)->Arg(160)->Arg(512)->Iterations(100);

/// The whole window with its 3D pane, through every zoom.
void memoryOfBigWorld(benchmark::State& state) {
    const QString path = bigWorld();
    QSettings().setValue("view.3d", true);
    while (state.KeepRunning()) {
        Editor editor;
        MainWindow window(editor);
        window.resize(1600, 960);
        editor.setProject(openProject(path));
        window.show();
        Canvas& canvas = *window.findChild<Canvas*>();
        canvas.zoom(-100);
        for (int step = 0; step < 24; ++step) {
            canvas.zoom(1);
            for (int town = 0; town < 16; ++town) {
                canvas.centreOn(QPointF(Cell{336 + town % 4 * 608, -336 - town / 4 * 608}.corner()));
                canvas.repaint();
            }
            QTest::qWait(60);
        }
        benchmark::DoNotOptimize(editor.level()->things());
    }
    state.counters["peakMB"] = peakMegabytes();
}
BENCHMARK(memoryOfBigWorld)->Iterations(1);

void editBigWorld(benchmark::State& state) {
    Editor editor;
    Canvas canvas(editor);
    canvas.resize(1600, 1000);
    editor.setProject(openProject(bigWorld()));
    QImage screen(canvas.size(), QImage::Format_RGB32);
    int step = 0;
    while (state.KeepRunning()) {
        const Cell cell{1500 + step % 64, -1500 - step / 64 % 64};
        editor.perform({}, [&] {
            findField(editor.level()->cellFields(), "ground")->assign(cell, 32 + step++ % 4);
            editor.level()->addThing(KindId{161}, {cell.centre()});
        });
        canvas.render(&screen);
    }
}
BENCHMARK(editBigWorld)->Iterations(100);

void compareBigWorld(benchmark::State& state) {
    const auto old = openProject(bigWorld());
    Editor editor;
    editor.setProject(openProject(bigWorld()));
    editor.perform({}, [&] { editor.level()->addThing(KindId{161}, {{100.5, -100.5}}); });
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(compareProjects(*old, *editor.project()));
    }
}
BENCHMARK(compareBigWorld)->Iterations(2);

void applyModToBigWorld(benchmark::State& state) {
    const auto base = openProject(bigWorld());
    Editor editor;
    editor.setProject(openProject(bigWorld()));
    editor.perform({}, [&] { editor.level()->addThing(KindId{161}, {{100.5, -100.5}}); });
    QStringList notes;
    const std::vector mods{createMod(*base, *editor.project(), {}, notes)};
    while (state.KeepRunning()) {
        const Transaction neverCommitted(base->history());
        benchmark::DoNotOptimize(applyMods(*base, mods, OnClash::KeepProject));
    }
}
BENCHMARK(applyModToBigWorld)->Iterations(2);

} // namespace
} // namespace stygian::test
