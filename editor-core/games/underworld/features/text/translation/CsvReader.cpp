#include "editor-core/games/underworld/features/text/translation/CsvReader.h"

#include "editor-core/io/TextFile.h"
#include "editor-core/io/TextLimits.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {

QStringList CsvReader::nextRow() {
    QStringList cells{nextCell()};
    while (!atEnd() && m_text[m_position++] == m_separator) {
        m_position += m_dropsSpace && m_text.sliced(m_position).startsWith(' ') ? 1 : 0;
        if (cells.size() == textLimits::csvColumns) {
            throw LineError(m_path, m_line,
                            Tr::tr("the row has too many cells: the limit is %1").arg(textLimits::csvColumns));
        }
        cells += nextCell();
    }
    ++m_line;
    return cells;
}

void CsvReader::skipSpaces() {
    while (!atEnd() && m_text[m_position] == ' ') {
        ++m_position;
    }
}

QString CsvReader::nextCell() {
    const qsizetype start = m_position;
    skipSpaces();
    if (!atEnd() && m_text[m_position] == '"') {
        return quotedCell();
    }
    while (!isAtCellEnd()) {
        ++m_position;
    }
    return m_text.sliced(start, m_position - start).toString();
}

QString CsvReader::quotedCell() {
    QString cell;
    while (true) {
        const qsizetype quote = m_text.indexOf('"', m_position + 1);
        if (quote < 0) {
            throw LineError(m_path, m_line, Tr::tr("a cell opens with a quote that is never closed"));
        }
        cell += m_text.sliced(m_position + 1, quote - m_position - 1);
        m_position = quote + 1;
        if (atEnd() || m_text[m_position] != '"') {
            break;
        }
        cell += '"';
    }
    skipSpaces();
    if (!isAtCellEnd()) {
        throw LineError(m_path, m_line,
                        Tr::tr("a cell goes on after its closing quote. Write a quote within it twice"));
    }
    m_line += static_cast<int>(cell.count('\n'));
    return cell;
}

} // namespace stygian::uw
