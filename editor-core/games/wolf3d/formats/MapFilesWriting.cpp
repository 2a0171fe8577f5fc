#include "editor-core/games/wolf3d/formats/Compression.h"
#include "editor-core/games/wolf3d/formats/MapFiles.h"
#include "editor-core/io/ByteWriter.h"

#include <algorithm>
#include <set>

namespace stygian::wolf {
namespace {

constexpr std::array<std::uint8_t, 4> endMark{'!', 'I', 'D', '!'};

bool overlap(ByteRange a, ByteRange b) {
    return a.size > 0 && b.size > 0 && a.offset < b.end() && b.offset < a.end();
}

ByteView planeOf(const MapContent& content, std::size_t index) {
    return ByteReader(content.planes, index * planeSize).take(planeSize);
}

Bytes headerOf(const std::array<ByteRange, 3>& streams, const MapName& name) {
    ByteWriter header;
    for (const ByteRange stream : streams) {
        header.u32(stream.offset);
    }
    for (const ByteRange stream : streams) {
        header.u16(stream.size);
    }
    header.u16(mapSide);
    header.u16(mapSide);
    header.bytes(name);
    return header.finish();
}

} // namespace

/// Replaces streams where they lie, and shifts what follows. Where bytes serve several maps, or a damaged map might
/// point anywhere, it appends instead.
class MapFiles::Writer {
public:
    Writer(const MapFiles& files, const std::map<LevelId, WantedMap>& wanted, Packing packing)
        : m_files(files), m_wanted(wanted), m_packing(packing) {}

    Written run() {
        choosePlaces();
        planSplices();
        spliceMaps();
        std::map<LevelId, std::size_t> offsets;
        for (const auto& [id, map] : m_wanted) {
            offsets[id] = m_inPlace.contains(id) ? rewriteHeader(map) : append(map);
        }
        return {headWith(offsets), std::move(m_maps)};
    }

private:
    struct Splice {
        std::size_t size = 0;
        Bytes bytes;
    };

    const StoredMap* originOf(const WantedMap& map) const {
        const auto stored = map.origin ? m_files.m_stored.find(*map.origin) : m_files.m_stored.end();
        return stored != m_files.m_stored.end() && stored->second.failure.isEmpty() ? &stored->second : nullptr;
    }

    bool isInFile(ByteRange range) const { return range.end() <= m_files.m_maps.size(); }

    bool isPackedAfresh(const WantedMap& map, std::size_t plane) const {
        const StoredMap* origin = originOf(map);
        if (origin == nullptr || plane == 2) {
            return origin == nullptr || map.content.thirdPlane != origin->content.thirdPlane;
        }
        return m_packing == Packing::Recompress ||
               !std::ranges::equal(planeOf(map.content, plane), planeOf(origin->content, plane));
    }

    /// Other editors expect a third plane, so a map without one gets one of zeros.
    Bytes packed(const WantedMap& map, std::size_t plane) const {
        if (plane == 2 && !map.content.thirdPlane.empty()) {
            return map.content.thirdPlane;
        }
        const Bytes runs = packRlew(plane < 2 ? toBytes(planeOf(map.content, plane)) : Bytes(planeSize), m_files.tag());
        return m_files.m_coding == PlaneCoding::Carmack ? packCarmack(runs) : runs;
    }

    /// Whether only one stream or header of the whole file lies there.
    bool isExclusive(ByteRange range) const {
        int users = 0;
        for (const auto& [id, map] : m_files.m_stored) {
            users += int(overlap(range, {map.headerOffset, StoredMap::headerSize}));
            users += static_cast<int>(
                std::ranges::count_if(map.streams, [&](ByteRange stream) { return overlap(range, stream); }));
        }
        return users == 1 && isInFile(range);
    }

    bool hasOwnHeader(const StoredMap& map) const { return isExclusive({map.headerOffset, StoredMap::headerSize}); }

    void choosePlaces() {
        for (const auto& [id, map] : m_wanted) {
            const StoredMap* origin = originOf(map);
            const bool isAsStored =
                origin != nullptr && origin->content == map.content && m_packing != Packing::Recompress;
            if (origin != nullptr && (isAsStored || hasOwnHeader(*origin)) && m_kept.insert(*map.origin).second) {
                m_inPlace.insert(id);
            }
        }
    }

    void planSplices() {
        // Nothing may shift under a header that cannot be rewritten.
        if (std::ranges::any_of(m_files.m_stored, [this](const auto& map) {
                return !map.second.failure.isEmpty() || !hasOwnHeader(map.second);
            })) {
            return;
        }
        for (const LevelId id : m_inPlace) {
            const WantedMap& map = m_wanted.at(id);
            for (const std::size_t plane : {0, 1, 2}) {
                if (const ByteRange range = originOf(map)->streams.at(plane);
                    isPackedAfresh(map, plane) && isExclusive(range)) {
                    m_splices[range.offset] = {range.size, packed(map, plane)};
                }
            }
        }
        for (const auto& [id, map] : m_files.m_stored) {
            if (!m_kept.contains(id)) {
                cutOut(map);
            }
        }
    }

