#pragma once

#include "editor-core/games/underworld/model/TextureMapping.h"
#include "editor-core/games/underworld/model/TileMap.h"
#include "editor-core/games/underworld/traps/References.h"
#include "editor-core/games/underworld/traps/TrapGraph.h"

namespace stygian::uw {

/// Given a list of the mapping, an entry of it, and the highest entry that the place can hold: the entry to use.
using EntryVisitor = std::function<int(TextureRole role, int entry, int highest)>;

/// Visits each entry of the mapping that an object names, and stores what the visitor returns. That covers doors,
/// bridges, wall pictures and the traps that lay textures.
void visitTextureEntries(Edition edition, ObjectRecord& record, const EntryVisitor& visit);

/// Those of `referencesOf` that are textures, and the two that a pressure plate steps its floor between.
std::vector<Reference> textureReferencesOf(Edition edition, const ObjectRecord& record, int floorUnderIt);
/// In UW2 the floors are part of the wall list.
TextureRole listOf(Edition edition, TextureRole role);

/// Where an entry of the mapping is used.
struct TextureUse {
    /// Open tiles, and rock that a trap can open.
    std::vector<Cell> tiles;
    std::vector<Slot> objects;
    bool isCeiling = false;
    /// A trap steps through it on its way between two others.
    bool isSteppedThrough = false;

    bool isFree() const { return tiles.empty() && objects.empty() && !isCeiling && !isSteppedThrough; }
};

/// For each list of the mapping, by entry.
using TextureUses = std::map<TextureRole, std::vector<TextureUse>>;
TextureUses textureUses(const TileMap& tiles, const ObjectTable& objects, const TextureMapping& mapping);

QString noFreeEntryMessage(TextureRole role);

/// Finds the entries for textures that are to be laid in a level, taking unused ones for those that it lacks.
class TextureMatcher {
public:
    TextureMatcher(const TileMap& tiles, const ObjectTable& objects, TextureMapping& mapping);

    /// Keeps the entry that has this texture from being taken for another. Returns whether there is one.
    bool reserve(TextureRole role, TextureNumber texture, int highest);
    /// Nothing if the texture is not mapped and no entry up to `highest` is free. Of several it prefers `preferred`.
    std::optional<int> entryFor(TextureRole role, TextureNumber texture, int highest, int preferred = 0);
    /// The same for textures that must follow each other in the list: the entry of the first.
    std::optional<int> runFor(TextureRole role, const std::vector<TextureNumber>& textures, int highest, int preferred);

private:
    std::optional<int> mappedEntry(TextureRole role, TextureNumber texture, int highest, int preferred) const;
    std::vector<bool>& takenIn(TextureRole role);

    Edition m_edition;
    TextureMapping& m_mapping;
    std::map<TextureRole, std::vector<bool>> m_isTaken;
};

} // namespace stygian::uw
