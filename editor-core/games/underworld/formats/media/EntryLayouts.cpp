#include "editor-core/games/underworld/formats/media/EntryLayouts.h"

#include "editor-core/games/underworld/formats/Archive.h"
#include "editor-core/games/underworld/formats/media/CritterPage.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr std::size_t screenByteCount = screenSize.width() * screenSize.height();

void requireEntry(int index, std::size_t count) {
    if (index < 0 || index >= static_cast<int>(count)) {
        throw FormatError(Tr::tr("it has no entry %1").arg(index));
    }
}

/// A .GR or .TR file: a header that ends in the count, a table of offsets, and the data.
struct OffsetFile {
    static OffsetFile ofPictures(ByteView file) { return {file, 1, 1}; }
    static OffsetFile ofTextures(ByteView file) { return {file, 2, 2}; }

    OffsetFile(ByteView file, int mark, std::size_t countOffset)
        : bytes(file), head(ByteReader(file).take(countOffset)) {
        if (head[0] != mark) {
            throw FormatError(mark == 1 ? Tr::tr("it is not a picture file") : Tr::tr("it is not a texture file"));
        }
        ByteReader reader(file, countOffset);
        count = reader.u16();
        ByteReader table(reader.take(4 * count));
        while (!table.atEnd()) {
            offsets.push_back(table.u32());
        }
        // A table of pictures always ends in the length of the file. One of textures may.
        const bool hasRoom =
            reader.remaining() >= 4 && (count == 0 || std::ranges::min(offsets) >= reader.position() + 4);
        if (mark == 1 || (hasRoom && ByteReader(reader).u32() == file.size())) {
            offsets.push_back(reader.u32());
        }
        dataStart = reader.position();
    }

    /// Offsets count in the file as it was, and are moved by what the table grows. `added` takes the range's place.
    Bytes spliced(ByteRange range, ByteView added) const {
        if (range.offset < dataStart || range.end() > bytes.size()) {
            throw FormatError(Tr::tr("its table of contents is damaged"));
        }
        ByteWriter writer;
        writer.bytes(head);
        writer.u16(count);
        const std::size_t newDataStart = writer.size() + 4 * offsets.size();
        for (const std::size_t offset : offsets) {
            writer.u32(offset + newDataStart - dataStart);
        }
        writer.bytes(bytes.subspan(dataStart, range.offset - dataStart));
        writer.bytes(added);
        writer.bytes(bytes.subspan(range.end()));
        return writer.finish();
    }

    ByteRange pictureRange(int index) const {
        requireEntry(index, count);
        if (offsets[index] > offsets[index + 1]) {
            throw FormatError(Tr::tr("its table of contents is damaged"));
        }
        return {offsets[index], offsets[index + 1] - offsets[index]};
    }

    std::size_t textureSize() const { return head[1] * head[1]; }
    bool isEmptyTexture(std::size_t index) const {
        return offsets[index] == bytes.size() || (index + 1 < offsets.size() && offsets[index] == offsets[index + 1]);
    }
    bool textureOverlaps(std::size_t index) const {
        for (std::size_t other = 0; other < count; ++other) {
            if (other != index && !isEmptyTexture(other) && offsets[other] < offsets[index] + textureSize() &&
                offsets[index] < offsets[other] + textureSize()) {
                return true;
            }
        }
        return false;
    }

    /// For an entry that changes its length. Those after it move along.
    Bytes withResized(int index, ByteRange range, ByteView entry) {
        if (!std::ranges::is_sorted(offsets)) {
            throw FormatError(Tr::tr("its table of contents is damaged"));
        }
        for (std::size_t& offset : std::span(offsets).subspan(index + 1)) {
            offset += entry.size() - range.size;
        }
        return spliced(range, entry);
    }

    void requireRoomInTable() const {
        if (count >= mostOffsetEntries) {
            throw FormatError(Tr::tr("the game loads at most %1 entries").arg(mostOffsetEntries));
        }
    }

    /// After the file has grown or shrunk at its end.
    void markTextureEnd(std::size_t size) { std::ranges::fill(std::span(offsets).subspan(count), size); }

    ByteView bytes;
    ByteView head;
    std::size_t count = 0;
    std::vector<std::size_t> offsets;
    std::size_t dataStart = 0;
};

std::vector<RowId> pictureRows(ByteView file) {
    return numberedRows(static_cast<int>(OffsetFile::ofPictures(file).count));
}

Bytes pictureEntry(ByteView file, int index) {
    const ByteRange range = OffsetFile::ofPictures(file).pictureRange(index);
    return range.size == 0 ? Bytes() : toBytes(ByteReader(file, range.offset).take(range.size));
}

Bytes withPictureEntry(ByteView file, int index, ByteView entry) {
    OffsetFile pictures = OffsetFile::ofPictures(file);
    return pictures.withResized(index, pictures.pictureRange(index), entry);
}

Bytes withOneMorePicture(ByteView file) {
    OffsetFile pictures = OffsetFile::ofPictures(file);
    pictures.requireRoomInTable();
    ++pictures.count;
    pictures.offsets.push_back(pictures.offsets.back());
    return pictures.spliced({file.size(), 0}, {});
}

