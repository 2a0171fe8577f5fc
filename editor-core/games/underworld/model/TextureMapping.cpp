#include "editor-core/games/underworld/model/TextureMapping.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {

int TextureMapping::entryCount(TextureRole role) const {
    if (role == TextureRole::Door) {
        return 6;
    }
    if (role == TextureRole::Wall) {
        return m_edition == Edition::Uw1 ? 48 : 64;
    }
    return m_edition == Edition::Uw1 ? 10 : 16;
}

BitField TextureMapping::bitsOf(TextureRole role, int entry) const {
    const auto index = static_cast<std::size_t>(entry);
    if (role == TextureRole::Door) {
        return {m_mapping.size() - entryCount(role) + index, 0, 8};
    }
    const bool followsWalls = role == TextureRole::Floor && m_edition == Edition::Uw1;
    return {2 * (index + (followsWalls ? entryCount(TextureRole::Wall) : 0)), 0, 16};
}

TextureNumber TextureMapping::texture(TextureRole role, int entry) const {
    return static_cast<TextureNumber>(m_mapping.get(bitsOf(role, std::clamp(entry, 0, entryCount(role) - 1))));
}

void TextureMapping::setTexture(TextureRole role, int entry, TextureNumber texture) {
    if (entry < 0 || entry >= entryCount(role)) {
        throw Refusal(Tr::tr("The texture mapping has no entry %1.").arg(entry));
    }
    m_mapping.set(bitsOf(role, entry), raw(texture));
}

} // namespace stygian::uw
