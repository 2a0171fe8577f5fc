#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QImage>
#include <QString>

// Textures of our own for use without the game. Each number is the same kind of surface as in the retail game.
namespace stygian::uw {

int standInTextureCount(Edition edition, TextureRole role);

/// Opaque, and the same on every platform. Numbers past the count get a look too.
QImage standInTexture(Edition edition, TextureRole role, TextureNumber number);
QString standInTextureName(Edition edition, TextureRole role, TextureNumber number);
/// Of a wall or a floor, for files, which must not depend on the user's language.
QString englishTextureName(Edition edition, TextureRole role, TextureNumber number);
Terrain standInTerrain(Edition edition, TextureNumber floor);

/// A square of one of the patterns of TexturePatterns.h, which must exist.
QImage paintPattern(const QString& pattern, QRgb colour, int side, std::uint32_t seed);

} // namespace stygian::uw
