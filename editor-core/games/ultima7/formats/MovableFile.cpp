#include "editor-core/games/ultima7/formats/MovableFile.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

constexpr int lastEndMark = 1;
constexpr int equipmentMark = 2;
constexpr int wideLiftMark = 253;
constexpr int wideShapeMark = 254;
constexpr int extraDataMark = 255;
constexpr int endOfExtras = 2;
constexpr std::size_t deepestNesting = 100;

class MovableReader {
public:
    MovableReader(ByteView file, Superchunk superchunk, const std::function<ShapeClass(ShapeId)>& classOf,
                  std::vector<Movable>& movables)
        : m_reader(file), m_superchunk(superchunk), m_classOf(classOf), m_movables(movables) {}

    void run() {
        while (!m_reader.atEnd()) {
            const int mark = m_reader.u8();
            if (mark <= lastEndMark) {
                m_open.resize(m_open.empty() ? 0 : m_open.size() - 1);
            } else if (mark == equipmentMark) {
                m_reader.skip(2);
            } else if (mark == extraDataMark) {
                m_reader.skip(m_reader.u8() == endOfExtras ? 0 : m_reader.u16());
            } else {
                readEntry(m_reader.take(mark >= wideLiftMark ? m_reader.u8() : mark), mark);
            }
        }
    }

private:
    void readEntry(ByteView bytes, int mark) {
        const std::size_t shift = mark == wideShapeMark ? 1 : 0;
        const std::size_t length = bytes.size() - shift;
        if (std::ranges::count(std::array<std::size_t, 6>{6, 10, 12, 13, 14, 18}, length) == 0) {
            return;
        }
        // Fields past the end of a short entry read as zero.
        std::array<std::uint8_t, 18> entry{};
        std::ranges::copy(bytes.subspan(shift), entry.begin());
        const auto wordAt = [&](std::size_t at) {
            return static_cast<std::uint16_t>(entry.at(at) | entry.at(at + 1) << 8);
        };
        const ShapeFrame look =
            shift != 0 ? ShapeFrame{static_cast<ShapeId>(bytes[2] | bytes[3] << 8), bytes[4]}
                       : ShapeFrame{static_cast<ShapeId>(wordAt(2) & 0x3FF), static_cast<std::uint8_t>(bytes[3] >> 2)};
        const ShapeClass shapeClass = m_classOf(look.shape);
        const bool isEgg = shapeClass == ShapeClass::Egg;
        const bool isPlain = !isEgg && length <= 10;
        const bool isHolder = !isEgg && (length == 12 || length == 13) && shapeClass != ShapeClass::VirtueStone;
        const int packedLift = entry.at(isPlain ? 4 : isHolder && length == 13 ? 10 : 9);

        Movable movable{{TilePlace::within(m_superchunk, bytes[0], bytes[1]),
                         static_cast<std::uint8_t>(packedLift >> 4 | (mark >= wideLiftMark ? packedLift << 4 : 0)),
                         look}};
        if (isEgg) {
            movable.egg = Egg{wordAt(4), entry[6], {wordAt(7), wordAt(10), wordAt(12)}};
        } else if (isPlain) {
            movable.quality = shapeClass == ShapeClass::Quantity ? entry[5] & 0x7F : entry[5];
        } else if (isHolder) {
            movable.quality = entry[7];
        }
        add(movable, isHolder && wordAt(4) != 0);
    }

    void add(Movable movable, bool hasContents) {
        if (!m_open.empty()) {
            if (const WorldObject& holder = m_movables[m_open.back()].object;
                m_classOf(holder.look.shape) != ShapeClass::Barge) {
                movable.holder = m_open.back();
                movable.object = {holder.place, holder.lift, movable.object.look};
            }
        }
        if (hasContents) {
            if (m_open.size() == deepestNesting) {
                throw FormatError(Tr::tr("its containers lie more than %1 deep in each other").arg(deepestNesting));
            }
            m_open.push_back(static_cast<std::uint32_t>(m_movables.size()));
        }
        m_movables.push_back(movable);
    }

    ByteReader m_reader;
    Superchunk m_superchunk;
    const std::function<ShapeClass(ShapeId)>& m_classOf;
    std::vector<Movable>& m_movables;
    /// The holders whose contents have not ended.
    std::vector<std::uint32_t> m_open;
};

} // namespace

void readMovables(ByteView file, Superchunk superchunk, const std::function<ShapeClass(ShapeId)>& classOf,
                  std::vector<Movable>& movables) {
    MovableReader(file, superchunk, classOf, movables).run();
}

} // namespace stygian::u7
