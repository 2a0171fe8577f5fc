#pragma once

#include <QStringList>

namespace stygian::uw {

/// Splits text into rows of cells. A cell in double quotes may hold separators, line breaks and doubled quotes.
class CsvReader {
public:
    /// `path` and `firstLine` are for errors.
    CsvReader(QStringView text, QChar separator, QString path, int firstLine = 1)
        : m_text(text), m_separator(separator), m_path(std::move(path)), m_line(firstLine) {}

    /// For files with a space after each separator, which is then no part of a cell.
    void dropSpaceAfterSeparators(bool drops) { m_dropsSpace = drops; }

    bool atEnd() const { return m_position >= m_text.size(); }
    /// Where the next row starts.
    int line() const { return m_line; }
    /// Throws LineError.
    QStringList nextRow();

private:
    bool isAtCellEnd() const { return atEnd() || m_text[m_position] == m_separator || m_text[m_position] == '\n'; }
    void skipSpaces();
    QString nextCell();
    QString quotedCell();

    QStringView m_text;
    QChar m_separator;
    QString m_path;
    int m_line;
    qsizetype m_position = 0;
    bool m_dropsSpace = false;
};

} // namespace stygian::uw
