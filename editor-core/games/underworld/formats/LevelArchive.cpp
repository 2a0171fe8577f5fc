#include "editor-core/games/underworld/formats/LevelArchive.h"

#include "editor-core/games/underworld/formats/LevelLayout.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr int uw1BlockCount = 135;
constexpr int uw2BlockCount = 320;

Archive openLevelContainer(Bytes file) {
    if (file.empty()) {
        throw FormatError(Tr::tr("the file is empty"));
    }
    const auto edition = LevelArchive::editionOf(file);
    if (!edition) {
        throw FormatError(Tr::tr("it is not a level file of Ultima Underworld 1 or 2"));
    }
    return {*edition, std::move(file)};
}

void fillFreeStack(Bytes& level, std::size_t stack, BitField top, int firstSlot, int endSlot) {
    for (int slot = firstSlot; slot < endSlot; ++slot) {
        writeBits(level, {stack + 2 * static_cast<std::size_t>(slot - firstSlot), 0, 16}, slot);
    }
    writeBits(level, top, endSlot - firstSlot - 1);
}

} // namespace

LevelBlocks LevelBlocks::blank(Edition edition) {
    using namespace layout;
    LevelBlocks blocks{Bytes(levelSize(edition)), Bytes(mappingSize(edition))};
    fillFreeStack(blocks.level, freeMobileStack, freeMobileTop, firstMobileSlot, firstStaticSlot);
    fillFreeStack(blocks.level, freeStaticStack, freeStaticTop, firstStaticSlot, slotCount);
    writeBits(blocks.level, marker, markerValue);
    return blocks;
}

std::vector<MapNote> parseMapNotes(ByteView block) {
    std::vector<MapNote> notes;
    for (ByteReader reader(block); reader.remaining() >= MapNote::recordSize;) {
        const ByteView text = reader.take(MapNote::textSize);
        const int x = reader.i16();
        const int y = reader.i16();
        if (x != -1) {
            const auto length = std::ranges::find(text, 0) - text.begin();
            notes.push_back({QString::fromLatin1(reinterpret_cast<const char*>(text.data()), length), {x, y}});
        }
    }
    return notes;
}

Bytes writeMapNotes(const std::vector<MapNote>& notes) {
    ByteWriter writer;
    for (const MapNote& note : notes) {
        const QByteArray text = note.text.toLatin1();
        if (text.size() >= static_cast<qsizetype>(MapNote::textSize)) {
            throw FormatError(Tr::tr("the map note “%1” is too long").arg(note.text));
        }
        writer.bytes(Bytes(text.begin(), text.end()));
        writer.zeros(MapNote::textSize - text.size());
        writer.u16(note.position.x());
        writer.u16(note.position.y());
    }
    return writer.finish();
}

LevelArchive::LevelArchive(Bytes file) : LevelArchive(openLevelContainer(std::move(file))) {}

LevelArchive::LevelArchive(Archive archive) : m_archive(std::move(archive)) {
    if (edition() == Edition::Uw1) {
        for (int number = 1; number <= layout::levelCount(edition()); ++number) {
            m_archive.markEmptyIfShared(indexOf(Part::Notes, number));
        }
    }
}

LevelArchive LevelArchive::empty(Edition edition) {
    return LevelArchive(Archive::empty(edition, edition == Edition::Uw1 ? uw1BlockCount : uw2BlockCount));
}

std::optional<Edition> LevelArchive::editionOf(ByteView file) {
    const int count = file.size() >= 2 ? ByteReader(file).u16() : 0;
    if (count != uw1BlockCount && count != uw2BlockCount) {
        return std::nullopt;
    }
    return count == uw1BlockCount ? Edition::Uw1 : Edition::Uw2;
}

BlockIndex LevelArchive::indexOf(Part part, int number) const {
    // UW2 has no animation blocks, so its later parts move up.
    const int row = edition() == Edition::Uw2 && part > Part::Animations ? raw(part) - 1 : raw(part);
    return static_cast<BlockIndex>(row * layout::levelCount(edition()) + number - 1);
}

