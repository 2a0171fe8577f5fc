#pragma once

#include "editor-core/games/ultima7/formats/Ids.h"
#include "editor-core/io/Bytes.h"

// TFA.DAT, WGTVOL.DAT and OCCLUDE.DAT. Each may end before the last shape, and what it lacks counts as zero.
namespace stygian::u7 {

/// Exult's limit.
constexpr int mostShapes = 2048;

enum class ShapeClass : std::uint8_t {
    Unusable = 0,
    Quality = 2,
    Quantity = 3,
    HitPoints = 4,
    QualityFlags = 5,
    Container = 6,
    Egg = 7,
    Spellbook = 8,
    Barge = 9,
    VirtueStone = 11,
    Monster = 12,
    Human = 13,
    Building = 14
};

struct ShapeInfo {
    /// In tiles along x and y.
    int width = 1;
    int depth = 1;
    /// In lifts.
    int height = 0;
    ShapeClass shapeClass{};
    bool isSolid = false;
    bool isDoor = false;
    bool isWater = false;
    bool isTranslucent = false;
    bool isAnimated = false;
    bool occludes = false;

    bool operator==(const ShapeInfo&) const = default;
};

/// Where one value of every shape is kept.
struct ShapeColumn {
    enum class File : std::uint8_t { Flags, Weights, Occlusion };

    File file = File::Flags;
    /// Within a shape's entry, and within one byte.
    BitField bits;
    /// What a stored zero stands for.
    int minimum = 0;

    int maximum() const { return minimum + bits.maximum(); }
    int read(ByteView bytes, ShapeId shape) const;
    /// The file grows where it must. Throws FormatError for a value out of range.
    void write(Bytes& bytes, ShapeId shape, int value) const;
};

namespace shapeColumns {
using File = ShapeColumn::File;
constexpr ShapeColumn hasSound{File::Flags, {0, 0, 1}};
constexpr ShapeColumn movesOddly{File::Flags, {0, 1, 1}};
constexpr ShapeColumn animated{File::Flags, {0, 2, 1}};
constexpr ShapeColumn solid{File::Flags, {0, 3, 1}};
constexpr ShapeColumn water{File::Flags, {0, 4, 1}};
constexpr ShapeColumn height{File::Flags, {0, 5, 3}};
constexpr ShapeColumn shapeClass{File::Flags, {1, 0, 4}};
constexpr ShapeColumn actsOnContact{File::Flags, {1, 4, 1}};
constexpr ShapeColumn door{File::Flags, {1, 5, 1}};
constexpr ShapeColumn bargePart{File::Flags, {1, 6, 1}};
constexpr ShapeColumn transparent{File::Flags, {1, 7, 1}};
constexpr ShapeColumn width{File::Flags, {2, 0, 3}, 1};
constexpr ShapeColumn depth{File::Flags, {2, 3, 3}, 1};
constexpr ShapeColumn lightSource{File::Flags, {2, 6, 1}};
constexpr ShapeColumn translucent{File::Flags, {2, 7, 1}};
constexpr ShapeColumn weight{File::Weights, {0, 0, 8}};
constexpr ShapeColumn volume{File::Weights, {1, 0, 8}};
constexpr ShapeColumn occludes{File::Occlusion, {0, 0, 1}};
} // namespace shapeColumns

/// A retail TFA.DAT has entries for this many shapes, and then a tail with their kinds of animation.
constexpr int retailShapeCount = 1024;
constexpr std::size_t retailFlagsSize = 3 * retailShapeCount + retailShapeCount / 2;

/// How many shapes TFA.DAT has entries for.
int flaggedShapeCount(ByteView flags);
/// Any other count drops the retail tail. Exult reads that from STATIC's copy alone.
void setFlaggedShapeCount(Bytes& flags, int count);

/// By shape, as far as either file reaches.
std::vector<ShapeInfo> readShapeInfos(ByteView flags, ByteView occlusion);

} // namespace stygian::u7
