#include "editor-core/games/ultima7/formats/media/Spans.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

// A span and a run each start with twice their length, plus one if they are packed.

constexpr std::size_t longestRun = 127;
constexpr std::size_t shortestRepeat = 3;

void readSpan(ByteReader& reader, std::size_t length, bool isPacked, Bytes& span) {
    span.clear();
    while (span.size() < length) {
        const std::size_t head = isPacked ? reader.u8() : 2 * length;
        if (head % 2 != 0) {
            span.insert(span.end(), head / 2, reader.u8());
        } else {
            const ByteView literal = reader.take(head / 2);
            span.insert(span.end(), literal.begin(), literal.end());
        }
    }
}

std::size_t repeatsAt(ByteView span, std::size_t start) {
    std::size_t count = 1;
    while (count < longestRun && start + count < span.size() && span[start + count] == span[start]) {
        ++count;
    }
    return count;
}

Bytes packedSpan(ByteView span) {
    ByteWriter writer;
    for (std::size_t start = 0, length = 0; start < span.size(); start += length) {
        length = repeatsAt(span, start);
        if (length >= shortestRepeat) {
            writer.u8(2 * length + 1);
            writer.u8(span[start]);
            continue;
        }
        while (length < longestRun && start + length < span.size() &&
               repeatsAt(span, start + length) < shortestRepeat) {
            ++length;
        }
        writer.u8(2 * length);
        writer.bytes(span.subspan(start, length));
    }
    return writer.finish();
}

void writeDistance(ByteWriter& writer, std::int64_t distance) {
    if (distance < INT16_MIN || distance > INT16_MAX) {
        throw FormatError(Tr::tr("the origin is too far from the picture"));
    }
    writer.u16(static_cast<std::uint16_t>(distance));
}

} // namespace

FramePixels readSpans(ByteView frame, std::uint8_t substitute) {
    ByteReader reader(frame);
    const int right = reader.i16();
    const int left = reader.i16();
    const int above = reader.i16();
    const int below = reader.i16();
    const QSize size(left + right + 1, above + below + 1);
    if (std::max(size.width(), size.height()) > FramePixels::largestSide) {
        throw FormatError(Tr::tr("it has %1 × %2 pixels, far more than any picture of the game")
                              .arg(size.width())
                              .arg(size.height()));
    }
    FramePixels pixels = FramePixels::filled(size.isEmpty() ? QSize(1, 1) : size, {left, above}, clearIndex);
    Bytes span;
    // The closing zero may be missing.
    while (const int head = reader.atEnd() ? 0 : reader.u16()) {
        const int start = left + reader.i16();
        const int y = above + reader.i16();
        readSpan(reader, head / 2, head % 2 != 0, span);
        const int end = y >= 0 && y < size.height() ? std::min(start + head / 2, size.width()) : 0;
        for (int x = std::max(start, 0); x < end; ++x) {
            pixels.at(x, y) = span[x - start] == clearIndex ? substitute : span[x - start];
        }
    }
    return pixels;
}

Bytes writeSpans(const FramePixels& frame) {
    const std::int64_t left = frame.hotSpot.x();
    const std::int64_t above = frame.hotSpot.y();
    const int width = frame.size.width();
    ByteWriter writer;
    for (const std::int64_t extent : {width - 1 - left, left, above, frame.size.height() - 1 - above}) {
        writeDistance(writer, extent);
    }
    const auto isVisible = [](std::uint8_t index) { return index != clearIndex; };
    for (int y = 0; y < frame.size.height(); ++y) {
        const ByteView row = ByteView(frame.indices).subspan(y * width, width);
        for (auto first = std::ranges::find_if(row, isVisible); first != row.end();) {
            const auto end = std::find(first, row.end(), clearIndex);
            const ByteView span = row.subspan(first - row.begin(), end - first);
            const Bytes packed = packedSpan(span);
            const bool isPacked = packed.size() < span.size();
            writer.u16(2 * span.size() + (isPacked ? 1 : 0));
            writeDistance(writer, first - row.begin() - left);
            writeDistance(writer, y - above);
            writer.bytes(isPacked ? ByteView(packed) : span);
            first = std::find_if(end, row.end(), isVisible);
        }
    }
    writer.u16(0);
    return writer.finish();
}

} // namespace stygian::u7
