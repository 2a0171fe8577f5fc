#pragma once

#include "editor-core/document/Selection.h"
#include "editor-core/games/underworld/project/UwLevel.h"

namespace stygian::uw {

/// A texture as a palette offers it.
struct Swatch {
    TextureRole role{};
    TextureNumber texture{};
    /// Nothing for a texture that the level lacks.
    std::optional<int> entry;
    QString name;
    Terrain terrain = Terrain::Plain;
    /// Tiles and objects. In UW2 that covers floors and walls, which share their entries.
    int uses = 0;
    bool isCeiling = false;
    bool isFree = true;

    /// All of the above in a line.
    QString description() const;
};

/// Empty for plain ground.
QString terrainName(Terrain terrain);
/// Whether two roles draw on one list of entries.
bool sharesEntries(Edition edition, TextureRole a, TextureRole b);

/// One for each entry of the mapping.
std::vector<Swatch> levelSwatches(const UwLevel& level, TextureRole role);
/// One for each texture of the game, with the uses of all entries that have it.
std::vector<Swatch> gameSwatches(const UwLevel& level, TextureRole role);

/// The tiles and objects that show or lay a texture.
Selection placesOf(const UwLevel& level, TextureRole role, TextureNumber texture);
/// The first of the textures for which the level would have no entry left.
std::optional<TextureNumber> firstMisfit(const UwLevel& level, TextureRole role,
                                         const std::vector<TextureId>& textures);

} // namespace stygian::uw
