#include "editor-core/assets/media/PngWriting.h"

#include "editor-core/assets/media/Chunks.h"

#include <QScopeGuard>

#include <future>

#define ZLIB_CONST
#include <zlib.h>

namespace stygian {
namespace {

struct PackedRows {
    Bytes bytes;
    uLong checksum = adler32(0, nullptr, 0);
    z_off_t plainSize = 0;
};

/// A piece of a deflate stream that ends on a byte, so that the next can follow it.
PackedRows packRows(const QImage& image, int first, int end) {
    constexpr int withoutHeader = -MAX_WBITS;
    z_stream stream{};
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, withoutHeader, 8, Z_DEFAULT_STRATEGY) != Z_OK) {
        throw std::bad_alloc();
    }
    const QScopeGuard release([&stream] { deflateEnd(&stream); });
    PackedRows packed;
    // The first byte stays zero, for "no filter".
    Bytes row(1 + 3 * static_cast<std::size_t>(image.width()));
    Bytes output(1 << 16);
    for (int y = first; y < end; ++y) {
        auto channel = row.begin();
        for (const QRgb pixel : std::span(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width())) {
            *++channel = qRed(pixel);
            *++channel = qGreen(pixel);
            *++channel = qBlue(pixel);
        }
        packed.checksum = adler32_z(packed.checksum, row.data(), row.size());
        packed.plainSize += static_cast<z_off_t>(row.size());
        stream.next_in = row.data();
        stream.avail_in = static_cast<uInt>(row.size());
        do {
            stream.next_out = output.data();
            stream.avail_out = static_cast<uInt>(output.size());
            deflate(&stream, y + 1 == image.height() ? Z_FINISH : y + 1 == end ? Z_SYNC_FLUSH : Z_NO_FLUSH);
            packed.bytes.insert(packed.bytes.end(), output.begin(), output.end() - stream.avail_out);
        } while (stream.avail_out == 0);
    }
    return packed;
}

Bytes dataChunkOf(const QImage& image) {
    // The same on every machine, so that the file is too.
    constexpr int bandCount = 8;
    constexpr std::uint32_t zlibHeader = 0x7801;
    std::vector<std::future<PackedRows>> bands;
    bands.reserve(bandCount);
    for (int band = 0; band < bandCount; ++band) {
        bands.push_back(std::async(std::launch::async, packRows, std::cref(image), image.height() * band / bandCount,
                                   image.height() * (band + 1) / bandCount));
    }
    ByteWriter chunk;
    writeTag(chunk, "IDAT");
    writeBigEndian(chunk, zlibHeader, 2);
    uLong checksum = adler32(0, nullptr, 0);
    for (std::future<PackedRows>& band : bands) {
        const PackedRows packed = band.get();
        chunk.bytes(packed.bytes);
        checksum = adler32_combine(checksum, packed.checksum, packed.plainSize);
    }
    writeBigEndian(chunk, static_cast<std::uint32_t>(checksum), 4);
    return chunk.finish();
}

} // namespace

void writePngChunk(ByteWriter& writer, ByteView content) {
    constexpr std::size_t tagSize = 4;
    writeBigEndian(writer, static_cast<std::uint32_t>(content.size() - tagSize), 4);
    writer.bytes(content);
    writeBigEndian(writer, static_cast<std::uint32_t>(crc32_z(0, content.data(), content.size())), 4);
}

Bytes writeOpaquePng(const QImage& image) {
    constexpr std::array<std::uint8_t, 5> threeChannelsOfEightBits{8, 2, 0, 0, 0};
    ByteWriter header;
    writeTag(header, "IHDR");
    writeBigEndian(header, image.width(), 4);
    writeBigEndian(header, image.height(), 4);
    header.bytes(threeChannelsOfEightBits);

    ByteWriter file;
    writeTag(file, "\x89PNG\r\n\x1A\n");
    writePngChunk(file, header.finish());
    writePngChunk(file, dataChunkOf(image.convertToFormat(QImage::Format_RGB32)));
    writePngChunk(file, Bytes{'I', 'E', 'N', 'D'});
    return file.finish();
}

} // namespace stygian
