#pragma once

#include "editor-core/io/Files.h"
#include "editor-core/underworld/formats/Ids.h"

namespace stygian::uw {

/// OBJECTS.DAT, COMOBJ.DAT and CMB.DAT for the sample game. The figures are made up, and agree with the built-in ones.
std::vector<FileContent> sampleTableFiles(Edition edition);

} // namespace stygian::uw
