#include "editor-core/games/ultima7/formats/ShapeTables.h"

#include "editor-core/io/ByteWriter.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

constexpr std::size_t flagsEntrySize = 3;
constexpr std::size_t weightsEntrySize = 2;
constexpr std::size_t nameableShapes = 0x10000;

BitField placeOf(const ShapeColumn& column, ShapeId shape) {
    if (column.file == ShapeColumn::File::Occlusion) {
        return {static_cast<std::size_t>(raw(shape) / 8), raw(shape) % 8, 1};
    }
    return column.bits.at(raw(shape) * (column.file == ShapeColumn::File::Flags ? flagsEntrySize : weightsEntrySize));
}

} // namespace

int ShapeColumn::read(ByteView bytes, ShapeId shape) const {
    const BitField place = placeOf(*this, shape);
    const bool isStored = file == File::Flags ? raw(shape) < flaggedShapeCount(bytes) : place.offset < bytes.size();
    return minimum + (isStored ? place.extract(bytes[place.offset]) : 0);
}

void ShapeColumn::write(Bytes& bytes, ShapeId shape, int value) const {
    const std::size_t count = raw(shape) + 1;
    switch (file) {
    case File::Flags:
        setFlaggedShapeCount(bytes, std::max(flaggedShapeCount(bytes), raw(shape) + 1));
        break;
    case File::Weights:
        bytes.resize(std::max(bytes.size(), count * weightsEntrySize));
        break;
    case File::Occlusion:
        bytes.resize(std::max({bytes.size(), (count + 7) / 8, std::size_t{retailShapeCount / 8}}));
        break;
    }
    writeBits(bytes, placeOf(*this, shape), value - minimum);
}

int flaggedShapeCount(ByteView flags) {
    return flags.size() == retailFlagsSize ? retailShapeCount
                                           : static_cast<int>(std::min(flags.size() / flagsEntrySize, nameableShapes));
}

void setFlaggedShapeCount(Bytes& flags, int count) {
    if (const int before = flaggedShapeCount(flags); count != before) {
        flags.resize(before * flagsEntrySize);
        flags.resize(count * flagsEntrySize);
    }
}

std::vector<ShapeInfo> readShapeInfos(ByteView flags, ByteView occlusion) {
    std::vector<ShapeInfo> infos(
        std::max<std::size_t>(flaggedShapeCount(flags), std::min(8 * occlusion.size(), nameableShapes)));
    for (std::size_t number = 0; number < infos.size(); ++number) {
        const auto shape = static_cast<ShapeId>(number);
        infos[number] = {.width = shapeColumns::width.read(flags, shape),
                         .depth = shapeColumns::depth.read(flags, shape),
                         .height = shapeColumns::height.read(flags, shape),
                         .shapeClass = static_cast<ShapeClass>(shapeColumns::shapeClass.read(flags, shape)),
                         .isSolid = shapeColumns::solid.read(flags, shape) != 0,
                         .isDoor = shapeColumns::door.read(flags, shape) != 0,
                         .isWater = shapeColumns::water.read(flags, shape) != 0,
                         .isTranslucent = shapeColumns::translucent.read(flags, shape) != 0,
                         .isAnimated = shapeColumns::animated.read(flags, shape) != 0,
                         .occludes = shapeColumns::occludes.read(occlusion, shape) != 0};
    }
    return infos;
}

} // namespace stygian::u7
