#pragma once

#include "editor-core/io/Folder.h"
#include "editor-core/launch/Launch.h"

#include <optional>

namespace stygian {

/// Readies `drive` and the folder around it, where DOSBox must start, and returns DOSBox's arguments. Throws Error.
QStringList prepareDosBox(const Folder& drive, const Launch& launch);

/// After DOSBox has ended: what the game left on the screen, if it stopped with an error.
std::optional<QString> fatalMessageIn(const Folder& drive);

} // namespace stygian
