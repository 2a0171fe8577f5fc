#include "editor-core/games/underworld/graphics/builtin/TextureDetails.h"

#include <array>
#include <cstdlib>
#include <map>

namespace stygian::uw {
namespace {

constexpr QRgb detailGold = 0xFFD4AC48;
constexpr QRgb detailIron = 0xFF6C7078;
constexpr QRgb detailStone = 0xFF9C968A;
constexpr QRgb detailDarkness = 0xFF18161C;

/// Pixels from the middle of a wall: 0 for the two middle columns or rows.
int fromMiddle(int position) {
    return position < 32 ? 31 - position : position - 32;
}

/// Whether a pixel lies in a round-headed opening whose arch springs at row `spring`.
bool isInArch(int x, int y, int radius, int spring) {
    const int rise = y < spring ? spring - y : 0;
    return fromMiddle(x) * fromMiddle(x) + rise * rise < radius * radius;
}

QRgb frameStone(const Noise& noise, int x, int y) {
    return shaded(detailStone, (y % 8 == 7 ? -30 : 0) + noise.white(x, y, 20) / 14);
}

QRgb mossDetail(const Noise& noise, int x, int y, QRgb beneath) {
    // Moss takes to the dark joints first.
    const int growth = noise.cloudy(x, y, 16, 20) + noise.white(x, y, 21) / 6 + (110 - qGray(beneath)) / 3;
    return growth > 18 ? shaded(0xFF5C7C3C, (qGray(beneath) - 110) / 3 + noise.white(x, y, 22) / 7) : beneath;
}

QRgb vinesDetail(const Noise& noise, int x, int y, QRgb beneath) {
    const int fromStem = std::abs(((x + noise.smooth(x & ~15, y, 16, 8, 20) / 22) & 15) - 8);
    if (fromStem < 4 && noise.smooth(x, y, 2, 2, 21) > fromStem * 14) {
        return shaded(0xFF54883C, noise.white(x, y, 22) / 4);
    }
    return fromStem == 0 ? 0xFF34482A : beneath;
}

QRgb cracksDetail(const Noise& noise, int x, int y, QRgb beneath) {
    const int border = noise.mosaic(x + noise.smooth(x, y, 4, 4, 20) / 45, y, 2, 2, 21).border;
    return border < 5 && noise.smooth(x, y, 32, 32, 22) > -30 ? shaded(beneath, -55) : beneath;
}

QRgb veinsDetail(const Noise& noise, int x, int y, QRgb beneath) {
    return std::abs(noise.cloudy(x, y, 32, 20)) < 3 ? shaded(detailGold, noise.white(x, y, 21) / 4) : beneath;
}

QRgb puddlesDetail(const Noise& noise, int x, int y, QRgb beneath) {
    const int depth = noise.cloudy(x, y, 16, 20);
    if (depth > 22) {
        return shaded(0xFF5C7C94, noise.smooth(x, y, 8, 2, 21) / 7);
    }
    return depth > 14 ? shaded(beneath, -18) : beneath;
}

QRgb bannerDetail(const Noise& noise, int x, int y, QRgb beneath) {
    constexpr std::array<QRgb, 4> dyes{0xFF9C2C30, 0xFF30509C, 0xFF2C7048, 0xFF6C3888};
    const int across = fromMiddle(x);
    const int hem = 58 - across / 2;
    if ((y == 5 || y == 6) && across < 18) {
        return shaded(detailGold, y == 5 ? 0 : -40);
    }
    if (y < 7 || across > 14 || y > hem) {
        return beneath;
    }
    const int lozenge = across * 3 / 2 + std::abs(y - 28);
    const bool isGold = across == 12 || y == hem - 2 || lozenge < 4 || lozenge / 2 == 5;
    return shaded(isGold ? detailGold : dyes[noise.choice(20, dyes.size())], noise.smooth(x, y, 4, 64, 21) / 5);
}

QRgb grateDetail(const Noise& noise, int x, int y, QRgb beneath) {
    if (fromMiddle(x) > 17 || fromMiddle(y) > 17) {
        return beneath;
    }
    if (fromMiddle(x) > 14 || fromMiddle(y) > 14) {
        return frameStone(noise, x, y);
    }
    if (x % 6 == 1 || y % 12 == 1) {
        return shaded(detailIron, 20);
    }
    return x % 6 == 2 || y % 12 == 2 ? shaded(detailIron, -25) : detailDarkness;
}

QRgb drainDetail(const Noise& noise, int x, int y, QRgb beneath) {
    if (isInArch(x, y, 10, 56)) {
        return x % 4 == 1 ? detailIron : detailDarkness;
    }
    return isInArch(x, y, 13, 56) ? frameStone(noise, x, y) : beneath;
}

QRgb windowDetail(const Noise& noise, int x, int y, QRgb beneath) {
    if (y < 46 && isInArch(x, y, 11, 22)) {
        const bool isLead = (x + y) % 8 == 0 || (x - y) % 8 == 0;
        return isLead ? 0xFF303440 : shaded(0xFF78A4C8, 30 - y);
    }
    return y < 49 && isInArch(x, y, 14, 22) ? frameStone(noise, x, y) : beneath;
}

QRgb stairsUpDetail(const Noise& noise, int x, int y, QRgb beneath) {
    if (isInArch(x, y, 18, 26)) {
        return shaded(detailStone, (y % 6 < 2 ? 15 : -20) + y - 63 - fromMiddle(x) / 2);
    }
    return isInArch(x, y, 22, 26) ? frameStone(noise, x, y) : beneath;
}

QRgb stairsDownDetail(const Noise& noise, int x, int y, QRgb beneath) {
    if (isInArch(x, y, 18, 26)) {
        const bool isStep = y > 45 && fromMiddle(x) < y - 42;
        return isStep ? shaded(detailStone, (y % 4 == 0 ? -30 : 0) + 4 * (y - 63)) : detailDarkness;
    }
    return isInArch(x, y, 22, 26) ? frameStone(noise, x, y) : beneath;
}

QRgb gateDetail(const Noise& noise, int x, int y, QRgb beneath) {
    if (!isInArch(x, y, 24, 28)) {
        return isInArch(x, y, 28, 28) ? frameStone(noise, x, y) : beneath;
    }
    if (fromMiddle(x) == 0) {
        return detailDarkness;
    }
    if (y % 24 < 4) {
        return shaded(detailIron, y % 24 == 1 && x % 6 == 0 ? 50 : -15);
    }
    static const TexturePattern planks = texturePattern("planks");
    return planks(noise, x, y, 0xFF74502F);
}

QRgb emblemDetail(const Noise& /*noise*/, int x, int y, QRgb beneath) {
    const int square = fromMiddle(x) * fromMiddle(x) + fromMiddle(y) * fromMiddle(y);
    const bool isRing = square > 330 && square < 420;
    const bool isStar = (fromMiddle(x) + 2) * (fromMiddle(y) + 2) < 36 && square < 300;
    if (isRing || isStar) {
        return shaded(detailGold, (x < 32) == (y < 32) ? 8 : -20);
    }
    return square < 460 ? shaded(beneath, -35) : beneath;
}

QRgb plateDetail(const Noise& noise, int x, int y, QRgb beneath) {
    if (fromMiddle(x) > 20 || fromMiddle(y) > 20) {
        return beneath;
    }
    const bool isGap = fromMiddle(x) > 18 || fromMiddle(y) > 18;
    return shaded(detailStone, isGap ? -55 : noise.cloudy(x, y, 8, 20) / 8);
}

} // namespace

TexturePattern textureDetail(const QString& name) {
    static const std::map<QString, TexturePattern> details{
        {"banner", bannerDetail},      {"cracks", cracksDetail},
        {"drain", drainDetail},        {"emblem", emblemDetail},
        {"gate", gateDetail},          {"grate", grateDetail},
        {"moss", mossDetail},          {"plate", plateDetail},
        {"puddles", puddlesDetail},    {"stairs-down", stairsDownDetail},
        {"stairs-up", stairsUpDetail}, {"veins", veinsDetail},
        {"vines", vinesDetail},        {"window", windowDetail}};
    const auto found = details.find(name);
    return found != details.end() ? found->second : nullptr;
}

} // namespace stygian::uw
