#pragma once

#include "editor-core/games/ultima7/formats/media/ShapeRecord.h"

// The pictures of the sample game, in the built-in palette.
namespace stygian::u7::sampleDrawings {

/// The colour of a pixel of a flat tile.
using Ground = std::uint8_t (*)(int x, int y, int frame);
std::vector<FramePixels> tilesOf(Ground ground);

std::uint8_t darkness(int x, int y, int frame);
std::uint8_t grass(int x, int y, int frame);
std::uint8_t dirt(int x, int y, int frame);
std::uint8_t water(int x, int y, int frame);
std::uint8_t sand(int x, int y, int frame);
std::uint8_t planks(int x, int y, int frame);
std::uint8_t flagstones(int x, int y, int frame);

FramePixels wall(bool hasWindow);
FramePixels post();
FramePixels door();
FramePixels roof();
FramePixels fence();
FramePixels well();
FramePixels table();
FramePixels chest();
FramePixels rug();
FramePixels bed();

FramePixels tree(bool bearsFruit);
FramePixels bush();
FramePixels rock();
FramePixels crystal();
FramePixels coin();
FramePixels apple();
FramePixels egg();
FramePixels avatar();

} // namespace stygian::u7::sampleDrawings
