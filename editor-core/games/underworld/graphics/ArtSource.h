#pragma once

#include "editor-core/document/Buffer.h"
#include "editor-core/games/underworld/graphics/DataFiles.h"
#include "editor-core/games/underworld/graphics/GameArt.h"

namespace stygian::uw {

/// What figures are made from. All of it belongs to the GameArt.
struct ArtSource {
    Edition edition;
    const GameArt& art;
    DataFiles& files;
    /// Rises when the files may have changed.
    const std::uint64_t& generation;
};

} // namespace stygian::uw
