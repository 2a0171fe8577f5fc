#pragma once

#include "editor-core/games/ultima7/graphics/ArtFiles.h"

namespace stygian::u7 {

/// An editable archive as an Opaque sheet. It shows the records that the game would see, whichever folder they are
/// in, so a patch that repeats STATIC makes no difference. An archive has a row for every record that Exult can use,
/// and an empty one is a record that it lacks. Throws FileError.
Sheet recordSheet(ArtFiles& files, const QString& name);

} // namespace stygian::u7
