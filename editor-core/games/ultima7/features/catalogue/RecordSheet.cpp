#include "editor-core/games/ultima7/features/catalogue/RecordSheet.h"

#include "editor-core/assets/EntrySheet.h"
#include "editor-core/document/Refusal.h"
#include "editor-core/games/ultima7/features/catalogue/RecordKind.h"
#include "editor-core/games/ultima7/formats/ShapeTables.h"
#include "editor-core/games/ultima7/formats/media/PaletteRecord.h"
#include "editor-core/games/ultima7/formats/media/ShapeRecord.h"
#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

/// Throws FormatError for what the game could not read.
void checkRecord(const QString& name, ByteView record) {
    if (record.empty()) {
        if (ArtFiles::isLoneShape(name)) {
            throw FormatError(Tr::tr("it must hold a shape"));
        }
    } else if (name == artFile::colourMaps) {
        readColourMap(record);
    } else if (kindOfRecord(name, record) == RecordKind::Palette) {
        readPalette(record);
    } else if (kindOfRecord(name, record) == RecordKind::Shape) {
        const ShapeRecord shape(record);
        for (int frame = 0; frame < shape.frameCount(); ++frame) {
            shape.frame(frame);
        }
    }
}

FieldValue recordAsText(ArtFiles& files, const QString& name, RowId row) {
    try {
        const ByteView record = files.archive(name).record(raw(row));
        return QString::fromLatin1(
            QByteArray(reinterpret_cast<const char*>(record.data()), std::ssize(record)).toBase64());
    } catch (const FileError&) {
        // It counts as empty, so that the rest can still be compared.
        return QString();
    }
}

void putRecordFromText(ArtFiles& files, const QString& name, RowId row, const QString& text) {
    const Bytes record = refusingFor(files.patchFile(name), [&] {
        const auto data = QByteArray::fromBase64Encoding(text.toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
        if (!data) {
            throw FormatError(Tr::tr("the data is not Base64"));
        }
        Bytes bytes(data.decoded.begin(), data.decoded.end());
        checkRecord(name, bytes);
        return bytes;
    });
    files.putRecord(name, raw(row), record);
}

} // namespace

Sheet recordSheet(ArtFiles& files, const QString& name) {
    // For its id, title and field, which are those of any game's asset file.
    Sheet sheet = entrySheet(files.patchFile(name), {});
    if (ArtFiles::isMerged(name)) {
        // Comparison skips a sheet whose files are equal, so it must know of this one too.
        SideFile& original = files.project().sideFile(files.folders().staticFolder.pathOf(name), Bytes());
        original.lock(Tr::tr("The files in STATIC stay as they are. Edits go into the patch folder."));
        sheet.files.push_back(&original);
    }
    sheet.rows = [&files, name] {
        return numberedRows(ArtFiles::isLoneShape(name) ? 1 : std::max(files.archive(name).count(), mostShapes));
    };
    RowField& data = sheet.fields.front();
    data.get = [&files, name](RowId row) { return recordAsText(files, name, row); };
    data.set = [&files, name](RowId row, const FieldValue& value) {
        putRecordFromText(files, name, row, value.text());
    };
    return sheet;
}

} // namespace stygian::u7
