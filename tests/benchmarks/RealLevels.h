#pragma once

#include "editor-core/games/underworld/Opening.h"
#include "tests/support/TestEnvironment.h"

#include <benchmark/benchmark.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace stygian::test {

/// Skips the benchmark, saying why, where the real save is absent.
inline bool needsRealData(benchmark::State& state) {
    if (!hasRealData()) {
        state.SkipWithError("Real game files are absent. Set STYGIAN_TEST_DATA to their folder.");
    }
    return hasRealData();
}

/// Zero where the C library does not tell.
inline double heapBytes() {
#ifdef __GLIBC__
    return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd);
#else
    return 0;
#endif
}

inline QString realSave() {
    return realData("uw1-save/SAVE1");
}

} // namespace stygian::test
