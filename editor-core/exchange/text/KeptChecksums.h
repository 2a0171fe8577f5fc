#pragma once

#include "editor-core/io/Files.h"
#include "editor-core/io/Folder.h"

#include <QMultiHash>

// Tells a kept file that was altered. A line gives two checksums, of the bytes and of the bytes without carriage
// returns, and a name. A name may have several lines, since git keeps those of both sides of a merge.

namespace stygian {

/// A file of levels is kept as lines that git merges, so each piece of it has a checksum of its own.
enum class KeptAs : std::uint8_t { Copy, Lines };

QString checksumLinesOf(const FileContent& file, KeptAs form);
/// The same for a file whose line ends have been converted.
QString checksumIgnoringLineEnds(ByteView bytes);

class KeptChecksums {
public:
    enum class Verdict : std::uint8_t { Whole, LineEndsConverted, Altered };

    /// A text form may have none, and then every file passes. Throws FileError.
    explicit KeptChecksums(const Folder& textForm);

    Verdict judge(const FileContent& file, KeptAs form) const;

private:
    /// By name.
    QMultiHash<QString, QString> m_exact;
    QMultiHash<QString, QString> m_ignoringLineEnds;
};

/// The text form's attributes for git: `present`, with the lines added that keep git from altering `kept/`.
Bytes withGitAttributes(Bytes present);

} // namespace stygian
