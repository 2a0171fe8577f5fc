#pragma once

#include "editor-core/games/ultima7/formats/Ids.h"
#include "editor-core/io/Files.h"

namespace stygian::u7 {

/// The sample game's shapes, palettes, tables and names, in the original form. Paths are relative to STATIC.
std::vector<FileContent> sampleArt();

/// Sizes are width x depth x height.
namespace sampleShapes {
// Flat, with four frames each.
constexpr ShapeId darkness{0};
constexpr ShapeId grass{1};
constexpr ShapeId dirt{2};
constexpr ShapeId water{3};
constexpr ShapeId sand{4};
constexpr ShapeId planks{5};
constexpr ShapeId flagstones{6};

/// 4 x 1 x 5. Reflected, it runs from north to south. Its second frame has a window.
constexpr ShapeId wallEastWest{150};
/// 1 x 1 x 5.
constexpr ShapeId wallPost{151};
/// 4 x 1 x 5.
constexpr ShapeId door{152};
/// 4 x 4 x 1. It occludes.
constexpr ShapeId roof{153};
/// 1 x 1 x 7, with a wider crown and two frames.
constexpr ShapeId tree{154};
/// 1 x 1 x 2.
constexpr ShapeId bush{155};
/// 3 x 2 x 2.
constexpr ShapeId table{156};
/// 2 x 1 x 1, a container.
constexpr ShapeId chest{157};
/// It has a quantity.
constexpr ShapeId coin{158};
constexpr ShapeId apple{159};
/// 4 x 1 x 2.
constexpr ShapeId fence{160};
/// 1 x 1 x 1.
constexpr ShapeId rock{161};
/// 3 x 3 x 0.
constexpr ShapeId rug{162};
/// 1 x 1 x 3, translucent.
constexpr ShapeId crystal{163};
/// 2 x 4 x 1.
constexpr ShapeId bed{164};
/// 3 x 3 x 2.
constexpr ShapeId well{165};
constexpr ShapeId egg{275};
/// 1 x 1 x 4.
constexpr ShapeId avatar{721};
} // namespace sampleShapes

} // namespace stygian::u7
