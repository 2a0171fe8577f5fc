#include "editor-core/games/underworld/formats/ShippedMaps.h"

#include "editor-core/games/underworld/formats/LevelLayout.h"
#include "editor-core/io/Error.h"

namespace stygian::uw {
namespace {

Bytes mapBlockOrNothing(const Archive& archive, BlockIndex index) {
    try {
        return archive.read(index, MapNote::mostPerLevel * MapNote::recordSize);
    } catch (const FormatError&) {
        return {};
    }
}

} // namespace

Bytes withShippedMaps(const LevelArchive& levels, const LevelArchive& newGame) {
    if (levels.edition() != Edition::Uw2) {
        return levels.bytes();
    }
    Archive archive = levels.archive();
    // All levels and all texture mappings come first.
    const int firstAutomap = 2 * layout::levelCount(Edition::Uw2);
    for (int number = firstAutomap; number < std::min(archive.blockCount(), newGame.archive().blockCount()); ++number) {
        const auto index = static_cast<BlockIndex>(number);
        if (const Bytes shipped = mapBlockOrNothing(newGame.archive(), index);
            shipped != mapBlockOrNothing(archive, index)) {
            archive.replace(index, shipped);
        }
    }
    return archive.bytes();
}

} // namespace stygian::uw