std::size_t LevelArchive::sizeOf(Part part) const {
    switch (part) {
    case Part::Level:
        return edition() == Edition::Uw1 ? layout::animationList : layout::levelSize(edition());
    case Part::Animations:
        return layout::timerList - layout::animationList;
    case Part::Mapping:
        return layout::mappingSize(edition());
    case Part::Automap:
        return layout::automapSize;
    case Part::Notes:
        break;
    }
    return MapNote::recordSize * MapNote::mostPerLevel;
}

bool LevelArchive::hasLevel(int number) const {
    return m_archive.isPresent(indexOf(Part::Level, number));
}

Bytes LevelArchive::readRequired(Part part, int number) const {
    try {
        const std::optional<Bytes> whole = readWhole(part, number);
        const bool isUsable = whole && (whole->size() == sizeOf(part) || isPadded(part, *whole));
        // The strict read names the cause. What follows the known size is left to `blockFaults`.
        const Bytes bytes = isUsable ? *whole : m_archive.read(indexOf(part, number), sizeOf(part));
        return toBytes(ByteReader(bytes).take(sizeOf(part)));
    } catch (const FormatError& error) {
        const QString message = part == Part::Level     ? Tr::tr("level %1 cannot be read: %2")
                                : part == Part::Mapping ? Tr::tr("the texture mapping of level %1 cannot be read: %2")
                                                        : Tr::tr("the animation list of level %1 cannot be read: %2");
        throw FormatError(message.arg(number).arg(error.message()));
    }
}

Bytes LevelArchive::readOrEmpty(Part part, int number) const {
    try {
        Bytes bytes = m_archive.read(indexOf(part, number), sizeOf(part));
        bytes.resize(std::min(bytes.size(), sizeOf(part)));
        return bytes;
    } catch (const FormatError&) {
        return {};
    }
}

LevelBlocks LevelArchive::read(int number) const {
    if (!hasLevel(number)) {
        return {};
    }
    LevelBlocks blocks{readRequired(Part::Level, number), readRequired(Part::Mapping, number),
                       readOrEmpty(Part::Automap, number), readOrEmpty(Part::Notes, number)};
    if (edition() == Edition::Uw1) {
        const Bytes animations = readRequired(Part::Animations, number);
        blocks.level.insert(blocks.level.end(), animations.begin(), animations.end());
    }
    return blocks;
}

void LevelArchive::writePart(Part part, int number, ByteView content) {
    const Bytes old = readOrEmpty(part, number);
    if (std::ranges::equal(old, content)) {
        return;
    }
    const BlockIndex index = indexOf(part, number);
    if (edition() == Edition::Uw1 && old.size() == content.size()) {
        Bytes withTrailer = m_archive.read(index, sizeOf(part));
        std::ranges::copy(content, withTrailer.begin());
        m_archive.replace(index, withTrailer);
    } else {
        m_archive.replace(index, content);
    }
}

void LevelArchive::write(int number, const LevelBlocks& blocks) {
    const ByteView level = blocks.level;
    const std::size_t levelPart = std::min(level.size(), sizeOf(Part::Level));
    // UW2 ships automaps in slots without a level. Only the level that had them may remove them.
    const bool ownsAutomap = hasLevel(number);
    writePart(Part::Level, number, level.first(levelPart));
    if (edition() == Edition::Uw1) {
        writePart(Part::Animations, number, level.subspan(levelPart));
    }
    writePart(Part::Mapping, number, blocks.mapping);
    if (ownsAutomap || !blocks.automap.empty()) {
        writePart(Part::Automap, number, blocks.automap);
    }
    if (ownsAutomap || !blocks.notes.empty()) {
        writePart(Part::Notes, number, blocks.notes);
    }
}

void LevelArchive::recompress() {
    for (const Part part : {Part::Level, Part::Mapping, Part::Automap, Part::Notes}) {
        for (int number = 1; number <= layout::levelCount(edition()); ++number) {
            const BlockIndex index = indexOf(part, number);
            const Bytes content = m_archive.isCompressed(index) ? readOrEmpty(part, number) : Bytes();
            if (!content.empty()) {
                m_archive.replace(index, content);
            }
        }
    }
}

} // namespace stygian::uw
