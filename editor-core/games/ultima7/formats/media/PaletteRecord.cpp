#include "editor-core/games/ultima7/formats/media/PaletteRecord.h"

#include "editor-core/assets/media/NearestColour.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>
#include <cmath>

namespace stygian::u7 {
namespace {

constexpr std::size_t paletteSize = 768;
constexpr int brightestLevel = 63;

/// A record of twice the size holds two palettes, interleaved byte by byte.
bool hasPaletteSize(ByteView record) {
    return record.size() == paletteSize || record.size() == 2 * paletteSize;
}

std::array<int, 3> channelsOf(QRgb colour) {
    return {qRed(colour), qGreen(colour), qBlue(colour)};
}

} // namespace

bool looksLikePalette(ByteView record) {
    if (!hasPaletteSize(record)) {
        return false;
    }
    const std::size_t step = record.size() / paletteSize;
    // The last colour is never shown, and may hold anything.
    for (std::size_t index = 0; index < paletteSize - 3; ++index) {
        if (record[index * step] > brightestLevel) {
            return false;
        }
    }
    return true;
}

Colours readPalette(ByteView record) {
    if (!hasPaletteSize(record)) {
        throw FormatError(Tr::tr("a palette has 768 or 1536 bytes, not %1").arg(record.size()));
    }
    const auto channel = [&](std::size_t index) {
        return std::min<int>(record[index * (record.size() / paletteSize)], brightestLevel) * 255 / brightestLevel;
    };
    Colours palette;
    for (std::size_t index = 0; index < paletteSize; index += 3) {
        palette += qRgb(channel(index), channel(index + 1), channel(index + 2));
    }
    return palette;
}

Bytes writePalette(const Colours& palette) {
    Bytes record;
    for (const QRgb colour : palette) {
        for (const int channel : channelsOf(colour)) {
            record.push_back((channel * brightestLevel + 127) / 255);
        }
    }
    return record;
}

std::uint8_t nearestOrdinaryColour(const Colours& palette, QRgb colour) {
    return nearestColour(std::span(palette.constData(), firstSpecialColour), colour);
}

ColourMap readColourMap(ByteView record) {
    ColourMap map{};
    std::ranges::copy(ByteReader(record).take(map.size()), map.begin());
    return map;
}

Colours readBlends(ByteView file) {
    ByteReader reader(file);
    Colours tints;
    for (int count = reader.u8(); count > 0; --count) {
        const ByteView tint = reader.take(4);
        tints.prepend(qRgba(tint[0], tint[1], tint[2], tint[3]));
    }
    return tints;
}

ColourMap colourMapOf(QRgb tint, const Colours& palette) {
    const auto mixed = [alpha = qAlpha(tint)](int over, int under) {
        return (over * alpha + under * (255 - alpha)) / 255;
    };
    ColourMap map{};
    std::ranges::transform(palette, map.begin(), [&](QRgb under) {
        return nearestOrdinaryColour(palette, qRgb(mixed(qRed(tint), qRed(under)), mixed(qGreen(tint), qGreen(under)),
                                                   mixed(qBlue(tint), qBlue(under))));
    });
    return map;
}

QRgb tintOf(const ColourMap& map, const Colours& palette) {
    // Least squares for shown = alpha * tint + (1 - alpha) * under, with one alpha for the three channels.
    constexpr double count = firstSpecialColour;
    std::array<double, 3> meanUnder{};
    std::array<double, 3> meanShown{};
    double covariance = 0;
    double variance = 0;
    for (int channel = 0; channel < 3; ++channel) {
        for (int index = 0; index < firstSpecialColour; ++index) {
            const int under = channelsOf(palette[index])[channel];
            const int shown = channelsOf(palette[map[index]])[channel];
            meanUnder[channel] += under / count;
            meanShown[channel] += shown / count;
            covariance += under * shown / count;
            variance += under * under / count;
        }
        covariance -= meanUnder[channel] * meanShown[channel];
        variance -= meanUnder[channel] * meanUnder[channel];
    }
    constexpr double faintest = 0.2;
    const double alpha = std::clamp(1 - covariance / std::max(variance, 1.0), faintest, 1.0);
    const auto channel = [&](int index) {
        return std::clamp(qRound((meanShown[index] - (1 - alpha) * meanUnder[index]) / alpha), 0, 255);
    };
    return qRgba(channel(0), channel(1), channel(2), qRound(255 * alpha));
}

} // namespace stygian::u7
