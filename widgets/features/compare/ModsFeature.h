#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

void installMods(Workbench& workbench);

/// Asks for the mod's name and base, and writes it.
void exportMod(Workbench& workbench);
/// Shows what the mods are and where they conflict, and applies them as one undo step if the user agrees.
void offerMods(Workbench& workbench, const QStringList& paths);

QString modFileFilter();

} // namespace stygian
