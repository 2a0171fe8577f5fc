#include "editor-core/games/underworld/sample/assets/ColourFitting.h"

#include "editor-core/assets/media/NearestColour.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace stygian::uw {
namespace {

constexpr int vgaColourCount = 1 << 18;

bool isMostlyOpaque(QRgb pixel) {
    return qAlpha(pixel) >= 128;
}

int vgaColourOf(QRgb premultiplied) {
    const QRgb pixel = qUnpremultiply(premultiplied);
    return qRed(pixel) >> 2 << 12 | qGreen(pixel) >> 2 << 6 | qBlue(pixel) >> 2;
}

int vgaChannel(int colour, int channel) {
    return colour >> (12 - 6 * channel) & 63;
}

std::span<const QRgb> pixelsOf(const QImage& image) {
    return {reinterpret_cast<const QRgb*>(image.constBits()), static_cast<std::size_t>(image.sizeInBytes() / 4)};
}

struct WeightedColour {
    int colour = 0;
    std::int64_t weight = 0;
};

/// Colours that one palette entry stands for.
struct ColourGroup {
    explicit ColourGroup(std::span<WeightedColour> colours) : members(colours) {
        for (int channel = 0; channel < 3; ++channel) {
            std::int64_t weight = 0;
            std::int64_t sum = 0;
            std::int64_t squares = 0;
            for (const WeightedColour& member : members) {
                const int value = vgaChannel(member.colour, channel);
                weight += member.weight;
                sum += member.weight * value;
                squares += member.weight * value * value;
            }
            mean[channel] = static_cast<int>((sum + weight / 2) / weight);
            if (const std::int64_t channelSpread = squares - sum * sum / weight; channelSpread > spread) {
                spread = channelSpread;
                widestChannel = channel;
                splitAbove = static_cast<int>(sum / weight);
            }
        }
    }

    std::span<WeightedColour> members;
    std::array<int, 3> mean{};
    std::int64_t spread = 0;
    int widestChannel = 0;
    int splitAbove = 0;
};

std::vector<WeightedColour> coloursIn(const std::vector<QImage>& images) {
    std::vector<int> counts(vgaColourCount);
    std::vector<WeightedColour> colours;
    for (const QImage& image : images) {
        for (const QRgb pixel : pixelsOf(image)) {
            if (isMostlyOpaque(pixel) && counts[vgaColourOf(pixel)]++ == 0) {
                colours.push_back({.colour = vgaColourOf(pixel)});
            }
        }
    }
    // The root keeps acres of grey stone from crowding out the few pixels of a ruby.
    for (WeightedColour& entry : colours) {
        entry.weight = static_cast<std::int64_t>(std::sqrt(counts[entry.colour]));
    }
    return colours;
}

} // namespace

std::vector<QRgb> chooseColours(const std::vector<QImage>& images, std::size_t count) {
    std::vector<WeightedColour> colours = coloursIn(images);
    if (colours.empty()) {
        return {};
    }
    std::vector<ColourGroup> groups{ColourGroup(colours)};
    while (groups.size() < count) {
        ColourGroup& widest = *std::ranges::max_element(groups, {}, &ColourGroup::spread);
        if (widest.spread == 0) {
            break;
        }
        const std::span<WeightedColour> members = widest.members;
        const auto upper = std::partition(members.begin(), members.end(), [&](const WeightedColour& member) {
            return vgaChannel(member.colour, widest.widestChannel) <= widest.splitAbove;
        });
        widest = ColourGroup({members.begin(), upper});
        groups.emplace_back(std::span(upper, members.end()));
    }
    std::vector<QRgb> chosen;
    chosen.reserve(groups.size());
    for (const ColourGroup& group : groups) {
        chosen.push_back(qRgb(group.mean[0] << 2, group.mean[1] << 2, group.mean[2] << 2));
    }
    return chosen;
}

ColourFitter::ColourFitter(std::vector<QRgb> colours) : m_colours(std::move(colours)), m_nearest(vgaColourCount) {}

std::uint8_t ColourFitter::indexOf(QRgb pixel) {
    if (!isMostlyOpaque(pixel)) {
        return 0;
    }
    const int wanted = vgaColourOf(pixel);
    if (m_nearest[wanted] == 0) {
        m_nearest[wanted] = 1 + nearestColour(m_colours, qUnpremultiply(pixel) & 0xFCFCFC);
    }
    return m_nearest[wanted];
}

Bytes ColourFitter::fit(const QImage& image) {
    Bytes indices(pixelsOf(image).size());
    std::ranges::transform(pixelsOf(image), indices.begin(), [this](QRgb pixel) { return indexOf(pixel); });
    return indices;
}

} // namespace stygian::uw
