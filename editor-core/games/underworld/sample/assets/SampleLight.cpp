#include "editor-core/games/underworld/formats/media/LightTables.h"
#include "editor-core/games/underworld/sample/assets/SampleAssets.h"
#include "editor-core/io/ByteWriter.h"

namespace stygian::uw {
namespace {

QRgb mixedColour(QRgb from, QRgb to, int sixteenths) {
    const auto mix = [sixteenths](int a, int b) { return a + (b - a) * sixteenths / 16; };
    return qRgb(mix(qRed(from), qRed(to)), mix(qGreen(from), qGreen(to)), mix(qBlue(from), qBlue(to)));
}

template <typename Recolour>
ColourMap recolouringMap(const Palette& palette, ColourFitter& fitter, Recolour recolour) {
    ColourMap map{};
    for (std::size_t index = 1; index < map.size(); ++index) {
        map[index] = fitter.indexOf(recolour(palette[index]));
    }
    return map;
}

Bytes sampleShadeMaps(Edition edition, const Palette& palette, ColourFitter& fitter) {
    std::vector<ColourMap> maps(shadeCount);
    for (int shade = 0; shade < shadeCount; ++shade) {
        ColourMap& map = maps[shade];
        if (shade > 0) {
            map = recolouringMap(palette, fitter, [shade](QRgb colour) { return mixedColour(colour, 0, shade); });
        }
        for (int index = shade == 0 ? 0 : firstTranslucentIndex(edition); index < std::ssize(map); ++index) {
            map[index] = index;
        }
    }
    return writeColourMaps(maps);
}

Bytes sampleTranslucency(Edition edition, const Palette& palette, ColourFitter& fitter) {
    std::vector<ColourMap> maps;
    for (const QRgb tint : {0xC03020U, 0x30A040U, 0x3050C0U, 0xFFFFFFU, 0x000000U}) {
        maps.push_back(recolouringMap(palette, fitter, [tint](QRgb colour) { return mixedColour(colour, tint, 7); }));
    }
    maps.resize(edition == Edition::Uw1 ? 6 : 5, ColourMap(maps.back()));
    return writeColourMaps(maps);
}

Bytes sampleLightLevels() {
    ByteWriter writer;
    for (int level = 0; level < lightLevelCount; ++level) {
        const int radius = 3 + level;
        for (const int word : {72 / radius, std::max(5 - 2 * level, 0), -1, radius, radius, radius}) {
            writer.u16(static_cast<std::uint16_t>(word));
        }
    }
    return writer.finish();
}

} // namespace

std::vector<FileContent> sampleLightFiles(Edition edition, const Palette& palette, ColourFitter& fitter) {
    return {{"DATA/LIGHT.DAT", sampleShadeMaps(edition, palette, fitter)},
            {"DATA/XFER.DAT", sampleTranslucency(edition, palette, fitter)},
            {"DATA/SHADES.DAT", sampleLightLevels()}};
}

} // namespace stygian::uw
