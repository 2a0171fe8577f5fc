#include "tests/support/Manual.h"

#include "editor-core/io/TextFile.h"

#include <QDir>

namespace stygian::test {

QString sourceText(const QString& path) {
    return readTextFile(STYGIAN_SOURCE_DIR "/" + path);
}

QStringList manualPages() {
    return QDir(STYGIAN_SOURCE_DIR "/docs").entryList({"*.md"});
}

QStringList examplesIn(const QString& page, const QString& language) {
    QStringList examples = sourceText("docs/" + page).split("```" + language + '\n').mid(1);
    for (QString& example : examples) {
        example = example.section("\n```", 0, 0);
    }
    return examples;
}

} // namespace stygian::test
