#include "editor-core/games/wolf3d/sample/art/SampleArt.h"

#include "editor-core/games/wolf3d/formats/media/AudioArchive.h"
#include "editor-core/games/wolf3d/formats/media/DigitisedSounds.h"
#include "editor-core/games/wolf3d/formats/media/GraphicsArchive.h"
#include "editor-core/games/wolf3d/formats/media/PagePictures.h"
#include "editor-core/games/wolf3d/sample/art/SampleParts.h"

namespace stygian::wolf {
namespace {

Bytes sampleVswap(const NumberedPictures& walls, const NumberedPictures& sprites) {
    constexpr int firstSound = 542;
    std::vector<Bytes> pages(firstSound);
    for (const auto& [page, rows] : walls) {
        pages[page] = writeWallPage(rows);
    }
    for (const auto& [number, rows] : sprites) {
        pages[sampleFirstSprite + number] = writeSpritePage(rows);
    }
    std::ranges::move(digitisedPages(sampleDigitisedSounds()), std::back_inserter(pages));
    return writeVswap(sampleFirstSprite, firstSound, {pages.begin(), pages.end()});
}

} // namespace

std::vector<FileContent> sampleArt(const QString& extension) {
    const NumberedPictures walls = sampleWallPages();
    NumberedPictures sprites = sampleFurnishings();
    sprites.merge(sampleRobots());
    const GraphicsFiles graphics = writeGraphics(sampleGraphicsChunks(walls, sprites));
    const AudioFiles audio = writeAudio(sampleAudioChunks());
    return {{"VSWAP." + extension, sampleVswap(walls, sprites)},
            {"VGAHEAD." + extension, graphics.head},
            {"VGAGRAPH." + extension, graphics.graph},
            {"VGADICT." + extension, graphics.dictionary},
            {"AUDIOHED." + extension, audio.head},
            {"AUDIOT." + extension, audio.data}};
}

} // namespace stygian::wolf
