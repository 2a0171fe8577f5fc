#pragma once

#include "editor-core/io/Bytes.h"

#include <QImage>

namespace stygian::uw {

/// At most `count` colours that serve the 32-bit images well, from those that six bits a channel can store.
std::vector<QRgb> chooseColours(const std::vector<QImage>& images, std::size_t count);

/// Turns 32-bit images into indices: 0 for transparent, and from 1 for the nearest of the colours.
class ColourFitter {
public:
    explicit ColourFitter(std::vector<QRgb> colours);

    std::uint8_t indexOf(QRgb pixel);
    Bytes fit(const QImage& image);

private:
    std::vector<QRgb> m_colours;
    /// By 18-bit colour; 0 until it has been looked for.
    Bytes m_nearest;
};

} // namespace stygian::uw
