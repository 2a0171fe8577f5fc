#pragma once

#include "editor-core/underworld/level/Opening.h"
#include "tests/support/TestEnvironment.h"

#include <benchmark/benchmark.h>

namespace stygian::test {

/// Skips the benchmark, saying why, where the real save is absent.
inline bool needsRealData(benchmark::State& state) {
    if (!hasRealData()) {
        state.SkipWithError("Real game files are absent. Set STYGIAN_TEST_DATA to their folder.");
    }
    return hasRealData();
}

inline QString realSave() {
    return realData("uw1-save/SAVE1");
}

} // namespace stygian::test
