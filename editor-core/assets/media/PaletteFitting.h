#pragma once

#include "editor-core/assets/media/Pictures.h"

#include <bitset>
#include <optional>

namespace stygian {

/// The colours that a picture of the game can have. One with no alpha stands for transparent pixels.
struct TargetPalette {
    Colours colours;
    /// Those that do not simply show in the game, because they cycle or are translucent.
    std::bitset<256> special;
};

/// The smaller palette that a table of indices makes.
TargetPalette chosenFrom(const TargetPalette& whole, ByteView table);

/// What a picture must be like to take an asset's place.
struct PictureRules {
    /// Nothing where any size up to the largest will do.
    std::optional<QSize> size;
    QSize largestSize{255, 255};
    /// The one that suits the picture best is taken. The first is that of the current picture.
    std::vector<TargetPalette> palettes;
    /// Null for an empty, damaged or new asset.
    QImage current;
    /// What else an artist should know.
    QString advice;
};

struct FitOptions {
    bool usesSpecialColours = false;
    bool dithers = false;
    /// Brings a picture of the wrong size to the right one, instead of refusing it.
    bool scales = false;
};

struct FittedPicture {
    QImage image;
    /// Which of the rules' palettes its indices are of.
    int palette = 0;
};

/// The size that a picture would be scaled to. It is its own if that is allowed.
QSize allowedSizeFor(QSize size, const PictureRules& rules);

/// In a retouched copy of the current picture, the untouched pixels keep their indices, special or not.
/// Throws Refusal for a wrong size, and for transparency that the palette lacks.
FittedPicture fitPicture(const QImage& source, const PictureRules& rules, FitOptions options = {});

} // namespace stygian
