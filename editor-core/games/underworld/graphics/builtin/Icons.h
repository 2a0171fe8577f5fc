#pragma once

#include <QImage>
#include <QString>

namespace stygian::uw {

struct Icon {
    /// Ids of groups in the icon files, from back to front, such as "torch+flame".
    QString layers;
    /// Any SVG colour. It fills the parts that have no colour of their own.
    QString tint;
    /// Clockwise about the centre.
    int degrees = 0;
};

/// Centred as drawn, with a dark outline. The image is blank if a layer does not exist.
QImage drawIcon(const Icon& icon, int side);

/// The same, lowered until it touches the bottom edge, as a billboard must.
QImage drawStandingIcon(const Icon& icon, int side);

} // namespace stygian::uw
