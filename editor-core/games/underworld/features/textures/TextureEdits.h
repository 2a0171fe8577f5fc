#pragma once

#include "editor-core/document/Selection.h"
#include "editor-core/games/underworld/project/UwLevel.h"

// These edits need an open Transaction, and throw Refusal where the mapping has no room.

namespace stygian::uw {

/// Tiles and objects that share the ceiling's entry keep their look.
void setCeiling(UwLevel& level, TextureNumber texture);

/// Everywhere in the level, the ceiling included. It needs no free entry, and frees one where `to` is mapped already.
void replaceTexture(UwLevel& level, TextureRole role, TextureNumber from, TextureNumber to);
/// On the selected tiles, the objects on them, and the selected objects.
void replaceTexture(UwLevel& level, TextureRole role, TextureNumber from, TextureNumber to, const Selection& within);

} // namespace stygian::uw
