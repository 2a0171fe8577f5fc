#pragma once

#include "editor-core/document/Game.h"

class QWidget;

namespace stygian {

/// Asks which of a game's level sets to open. Returns its path, or nothing.
std::optional<QString> chooseOffer(QWidget* parent, const std::vector<Offer>& offers);

} // namespace stygian
