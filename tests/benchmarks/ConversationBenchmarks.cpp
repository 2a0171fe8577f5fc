#include "editor-core/games/underworld/features/conversations/decompiler/Decompiler.h"
#include "editor-core/games/underworld/features/conversations/language/Compiler.h"

#include <benchmark/benchmark.h>

namespace stygian::test {
namespace {

/// It nearly fills UW1's 16 KiB.
QString largeConversation() {
    QString source = "global count; function main() { part0(); }\n";
    for (int part = 0; part < 64; ++part) {
        source += QString("function part%1() { say \"Line %1\"; menu { \"Yes %1\" { quest[3] = count + 1; } "
                          "\"No %1\" if (count > 2) { count = 0; } } }\n")
                      .arg(part);
    }
    return source;
}

/// Goal: under 20 ms, since it follows every pause in typing.
void compileConversation(benchmark::State& state) {
    const QString source = largeConversation();
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(uw::cnv::compile(source, {}));
    }
}
BENCHMARK(compileConversation)->Unit(benchmark::kMillisecond);

/// Goal: under 50 ms, since it follows a click in the list.
void decompileConversation(benchmark::State& state) {
    const uw::cnv::Program program = uw::cnv::compile(largeConversation(), {}).program;
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(uw::cnv::decompile(program, uw::Edition::Uw1, {}));
    }
    state.counters["bytes"] = static_cast<double>(uw::cnv::writeProgram(program).size());
}
BENCHMARK(decompileConversation)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace stygian::test
