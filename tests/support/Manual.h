#pragma once

#include <QStringList>

namespace stygian::test {

/// A file of the repository.
QString sourceText(const QString& path);
/// The file names in docs.
QStringList manualPages();
/// The content of each block of the page that is fenced as this language.
QStringList examplesIn(const QString& page, const QString& language);

} // namespace stygian::test
