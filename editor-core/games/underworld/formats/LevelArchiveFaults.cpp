#include "editor-core/games/underworld/formats/LevelArchive.h"
#include "editor-core/games/underworld/formats/LevelLayout.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Error.h"

#include <algorithm>

// Finding and mending blocks that the game would misread.

namespace stygian::uw {
namespace {

/// Those of the block's records that can be notes, each with its zero.
Bytes soundNotesIn(ByteView block) {
    constexpr int beyondTheScreen = 640;
    const auto isOnScreen = [](int coordinate) { return coordinate >= -1 && coordinate < beyondTheScreen; };
    const bool hasNotesSize = block.size() % MapNote::recordSize == 0;
    Bytes notes;
    for (ByteReader reader(block);
         reader.remaining() >= MapNote::recordSize && notes.size() < MapNote::mostPerLevel * MapNote::recordSize;) {
        Bytes note = toBytes(reader.take(MapNote::recordSize));
        ByteReader fields(note);
        const ByteView room = fields.take(MapNote::textSize);
        const ByteView text(room.begin(), std::ranges::find(room, 0));
        const int x = fields.i16();
        const int y = fields.i16();
        const bool isText = std::ranges::all_of(text, [](std::uint8_t letter) { return letter >= ' '; });
        if (text.size() == room.size()) {
            note[text.size() - 1] = 0;
        }
        if (isText && (x == -1 || (isOnScreen(x) && isOnScreen(y))) && (hasNotesSize || !text.empty())) {
            notes.insert(notes.end(), note.begin(), note.end());
        }
    }
    return notes;
}

} // namespace

std::optional<Bytes> LevelArchive::readWhole(Part part, int number) const {
    try {
        return m_archive.read(indexOf(part, number), largestBlock);
    } catch (const FormatError&) {
        return std::nullopt;
    }
}

bool LevelArchive::isPadded(Part part, ByteView block) const {
    return block.size() > sizeOf(part) &&
           (edition() == Edition::Uw1 || part != Part::Level || readBits(block, layout::marker) == layout::markerValue);
}

std::optional<LevelArchive::BlockFault> LevelArchive::faultOf(Part part, int number) const {
    using Kind = BlockFault::Kind;
    const BlockIndex index = indexOf(part, number);
    if ((part == Part::Animations && edition() == Edition::Uw2) || !m_archive.isPresent(index)) {
        return std::nullopt;
    }
    const std::optional<Bytes> block = readWhole(part, number);
    const std::size_t size = block ? block->size() : 0;
    const auto fault = [&](Kind kind) { return std::optional(BlockFault{kind, part, number, size, sizeOf(part)}); };
    if (part == Part::Notes) {
        // UW1 takes the block that emptied notes share their offset with for the notes.
        if (!block || (edition() == Edition::Uw1 && m_archive.sharesOffset(index))) {
            return fault(Kind::NotNotes);
        }
        const Bytes sound = soundNotesIn(*block);
        return sound == *block ? std::nullopt : fault(sound.size() == size ? Kind::UnendedNote : Kind::NotNotes);
    }
    if (part != Part::Automap) {
        // Anything worse makes `read` fail.
        return block && isPadded(part, *block) ? fault(Kind::WrongSize) : std::nullopt;
    }
    const bool isEmptied = block && block->empty() && edition() == Edition::Uw2;
    return size == sizeOf(part) || isEmptied ? std::nullopt : fault(Kind::WrongSize);
}

std::vector<LevelArchive::BlockFault> LevelArchive::blockFaults() const {
    std::vector<BlockFault> faults;
    for (int number = 1; number <= layout::levelCount(edition()); ++number) {
        for (const Part part : {Part::Level, Part::Animations, Part::Mapping, Part::Automap, Part::Notes}) {
            if (const auto fault = faultOf(part, number)) {
                faults.push_back(*fault);
            }
        }
    }
    return faults;
}

void LevelArchive::mendBlock(Part part, int number) {
    Bytes block = readWhole(part, number).value_or(Bytes());
    if (part == Part::Notes) {
        block = soundNotesIn(block);
    } else if (!block.empty()) {
        block.resize(sizeOf(part));
    }
    m_archive.replace(indexOf(part, number), block);
}

} // namespace stygian::uw
