#pragma once

#include "tests/fuzz/Parsers.h"

namespace stygian::test {

/// Adds those for the maps of Wolfenstein 3D and the world of Ultima VII.
std::map<QString, FuzzTarget> withMapTargets(std::map<QString, FuzzTarget> targets);

} // namespace stygian::test
