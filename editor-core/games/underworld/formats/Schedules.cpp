#include "editor-core/games/underworld/formats/Schedules.h"

#include "editor-core/games/underworld/formats/Archive.h"
#include "editor-core/io/ByteReader.h"

#include <cstdlib>

namespace stygian::uw {
namespace {

constexpr std::size_t firstScheduleRow = 0x144;
constexpr std::size_t scheduleRowSize = 16;

enum class ScheduleEvent : std::uint8_t { Goal = 1, Teleport, Kill, Fire = 5, Special = 7, Attitude, Remove = 11 };
enum class SpecialEvent : std::uint8_t { TestTile = 1, Scatter, Turn = 6, LineUp };

ScheduleRow parseScheduleRow(ByteView bytes) {
    ScheduleRow row{.levelCode = bytes[2]};
    const auto tileAt = [&](std::size_t at) { row.tiles.emplace_back(bytes[at], bytes[at + 1]); };
    const auto crittersAt = [&](std::size_t at) {
        constexpr int bySlot = 2;
        row.slot = bytes[at] == bySlot ? static_cast<Slot>(bytes[at + 1]) : Slot::None;
    };
    switch (static_cast<ScheduleEvent>(std::abs(static_cast<std::int8_t>(bytes[4])))) {
    case ScheduleEvent::Goal:
    case ScheduleEvent::Kill:
    case ScheduleEvent::Attitude:
    case ScheduleEvent::Remove:
        crittersAt(5);
        break;
    case ScheduleEvent::Teleport:
        tileAt(5);
        crittersAt(7);
        break;
    case ScheduleEvent::Fire:
        tileAt(5);
        break;
    case ScheduleEvent::Special:
        switch (static_cast<SpecialEvent>(bytes[5])) {
        case SpecialEvent::TestTile:
        case SpecialEvent::LineUp:
            crittersAt(6);
            tileAt(8);
            break;
        case SpecialEvent::Scatter:
            crittersAt(8);
            tileAt(6);
            tileAt(10);
            // 0,0 stands for any tile.
            std::erase(row.tiles, QPoint());
            break;
        case SpecialEvent::Turn:
            crittersAt(6);
            break;
        }
        break;
    }
    return row;
}

} // namespace

bool ScheduleRow::appliesTo(int level) const {
    constexpr int everyLevel = 0xFF;
    constexpr int firstWorld = 0xF6;
    constexpr int levelsPerWorld = 8;
    return levelCode == level || levelCode == everyLevel || levelCode == firstWorld + (level - 1) / levelsPerWorld;
}

std::vector<ScheduleRow> parseSchedules(Bytes file) {
    constexpr int clockCount = 16;
    constexpr std::size_t largestBlock = 0xFFFF;
    const Archive archive(Edition::Uw2, std::move(file));
    std::vector<ScheduleRow> rows;
    for (int clock = 0; clock < std::min(archive.blockCount(), clockCount); ++clock) {
        const Bytes block = archive.read(static_cast<BlockIndex>(clock), largestBlock);
        if (block.empty()) {
            continue;
        }
        ByteReader reader(block, firstScheduleRow);
        for (int left = ByteReader(block).u16(); left > 0; --left) {
            rows.push_back(parseScheduleRow(reader.take(scheduleRowSize)));
        }
    }
    return rows;
}

} // namespace stygian::uw
