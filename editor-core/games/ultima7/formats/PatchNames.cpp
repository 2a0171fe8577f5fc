#include "editor-core/games/ultima7/formats/PatchNames.h"

namespace stygian::u7 {

bool needsUpperCase(const Folder& patch) {
    const QString name = patch.name();
    return name == name.toUpper() && name != name.toLower();
}

QString pathInPatch(const Folder& patch, const QString& name) {
    return patch.pathOf(needsUpperCase(patch) && !patch.hasFile(name) ? name.toUpper() : name);
}

} // namespace stygian::u7
