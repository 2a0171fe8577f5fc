#pragma once

#include "editor-core/document/Level.h"
#include "editor-core/games/underworld/formats/LevelArchive.h"
#include "editor-core/games/underworld/graphics/GameArt.h"
#include "editor-core/games/underworld/model/TextureMapping.h"
#include "editor-core/games/underworld/traps/Wiring.h"

#include <QUuid>

namespace stygian::uw {

class UwProject;

constexpr ThingId thingOf(Slot slot) {
    return static_cast<ThingId>(slot);
}
constexpr Slot slotOf(ThingId thing) {
    return static_cast<Slot>(thing);
}

/// One level slot of an Underworld game: its typed models, and how they look through the seam.
class UwLevel final : public Level,
                      public Links,
                      public Arrows,
                      public Containers,
                      public TextureList,
                      public PaletteLight,
                      public Capacities {
public:
    UwLevel(UwProject& project, LevelId id, LevelBlocks blocks);

    UwProject& project() const { return m_project; }
    Edition edition() const { return m_objects.edition(); }
    const GameArt& art() const;

    /// Differs from that of every other level that is or was open, in any window.
    QString instanceId() const { return m_instanceId.toString(QUuid::Id128); }

    /// False for an empty slot. Only `blocks` and `assign` may be used then.
    bool exists() const { return m_level.size() > 0; }
    /// Whether it is Project::inventory.
    bool isInventory() const { return m_id == inventoryId; }
    bool differsFromOpened() const;
    /// Rises with every change to the level or its art.
    std::uint64_t revision() const;
    /// Tiles, objects and lists, as in LevelLayout.h.
    ByteView bytes() const { return m_level.bytes(); }
    ByteView openedBytes() const { return m_level.openedBytes(); }
    std::map<QString, Buffer*> buffers() {
        return {{"map", &m_level}, {"mapping", &m_mappingBytes}, {"automap", &m_automap}, {"notes", &m_notes}};
    }
    LevelBlocks blocks() const;
    void assign(const LevelBlocks& blocks);

    TileMap& tiles() { return m_tiles; }
    const TileMap& tiles() const { return m_tiles; }
    ObjectTable& objects() { return m_objects; }
    const ObjectTable& objects() const { return m_objects; }
    TextureMapping& mapping() { return m_mapping; }
    const TextureMapping& mapping() const { return m_mapping; }
    TrapGraph traps() const { return TrapGraph(m_objects); }
    Placement placement() { return {m_tiles, m_objects}; }
    Wiring wiring() { return {m_tiles, m_objects}; }
    /// Both are empty until the player has been there.
    Buffer& automapBlock() { return m_automap; }
    Buffer& notesBlock() { return m_notes; }
    std::vector<MapNote> notes() const { return parseMapNotes(m_notes.bytes()); }

    const Picture& mappedPicture(TextureRole role, int entry) const;
    /// Runs an edit of objects, and then keeps the copies of door locks in step.
    void editObjects(const std::function<void()>& edit);

    LevelId id() const override { return m_id; }
    Area bounds() const override { return TileMap::bounds; }
    Space space() const override;
    const Lighting* lighting() const override;
    CellLook look(Cell cell) const override;
    const std::vector<CellField>& cellFields() override;
    int textureCount(const CellField& field) const override;
    TextureId textureOf(const CellField& field, int value) const override;
    std::vector<int> mapTextures(const CellField& field, const std::vector<TextureId>& textures) override;
    Choice textureChoice(const CellField& field, TextureId texture) const override;
    const std::vector<Thing>& things() const override;
    const Thing* thing(ThingId id) const override;
    QString nameOf(ThingId id) const override;
    QString describe(ThingId id) const override;
    std::vector<Relation> relations(ThingId id) const override;
    const std::vector<ThingField>& thingFields(ThingId id) override;
    ThingId addThing(KindId kind, const Spot& spot) override;
    void moveThing(ThingId id, const Spot& spot) override;
    void turnThing(ThingId id, int steps) override;
    void putInside(ThingId id, ThingId holder) override;
    Duplicates duplicateThings(const std::vector<ThingId>& ids, Cell offset) override;
    void removeThing(ThingId id) override;
    std::vector<Capacity> capacities() const override;
    std::unique_ptr<ThingStore> thingStore() override;
    ThingId link(const LinkEnd& from, const LinkEnd& to) override;
    bool linksAcrossLevels(ThingId id) const override;
    const std::vector<Arrow>& arrows() const override;
    const std::vector<Zone>& zones() const override;
    std::vector<Passage> passages() const override;
    Clip copy(const CellSet& cells) const override;
    QStringList paste(const Clip& clip, Cell corner) override;
    QStringList rearrange(const CellSet& cells, const CellMap& map) override;
    std::unique_ptr<Project> scratch() const override;

private:
    struct TilePictures {
        std::array<const Picture*, 64> walls;
        std::array<const Picture*, 16> floors;
    };
    struct ThingIndex {
        std::vector<Thing> things;
        std::vector<int> indexBySlot;
    };

    void describeLevelChange(ByteRange range, LevelChange& change) const;
    const ThingIndex& thingIndex() const;
    void fitKeyTo(Slot key, UwLevel& level, Slot locked);

    UwProject& m_project;
    LevelId m_id;
    QUuid m_instanceId = QUuid::createUuid();
    Buffer m_level;
    Buffer m_mappingBytes;
    Buffer m_automap;
    Buffer m_notes;
    TileMap m_tiles;
    ObjectTable m_objects;
    TextureMapping m_mapping;

    std::vector<CellField> m_cellFields;
    std::map<std::uint32_t, std::vector<ThingField>> m_fieldsByForm;
    Derived<TilePictures> m_tilePictures;
    Derived<ThingIndex> m_things;
    Derived<std::vector<Arrow>> m_arrows;
    Derived<std::vector<Zone>> m_zones;
};

} // namespace stygian::uw
