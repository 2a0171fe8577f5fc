#include "editor-core/games/underworld/formats/media/LightTables.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"

#include <algorithm>
#include <numbers>

namespace stygian::uw {
namespace {

std::vector<ColourMap> readColourMaps(ByteView file, std::size_t count) {
    ByteReader reader(file);
    std::vector<ColourMap> maps(count);
    for (ColourMap& map : maps) {
        std::ranges::copy(reader.take(map.size()), map.begin());
    }
    return maps;
}

} // namespace

std::vector<ColourMap> readShadeMaps(ByteView file) {
    return readColourMaps(file, shadeCount);
}

int LightLevel::shadeAt(float tiles) const {
    if (tiles > static_cast<float>(radius)) {
        return shadeCount - 1;
    }
    // The game measures in eighths of a tile, along the diagonal.
    const auto distance = static_cast<std::int64_t>(tiles * 8 * std::numbers::sqrt2_v<float>);
    const std::int64_t darkening = std::max<std::int64_t>(distance * slope / 64 + offset, 0);
    return static_cast<int>(std::clamp<std::int64_t>(nearestShade + darkening, 0, shadeCount - 2));
}

std::vector<LightLevel> readLightLevels(ByteView file) {
    ByteReader reader(file);
    std::vector<LightLevel> levels(lightLevelCount);
    for (LightLevel& level : levels) {
        level = {reader.i16(), reader.i16(), reader.i16(), reader.i16()};
        reader.skip(4); // Two distances at which a slow computer drops textures.
    }
    return levels;
}

const ColourMap* Translucency::mapOf(std::uint8_t pixel) const {
    return pixel >= firstIndex && pixel - firstIndex < std::ssize(maps) ? &maps[pixel - firstIndex] : nullptr;
}

int firstTranslucentIndex(Edition edition) {
    return edition == Edition::Uw1 ? 0xFB : 0xF9;
}

Translucency readTranslucency(Edition edition, ByteView file) {
    // UW1's file has a sixth map, which no index reaches.
    constexpr std::size_t usedCount = 5;
    return {firstTranslucentIndex(edition), readColourMaps(file, usedCount)};
}

Bytes writeColourMaps(const std::vector<ColourMap>& maps) {
    ByteWriter writer;
    for (const ColourMap& map : maps) {
        writer.bytes(map);
    }
    return writer.finish();
}

std::vector<ColourCycle> colourCycles(Edition edition) {
    const int lava = edition == Edition::Uw1 ? 16 : 3;
    const int water = edition == Edition::Uw1 ? 48 : 224;
    return {{lava, 5, true}, {lava + 5, 3, true}, {water, 4}, {water + 4, 4}, {water + 8, 4}, {water + 12, 4}};
}

bool isCyclingColour(Edition edition, int index) {
    return std::ranges::any_of(colourCycles(edition), [index](const ColourCycle& cycle) {
        return index >= cycle.first && index < cycle.first + cycle.count;
    });
}

} // namespace stygian::uw
