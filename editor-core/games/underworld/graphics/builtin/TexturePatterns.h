#pragma once

#include "editor-core/games/underworld/graphics/builtin/Noise.h"

#include <QRgb>
#include <QString>

namespace stygian::uw {

/// Gives one pixel of a seamless surface of the given colour.
using TexturePattern = QRgb (*)(const Noise& noise, int x, int y, QRgb colour);

/// By its name in the texture tables. Null if there is none.
TexturePattern texturePattern(const QString& name);

/// Brighter or darker by about `percent`, in the few steps of pixel art, with warm lights and cool shadows.
QRgb shaded(QRgb colour, int percent);

} // namespace stygian::uw
