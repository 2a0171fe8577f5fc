#pragma once

#include "editor-core/assets/media/PaletteFitting.h"

class QWidget;

namespace stygian {

/// Shows a picture beside what the game's palette makes of it, or why it is refused. Nothing if the user cancels.
std::optional<FittedPicture> fitWithPreview(QWidget* parent, const QString& title, const QString& verb,
                                            const QImage& source, const PictureRules& rules);

} // namespace stygian
