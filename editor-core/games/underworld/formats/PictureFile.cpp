#include "editor-core/games/underworld/formats/PictureFile.h"

#include "editor-core/games/underworld/formats/RunLength.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr std::uint8_t pictureFileMark = 1;
constexpr std::size_t pictureFileHeaderSize = 3;
/// What the game's unpacking buffer holds.
constexpr std::size_t mostRunLengthWords = 0x5400;

int wordBitsOf(PictureCoding coding) {
    switch (coding) {
    case PictureCoding::Plain8Bit:
        return 8;
    case PictureCoding::RunLength5Bit:
        return 5;
    case PictureCoding::RunLength4Bit:
    case PictureCoding::Plain4Bit:
        return 4;
    }
    throw FormatError(Tr::tr("compression type %1 is unknown").arg(raw(coding)));
}

bool isRunLength(PictureCoding coding) {
    return coding == PictureCoding::RunLength4Bit || coding == PictureCoding::RunLength5Bit;
}

StoredPicture readStoredPicture(ByteReader reader) {
    StoredPicture picture;
    picture.coding = PictureCoding{reader.u8()};
    const int wordBits = wordBitsOf(picture.coding);
    picture.width = reader.u8();
    picture.height = reader.u8();
    if (picture.coding != PictureCoding::Plain8Bit) {
        picture.auxiliaryPalette = reader.u8();
    }
    // Some writers give a plain 4-bit picture's size in words, not bytes, and its area says the same.
    const std::size_t wordCount = reader.u16();
    const std::size_t area = picture.width * picture.height;
    const ByteView data = reader.take(reader.remaining());
    picture.pixels = isRunLength(picture.coding) ? decodeRunLength(unpackWords(data, wordCount, wordBits), area)
                                                 : unpackWords(data, area, wordBits);
    return picture;
}

void writeStoredPicture(ByteWriter& writer, const StoredPicture& picture) {
    const int wordBits = wordBitsOf(picture.coding);
    writer.u8(raw(picture.coding));
    writer.u8(picture.width);
    writer.u8(picture.height);
    if (std::ssize(picture.pixels) != picture.width * picture.height) {
        throw FormatError(Tr::tr("a picture does not have %1 x %2 pixels").arg(picture.width).arg(picture.height));
    }
    if (picture.coding != PictureCoding::Plain8Bit) {
        writer.u8(picture.auxiliaryPalette);
    }
    const Bytes words = isRunLength(picture.coding) ? encodeRunLength(picture.pixels, wordBits) : picture.pixels;
    if (isRunLength(picture.coding) && words.size() > mostRunLengthWords) {
        throw FormatError(Tr::tr("a picture is too large for the game to unpack"));
    }
    const Bytes packed = packWords(words, wordBits);
    writer.u16(isRunLength(picture.coding) ? words.size() : packed.size());
    writer.bytes(packed);
}

} // namespace

PictureFile::PictureFile(Bytes bytes) : m_bytes(std::move(bytes)) {
    ByteReader reader(m_bytes);
    if (reader.u8() != pictureFileMark) {
        throw FormatError(Tr::tr("it is not a picture file"));
    }
    m_offsets.resize(reader.u16() + 1);
    for (std::uint32_t& offset : m_offsets) {
        offset = reader.u32();
    }
}

std::optional<StoredPicture> PictureFile::picture(int index) const {
    if (index < 0 || index >= count() || m_offsets[index] == m_offsets[index + 1]) {
        return std::nullopt;
    }
    // The next offset is no bound: if it is wrong, this picture is still good.
    StoredPicture picture = readStoredPicture(ByteReader(m_bytes, m_offsets[index]));
    if (picture.pixels.empty()) {
        return std::nullopt;
    }
    return picture;
}

Bytes writePictureFile(const std::vector<std::optional<StoredPicture>>& pictures) {
    const std::size_t start = pictureFileHeaderSize + 4 * (pictures.size() + 1);
    ByteWriter file;
    ByteWriter data;
    file.u8(pictureFileMark);
    file.u16(pictures.size());
    for (const std::optional<StoredPicture>& picture : pictures) {
        file.u32(start + data.size());
        if (picture) {
            writeStoredPicture(data, *picture);
        }
    }
    file.u32(start + data.size());
    file.bytes(data.finish());
    return file.finish();
}

} // namespace stygian::uw
