#pragma once

#include "editor-core/games/ultima7/formats/Ids.h"
#include "editor-core/io/Bytes.h"

#include <QByteArray>

#include <map>

namespace stygian::u7 {

/// An FLX archive, as a view of bytes that must outlive it.
class Flex {
public:
    /// Throws FormatError if the header or the table of records is damaged.
    explicit Flex(ByteView file);

    static bool isFlex(ByteView file);
    /// An archive of empty records.
    static Bytes blank(const QByteArray& title, int count, FileVersion version);

    FileVersion version() const { return m_version; }
    int count() const { return m_count; }
    /// Empty beyond the count. Throws FormatError for a record that leaves the file.
    ByteView record(int index) const;

    /// The archive with these records, grown if need be. The header and all other records stay.
    Bytes with(const std::map<int, Bytes>& records, FileVersion version) const;

private:
    ByteView m_file;
    int m_count = 0;
    FileVersion m_version = FileVersion::Original;
};

} // namespace stygian::u7
