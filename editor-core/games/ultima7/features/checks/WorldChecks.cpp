#include "editor-core/games/ultima7/features/checks/WorldChecks.h"

#include "editor-core/games/ultima7/formats/FixedFile.h"
#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

/// How often something occurs, and where first.
struct Occurrences {
    int count = 0;
    std::optional<LevelId> level;
    std::optional<Cell> cell;

    void add(std::optional<LevelId> where, std::optional<Cell> at, int more = 1) {
        if (!level) {
            level = where;
            cell = at;
        }
        count += more;
    }
};

class WorldInspection {
public:
    WorldInspection(U7Project& project, Moment moment)
        : m_project(project), m_world(project.world()), m_isNow(moment == Moment::Now),
          m_tiles(m_isNow ? m_world.chunks().tiles() : m_world.chunks().openedTiles()),
          m_chunkUses(m_tiles.size() / chunkTiles::chunkSize) {}

    std::vector<Problem> run() {
        for (const LevelEntry& entry : m_project.levelEntries()) {
            if (!entry.failure.isEmpty()) {
                m_problems.push_back({.rule = "level-unreadable", .level = entry.id, .message = entry.failure});
            }
        }
        for (const auto& [id, map] : m_world.maps()) {
            checkPlaces(id, *map);
            checkObjects(id, *map);
        }
        checkChunkCount();
        checkGround();
        reportMissingPictures();
        std::ranges::stable_sort(m_problems, {}, &Problem::severity);
        return std::move(m_problems);
    }

private:
    void report(Severity severity, const char* rule, const Occurrences& where, int detail, const QString& message,
                std::optional<Fix> fix = {}) {
        m_problems.push_back({rule, severity, where.level, where.cell, {}, detail, message, std::move(fix)});
    }

    /// There is no fix: the right U7CHUNKS may only have been left behind, and the map would be lost.
    void checkPlaces(LevelId id, const WorldMap& map) {
        const ByteView places = m_isNow ? map.places().bytes() : map.places().openedBytes();
        Occurrences missing;
        forEachChunkIn(worldBounds, [&](ChunkPlace place) {
            const std::size_t chunk = raw(WorldMap::chunkIn(places, place));
            (chunk < m_chunkUses.size() ? m_chunkUses[chunk] : missing).add(id, TilePlace::within(place, 0).cell());
        });
        if (missing.count > 0) {
            report(
                Severity::Error, "chunk-missing", missing, 0,
                Tr::tr(
                    "U7CHUNKS has %1 chunks, and the map names a higher one in %n place(s). Paint other chunks there.",
                    nullptr, missing.count)
                    .arg(m_chunkUses.size()));
        }
    }

    void checkObjects(LevelId id, const WorldMap& map) {
        for (const auto& [superchunk, failure] : map.failures()) {
            report(Severity::Error, "file-unreadable", {1, id, TilePlace::within(superchunk, 0, 0).cell()}, 0, failure);
        }
        std::map<Superchunk, Occurrences> misfits;
        for (const WorldObject& object : m_isNow ? map.fixed().all() : map.fixed().allAsOpened()) {
            notePicture(object.look, id, object.place.cell(), 1);
            if (!fitsOriginalFixed(object)) {
                misfits[object.place.chunk().superchunk()].add(id, object.place.cell());
            }
        }
        for (const Movable& movable : map.movables()) {
            notePicture(movable.object.look, id, movable.object.place.cell(), 1);
        }
        for (const auto& [superchunk, where] : misfits) {
            if (m_project.stored().fixedVersion(id, superchunk) == FileVersion::Original) {
                report(
                    Severity::Warning, "object-beyond-version", where, 0,
                    Tr::tr(
                        "%1 is in the original form, which ends at lift 15, shape 1023 and frame 63. For %n object(s) "
                        "beyond that it is saved in Exult's form, which the DOS games cannot read.",
                        nullptr, where.count)
                        .arg(fileNameOf("u7ifix", superchunk)));
            }
        }
    }

