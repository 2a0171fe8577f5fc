#pragma once

#include "editor-core/assets/media/PaletteFitting.h"

#include <functional>

class QWidget;

namespace stygian {

/// Throws Error for a picture that the import would refuse.
using ImportCheck = std::function<void(const FittedPicture&)>;

/// Shows a picture beside what the game's palette makes of it, or why it is refused. Nothing if the user cancels.
std::optional<FittedPicture> fitWithPreview(QWidget* parent, const QString& title, const QString& verb,
                                            const QImage& source, const PictureRules& rules, const ImportCheck& check);

} // namespace stygian
