#include "editor-core/games/underworld/features/savegame/StoredText.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/TextRules.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {

QString textOfBytes(ByteView bytes) {
    return QString::fromLatin1(reinterpret_cast<const char*>(bytes.data()),
                               std::ranges::find(bytes, 0) - bytes.begin());
}

Bytes bytesOfText(const QString& label, const QString& text, std::size_t longest, const QString& oldText) {
    if (const auto character = firstNewUndrawn(text, [&] { return oldText; })) {
        const QString code = QString::number(*character, 16).toUpper().rightJustified(4, '0');
        const QString shown = QChar::isPrint(*character) ? QString::fromUcs4(&*character, 1) : QString(' ');
        throw Refusal(Tr::tr("“%1” cannot hold “%2” (U+%3), which the game's fonts lack.").arg(label, shown, code));
    }
    requireLength(label, text, longest);
    const QByteArray bytes = text.toLatin1();
    return {bytes.begin(), bytes.end()};
}

void requireLength(const QString& label, const QString& text, std::size_t longest) {
    if (static_cast<std::size_t>(text.size()) > longest) {
        throw Refusal(Tr::tr("“%1” can have %n character(s) at most.", nullptr, static_cast<int>(longest)).arg(label));
    }
}

QString hexOfBytes(ByteView bytes) {
    return QString::fromLatin1(QByteArray(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)).toHex());
}

Bytes bytesOfHex(const QString& label, const QString& hex, std::size_t count) {
    const QByteArray digits = hex.simplified().remove(' ').replace('.', '0').toLatin1().toLower();
    const QByteArray bytes = QByteArray::fromHex(digits);
    if (bytes.toHex() != digits || static_cast<std::size_t>(bytes.size()) != count) {
        throw Refusal(
            Tr::tr("“%1” must be %n byte(s), as two hexadecimal digits each.", nullptr, static_cast<int>(count))
                .arg(label));
    }
    return {bytes.begin(), bytes.end()};
}

} // namespace stygian::uw
