#pragma once

#include "editor-core/document/Buffer.h"
#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

/// Which of the game's textures a level uses. Tiles and objects hold entries of it, not texture numbers.
/// In UW2 the floors are the first 16 entries of the wall list.
class TextureMapping {
public:
    TextureMapping(Edition edition, Buffer& mapping) : m_edition(edition), m_mapping(mapping) {}

    int entryCount(TextureRole role) const;
    /// A floor entry, which tiles may use too.
    int ceilingEntry() const { return entryCount(TextureRole::Floor) - 1; }

    /// An entry beyond the list reads as the last one.
    TextureNumber texture(TextureRole role, int entry) const;
    void setTexture(TextureRole role, int entry, TextureNumber texture);

private:
    BitField bitsOf(TextureRole role, int entry) const;

    Edition m_edition;
    Buffer& m_mapping;
};

} // namespace stygian::uw
