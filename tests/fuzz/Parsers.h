#pragma once

#include "editor-core/io/Bytes.h"

#include <QString>

#include <functional>
#include <map>

namespace stygian::test {

struct FuzzTarget {
    /// Does all that the editor does with such bytes. It may throw Error, and must neither crash nor hang.
    std::function<void(ByteView)> run;
    /// Well-formed inputs to start from.
    std::function<std::vector<Bytes>()> seeds;
};

FuzzTarget modTarget();
FuzzTarget textFormTarget();

/// One for each of our parsers, by name. A new format adds a row.
const std::map<QString, FuzzTarget>& fuzzTargets();

} // namespace stygian::test