    void cutOut(const StoredMap& map) {
        for (const ByteRange stream : map.streams) {
            if (isExclusive(stream)) {
                m_splices[stream.offset] = {stream.size};
            }
        }
        const ByteRange marked{map.headerOffset, StoredMap::headerSize + endMark.size()};
        const bool hasMark =
            isExclusive(marked) &&
            std::ranges::equal(ByteView(m_files.m_maps).subspan(marked.end() - endMark.size(), endMark.size()),
                               endMark);
        m_splices[map.headerOffset] = {hasMark ? marked.size : StoredMap::headerSize};
    }

    void spliceMaps() {
        ByteWriter writer;
        ByteReader reader(m_files.m_maps);
        for (const auto& [offset, splice] : m_splices) {
            writer.bytes(reader.take(offset - reader.position()));
            reader.skip(splice.size);
            writer.bytes(splice.bytes);
        }
        writer.bytes(reader.take(reader.remaining()));
        m_maps = writer.finish();
    }

    std::size_t shifted(std::size_t offset) const {
        std::size_t moved = offset;
        for (auto splice = m_splices.begin(); splice != m_splices.end() && splice->first < offset; ++splice) {
            moved = moved + splice->second.bytes.size() - splice->second.size;
        }
        return moved;
    }

    ByteRange appendBytes(ByteView bytes) {
        m_maps.insert(m_maps.end(), bytes.begin(), bytes.end());
        return {m_maps.size() - bytes.size(), bytes.size()};
    }

    std::size_t rewriteHeader(const WantedMap& map) {
        const StoredMap& origin = *originOf(map);
        std::array<ByteRange, 3> streams = origin.streams;
        for (std::size_t plane = 0; plane < streams.size(); ++plane) {
            ByteRange& stream = streams.at(plane);
            if (!isPackedAfresh(map, plane)) {
                // An unused third plane may point anywhere.
                stream.offset = stream.size > 0 && isInFile(stream) ? shifted(stream.offset) : stream.offset;
            } else if (const auto splice = m_splices.find(stream.offset);
                       splice != m_splices.end() && stream.size > 0) {
                stream = {shifted(stream.offset), splice->second.bytes.size()};
            } else {
                stream = appendBytes(packed(map, plane));
            }
        }
        const std::size_t offset = shifted(origin.headerOffset);
        std::ranges::copy(headerOf(streams, map.content.name), m_maps.begin() + static_cast<std::ptrdiff_t>(offset));
        return offset;
    }

    std::size_t append(const WantedMap& map) {
        const StoredMap* origin = originOf(map);
        std::array<ByteRange, 3> streams{};
        for (std::size_t plane = 0; plane < streams.size(); ++plane) {
            const ByteRange stored = origin != nullptr ? origin->streams.at(plane) : ByteRange();
            if (isPackedAfresh(map, plane) || stored.size == 0 || !isInFile(stored)) {
                streams.at(plane) = appendBytes(packed(map, plane));
            } else {
                streams.at(plane) = appendBytes(ByteView(m_files.m_maps).subspan(stored.offset, stored.size));
            }
        }
        const std::size_t offset = appendBytes(headerOf(streams, map.content.name)).offset;
        appendBytes(endMark);
        return offset;
    }

    Bytes headWith(const std::map<LevelId, std::size_t>& offsets) const {
        const int storedCount = m_files.storedSlotCount();
        const bool grows = !offsets.empty() && raw(offsets.rbegin()->first) > storedCount;
        ByteReader reader(m_files.m_head);
        ByteWriter writer;
        writer.u16(reader.u16());
        for (int slot = 0; slot < (grows ? mapSlotCount : storedCount); ++slot) {
            const auto id = static_cast<LevelId>(slot + 1);
            const std::uint32_t before = slot < storedCount ? reader.u32() : 0;
            const auto stored = m_files.m_stored.find(id);
            const bool wasReadable = stored != m_files.m_stored.end() && stored->second.failure.isEmpty();
            writer.u32(offsets.contains(id) ? offsets.at(id) : wasReadable ? 0 : before);
        }
        writer.bytes(reader.take(reader.remaining()));
        return writer.finish();
    }

    const MapFiles& m_files;
    const std::map<LevelId, WantedMap>& m_wanted;
    Packing m_packing;
    /// The wanted maps that keep their origin's header, and those origins.
    std::set<LevelId> m_inPlace;
    std::set<LevelId> m_kept;
    /// By their offsets in the old file.
    std::map<std::size_t, Splice> m_splices;
    Bytes m_maps;
};

MapFiles::Written MapFiles::with(const std::map<LevelId, WantedMap>& wanted, Packing packing) const {
    return Writer(*this, wanted, packing).run();
}

} // namespace stygian::wolf
