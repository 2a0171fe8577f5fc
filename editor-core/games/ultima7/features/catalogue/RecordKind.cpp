#include "editor-core/games/ultima7/features/catalogue/RecordKind.h"

#include "editor-core/games/ultima7/formats/media/PaletteRecord.h"
#include "editor-core/games/ultima7/formats/media/ShapeRecord.h"
#include "editor-core/games/ultima7/graphics/ArtFiles.h"
#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

std::optional<RecordKind> kindByName(const QString& fileName) {
    if (fileName.endsWith(".vga") || ArtFiles::isLoneShape(fileName)) {
        return RecordKind::Shape;
    }
    if (fileName.startsWith("u7ifix") || fileName == artFile::colourMaps) {
        return RecordKind::Other;
    }
    return fileName == artFile::palettes ? std::optional(RecordKind::Palette) : std::nullopt;
}

bool isRunLengthShape(ByteView record) {
    try {
        return ShapeRecord::isRunLength(record) && ShapeRecord(record).frameCount() > 0;
    } catch (const FormatError&) {
        return false;
    }
}

} // namespace

RecordKind kindOfRecord(const QString& fileName, ByteView record) {
    if (const std::optional<RecordKind> kind = kindByName(fileName)) {
        return *kind;
    }
    return isRunLengthShape(record)   ? RecordKind::Shape
           : looksLikePalette(record) ? RecordKind::Palette
                                      : RecordKind::Other;
}

RecordKind kindOfArchive(const QString& fileName, const PatchedArchive& archive) {
    if (const std::optional<RecordKind> kind = kindByName(fileName)) {
        return *kind;
    }
    std::map<RecordKind, int> counts;
    for (int index = 0; index < archive.count(); ++index) {
        try {
            if (const ByteView record = archive.record(index); !record.empty()) {
                ++counts[kindOfRecord(fileName, record)];
            }
        } catch (const FileError&) {
            // The list of entries reports it.
        }
    }
    const auto most = std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; });
    return most == counts.end() ? RecordKind::Other : most->first;
}

QString paletteName(const QString& fileName, int index) {
    const std::map<int, QString> uses{
        {0, Tr::tr("day")},         {1, Tr::tr("dusk and dawn")}, {2, Tr::tr("night")},
        {3, Tr::tr("invisible")},   {4, Tr::tr("overcast")},      {5, Tr::tr("fog")},
        {6, Tr::tr("light spell")}, {7, Tr::tr("candle")},        {8, Tr::tr("red flash")},
        {10, Tr::tr("lightning")},  {11, Tr::tr("one light")},    {12, Tr::tr("many lights")}};
    return fileName == artFile::palettes && uses.contains(index) ? uses.at(index) : Tr::tr("palette %1").arg(index);
}

} // namespace stygian::u7
