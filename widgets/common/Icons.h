#pragma once

#include <QIcon>

#include <functional>

namespace stygian {

class Picture;

/// One of resources/icons, drawn in the palette's text colour unless another is given.
QIcon lineIcon(const QString& name, QColor colour = {});

/// A game's picture, fetched when it is first drawn. The icon must not outlive the project.
QIcon pictureIcon(std::function<const Picture*()> source);
QIcon pictureIcon(const Picture* picture);

} // namespace stygian
