#pragma once

#include "editor-core/io/Bytes.h"

#include <QRgb>

#include <array>

namespace stygian::uw {

using Palette = std::array<QRgb, 256>;

/// PALS.DAT. Palette 0 serves textures and objects. Throws FormatError unless there is a whole palette.
std::vector<Palette> readPalettes(ByteView file);
/// The file keeps six bits of each channel.
Bytes writePalettes(const std::vector<Palette>& palettes);

/// ALLPALS.DAT: tables that turn the words of a 4-bit or 5-bit picture into indices of palette 0.
struct AuxiliaryPalettes {
    static constexpr std::size_t tableSize = 16;
    static constexpr std::size_t retailFileSize = 32 * tableSize + 1;

    /// The whole file.
    Bytes indices;

    /// A 5-bit word reaches on into the next table. Throws FormatError past the last.
    Bytes lookUp(int table, ByteView words) const;
};

} // namespace stygian::uw
