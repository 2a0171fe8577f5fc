#include "editor-core/games/underworld/features/savegame/schedules/ScheduleFile.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/formats/Archive.h"
#include "editor-core/games/underworld/formats/LevelLayout.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr BitField scheduleRowCount{0, 0, 16};
constexpr std::size_t scheduleProgress = 2;
constexpr std::size_t scheduleHeaderSize = scheduleProgress + ScheduleFile::progressSize;
constexpr std::size_t largestSchedule = 0xFFFF;

/// Counts a row that has come or gone at `index`, and moves each level's next row with the rows after it.
void followRows(Bytes& block, int index, int growth) {
    writeBits(block, scheduleRowCount, readBits(block, scheduleRowCount) + growth);
    for (std::size_t level = 0; level < layout::levelCount(Edition::Uw2); ++level) {
        const BitField nextRow{6 + 4 * level, 0, 16};
        if (const int next = readBits(block, nextRow); next > index && next < nextRow.maximum()) {
            writeBits(block, nextRow, next + growth);
        }
    }
}

} // namespace

ScheduleFile::ScheduleFile(SideFile& file) : m_file(file) {
    const Archive archive(Edition::Uw2, toBytes(file.buffer().bytes()));
    std::vector<Bytes> blocks;
    for (int clock = 0; clock < std::min(archive.blockCount(), clockCount); ++clock) {
        const Bytes& block = blocks.emplace_back(archive.read(static_cast<BlockIndex>(clock), largestSchedule));
        if (!block.empty()) {
            ByteReader(block, scheduleHeaderSize).skip(eventBits::size * readBits(block, scheduleRowCount));
        }
    }
    for (Bytes& block : blocks) {
        m_blocks.push_back(&file.addPart(QString("clock%1").arg(m_blocks.size()), std::move(block)));
    }
    file.setComposer([this] { return compose(); });
}

Buffer& ScheduleFile::blockOf(int clock) const {
    if (clock < 0 || clock >= std::ssize(m_blocks)) {
        throw Refusal(Tr::tr("%1 has no schedule for clock %2.").arg(m_file.name()).arg(clock));
    }
    return *m_blocks[clock];
}

int ScheduleFile::rowCount(int clock) const {
    return clock < std::ssize(m_blocks) && blockOf(clock).size() > 0 ? blockOf(clock).get(scheduleRowCount) : 0;
}

std::vector<RowId> ScheduleFile::rows() const {
    std::vector<RowId> all;
    for (int clock = 0; clock < clockCount; ++clock) {
        for (int index = 0; index < rowCount(clock); ++index) {
            all.push_back(rowAt(clock, index));
        }
    }
    return all;
}

std::size_t ScheduleFile::offsetOf(RowId row) const {
    if (indexOf(row) >= rowCount(clockOf(row))) {
        throw Refusal(Tr::tr("The schedule of clock %1 has no row %2.").arg(clockOf(row)).arg(indexOf(row)));
    }
    return scheduleHeaderSize + eventBits::size * indexOf(row);
}

ByteView ScheduleFile::bytesOf(RowId row) const {
    return ByteReader(blockOf(clockOf(row)).bytes(), offsetOf(row)).take(eventBits::size);
}

void ScheduleFile::set(RowId row, BitField field, int value) {
    blockOf(clockOf(row)).set(field.at(offsetOf(row)), value);
}

void ScheduleFile::write(RowId row, std::size_t offset, ByteView bytes) {
    blockOf(clockOf(row)).write(offsetOf(row) + offset, bytes);
}

Bytes ScheduleFile::blockToEdit(int clock) const {
    return blockOf(clock).size() > 0 ? toBytes(blockOf(clock).bytes()) : Bytes(scheduleHeaderSize);
}

void ScheduleFile::insert(RowId row) {
    const int clock = clockOf(row);
    const int index = indexOf(row);
    Bytes block = blockToEdit(clock);
    if (index > rowCount(clock)) {
        throw Refusal(Tr::tr("The next row of clock %1 is number %2.").arg(clock).arg(rowCount(clock)));
    }
    if (block.size() + eventBits::size > largestSchedule) {
        throw Refusal(Tr::tr("The schedule of clock %1 is full.").arg(clock));
    }
    Bytes event(eventBits::size);
    writeBits(event, eventBits::time, index > 0 ? get(rowAt(clock, index - 1), eventBits::time) : 0);
    writeBits(event, eventBits::level, eventBits::everyLevel);
    block.insert(block.begin() + static_cast<std::ptrdiff_t>(scheduleHeaderSize + eventBits::size * index),
                 event.begin(), event.end());
    followRows(block, index, 1);
    blockOf(clock).assign(block);
}

void ScheduleFile::remove(RowId row) {
    Bytes block = blockToEdit(clockOf(row));
    const auto first = block.begin() + static_cast<std::ptrdiff_t>(offsetOf(row));
    block.erase(first, first + eventBits::size);
    followRows(block, indexOf(row), -1);
    blockOf(clockOf(row)).assign(block);
}

void ScheduleFile::swapWithNext(RowId row) {
    const RowId next = rowAt(clockOf(row), indexOf(row) + 1);
    const Bytes first = toBytes(bytesOf(row));
    write(row, 0, toBytes(bytesOf(next)));
    write(next, 0, first);
}

Bytes ScheduleFile::progressOf(int clock) const {
    const Bytes block = clock < std::ssize(m_blocks) ? blockToEdit(clock) : Bytes(scheduleHeaderSize);
    return toBytes(ByteReader(block, scheduleProgress).take(progressSize));
}

void ScheduleFile::setProgress(int clock, ByteView progress) {
    blockOf(clock).assign(blockToEdit(clock));
    blockOf(clock).write(scheduleProgress, progress);
}

Bytes ScheduleFile::compose() const {
    Archive archive(Edition::Uw2, toBytes(m_file.buffer().bytes()));
    for (int clock = 0; clock < std::ssize(m_blocks); ++clock) {
        if (isEdited(clock)) {
            archive.replace(static_cast<BlockIndex>(clock), blockOf(clock).bytes());
        }
    }
    return archive.bytes();
}

} // namespace stygian::uw
