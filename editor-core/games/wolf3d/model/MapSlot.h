#pragma once

#include "editor-core/games/wolf3d/model/Plan.h"

namespace stygian::wolf {

/// The two things that a cell can hold: a door is a code of plane 0, and all else is of plane 1.
enum class Layer : std::uint8_t { Door, Object };

/// One of the hundred places for a map, as editable bytes. The files know things only by their cells, so it also gives
/// each an id that follows it around.
class MapSlot {
public:
    MapSlot(History& history, LevelId id, Family family, const std::optional<WantedMap>& map);

    bool exists() const { return m_label.size() > 0; }
    Plan plan() const { return {m_planes.bytes(), m_family}; }
    Plan openedPlan() const { return {m_planes.openedBytes(), m_family}; }
    std::optional<WantedMap> content() const;
    QString name() const;
    std::uint64_t revision() const { return m_label.revision() + m_planes.revision() + m_ids.revision(); }
    std::map<QString, Buffer*> buffers() { return {{"label", &m_label}, {"planes", &m_planes}, {"ids", &m_ids}}; }

    std::optional<ThingId> idAt(Cell cell, Layer layer) const;

    // These need an open Transaction.

    void assign(const std::optional<WantedMap>& map);
    /// Throws Refusal for what the file cannot hold.
    void rename(const QString& name);
    /// What changes its code keeps its id, and what is new gets `id` or else a fresh one.
    void setWall(Cell cell, WallCode code, std::optional<ThingId> id = {});
    void setThing(Cell cell, ThingCode code, std::optional<ThingId> id = {});

    static WantedMap solidMap();

private:
    void keepId(Cell cell, Layer layer, bool isThere, std::optional<ThingId> wanted);
    ThingId freshId() const;

    Family m_family;
    /// The origin's number or 0, the name, and the third plane. All three buffers are empty in an empty slot.
    Buffer m_label;
    Buffer m_planes;
    /// Laid out as the planes are. 0 for none.
    Buffer m_ids;
};

} // namespace stygian::wolf
