#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/tools/Tools.h"
#include "editor-core/scene/Camera.h"
#include "editor-core/scene/Scene.h"
#include "tests/benchmarks/RealLevels.h"
#include "widgets/features/canvas/Canvas.h"
#include "widgets/features/preview3d/PreviewPane.h"
#include "widgets/window/MainWindow.h"

#include <QElapsedTimer>
#include <QEventLoop>
#include <QSettings>
#include <QTest>
#include <QTimer>

namespace stygian::test {
namespace {

void openFirstLevel(Editor& editor) {
    editor.setProject(uw::openUnderworld(realSave()));
    editor.showLevel(LevelId{1});
}

void showAt(QWidget& widget, QSize size) {
    widget.resize(size);
    widget.show();
    if (QTest::qWaitForWindowExposed(&widget)) {
        QTest::qWait(200);
    }
}

/// A canvas and a scene on level 1 of the real save.
struct BothViews {
    BothViews() {
        openFirstLevel(editor);
        showAt(canvas, {1600, 1000});
        catchUp();
    }

    void catchUp() {
        benchmark::DoNotOptimize(editor.project()->problems());
        QCoreApplication::processEvents();
        scene.update();
    }

    Editor editor;
    Canvas canvas{editor};
    Scene scene{editor};
};

void repaintCanvas(benchmark::State& state) {
    if (needsRealData(state)) {
        BothViews views;
        views.canvas.zoom(-100);
        while (views.canvas.view().tileSize < state.range()) {
            views.canvas.zoom(1);
        }
        views.canvas.centreOn(views.editor.level()->usedArea().centre());
        while (state.KeepRunning()) {
            // This outdates every pixel.
            emit views.editor.view().optionsChanged();
            views.canvas.repaint();
        }
    }
}
BENCHMARK(repaintCanvas)->RangeMultiplier(2)->Range(2, 256);

/// Every step changes the height and both textures of another open tile, with whatever stands on it.
void brushStep(benchmark::State& state) {
    if (!needsRealData(state)) {
        return;
    }
    BothViews views;
    const Level& level = *views.editor.level();
    const CellSet open =
        CellSet(level.bounds()).where([&](Cell cell) { return level.look(cell).shape == CellShape::Open; });
    addStandardTools(views.editor);
    ToolBox& tools = views.editor.tools();
    tools.setCurrent(ToolId::Brush);
    for (int step = 0; state.KeepRunning(); ++step) {
        const Cell cell = open.begin()[step * 37 % open.count()];
        Brush brush;
        brush[cellField::height] = {true, {(level.look(cell).height + 1) % 12}};
        brush[cellField::floorTexture] = brush[cellField::wallTexture] = {true, {step % 8}};
        tools.setBrush(brush);
        tools.press({{cell.centre()}});
        tools.release({{cell.centre()}});
        views.catchUp();
    }
}
BENCHMARK(brushStep);

/// In the whole window, with its panels. The time is the mean over the eight other levels.
void changeLevel(benchmark::State& state, bool isFirstVisit) {
    if (!needsRealData(state)) {
        return;
    }
    QSettings().setValue("view.3d", false);
    Editor editor;
    MainWindow window(editor);
    Scene scene(editor);
    const auto visit = [&](int number) {
        editor.showLevel(static_cast<LevelId>(number));
        QCoreApplication::processEvents();
        scene.update();
    };
    openFirstLevel(editor);
    showAt(window, {1600, 1000});
    for (int number = isFirstVisit ? 1 : 9; number >= 1; --number) {
        visit(number);
    }
    double slowest = 0;
    for (int number = 2; state.KeepRunning(); ++number) {
        QElapsedTimer clock;
        clock.start();
        visit(number);
        slowest = std::max(slowest, static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    state.counters["slowestMs"] = slowest;
}
BENCHMARK_CAPTURE(changeLevel, firstVisit, true)->Iterations(8);
BENCHMARK_CAPTURE(changeLevel, again, false)->Iterations(8);

/// Turns on the spot where the level is first seen from.
void draw3dFrame(benchmark::State& state) {
    Editor editor;
    PreviewPane pane(editor);
    if (!pane.isAvailable()) {
        state.SkipWithError("This display has no OpenGL 3.2.");
    } else if (needsRealData(state)) {
        openFirstLevel(editor);
        QEventLoop untilDrawn;
        pane.capture([&](const QImage& /*frame*/) { untilDrawn.quit(); });
        pane.resize(800, 600);
        pane.show();
        untilDrawn.exec();
        QObject::connect(&pane, &PreviewPane::frameRendered, &untilDrawn, &QEventLoop::quit);
        while (state.KeepRunning()) {
            editor.view().setCamera(Camera(editor.view().camera(), {}).looked(3, 0));
            untilDrawn.exec();
        }
        state.counters["frames"] = {static_cast<double>(state.iterations()), benchmark::Counter::kIsRate};
    }
}
BENCHMARK(draw3dFrame)->Iterations(120)->MeasureProcessCPUTime()->UseRealTime();

void keepUndoSteps(benchmark::State& state) {
    if (needsRealData(state)) {
        Editor editor;
        openFirstLevel(editor);
        const CellField& floor = *findField(editor.level()->cellFields(), cellField::floorTexture);
        const double before = heapBytes();
        for (int step = 0; state.KeepRunning(); ++step) {
            const Cell cell{step % 64, step / 64 % 64};
            editor.perform(QString("Brush"), [&] { floor.assign(cell, (floor.get(cell).number() + 1) % 8); });
        }
        state.counters["steps"] = editor.project()->history().stack().count();
        state.counters["megabytes"] = (heapBytes() - before) / 1e6;
    }
}
BENCHMARK(keepUndoSteps)->Iterations(10'000);

/// The CPU time of all threads in two seconds, with both panes shown.
void stayIdle(benchmark::State& state) {
    if (needsRealData(state)) {
        QSettings().setValue("view.3d", true);
        Editor editor;
        MainWindow window(editor);
        openFirstLevel(editor);
        showAt(window, {1600, 1000});
        const auto rest = [](int milliseconds) {
            QEventLoop loop;
            QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
            loop.exec();
        };
        rest(3000);
        while (state.KeepRunning()) {
            rest(2000);
        }
    }
}
BENCHMARK(stayIdle)->Iterations(1)->MeasureProcessCPUTime();

} // namespace
} // namespace stygian::test
