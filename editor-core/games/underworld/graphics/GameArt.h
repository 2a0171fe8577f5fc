#pragma once

#include "editor-core/document/Picture.h"
#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/io/Folder.h"

#include <memory>
#include <optional>

namespace stygian {
class Project;
}

namespace stygian::uw {

class WorldArt;

/// The pictures and words of a game: from its DATA folder where that has them, and built in otherwise.
/// Files are read on first use. No query throws, and every Picture lives as long as this object.
class GameArt {
public:
    /// With a project, which is an ArtOwner, it shows that project's edits to the files, and emits its `artChanged` for
    /// them.
    GameArt(Edition edition, std::optional<Folder> data, Project* project = nullptr);
    ~GameArt();

    /// Rises with every step of the history that changes a file that has been read.
    std::uint64_t revision() const { return m_revision; }

    /// Whether `folder` has this edition's palettes and textures. A folder's name proves nothing.
    static bool isDataFolder(const Folder& folder, Edition edition);

    const std::optional<Folder>& dataFolder() const;

    /// One message, naming file and cause, for each file that was there and could not be used so far.
    QStringList failures() const;

    int textureCount(TextureRole role) const;
    const Picture& texture(TextureRole role, TextureNumber number) const;
    /// Such as "rough stone wall". Never empty.
    QString textureName(TextureRole role, TextureNumber number) const;
    Terrain floorTerrain(TextureNumber number) const;

    /// For lists, the map and billboards.
    const Picture& itemPicture(ItemId item) const;
    /// A picture of TMOBJ.GR: pillars, dials, writing, gravestones and bridges.
    const Picture& fixturePicture(int index) const;
    /// The picture of TMFLAT.GR for a switch, 0x170 to 0x17F.
    const Picture& switchPicture(ItemId item) const;
    /// Iron bars with transparent gaps, laid out like a door. The game has no picture for it.
    const Picture& portcullis() const;
    /// The part of a door's picture that its leaf shows.
    const Picture& doorLeaf(const Picture& door) const;

    /// Models, frames and light.
    WorldArt& world() const;

    /// A bare singular, such as "hand axe". Never empty.
    QString itemName(ItemId item) const;
    /// False for the ids that the game leaves unused.
    bool isKnownItem(ItemId item) const;
    /// By index in string block 6. Empty where the game has no such spell.
    QString spellName(int index) const;
    std::optional<QString> text(StringId id) const;

    /// From OBJECTS.DAT, or a built-in figure.
    int averageHitPoints(ItemId critter) const;
    int firstAnimationFrame(ItemId animation) const;
    /// Whether a new one counts a quantity; from COMOBJ.DAT, or a built-in rule.
    bool stacks(ItemId item) const;

private:
    struct Sources;
    std::unique_ptr<Sources> m_sources;
    std::uint64_t m_revision = 0;
};

} // namespace stygian::uw
