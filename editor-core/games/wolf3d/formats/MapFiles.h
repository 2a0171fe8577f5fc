#pragma once

#include "editor-core/document/Project.h"

#include <array>

namespace stygian::wolf {

constexpr int mapSide = 64;
constexpr std::size_t planeSize = std::size_t{2} * mapSide * mapSide;
constexpr int mapSlotCount = 100;

/// GAMEMAPS has both layers of compression, and MAPTEMP only the inner one.
enum class PlaneCoding : std::uint8_t { Carmack, RlewOnly };

using MapName = std::array<std::uint8_t, 16>;

/// All that a map holds.
struct MapContent {
    MapName name{};
    /// Planes 0 and 1.
    Bytes planes;
    /// As it is stored, since the game does not read it. Empty for none.
    Bytes thirdPlane;

    bool operator==(const MapContent&) const = default;
};

struct StoredMap {
    static constexpr std::size_t headerSize = 38;

    std::size_t headerOffset = 0;
    std::array<ByteRange, 3> streams{};
    MapContent content;
    /// Why it cannot be read.
    QString failure;
};

/// What a slot should hold.
struct WantedMap {
    /// The stored map that it grew from, whose bytes it keeps as far as it can.
    std::optional<LevelId> origin;
    MapContent content;
};

/// MAPHEAD and the file of maps that it points into.
class MapFiles {
public:
    struct Written {
        Bytes head;
        Bytes maps;
    };

    /// `usual` is the coding that the file's name suggests; the content decides. Throws FormatError for a MAPHEAD
    /// without a slot. A damaged map only gets a `failure`.
    MapFiles(Bytes head, Bytes maps, PlaneCoding usual);
    static MapFiles blank(PlaneCoding coding);

    const std::map<LevelId, StoredMap>& maps() const { return m_stored; }
    PlaneCoding coding() const { return m_coding; }

    /// The readable maps give way to these, and the others stay in their slots. Whatever is as it was read keeps its
    /// bytes and its order, and so does all that lies between maps. Throws FormatError.
    Written with(const std::map<LevelId, WantedMap>& wanted, Packing packing) const;

private:
    class Writer;

    std::map<LevelId, StoredMap> readMaps(PlaneCoding coding) const;
    StoredMap readMap(std::size_t offset, PlaneCoding coding) const;
    std::uint16_t tag() const;
    int storedSlotCount() const;

    Bytes m_head;
    Bytes m_maps;
    PlaneCoding m_coding;
    std::map<LevelId, StoredMap> m_stored;
};

} // namespace stygian::wolf
