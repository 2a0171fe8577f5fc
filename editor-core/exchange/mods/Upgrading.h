#pragma once

#include "editor-core/exchange/mods/Mod.h"

namespace stygian {

/// A mod of version 1 has no premises, and numbers the rows of lists. This works out the rest, taking the project for
/// its base. Any other mod stays as it is.
Mod upgraded(Project& project, Mod mod);

} // namespace stygian
