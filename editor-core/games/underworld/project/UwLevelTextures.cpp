#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/games/underworld/traps/TextureUses.h"

namespace stygian::uw {
namespace {

TextureRole roleOfField(const CellField& field) {
    return field.id == cellField::floorTexture ? TextureRole::Floor : TextureRole::Wall;
}

} // namespace

int UwLevel::textureCount(const CellField& field) const {
    return art().textureCount(roleOfField(field));
}

TextureId UwLevel::textureOf(const CellField& field, int value) const {
    return static_cast<TextureId>(m_mapping.texture(roleOfField(field), value));
}

std::vector<int> UwLevel::mapTextures(const CellField& field, const std::vector<TextureId>& textures) {
    std::vector<int> entries;
    for (const TextureId texture : textures) {
        for (int entry = 0; entry <= field.maximum; ++entry) {
            if (textureOf(field, entry) == texture) {
                entries.push_back(entry);
                break;
            }
        }
    }
    // Counting uses is too slow for each step of a stroke.
    if (entries.size() == textures.size()) {
        return entries;
    }
    const TextureRole role = roleOfField(field);
    TextureMatcher matcher(m_tiles, m_objects, m_mapping);
    for (const TextureId texture : textures) {
        matcher.reserve(role, static_cast<TextureNumber>(texture), field.maximum);
    }
    entries.clear();
    for (const TextureId texture : textures) {
        const auto entry = matcher.entryFor(role, static_cast<TextureNumber>(texture), field.maximum);
        entries.push_back(entry ? *entry : throw Refusal(noFreeEntryMessage(role)));
    }
    return entries;
}

Choice UwLevel::textureChoice(const CellField& field, TextureId texture) const {
    const TextureRole role = roleOfField(field);
    const auto number = static_cast<TextureNumber>(texture);
    return {raw(texture), art().textureName(role, number), {}, [&gameArt = art(), role, number] {
                return &gameArt.texture(role, number);
            }};
}

} // namespace stygian::uw
