#include "editor-core/games/ultima7/formats/media/ShapeNames.h"

#include "editor-core/games/ultima7/formats/Flex.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

/// Messages follow them.
constexpr int shapeNameRecords = 0x400;

void addName(ShapeNames& found, std::uint16_t shape, const QString& stored) {
    if (const QString name = singularOf(stored); !name.isEmpty()) {
        found.names[ShapeId{shape}] = name;
    }
}

} // namespace

QString singularOf(const QString& stored) {
    const QStringList parts = stored.split('/');
    return (parts.size() > 2 ? parts[1] + parts[2] : parts.join(' ')).simplified();
}

ShapeNames readTextFlex(ByteView file) {
    const Flex archive(file);
    ShapeNames found;
    for (int shape = 0; shape < std::min(archive.count(), shapeNameRecords); ++shape) {
        try {
            const ByteView record = archive.record(shape);
            const auto length = std::ranges::find(record, 0) - record.begin();
            addName(found, shape, QString::fromLatin1(reinterpret_cast<const char*>(record.data()), length));
        } catch (const FormatError& error) {
            found.faults += error.message();
        }
    }
    return found;
}

ShapeNames readTextMessages(ByteView file) {
    ShapeNames found;
    bool isAmongShapes = false;
    int lineNumber = 0;
    std::uint16_t nextUnnumbered = 0;
    for (const QString& whole : decodeText(file).split('\n')) {
        const QString line = whole.trimmed();
        ++lineNumber;
        if (line.startsWith("%%")) {
            isAmongShapes = line.simplified() == "%%section shapes";
        } else if (isAmongShapes && !line.isEmpty() && !line.startsWith('#')) {
            const qsizetype colon = line.indexOf(':');
            bool isNumbered = colon == 0;
            // Decimal, hexadecimal or octal, as in C.
            const std::uint16_t shape = colon == 0 ? nextUnnumbered++ : line.left(colon).toUShort(&isNumbered, 0);
            if (isNumbered && colon >= 0) {
                addName(found, shape, line.mid(colon + 1));
            } else {
                found.faults += Tr::tr("line %1 does not start with a shape's number and a colon").arg(lineNumber);
            }
        }
    }
    return found;
}

} // namespace stygian::u7
