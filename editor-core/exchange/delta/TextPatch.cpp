#include "editor-core/exchange/delta/Edit.h"
#include "editor-core/io/Files.h"

#include <QHash>

namespace stygian {
namespace {

/// Shorter parts are shared by chance, and take more room to name than to repeat.
constexpr qsizetype shortestSharedPart = 16;

} // namespace

std::optional<TextPatch> TextPatch::between(const QString& old, const QString& now) {
    QHash<QStringView, qsizetype> starts;
    for (qsizetype start = old.size() - shortestSharedPart; start >= 0; --start) {
        starts[QStringView(old).sliced(start, shortestSharedPart)] = start;
    }
    TextPatch patch{{{}}, checksumOf(now)};
    for (qsizetype at = 0; at < now.size();) {
        const auto start = starts.constFind(QStringView(now).mid(at, shortestSharedPart));
        Piece& piece = patch.pieces.back();
        if (start == starts.constEnd()) {
            piece.text += now[at++];
            continue;
        }
        piece.start = *start;
        piece.length =
            std::mismatch(now.begin() + at, now.end(), old.begin() + *start, old.end()).first - now.begin() - at;
        at += piece.length;
        patch.pieces.emplace_back();
    }
    return patch.pieces.size() > 1 ? std::optional(patch) : std::nullopt;
}

std::optional<QString> TextPatch::appliedTo(const QString& old) const {
    QString text;
    for (const Piece& piece : pieces) {
        text += piece.text + old.mid(piece.start, piece.length);
        if (text.size() > largestFileSize) {
            return std::nullopt;
        }
    }
    return checksumOf(text) == result ? std::optional(text) : std::nullopt;
}

} // namespace stygian
