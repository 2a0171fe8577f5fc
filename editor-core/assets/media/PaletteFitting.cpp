#include "editor-core/assets/media/PaletteFitting.h"

#include "editor-core/assets/media/NearestColour.h"
#include "editor-core/assets/media/PictureOffset.h"
#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace stygian {
namespace {

bool isClear(QRgb pixel) {
    return qAlpha(pixel) < 128;
}

bool looksSame(QRgb first, QRgb second) {
    return isClear(first) || isClear(second) ? isClear(first) == isClear(second) : (first ^ second) << 8 == 0;
}

/// Some pixels of any two pictures agree by chance. A quarter of the visible ones do not.
bool isRetouched(const QImage& source, const QImage& current) {
    int visible = 0;
    int same = 0;
    for (int y = 0; y < source.height() && source.size() == current.size(); ++y) {
        for (int x = 0; x < source.width(); ++x) {
            visible += isClear(current.pixel(x, y)) ? 0 : 1;
            same += !isClear(current.pixel(x, y)) && looksSame(source.pixel(x, y), current.pixel(x, y)) ? 1 : 0;
        }
    }
    return source.size() == current.size() && 4 * same >= visible;
}

class NearestColours {
public:
    NearestColours(const TargetPalette& palette, bool usesSpecial) {
        for (int index = 0; index < palette.colours.size(); ++index) {
            m_isAllowed[index] = !isClear(palette.colours[index]) && (usesSpecial || !palette.special[index]);
            m_clearIndex = !m_clearIndex && isClear(palette.colours[index]) ? index : m_clearIndex;
        }
        // A ghost has no other colours.
        m_isAllowed = m_isAllowed.none() ? palette.special : m_isAllowed;
        for (int index = 0; index < palette.colours.size(); ++index) {
            if (allows(index)) {
                m_colours.push_back(palette.colours[index]);
                m_indices.push_back(index);
            }
        }
    }

    bool allows(int index) const { return m_isAllowed[index]; }

    /// Nothing if the palette has no colour of that kind, transparent or opaque.
    std::optional<int> indexOf(QRgb pixel) {
        if (isClear(pixel)) {
            return m_clearIndex;
        }
        const auto [known, isNew] = m_known.try_emplace(pixel);
        if (isNew && !m_colours.empty()) {
            known->second = m_indices[nearestColour(m_colours, pixel)];
        }
        return known->second;
    }

private:
    std::bitset<256> m_isAllowed;
    /// The allowed ones, and their places in the palette.
    std::vector<QRgb> m_colours;
    std::vector<int> m_indices;
    std::optional<int> m_clearIndex;
    std::unordered_map<QRgb, std::optional<int>> m_known;
};

/// An ordered pattern, which unlike error diffusion leaves a texture seamless.
QRgb dithered(QRgb pixel, int x, int y) {
    static constexpr int pattern[4][4]{{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    const auto shifted = [shift = 2 * pattern[y % 4][x % 4] - 15](int channel) {
        return std::clamp(channel + shift, 0, 255);
    };
    return qRgba(shifted(qRed(pixel)), shifted(qGreen(pixel)), shifted(qBlue(pixel)), qAlpha(pixel));
}

struct Fit {
    QImage image;
    std::int64_t error = 0;
};

/// `kept` is the picture whose indices stay where the colour does. It may be null.
std::optional<Fit> fitToPalette(const QImage& source, const TargetPalette& palette, const QImage& kept,
                                FitOptions options) {
    NearestColours nearest(palette, options.usesSpecialColours);
    const bool sharesIndices = source.format() == QImage::Format_Indexed8 && source.colorTable() == palette.colours;
    const QImage pixels = source.convertToFormat(QImage::Format_ARGB32);
    Fit fit{QImage(source.size(), QImage::Format_Indexed8)};
    fit.image.setColorTable(palette.colours);
    for (int y = 0; y < source.height(); ++y) {
        for (int x = 0; x < source.width(); ++x) {
            const QRgb pixel = pixels.pixel(x, y);
            std::optional<int> index;
            if (sharesIndices && nearest.allows(source.pixelIndex(x, y))) {
                index = source.pixelIndex(x, y);
            } else if (!kept.isNull() && looksSame(pixel, kept.pixel(x, y))) {
                index = kept.pixelIndex(x, y);
            } else {
                index = nearest.indexOf(options.dithers ? dithered(pixel, x, y) : pixel);
            }
            if (!index) {
                return std::nullopt;
            }
            fit.image.scanLine(y)[x] = *index;
            fit.error += isClear(pixel) ? 0 : colourDistance(pixel, palette.colours[*index]);
        }
    }
    return fit;
}

} // namespace

TargetPalette chosenFrom(const TargetPalette& whole, ByteView table) {
    TargetPalette chosen;
    for (const std::uint8_t index : table) {
        chosen.special[chosen.colours.size()] = whole.special[index];
        chosen.colours += whole.colours.value(index);
    }
    return chosen;
}

QSize allowedSizeFor(QSize size, const PictureRules& rules) {
    const bool fits = size.boundedTo(rules.largestSize) == size;
    return rules.size.value_or(fits ? size : size.scaled(rules.largestSize, Qt::KeepAspectRatio).expandedTo({1, 1}));
}

FittedPicture fitPicture(const QImage& source, const PictureRules& rules, FitOptions options) {
    const QSize size = allowedSizeFor(source.size(), rules);
    if (size != source.size() && !options.scales) {
        const QSize limit = rules.size.value_or(rules.largestSize);
        throw Refusal((rules.size ? Tr::tr("The picture has %1 × %2 pixels, and must have %3 × %4.")
                                  : Tr::tr("The picture has %1 × %2 pixels, and the format holds at most %3 × %4."))
                          .arg(source.width())
                          .arg(source.height())
                          .arg(limit.width())
                          .arg(limit.height()));
    }
    const QImage sized = source.scaled(
        size, Qt::IgnoreAspectRatio, size.width() < source.width() ? Qt::SmoothTransformation : Qt::FastTransformation);
    const QImage kept =
        isRetouched(sized.convertToFormat(QImage::Format_ARGB32), rules.current) ? rules.current : QImage();
    FittedPicture best;
    std::int64_t leastError = INT64_MAX;
    for (int number = 0; number < std::ssize(rules.palettes) && leastError > 0; ++number) {
        const auto fit = fitToPalette(sized, rules.palettes[number], number == 0 ? kept : QImage(), options);
        if (fit && fit->error < leastError) {
            best = {fit->image, number};
            leastError = fit->error;
        }
    }
    if (best.image.isNull()) {
        const bool hasOpaque = std::ranges::any_of(rules.palettes, [](const TargetPalette& palette) {
            return !std::ranges::all_of(palette.colours, isClear);
        });
        throw Refusal(hasOpaque ? Tr::tr("The picture has transparent pixels, which this one cannot have.")
                                : Tr::tr("The game has no colours for this picture."));
    }
    stateOffset(best.image, statedOffsetOf(source));
    return best;
}

} // namespace stygian