Bytes withOnePictureLess(ByteView file) {
    const Bytes emptied = withPictureEntry(file, static_cast<int>(OffsetFile::ofPictures(file).count) - 1, {});
    OffsetFile pictures = OffsetFile::ofPictures(emptied);
    --pictures.count;
    pictures.offsets.pop_back();
    return pictures.spliced({emptied.size(), 0}, {});
}

Bytes textureEntry(ByteView file, int index) {
    const OffsetFile textures = OffsetFile::ofTextures(file);
    requireEntry(index, textures.count);
    return textures.isEmptyTexture(index)
               ? Bytes()
               : toBytes(ByteReader(file, textures.offsets[index]).take(textures.textureSize()));
}

Bytes withTextureEntry(ByteView file, int index, ByteView entry) {
    OffsetFile textures = OffsetFile::ofTextures(file);
    requireEntry(index, textures.count);
    if (!entry.empty() && entry.size() != textures.textureSize()) {
        throw FormatError(Tr::tr("a texture does not have %1 x %1 pixels").arg(textures.head[1]));
    }
    const ByteRange own{textures.offsets[index], textures.isEmptyTexture(index) ? 0 : textures.textureSize()};
    if (own.size != entry.size()) {
        return textures.withResized(index, own, entry);
    }
    if (entry.empty()) {
        return toBytes(file);
    }
    if (own.offset >= textures.dataStart && own.end() <= file.size() && !textures.textureOverlaps(index)) {
        return textures.spliced(own, entry);
    }
    textures.offsets[index] = file.size();
    textures.markTextureEnd(file.size() + entry.size());
    return textures.spliced({file.size(), 0}, entry);
}

Bytes withOneMoreTexture(ByteView file) {
    OffsetFile textures = OffsetFile::ofTextures(file);
    textures.requireRoomInTable();
    textures.offsets.insert(textures.offsets.begin() + static_cast<std::ptrdiff_t>(textures.count++), file.size());
    textures.markTextureEnd(file.size() + textures.textureSize());
    return textures.spliced({file.size(), 0}, Bytes(textures.textureSize()));
}

Bytes withOneTextureLess(ByteView file) {
    OffsetFile textures = OffsetFile::ofTextures(file);
    requireEntry(0, textures.count);
    const std::size_t last = textures.count - 1;
    const bool endsFile =
        textures.offsets[last] + textures.textureSize() == file.size() && !textures.textureOverlaps(last);
    const std::size_t size = endsFile ? textures.offsets[last] : file.size();
    textures.offsets.erase(textures.offsets.begin() + static_cast<std::ptrdiff_t>(--textures.count));
    textures.markTextureEnd(size);
    return textures.spliced({size, file.size() - size}, {});
}

} // namespace

void requireWholeScreen(ByteView pixels) {
    if (pixels.size() != screenByteCount) {
        throw FormatError(Tr::tr("it has %1 bytes, where a screen has %2").arg(pixels.size()).arg(screenByteCount));
    }
}

std::optional<StoredPicture> readPictureEntry(ByteView entry) {
    return PictureFile(withPictureEntry(writePictureFile({std::nullopt}), 0, entry)).picture(0);
}

Bytes writePictureEntry(const StoredPicture& picture) {
    return pictureEntry(writePictureFile({picture}), 0);
}

EntryLayout pictureFileLayout() {
    const auto withEntry = [](ByteView file, int index, ByteView entry) {
        readPictureEntry(entry);
        return withPictureEntry(file, index, entry);
    };
    return {pictureRows, pictureEntry, withEntry, withOneMorePicture, withOnePictureLess};
}

EntryLayout panelFileLayout() {
    return {pictureRows, pictureEntry, [](ByteView file, int index, ByteView entry) {
                return entry.size() == pictureEntry(file, index).size()
                           ? withPictureEntry(file, index, entry)
                           : throw FormatError(Tr::tr("a panel must keep its size"));
            }};
}

EntryLayout textureFileLayout() {
    return {[](ByteView file) { return numberedRows(static_cast<int>(OffsetFile::ofTextures(file).count)); },
            textureEntry, withTextureEntry, withOneMoreTexture, withOneTextureLess};
}

EntryLayout screenArchiveLayout() {
    const auto archiveWith = [](ByteView file, int index) {
        Archive archive(Edition::Uw2, toBytes(file));
        requireEntry(index, archive.blockCount());
        return archive;
    };
    return {[](ByteView file) { return numberedRows(Archive(Edition::Uw2, toBytes(file)).blockCount()); },
            [archiveWith](ByteView file, int index) {
                return archiveWith(file, index).read(static_cast<BlockIndex>(index), screenByteCount);
            },
            [archiveWith](ByteView file, int index, ByteView entry) {
                Archive archive = archiveWith(file, index);
                if (const auto fault = archive.fault()) {
                    throw FormatError(*fault);
                }
                if (!entry.empty()) {
                    requireWholeScreen(entry);
                }
                archive.replace(static_cast<BlockIndex>(index), entry);
                return archive.bytes();
            }};
}

EntryLayout critterPageLayout(Edition edition, std::function<std::vector<RowId>(ByteView page)> frames) {
    return {std::move(frames),
            [edition](ByteView file, int index) { return toBytes(CritterPage(edition, file).storedFrame(index)); },
            [edition](ByteView file, int index, ByteView entry) {
                readCritterFrame(entry);
                return CritterPage(edition, file).withFrame(index, entry);
            }};
}

} // namespace stygian::uw
