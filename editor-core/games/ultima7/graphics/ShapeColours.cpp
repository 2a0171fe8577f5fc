#include "editor-core/games/ultima7/graphics/ShapeColours.h"

#include "editor-core/games/ultima7/graphics/ArtFiles.h"
#include "editor-core/games/ultima7/graphics/BuiltInColours.h"
#include "editor-core/io/Files.h"

namespace stygian::u7 {
namespace {

/// Nothing for an empty or damaged record.
template <typename Value>
std::optional<Value> parsedRecord(const PatchedArchive& archive, int index, Value (*parse)(ByteView),
                                  QStringList& damage) {
    try {
        if (const ByteView record = archive.record(index); !record.empty()) {
            return namingFile(archive.pathOf(index), [&] { return parse(record); });
        }
    } catch (const FileError& error) {
        damage += error.message();
    }
    return std::nullopt;
}

Colours tintsIn(const GameFolders& folders, QStringList& damage) {
    try {
        if (folders.has(artFile::blends)) {
            const QString path = folders.pathOf(artFile::blends);
            return namingFile(path, [&] { return readBlends(readFile(path)); });
        }
    } catch (const FileError& error) {
        damage += error.message();
    }
    return builtInTints();
}

} // namespace

ShapeColours::ShapeColours(ArtFiles& files, QStringList& damage) {
    const PatchedArchive palettes = files.archive(artFile::palettes);
    const PatchedArchive maps = files.archive(artFile::colourMaps);
    damage += palettes.damage() + maps.damage();
    m_palette = parsedRecord(palettes, 0, readPalette, damage).value_or(builtInPalette());
    m_substitute = nearestOrdinaryColour(m_palette, m_palette[clearIndex]);
    m_cutOut = m_palette;
    m_cutOut[clearIndex] &= RGB_MASK;
    m_tinted = m_cutOut;

    const Colours tints = tintsIn(files.folders(), damage);
    for (int number = 0; number < tints.size(); ++number) {
        const std::optional<ColourMap>& map = m_maps.emplace_back(parsedRecord(maps, number, readColourMap, damage));
        m_tinted[lastTranslucentColour - number] = map ? tintOf(*map, m_palette) : tints[number];
    }
}

const ColourMap* ShapeColours::translucency(std::uint8_t index) const {
    const int number = lastTranslucentColour - index;
    if (number < 0 || number >= std::ssize(m_maps)) {
        return nullptr;
    }
    if (!m_maps[number]) {
        m_maps[number] = colourMapOf(m_tinted[index], m_palette);
    }
    return &*m_maps[number];
}

} // namespace stygian::u7
