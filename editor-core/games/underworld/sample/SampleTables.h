#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/io/Files.h"

namespace stygian::uw {

/// OBJECTS.DAT, COMOBJ.DAT and CMB.DAT for the sample game. The figures are made up, and agree with the built-in ones.
std::vector<FileContent> sampleTableFiles(Edition edition);

} // namespace stygian::uw
