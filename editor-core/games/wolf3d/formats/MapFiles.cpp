#include "editor-core/games/wolf3d/formats/MapFiles.h"

#include "editor-core/games/wolf3d/formats/Compression.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::wolf {
namespace {

bool hasReadableMap(const std::map<LevelId, StoredMap>& maps) {
    return std::ranges::any_of(maps, [](const auto& map) { return map.second.failure.isEmpty(); });
}

} // namespace

MapFiles::MapFiles(Bytes head, Bytes maps, PlaneCoding usual)
    : m_head(std::move(head)), m_maps(std::move(maps)), m_coding(usual) {
    if (m_head.size() < 2 || storedSlotCount() == 0) {
        throw FormatError(Tr::tr("it is too short to list a map"));
    }
    m_stored = readMaps(usual);
    if (!hasReadableMap(m_stored)) {
        const PlaneCoding other = usual == PlaneCoding::Carmack ? PlaneCoding::RlewOnly : PlaneCoding::Carmack;
        if (auto stored = readMaps(other); hasReadableMap(stored)) {
            m_coding = other;
            m_stored = std::move(stored);
        }
    }
}

MapFiles MapFiles::blank(PlaneCoding coding) {
    constexpr std::uint16_t usualTag = 0xABCD;
    constexpr std::string_view signature = "TED5v1.0";
    ByteWriter head;
    head.u16(usualTag);
    head.zeros(std::size_t{4} * mapSlotCount);
    return {head.finish(), Bytes(signature.begin(), signature.end()), coding};
}

std::uint16_t MapFiles::tag() const {
    return ByteReader(m_head).u16();
}

int MapFiles::storedSlotCount() const {
    return static_cast<int>(std::min<std::size_t>(mapSlotCount, (m_head.size() - 2) / 4));
}

std::map<LevelId, StoredMap> MapFiles::readMaps(PlaneCoding coding) const {
    std::map<LevelId, StoredMap> maps;
    ByteReader offsets(m_head, 2);
    for (int slot = 0; slot < storedSlotCount(); ++slot) {
        if (const auto offset = static_cast<std::int32_t>(offsets.u32()); offset > 0) {
            maps[static_cast<LevelId>(slot + 1)] = readMap(offset, coding);
        }
    }
    return maps;
}

StoredMap MapFiles::readMap(std::size_t offset, PlaneCoding coding) const {
    StoredMap map{offset};
    try {
        ByteReader header(m_maps, offset);
        for (ByteRange& stream : map.streams) {
            stream.offset = header.u32();
        }
        for (ByteRange& stream : map.streams) {
            stream.size = header.u16();
        }
        const int width = header.u16();
        const int height = header.u16();
        std::ranges::copy(header.take(map.content.name.size()), map.content.name.begin());
        if (width != mapSide || height != mapSide) {
            throw FormatError(Tr::tr("it has %1 by %2 tiles, and the game loads only 64 by 64").arg(width).arg(height));
        }
        for (const ByteRange range : {map.streams[0], map.streams[1]}) {
            const ByteView stream = ByteReader(m_maps, range.offset).take(range.size);
            const Bytes plane =
                coding == PlaneCoding::Carmack ? expandRlew(expandCarmack(stream), tag()) : expandRlew(stream, tag());
            if (plane.size() != planeSize) {
                throw FormatError(Tr::tr("a plane has %1 bytes instead of %2").arg(plane.size()).arg(planeSize));
            }
            map.content.planes.insert(map.content.planes.end(), plane.begin(), plane.end());
        }
        if (const ByteRange third = map.streams[2]; third.offset > 0 && third.end() <= m_maps.size()) {
            map.content.thirdPlane = toBytes(ByteView(m_maps).subspan(third.offset, third.size));
        }
    } catch (const FormatError& error) {
        map.failure = error.message();
    }
    return map;
}

} // namespace stygian::wolf
