#pragma once

#include "editor-core/io/Folder.h"

namespace stygian::u7 {

/// Exult looks for a path in lower case, and then with its last parts in upper case. So in a folder whose name is in
/// upper case it finds only names that are too.
bool needsUpperCase(const Folder& patch);

/// Where the file of that lower-case name lies, or is to be created so that Exult finds it.
QString pathInPatch(const Folder& patch, const QString& name);

} // namespace stygian::u7
