#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QStringList>

namespace stygian::uw {

/// The further cells of the row for `number` in a table of resources/underworld; empty if it has no such row.
/// A row is "games | numbers | cell | ...": games is 1, 2 or 12, and numbers are such as "0x10-0x13 0x18".
/// A later row replaces an earlier one. Lines that start with # are comments. Each table is parsed once.
QStringList dataTableRow(const QString& fileName, Edition edition, int number);

/// For the cells that scripts/translations lists.
QString translatedCell(const QStringList& row, int index);

QByteArray readArtResource(const QString& fileName);

} // namespace stygian::uw
