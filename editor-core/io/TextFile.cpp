#include "editor-core/io/TextFile.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QDir>
#include <QStringDecoder>

#include <bit>

namespace stygian {
namespace {

/// Without a mark, UTF-16 shows in the zero halves of its Latin letters.
QStringConverter::Encoding encodingOf(QByteArrayView data) {
    if (const auto marked = QStringConverter::encodingForData(data)) {
        return *marked;
    }
    std::array<qsizetype, 2> zeros{};
    for (qsizetype index = 0; index < data.size(); ++index) {
        zeros[index % 2] += data[index] == 0 ? 1 : 0;
    }
    if (data.size() % 2 != 0 || std::max(zeros[0], zeros[1]) * 4 <= data.size()) {
        return QStringConverter::Utf8;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QString fromWindows1252(QByteArrayView data) {
    // It differs from Latin-1 only from 0x80 to 0x9F.
    constexpr QStringView upper = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(data);
    for (QChar& character : text) {
        if (const int index = character.unicode() - 0x80; index >= 0 && index < upper.size()) {
            character = upper[index];
        }
    }
    return text;
}

/// Text that is not sound UTF-8. Where more of it is than is not, a few bytes were pasted in from elsewhere.
QString fromMixed(QByteArrayView data) {
    QString text;
    qsizetype balance = 0;
    for (QByteArrayView rest = data; !rest.isEmpty();) {
        const int stated = std::countl_one(static_cast<std::uint8_t>(rest.front()));
        const bool isSound = stated > 1 && stated <= rest.size() && rest.first(stated).isValidUtf8();
        text += isSound ? QString::fromUtf8(rest.first(stated)) : fromWindows1252(rest.first(1));
        balance += isSound ? 1 : -int(stated > 0);
        rest = rest.sliced(isSound ? stated : 1);
    }
    return balance > 0 ? text : fromWindows1252(data);
}

} // namespace

QString decodeText(ByteView bytes) {
    const QByteArrayView data(bytes.data(), std::ssize(bytes));
    const QStringConverter::Encoding encoding = encodingOf(data);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(data);
    if (decoder.hasError() && encoding == QStringConverter::Utf8) {
        text = fromMixed(data.startsWith("\xEF\xBB\xBF") ? data.sliced(3) : data);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

QString readTextFile(const QString& path) {
    return decodeText(readFile(path));
}

Bytes utf8Of(const QString& text) {
    const QByteArray utf8 = text.toUtf8();
    return {utf8.begin(), utf8.end()};
}

LineError::LineError(const QString& path, int line, const QString& cause)
    : Error(Tr::tr("%1:%2: %3").arg(QDir::toNativeSeparators(path), QString::number(line), cause)), m_line(line),
      m_cause(cause) {}

} // namespace stygian
