#pragma once

#include <array>

/// docs/mods.md describes it.
namespace stygian::modFormat {

constexpr auto name = "stygian-mod";
constexpr int version = 2;
constexpr int versionWithoutAssumptions = 1;
/// By Action.
constexpr std::array actions{"change", "add", "remove"};
constexpr int longestRun = 64;
/// More than every tile of the largest game, and few enough to fit in memory.
constexpr std::size_t mostEdits = 1'000'000;

} // namespace stygian::modFormat
