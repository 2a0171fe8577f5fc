#pragma once

#include <QLineF>

namespace stygian {

/// Whether the pointer has moved by more than a hand shakes in a click.
inline bool isDrag(QPointF from, QPointF to) {
    constexpr double pixels = 5;
    return QLineF(from, to).length() >= pixels;
}

} // namespace stygian
