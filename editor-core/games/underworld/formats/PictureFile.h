#pragma once

#include "editor-core/io/Bytes.h"

#include <optional>

namespace stygian::uw {

enum class PictureCoding : std::uint8_t { Plain8Bit = 4, RunLength5Bit = 6, RunLength4Bit = 8, Plain4Bit = 0xA };

struct StoredPicture {
    PictureCoding coding = PictureCoding::Plain8Bit;
    int width = 0;
    int height = 0;
    /// A table of ALLPALS.DAT. 8-bit pictures have none.
    int auxiliaryPalette = 0;
    /// In rows from the top: palette indices if 8-bit, and otherwise indices of the auxiliary palette.
    Bytes pixels;

    bool operator==(const StoredPicture&) const = default;
};

/// A .GR file. Pictures are decoded one by one, so a damaged one costs only itself.
class PictureFile {
public:
    /// Checks the header and the offset table alone. Throws FormatError.
    explicit PictureFile(Bytes bytes);

    int count() const { return static_cast<int>(m_offsets.size()) - 1; }

    /// Nothing for an empty picture or an index outside the file. Throws FormatError for a damaged one.
    std::optional<StoredPicture> picture(int index) const;

private:
    Bytes m_bytes;
    std::vector<std::uint32_t> m_offsets;
};

/// Throws FormatError for a picture that its coding or the game's buffer cannot hold.
Bytes writePictureFile(const std::vector<std::optional<StoredPicture>>& pictures);

} // namespace stygian::uw
