#include "editor-core/games/underworld/features/text/translation/CsvFile.h"

#include "editor-core/games/underworld/features/text/translation/CsvReader.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/TextLimits.h"
#include "editor-core/io/Tr.h"

#include <QRegularExpression>

#include <cmath>

namespace stygian::uw {
namespace {

/// Text that starts with an apostrophe is guarded too, since some spreadsheets drop that.
bool needsGuard(const QString& text) {
    static const QRegularExpression risky(
        R"(\A(?:['\t\r\n]|\s*[=+\-@]|\s*(?:true|false|[\d.($][\d\s.,:/%)e+\-]*)\s*\z))",
        QRegularExpression::CaseInsensitiveOption);
    return risky.match(text).hasMatch();
}

QString csvCell(const QString& text) {
    return (needsGuard(text) ? "\"'" : "\"") + QString(text).replace('"', "\"\"") + '"';
}

QString unguarded(const QString& cell) {
    return cell.startsWith('\'') && needsGuard(cell.mid(1)) ? cell.mid(1) : cell;
}

/// As spreadsheets format a whole number: "3584", "3,584", "3.584", "3 584", "3584.00", "3.584E+03".
std::optional<int> wholeNumberIn(const QString& cell) {
    static const QRegularExpression number(R"(\A'?\+?(\d{1,2}[.,'’ \x{A0}\x{202F}]\d{3}|\d+)(?:[.,]00?)?\z)");
    static const QRegularExpression notADigit(R"(\D)");
    const QString trimmed = cell.trimmed();
    bool isNumber = false;
    if (const double value = trimmed.toDouble(&isNumber); isNumber && trimmed.contains('e', Qt::CaseInsensitive)) {
        return value >= 0 && value <= 0xFFFF && value == std::floor(value) ? std::optional(int(value)) : std::nullopt;
    }
    const int value = trimmed.startsWith("0x", Qt::CaseInsensitive)
                          ? trimmed.toUShort(&isNumber, 16)
                          : number.match(trimmed).captured(1).remove(notADigit).toUShort(&isNumber);
    return isNumber ? std::optional(value) : std::nullopt;
}

struct CsvHeader {
    QChar separator;
    /// In lower case.
    QStringList names;
    int line = 0;
    /// Where the rows start in the text.
    qsizetype end = 0;
    bool hasSpaceAfterSeparators = false;
};

QStringList columnNames(const QStringList& cells) {
    QStringList names;
    for (const QString& cell : cells) {
        names += cell.toLower().remove('"').remove(QChar::ByteOrderMark).trimmed();
    }
    return names;
}

/// Titles, notes and Excel's "sep=;" may come before it.
CsvHeader findCsvHeader(const QString& text, const QString& path) {
    qsizetype start = 0;
    for (int line = 1; start < text.size(); ++line) {
        const qsizetype lineBreak = text.indexOf('\n', start);
        const qsizetype end = lineBreak < 0 ? text.size() : lineBreak + 1;
        const QStringView row = QStringView(text).sliced(start, end - start);
        const bool mayBeHeader = row.contains(u"block", Qt::CaseInsensitive);
        for (const QChar separator : QStringView(u",;\t|")) {
            if (!mayBeHeader || row.count(separator) >= textLimits::csvColumns) {
                continue;
            }
            const QStringList names = columnNames(row.toString().split(separator));
            if (!names.contains("block") || !names.contains("index") ||
                !(names.contains("text") || names.contains("translation"))) {
                continue;
            }
            for (const QString name : {"block", "index", "text", "translation"}) {
                if (names.count(name) > 1) {
                    throw LineError(path, line, Tr::tr("there are two columns named “%1”").arg(name));
                }
            }
            return {separator, columnNames(CsvReader(row, separator, path, line).nextRow()), line, end,
                    row.count(QString(separator) + ' ') == row.count(separator)};
        }
        start = end;
    }
    throw LineError(path, 1,
                    Tr::tr("no row names the columns “block”, “index”, and “text” or “translation”. Export the text to "
                           "see the form"));
}

bool holdsNoString(const QStringList& cells, const CsvHeader& header) {
    const QString whole = cells.join(QString()).remove(QChar(0x1A)).trimmed();
    return whole.isEmpty() || (whole.startsWith('#') && cells.count(QString()) + 1 == cells.size()) ||
           columnNames(cells) == header.names;
}

StringId stringInRow(const QStringList& cells, const CsvHeader& header, const QString& path, int line) {
    if (!cells.mid(header.names.size()).join(QString()).trimmed().isEmpty()) {
        throw LineError(path, line,
                        Tr::tr("the row has more cells than there are columns. Put a text with “%1” in quotes")
                            .arg(header.separator));
    }
    const auto numberIn = [&](const QString& column) {
        const QString cell = cells.value(header.names.indexOf(column));
        if (const auto number = wholeNumberIn(cell)) {
            return *number;
        }
        throw LineError(
            path, line,
            Tr::tr("the column “%1” needs a whole number up to 65535, not “%2”").arg(column, cell.left(40)));
    };
    return {numberIn("block"), numberIn("index")};
}

} // namespace

QString writeCsv(const std::vector<SourceString>& strings) {
    // Without the mark, Excel does not read UTF-8.
    QString csv = QChar(QChar::ByteOrderMark) + QString("block,index,context,text,translation\r\n");
    for (const SourceString& string : strings) {
        csv += QString::number(string.id.block) + ',' + QString::number(string.id.index) + ',' +
               csvCell(string.context) + ',' + csvCell(string.text) + ",\r\n";
    }
    return csv;
}

std::vector<TranslatedString> readCsv(const QString& text, const QString& path) {
    const CsvHeader header = findCsvHeader(text, path);
    const qsizetype textColumn = header.names.indexOf("text");
    const qsizetype translationColumn = header.names.indexOf("translation");
    std::vector<TranslatedString> texts;
    std::vector<TranslatedString> translations;
    CsvReader reader(QStringView(text).sliced(header.end), header.separator, path, header.line + 1);
    reader.dropSpaceAfterSeparators(header.hasSpaceAfterSeparators);
    while (!reader.atEnd()) {
        const int line = reader.line();
        const QStringList cells = reader.nextRow();
        if (holdsNoString(cells, header)) {
            continue;
        }
        const StringId id = stringInRow(cells, header, path, line);
        if (textColumn >= 0 && textColumn < cells.size()) {
            texts.push_back({id, unguarded(cells[textColumn]), line});
        }
        if (const QString translation = cells.value(translationColumn); !translation.trimmed().isEmpty()) {
            translations.push_back({id, unguarded(translation), line});
        }
    }
    // An empty cell clears its string, but nobody means to clear them all.
    if (translations.empty() && std::ranges::all_of(texts, &QString::isEmpty, &TranslatedString::text)) {
        throw LineError(path, header.line, Tr::tr("no row below this header has a text"));
    }
    return translations.empty() ? texts : translations;
}

} // namespace stygian::uw
