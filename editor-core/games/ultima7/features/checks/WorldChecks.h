#pragma once

#include "editor-core/games/ultima7/project/U7Project.h"

namespace stygian::u7 {

enum class Moment : std::uint8_t { AtOpening, Now };

/// A fault that many tiles or objects share is reported once, at the first of them. Errors come first.
std::vector<Problem> problemsOf(U7Project& project, Moment moment);

} // namespace stygian::u7
