#include "editor-core/games/underworld/sample/assets/SampleAssets.h"

#include "editor-core/games/underworld/formats/media/LightTables.h"

#include <algorithm>

namespace stygian::uw {

std::vector<FileContent> sampleAssetFiles(Edition edition, const Palette& palette) {
    std::vector<QRgb> steadyColours(palette.begin() + 1, palette.begin() + firstTranslucentIndex(Edition::Uw2));
    for (int index = 1; index <= std::ssize(steadyColours); ++index) {
        // Of equal colours the fitter takes the first.
        steadyColours[index - 1] = isCyclingColour(edition, index) ? palette[1] : palette[index];
    }
    ColourFitter fitter(steadyColours);
    std::vector<FileContent> files{sampleModelFile(edition, fitter)};
    for (const auto& part : {sampleCritterFiles(edition, fitter), sampleLightFiles(edition, palette, fitter),
                             samplePictureFiles(edition, palette, fitter), sampleSoundFiles(edition)}) {
        files.insert(files.end(), part.begin(), part.end());
    }
    return files;
}

} // namespace stygian::uw
