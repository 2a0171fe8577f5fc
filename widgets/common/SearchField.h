#pragma once

#include <QLineEdit>

namespace stygian {

/// The Down key leads from it into the list that follows it.
QLineEdit* searchField(const QString& placeholder);

} // namespace stygian
