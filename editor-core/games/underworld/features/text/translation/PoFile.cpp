#include "editor-core/games/underworld/features/text/translation/PoFile.h"

#include "editor-core/games/underworld/project/StringSheet.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <QRegularExpression>

namespace stygian::uw {
namespace {

constexpr QStringView poEscaped = u"\\\"\n\t\r\a\b\f\v";
constexpr QStringView poEscapes = u"\\\"ntrabfv";

QString poLiteral(const QString& text) {
    // As gettext does, it starts a new line after each line break.
    QString literal = QStringView(text).left(text.size() - 1).contains('\n') ? "\"\"\n\"" : "\"";
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (const qsizetype escape = poEscaped.indexOf(text[i]); escape >= 0) {
            literal.append('\\').append(poEscapes[escape]);
        } else {
            literal += text[i];
        }
        literal += text[i] == '\n' && i + 1 < text.size() ? "\"\n\"" : "";
    }
    return literal + '"';
}

class PoReader {
public:
    explicit PoReader(const QString& path) : m_path(path) {}

    std::vector<TranslatedString> read(const QString& text) {
        for (const QString& line : text.split('\n')) {
            ++m_line;
            readLine(line.trimmed());
        }
        finishEntry();
        return std::move(m_strings);
    }

private:
    struct Entry {
        std::map<QString, QString> values;
        QString lastKeyword;
        bool isFuzzy = false;
        int line = 0;
    };

    void readLine(const QString& line) {
        static const QRegularExpression statement(R"(^(msgctxt|msgid|msgstr)?\s*(".*)$)");
        if (line.isEmpty() || line == QChar(0x1A)) {
            return;
        }
        const QRegularExpressionMatch match = statement.match(line);
        const QString keyword = match.captured(1);
        if (m_entry.values.contains("msgstr") && (!match.hasMatch() || !keyword.isEmpty())) {
            finishEntry();
        }
        if (line.startsWith('#')) {
            // The flags before an obsolete entry are its own.
            m_entry.isFuzzy =
                !line.startsWith("#~") && (m_entry.isFuzzy || (line.startsWith("#,") && line.contains("fuzzy")));
            return;
        }
        if (!match.hasMatch() || (keyword.isEmpty() && m_entry.values.empty()) || m_entry.values.contains(keyword)) {
            throw LineError(m_path, m_line, Tr::tr("msgctxt, msgid and msgstr are expected, once each and in quotes"));
        }
        if (!keyword.isEmpty()) {
            m_entry.lastKeyword = keyword;
            m_entry.line = m_line;
        }
        m_entry.values[m_entry.lastKeyword] += unquoted(match.captured(2));
    }

    QString unquoted(const QString& literal) const {
        QString text;
        qsizetype i = 1;
        for (; i < literal.size() && literal[i] != '"'; ++i) {
            // A backslash before anything else is one of the game's codes, such as \1 or \p, typed without doubling.
            const qsizetype escape =
                literal[i] == '\\' && i + 1 < literal.size() ? poEscapes.indexOf(literal[i + 1]) : -1;
            text += escape >= 0 ? poEscaped[escape] : literal[i];
            i += escape >= 0 ? 1 : 0;
        }
        if (i + 1 != literal.size()) {
            throw LineError(m_path, m_line,
                            Tr::tr("the text must end with its closing quote. Write a quote within it as \\\""));
        }
        return text;
    }

    void finishEntry() {
        Entry entry = std::exchange(m_entry, {});
        if (!entry.values.empty() && !entry.values.contains("msgstr")) {
            throw LineError(m_path, entry.line, Tr::tr("the entry has no msgstr"));
        }
        const bool isHeader = !entry.values.contains("msgctxt") && entry.values["msgid"].isEmpty();
        if (isHeader || entry.isFuzzy || entry.values["msgstr"].isEmpty()) {
            return;
        }
        const auto id = stringOfKey(entry.values["msgctxt"]);
        if (!id) {
            throw LineError(m_path, entry.line,
                            Tr::tr("the entry needs its block and index as msgctxt, such as \"3/17\""));
        }
        m_strings.push_back({*id, entry.values["msgstr"], entry.line});
    }

    const QString& m_path;
    int m_line = 0;
    Entry m_entry;
    std::vector<TranslatedString> m_strings;
};

} // namespace

QString writePo(const std::vector<SourceString>& strings, const QString& gameName) {
    QString po = "msgid \"\"\nmsgstr " +
                 poLiteral("Project-Id-Version: " + gameName +
                           "\nLanguage: \nMIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\n"
                           "Content-Transfer-Encoding: 8bit\n") +
                 '\n';
    for (const SourceString& string : strings) {
        po += "\n#. " + string.context.simplified() + "\nmsgctxt \"" + keyOfString(string.id) + "\"\nmsgid " +
              poLiteral(string.text) + "\nmsgstr \"\"\n";
    }
    return po;
}

bool looksLikePo(const QString& text) {
    static const QRegularExpression start(R"(\A(?:\s*+#[^\n]*+)*+\s*msg(id|ctxt)\s*")");
    return start.match(text).hasMatch();
}

std::vector<TranslatedString> readPo(const QString& text, const QString& path) {
    return PoReader(path).read(text);
}

} // namespace stygian::uw
