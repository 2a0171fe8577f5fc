#pragma once

#include "editor-core/document/Level.h"
#include "widgets/common/Icons.h"
#include "widgets/workbench/controls/OutlineModel.h"

namespace stygian {

/// Its name and its tile.
inline OutlineRow rowOfThing(const Level& level, ThingId id) {
    const Thing& thing = *level.thing(id);
    return {.key = quint64(level.id()) << 32 | quint64(id),
            .texts = {level.nameOf(id), thing.cell.text()},
            .icon = pictureIcon(thing.icon),
            .level = level.id(),
            .target = Selection::of(id)};
}

} // namespace stygian
