#include "tests/support/TestEnvironment.h"
#include "widgets/features/shell/ShellFeatures.h"

#include <QApplication>

#include <benchmark/benchmark.h>

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    const stygian::test::TestEnvironment environment;
    stygian::applyAppearance();
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
