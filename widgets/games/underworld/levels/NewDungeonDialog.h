#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace stygian {

/// Asks for the game and the place, and writes the file if `mayGoOn` agrees. Returns its path, or an empty one.
QString createDungeon(QWidget& parent, const std::function<bool()>& mayGoOn);

} // namespace stygian
