#include "editor-core/games/underworld/formats/TerrainFile.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"

namespace stygian::uw {
namespace {

constexpr std::size_t terrainWordCount = 256;

/// UW1 lists its walls first.
std::size_t floorTerrainOffset(Edition edition) {
    return edition == Edition::Uw1 ? 2 * terrainWordCount : 0;
}

/// Both games number the terrains as Terrain does.
BitField terrainBits(Edition edition) {
    return {.shift = edition == Edition::Uw1 ? 4 : 6, .width = 2};
}

Terrain terrainIn(Edition edition, Terrain terrain) {
    return edition == Edition::Uw1 && terrain == Terrain::Ice ? Terrain::Plain : terrain;
}

} // namespace

std::vector<Terrain> readFloorTerrains(ByteView file, Edition edition) {
    ByteReader reader(file, floorTerrainOffset(edition));
    std::vector<Terrain> floors(terrainWordCount);
    for (Terrain& floor : floors) {
        floor = terrainIn(edition, static_cast<Terrain>(terrainBits(edition).extract(reader.u16())));
    }
    return floors;
}

Bytes writeTerrainFile(const std::vector<Terrain>& floors, Edition edition) {
    ByteWriter writer;
    writer.zeros(floorTerrainOffset(edition));
    for (std::size_t number = 0; number < terrainWordCount; ++number) {
        const Terrain terrain = number < floors.size() ? terrainIn(edition, floors[number]) : Terrain::Plain;
        writer.u16(terrainBits(edition).insert(0, raw(terrain)));
    }
    return writer.finish();
}

} // namespace stygian::uw
