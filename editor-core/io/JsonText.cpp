#include "editor-core/io/JsonText.h"

namespace stygian {
namespace {

QString indentedLines(const QStringList& items, QChar open, QChar close) {
    return items.isEmpty() ? QString(open) + close
                           : open + QString('\n' + items.join(",\n")).replace('\n', "\n  ") + '\n' + close;
}

} // namespace

QString jsonQuoted(const QString& text) {
    QString json = "\"";
    for (const QChar character : text) {
        if (character == '"' || character == '\\') {
            json += '\\' + QString(character);
        } else if (character == '\n') {
            json += "\\n";
        } else if (character.category() == QChar::Other_Control) {
            json += QString("\\u%1").arg(int(character.unicode()), 4, 16, QChar('0'));
        } else {
            json += character;
        }
    }
    return json + '"';
}

JsonMembers& JsonMembers::add(const QString& key, const QString& json) {
    m_members += jsonQuoted(key) + ": " + json;
    return *this;
}

QString JsonMembers::onOneLine() const {
    return '{' + m_members.join(", ") + '}';
}

QString JsonMembers::asBlock() const {
    return indentedLines(m_members, '{', '}');
}

QString jsonList(const QStringList& items) {
    return indentedLines(items, '[', ']');
}

JsonMembers jsonHeader(const QString& format, int version) {
    return JsonMembers().addText("format", format).add("version", version);
}

} // namespace stygian
