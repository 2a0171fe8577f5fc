#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian::uw {

/// A .TR file: square textures of one size, a palette index a pixel, in rows from the top.
class TextureFile {
public:
    /// Checks the header and the offset table alone. Throws FormatError.
    explicit TextureFile(Bytes bytes);

    int side() const { return m_side; }
    /// Without the empty entries that end the table, as in UW2's T64.TR.
    int count() const { return static_cast<int>(m_offsets.size()); }

    /// `index` must be below count(). An entry can be empty. Throws FormatError if the file holds only part of it.
    ByteView texture(int index) const;

private:
    Bytes m_bytes;
    int m_side = 0;
    std::vector<std::uint32_t> m_offsets;
};

/// Throws FormatError unless every texture has side x side pixels.
Bytes writeTextureFile(int side, const std::vector<Bytes>& textures);

} // namespace stygian::uw
