#pragma once

#include "editor-core/assets/media/Sound.h"
#include "editor-core/games/wolf3d/formats/media/VswapFile.h"

// A digitised sound is unsigned 8-bit samples on successive pages of VSWAP, whose last page lists where each sound
// starts and how long it is. Everything here throws FormatError.
namespace stygian::wolf {

constexpr int digitisedRate = 7000;
/// The engine rounds a length up to whole pages in 16 bits.
constexpr std::size_t mostDigitisedSamples = 15 * largestPage;

int digitisedCount(const VswapFile& file);
/// Empty for one that the release leaves out.
Bytes digitisedSamples(const VswapFile& file, int number);
/// The later sounds move to other pages if need be. With no samples, it is left out.
Bytes withDigitisedSamples(const VswapFile& file, int number, ByteView samples);

/// All pages from the first sound's to the list.
std::vector<Bytes> digitisedPages(const std::vector<Bytes>& sounds);

Sound soundOfSamples(ByteView samples);
Bytes samplesOfSound(const Sound& sound);

} // namespace stygian::wolf
