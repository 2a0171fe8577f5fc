#pragma once

#include "editor-core/document/Level.h"

#include <array>

namespace stygian {

struct ArrowKey {
    Heading direction;
    Qt::Key key;
    /// The end of an action's id.
    const char* id;
};

inline constexpr std::array arrowKeys{
    ArrowKey{Heading::North, Qt::Key_Up, "North"}, ArrowKey{Heading::East, Qt::Key_Right, "East"},
    ArrowKey{Heading::South, Qt::Key_Down, "South"}, ArrowKey{Heading::West, Qt::Key_Left, "West"}};

} // namespace stygian
