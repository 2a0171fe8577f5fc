#include "editor-core/games/ultima7/features/catalogue/ArchiveGroup.h"

#include "editor-core/assets/EntrySheet.h"
#include "editor-core/assets/media/PictureOffset.h"
#include "editor-core/games/ultima7/features/catalogue/RecordKind.h"
#include "editor-core/games/ultima7/formats/PatchNames.h"
#include "editor-core/io/Tr.h"

#include <numeric>

namespace stygian::u7 {
namespace {

/// No record has this number.
constexpr int wholeFileRecord = 0xFFFF;

int recordIn(AssetId id) {
    return static_cast<int>(static_cast<std::uint32_t>(id) >> 16);
}

int frameIn(AssetId id) {
    return static_cast<int>(static_cast<std::uint32_t>(id) & 0xFFFF);
}

QString padded(int number, int digits) {
    return QString::number(number).rightJustified(digits, '0');
}

AssetGroup::Place placeOfArchive(const QString& name, const PatchedArchive& archive) {
    switch (kindOfArchive(name, archive)) {
    case RecordKind::Shape:
        return {Tr::tr("Shapes"), name, "shapes/" + name};
    case RecordKind::Palette:
        return {Tr::tr("Palettes"), name, "palettes/" + name};
    case RecordKind::Other:
        break;
    }
    return {name.startsWith("u7ifix") ? Tr::tr("Fixed objects") : Tr::tr("Other archives"), name, "records/" + name};
}

/// Runs a parser, and turns its FormatError into a FileError that names the record too.
template <typename Parser>
auto namingRecord(const PatchedArchive& archive, int index, const Parser& parse) {
    try {
        return parse(archive.record(index));
    } catch (const FormatError& error) {
        throw FileError(archive.pathOf(index), Tr::tr("record %1: %2").arg(index).arg(error.message()));
    }
}

QImage swatchesOf(const Colours& palette) {
    constexpr int perRow = 16;
    constexpr int swatchSide = 8;
    Bytes indices(palette.size());
    std::iota(indices.begin(), indices.end(), 0);
    return indexedImage({perRow, perRow}, indices, palette).scaled(perRow * swatchSide, perRow * swatchSide);
}

// As Exult's tools have it, a PNG's offset leads from the last pixel, at the bottom right, to the hot spot.

QPoint lastPixelOf(QSize size) {
    return {size.width() - 1, size.height() - 1};
}

QPoint hotSpotFor(QSize size, QPoint offset) {
    // Still too far for the format, but the sum cannot overflow.
    const auto bounded = [](int distance) { return std::clamp(distance, -0x100000, 0x100000); };
    return lastPixelOf(size) + QPoint(bounded(offset.x()), bounded(offset.y()));
}

} // namespace

ArchiveGroup::ArchiveGroup(ArtFiles& files, const ShapeArt& art, const QString& name)
    : AssetGroup(placeOfArchive(name, files.archive(name))), m_files(files), m_art(art), m_name(name) {}

std::vector<AssetEntry> ArchiveGroup::list() {
    const PatchedArchive archive = m_files.archive(m_name);
    const SideFile* patch = ArtFiles::isEditable(m_name)
                                ? m_files.project().findSideFile(pathInPatch(m_files.folders().patch, m_name))
                                : nullptr;
    return m_entries.get(patch != nullptr ? patch->revision() : 0, [&] {
        std::vector<AssetEntry> entries;
        if (!archive.damage().isEmpty()) {
            entries.push_back({idOf(wholeFileRecord), m_name, m_name, "file", {}, archive.damage().join('\n')});
        }
        for (int index = 0; index < archive.count(); ++index) {
            listRecord(archive, index, entries);
        }
        return entries;
    });
}

void ArchiveGroup::listRecord(const PatchedArchive& archive, int index, std::vector<AssetEntry>& entries) const {
    const auto add = [&](const QString& name, const QString& damage) {
        entries.push_back({idOf(index), name, Tr::tr("%1, record %2").arg(m_name, QString::number(index)),
                           padded(index, 4), ImportKind::Nothing, damage});
    };
    try {
        namingRecord(archive, index, [&](ByteView record) {
            if (record.empty()) {
                return;
            }
            switch (kindOfRecord(m_name, record)) {
            case RecordKind::Shape:
                listFrames(index, ShapeRecord(record).frameCount(), entries);
                break;
            case RecordKind::Palette:
                add(paletteName(m_name, index), {});
                break;
            case RecordKind::Other:
                add(Tr::tr("record %1, %n byte(s)", nullptr, static_cast<int>(record.size())).arg(index), {});
                break;
            }
        });
    } catch (const FileError& error) {
        add(Tr::tr("record %1").arg(index), error.message());
    }
}

void ArchiveGroup::listFrames(int index, int frameCount, std::vector<AssetEntry>& entries) const {
    const QString numbered = Tr::tr("shape %1").arg(index);
    const QString own = m_name == artFile::shapes ? m_art.name(static_cast<ShapeId>(index)) : QString();
    const QString name = own.isEmpty() ? numbered : own;
    const QString origin = Tr::tr("%1, %2").arg(m_name, numbered);
    const QString withFrame = Tr::tr("%1, frame %2");
    const QString stem = padded(index, 4) + '-';
    const ImportKind importKind = ArtFiles::isEditable(m_name) ? ImportKind::Picture : ImportKind::Nothing;
    for (int frame = 0; frame < frameCount; ++frame) {
        const QString number = QString::number(frame);
        entries.push_back({idOf(index, frame), frameCount == 1 ? name : withFrame.arg(name, number),
                           withFrame.arg(origin, number), stem + padded(frame, 2), importKind});
    }
}

QImage ArchiveGroup::imageOf(const ShapeRecord& shape, int frame) const {
    const ShapeColours& colours = m_art.colours();
    const FramePixels pixels = shape.frame(frame, colours.substitute());
    QImage image = indexedImage(pixels.size, pixels.indices, shape.isFlat() ? colours.palette() : colours.cutOut());
    if (!shape.isFlat()) {
        stateOffset(image, pixels.hotSpot - lastPixelOf(pixels.size));
    }
    return image;
}

Asset ArchiveGroup::read(AssetId id) {
    return namingRecord(m_files.archive(m_name), recordIn(id), [&](ByteView record) -> Asset {
        if (record.empty()) {
            return {};
        }
        switch (kindOfRecord(m_name, record)) {
        case RecordKind::Shape:
            return {imageOf(ShapeRecord(record), frameIn(id))};
        case RecordKind::Palette:
            return {swatchesOf(readPalette(record))};
        case RecordKind::Other:
            break;
        }
        return {RawRecord{toBytes(record)}};
    });
}

PictureRules ArchiveGroup::pictureRules(AssetId id) {
    const bool isFlat = namingRecord(m_files.archive(m_name), recordIn(id),
                                     [](ByteView record) { return ShapeRecord(record).isFlat(); });
    TargetPalette palette{isFlat ? m_art.colours().palette() : m_art.colours().cutOut()};
    for (int index = firstSpecialColour; index < palette.colours.size(); ++index) {
        palette.special[index] = true;
    }
    PictureRules rules{.largestSize = {FramePixels::largestSide, FramePixels::largestSide},
                       .palettes = {palette},
                       .current = pictureIfSound(id)};
    if (isFlat) {
        rules.size = QSize(tilePixels, tilePixels);
    } else {
        rules.advice = Tr::tr("The PNG's offset gives the origin. Without one, the origin stays as far from the "
                              "bottom right corner as it is now.");
    }
    return rules;
}

void ArchiveGroup::replace(AssetId id, const Replacement& replacement) {
    const auto* picture = std::get_if<FittedPicture>(&replacement);
    if (picture == nullptr || !ArtFiles::isEditable(m_name)) {
        AssetGroup::replace(id, replacement);
        return;
    }
    const QImage& image = picture->image;
    const QImage current = pictureIfSound(id);
    const QPoint offset = statedOffsetOf(image).value_or(current.offset());
    const FramePixels pixels{image.size(), hotSpotFor(image.size(), offset), indicesOf(image)};
    const bool looksSame = image.size() == current.size() && pixels.indices == indicesOf(current);
    // The same picture can be coded in many ways, and the game's way stays.
    if (!looksSame || statedOffsetOf(current).value_or(offset) != offset) {
        const Bytes record = refusingFor(m_files.patchFile(m_name), [&] {
            return ShapeRecord(m_files.archive(m_name).record(recordIn(id))).with(frameIn(id), pixels);
        });
        m_files.putRecord(m_name, recordIn(id), record);
    }
}

} // namespace stygian::u7