    void checkChunkCount() {
        const int count = static_cast<int>(m_chunkUses.size());
        const bool isOriginal = m_world.chunks().version() == FileVersion::Original;
        const bool hasUnused = std::ranges::count(m_chunkUses, 0, &Occurrences::count) > 0;
        // A map that cannot be read may use any chunk, and would keep the old numbers.
        const bool areAllUsesKnown =
            std::ranges::all_of(m_project.levelEntries(), &QString::isEmpty, &LevelEntry::failure);
        const auto shrinkingTo = [&](int most) {
            return hasUnused && areAllUsesKnown
                       ? std::optional(Fix{Tr::tr("Drop chunks that no place uses"),
                                           [&world = m_world, most] { world.shrinkChunksTo(most); }})
                       : std::nullopt;
        };
        if (count >= ChunkFile::most) {
            report(Severity::Warning, "chunk-table-full", {}, 1,
                   Tr::tr("The table of chunks is full, so no place can be made unique."), shrinkingTo(1));
        } else if (isOriginal && count > ChunkFile::mostInOriginal) {
            report(Severity::Warning, "chunk-table-full", {}, 0,
                   Tr::tr("There are %1 chunks. Exult takes them, but the DOS games have room for %2.")
                       .arg(count)
                       .arg(ChunkFile::mostInOriginal),
                   shrinkingTo(ChunkFile::mostInOriginal));
        }
    }

    void checkGround() {
        Occurrences misfits;
        for (std::size_t index = 0; index < m_tiles.size() / chunkTiles::tileSize; ++index) {
            const ShapeFrame look = chunkTiles::at(m_tiles, index);
            const Occurrences& use = m_chunkUses[index / tilesPerChunk];
            const int tile = static_cast<int>(index % tilesPerChunk);
            const auto cell = [&] {
                return use.cell ? std::optional(*use.cell + Cell{tile % chunkSide, -tile / chunkSide}) : std::nullopt;
            };
            if (use.count > 0 && !hasPicture(look)) {
                notePicture(look, use.level, cell(), use.count);
            }
            if (!fitsOriginalGround(look)) {
                misfits.add(use.level, cell());
            }
        }
        if (misfits.count > 0 && m_world.chunks().version() == FileVersion::Original) {
            report(Severity::Warning, "ground-beyond-version", misfits, 0,
                   Tr::tr("U7CHUNKS is in the original form, which ends at shape 1023 and frame 31. For %n tile(s) "
                          "beyond that "
                          "it is saved in Exult's form, which the DOS games cannot read.",
                          nullptr, misfits.count));
        }
    }

    /// Asking the art for each of a million tiles would be slow.
    bool hasPicture(ShapeFrame look) {
        const std::size_t key = raw(look.shape) << 8 | look.frame;
        if (key >= m_isKnown.size()) {
            m_isKnown.resize(key + 1);
        }
        if (m_isKnown[key] == 0) {
            m_isKnown[key] = m_project.art().has(look) ? 1 : 2;
        }
        return m_isKnown[key] == 1;
    }

    void notePicture(ShapeFrame look, std::optional<LevelId> level, std::optional<Cell> cell, int count) {
        if (!hasPicture(look)) {
            m_missing[{look.shape, m_project.art().frameCount(look.shape) > 0 ? look.frame : std::uint8_t{0}}].add(
                level, cell, count);
        }
    }

    void reportMissingPictures() {
        for (const auto& [look, where] : m_missing) {
            const int frames = m_project.art().frameCount(look.shape);
            if (frames == 0) {
                report(Severity::Warning, "shape-missing", where, raw(look.shape),
                       Tr::tr("SHAPES.VGA has no shape %1, which is used %n time(s).", nullptr, where.count)
                           .arg(raw(look.shape)));
            } else {
                report(Severity::Warning, "frame-missing", where, raw(look.shape) << 8 | look.frame,
                       Tr::tr("Frame %1 of %2 is used %n time(s), but the last is frame %3.", nullptr, where.count)
                           .arg(QString::number(look.frame), m_project.looks().labelOf(look.shape),
                                QString::number(frames - 1)));
            }
        }
    }

    U7Project& m_project;
    World& m_world;
    bool m_isNow;
    ByteView m_tiles;
    std::vector<Occurrences> m_chunkUses;
    /// By shape and frame: 1 if there is a picture, 2 if not.
    std::vector<std::uint8_t> m_isKnown;
    std::map<ShapeFrame, Occurrences> m_missing;
    std::vector<Problem> m_problems;
};

} // namespace

std::vector<Problem> problemsOf(U7Project& project, Moment moment) {
    return WorldInspection(project, moment).run();
}

} // namespace stygian::u7
