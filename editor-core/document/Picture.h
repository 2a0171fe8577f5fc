#pragma once

#include <QImage>

#include <functional>
#include <vector>

namespace stygian {

/// A texture or a sprite. Its owner keeps it at one address, so views may use that address as its identity.
class Picture {
public:
    /// Pixel art is enlarged without smoothing; a drawing is smoothed.
    enum class Style { PixelArt, Drawing };

    explicit Picture(const QImage& image, Style style = Style::PixelArt);
    /// Stands for a picture that is costly to make. `find` is called when it is first looked at.
    explicit Picture(std::function<const Picture&()> find) : m_find(std::move(find)) {}

    /// Always in QImage::Format_ARGB32_Premultiplied, and never null.
    const QImage& image() const { return shown().m_reductions.front(); }
    /// The image that it was made from if that is in QImage::Format_Indexed8, and otherwise null.
    const QImage& indexed() const { return shown().m_indexed; }

    /// The smallest halving that is still at least `width` pixels wide. Sampling it does not shimmer.
    const QImage& reducedFor(int width) const;

    /// The picture fitted into a square of `side` pixels, in its own proportions.
    QImage fitted(int side) const;

private:
    const Picture& shown() const { return m_find ? found() : *this; }
    const Picture& found() const;

    std::vector<QImage> m_reductions;
    QImage m_indexed;
    Style m_style = Style::PixelArt;
    std::function<const Picture&()> m_find;
    mutable const Picture* m_found = nullptr;
};

} // namespace stygian
