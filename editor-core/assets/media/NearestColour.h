#pragma once

#include <QRgb>

#include <span>

namespace stygian {

/// Weighted as the eye weighs the channels.
int colourDistance(QRgb first, QRgb second);
/// The index of the first that is nearest, or 0 if there are none.
int nearestColour(std::span<const QRgb> colours, QRgb wanted);

} // namespace stygian
