#include "editor-core/io/Files.h"
#include "tests/fuzz/Parsers.h"

#include <QCoreApplication>

#include <iostream>

namespace {

const stygian::test::FuzzTarget* chosenTarget = nullptr;

} // namespace

/// STYGIAN_FUZZ_TARGET names the parser. Its seeds are written into STYGIAN_FUZZ_CORPUS.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    static const QCoreApplication application(*argc, *argv);
    const auto& targets = stygian::test::fuzzTargets();
    const auto target = targets.find(qEnvironmentVariable("STYGIAN_FUZZ_TARGET"));
    if (target == targets.end()) {
        for (const auto& [name, each] : targets) {
            std::cout << name.toStdString() << '\n';
        }
        std::cout.flush();
        std::_Exit(0);
    }
    chosenTarget = &target->second;
    int number = 0;
    for (const stygian::Bytes& seed :
         qEnvironmentVariableIsSet("STYGIAN_FUZZ_CORPUS") ? chosenTarget->seeds() : std::vector<stygian::Bytes>()) {
        stygian::writeFileAtomically(qEnvironmentVariable("STYGIAN_FUZZ_CORPUS") + "/seed" + QString::number(++number),
                                     seed);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        chosenTarget->run({data, size});
    } catch (const stygian::Error&) {
        return 0;
    }
    return 0;
}
