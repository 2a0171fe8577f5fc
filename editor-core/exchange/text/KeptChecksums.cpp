#include "editor-core/exchange/text/KeptChecksums.h"

#include "editor-core/exchange/text/TextLayout.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/TextLimits.h"

namespace stygian {
namespace {

constexpr int checksumDigits = 16;
constexpr std::size_t checkedPieceSize = 4096;

QString shortChecksumOf(ByteView bytes) {
    return fingerprintOf(bytes).left(checksumDigits);
}

std::vector<std::pair<QString, ByteView>> checkedPiecesOf(const FileContent& file, KeptAs form) {
    if (form == KeptAs::Copy) {
        return {{file.path, file.bytes}};
    }
    std::vector<std::pair<QString, ByteView>> pieces;
    for (std::size_t offset = 0; offset < file.bytes.size(); offset += checkedPieceSize) {
        pieces.emplace_back(
            file.path + ':' + QString::number(offset, 16),
            ByteView(file.bytes).subspan(offset, std::min(checkedPieceSize, file.bytes.size() - offset)));
    }
    return pieces;
}

} // namespace

QString checksumIgnoringLineEnds(ByteView bytes) {
    Bytes rest(bytes.begin(), bytes.end());
    std::erase(rest, '\r');
    return shortChecksumOf(rest);
}

QString checksumLinesOf(const FileContent& file, KeptAs form) {
    QString lines;
    for (const auto& [name, bytes] : checkedPiecesOf(file, form)) {
        lines += shortChecksumOf(bytes) + ' ' + checksumIgnoringLineEnds(bytes) + ' ' + name + '\n';
    }
    return lines;
}

KeptChecksums::KeptChecksums(const Folder& textForm) {
    if (!textForm.hasFile(textLayout::checksums)) {
        return;
    }
    const QString path = textForm.pathOf(textLayout::checksums);
    for (const QString& line : plainTextWithinLimits(readFile(path), path).split('\n')) {
        // The marks of a conflict are passed over.
        if (line.indexOf(' ') == checksumDigits) {
            m_exact.insert(line.section(' ', 2), line.section(' ', 0, 0));
            m_ignoringLineEnds.insert(line.section(' ', 2), line.section(' ', 1, 1));
        }
    }
}

KeptChecksums::Verdict KeptChecksums::judge(const FileContent& file, KeptAs form) const {
    const auto isWhole = [this](const auto& piece) {
        return m_exact.contains(piece.first, shortChecksumOf(piece.second));
    };
    if (m_exact.isEmpty() || std::ranges::all_of(checkedPiecesOf(file, form), isWhole)) {
        return Verdict::Whole;
    }
    return m_ignoringLineEnds.contains(file.path, checksumIgnoringLineEnds(file.bytes)) ? Verdict::LineEndsConverted
                                                                                        : Verdict::Altered;
}

Bytes withGitAttributes(Bytes present) {
    const QStringList lines = decodeText(present).split('\n');
    for (const QString& rule : {QString("kept/** -text"), QString(textLayout::checksums) + " merge=union"}) {
        if (!lines.contains(rule)) {
            const bool endsItsLine = present.empty() || present.back() == '\n';
            std::ranges::copy(utf8Of((endsItsLine ? "" : "\n") + rule + '\n'), std::back_inserter(present));
        }
    }
    return present;
}

} // namespace stygian
