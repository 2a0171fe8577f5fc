#pragma once

#include "editor-core/io/Bytes.h"

#include <map>

namespace stygian::wolf {

constexpr int sampleFirstSprite = 106;

/// Each is 64 rows of 64 palette indices.
using NumberedPictures = std::map<int, Bytes>;

/// By page.
NumberedPictures sampleWallPages();
/// These two are by sprite number.
NumberedPictures sampleFurnishings();
NumberedPictures sampleRobots();

std::vector<Bytes> sampleGraphicsChunks(const NumberedPictures& walls, const NumberedPictures& sprites);
std::vector<Bytes> sampleDigitisedSounds();
std::vector<Bytes> sampleAudioChunks();

} // namespace stygian::wolf
