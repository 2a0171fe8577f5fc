#include "editor-core/games/underworld/formats/Palettes.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr std::size_t storedPaletteSize = 768;

int widenedChannel(std::uint8_t stored) {
    const int value = stored & 0x3F; // The VGA ignores the top two bits.
    return value << 2 | value >> 4;
}

} // namespace

std::vector<Palette> readPalettes(ByteView file) {
    ByteReader reader(file);
    std::vector<Palette> palettes;
    do {
        for (QRgb& colour : palettes.emplace_back()) {
            const ByteView channels = reader.take(3);
            colour = qRgb(widenedChannel(channels[0]), widenedChannel(channels[1]), widenedChannel(channels[2]));
        }
    } while (reader.remaining() >= storedPaletteSize);
    return palettes;
}

Bytes writePalettes(const std::vector<Palette>& palettes) {
    ByteWriter writer;
    for (const Palette& palette : palettes) {
        for (const QRgb colour : palette) {
            writer.u8(qRed(colour) >> 2);
            writer.u8(qGreen(colour) >> 2);
            writer.u8(qBlue(colour) >> 2);
        }
    }
    return writer.finish();
}

Bytes AuxiliaryPalettes::lookUp(int table, ByteView words) const {
    Bytes result;
    result.reserve(words.size());
    for (const std::uint8_t word : words) {
        const std::size_t position = table * tableSize + word;
        if (table < 0 || position >= indices.size()) {
            throw FormatError(Tr::tr("it needs auxiliary palette %1, which ALLPALS.DAT does not have").arg(table));
        }
        result.push_back(indices[position]);
    }
    return result;
}

} // namespace stygian::uw
