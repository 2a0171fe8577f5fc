#pragma once

#include <QImage>

#include <vector>

namespace stygian {

/// A texture or a sprite. Its owner keeps it at one address, so views may use that address as its identity.
class Picture {
public:
    /// Pixel art is enlarged without smoothing; a drawing is smoothed.
    enum class Style { PixelArt, Drawing };

    explicit Picture(const QImage& image, Style style = Style::PixelArt);

    /// Always in QImage::Format_ARGB32_Premultiplied, and never null.
    const QImage& image() const { return m_reductions.front(); }

    /// The smallest halving that is still at least `width` pixels wide. Sampling it does not shimmer.
    const QImage& reducedFor(int width) const;

    /// The picture fitted into a square of `side` pixels, in its own proportions.
    QImage fitted(int side) const;

private:
    std::vector<QImage> m_reductions;
    Style m_style;
};

} // namespace stygian
