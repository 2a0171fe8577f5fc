#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/sample/assets/ColourFitting.h"
#include "editor-core/io/Files.h"

// The sample game's assets other than its textures and objects. Paths are relative to the game's folder.
namespace stygian::uw {

std::vector<FileContent> sampleAssetFiles(Edition edition, const Palette& palette);

// Its parts. The fitter gives indices of the palette.

std::vector<FileContent> sampleCritterFiles(Edition edition, ColourFitter& fitter);
/// A screen, a cutscene, a font and a weapon.
std::vector<FileContent> samplePictureFiles(Edition edition, const Palette& palette, ColourFitter& fitter);
std::vector<FileContent> sampleSoundFiles(Edition edition);
FileContent sampleModelFile(Edition edition, ColourFitter& fitter);
std::vector<FileContent> sampleLightFiles(Edition edition, const Palette& palette, ColourFitter& fitter);

} // namespace stygian::uw
