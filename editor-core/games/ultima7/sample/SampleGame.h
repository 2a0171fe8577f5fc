#pragma once

#include "editor-core/games/ultima7/formats/MovableFile.h"
#include "editor-core/io/Folder.h"

namespace stygian::u7 {

/// An island with a village, in the original form of the files and with art of our own.
void writeSampleGame(const Folder& folder);

/// All that a game's STATIC holds of its world.
struct WorldDraft {
    FileVersion version = FileVersion::Original;
    /// See chunkTiles and readChunkMap.
    Bytes tiles;
    Bytes places;
    std::vector<WorldObject> fixed;
    /// Contents follow their holder, and hold nothing themselves. All must fit the original form.
    std::vector<Movable> movables;
    TilePlace start;
};

/// With the sample's art.
void writeGame(const WorldDraft& draft, const Folder& folder);

} // namespace stygian::u7
