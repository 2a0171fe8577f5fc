#pragma once

#include "editor-core/document/Sheet.h"
#include "editor-core/document/SideFile.h"

namespace stygian::uw {

/// Fields of a schedule's row.
namespace eventBits {
constexpr std::size_t size = 16;
constexpr BitField time{0, 0, 16};
constexpr BitField level{2};
constexpr BitField once{3};
/// Signed: it is negative in a row that runs only after a test has passed.
constexpr BitField code{4};
constexpr std::size_t parameters = 5;

constexpr int everyLevel = 0xFF;
constexpr int firstWorld = 0xF6;
} // namespace eventBits

/// UW2's SCD.ARK: for each X clock a list of timed events, and how far each level has come in it.
/// What names a row that is not there throws Refusal.
class ScheduleFile {
public:
    static constexpr int clockCount = 16;
    static constexpr std::size_t progressSize = 0x142;

    /// Throws FormatError.
    explicit ScheduleFile(SideFile& file);
    ~ScheduleFile() = default;
    Q_DISABLE_COPY_MOVE(ScheduleFile)

    static RowId rowAt(int clock, int index) { return static_cast<RowId>(clock << 16 | index); }
    static int clockOf(RowId row) { return raw(row) >> 16; }
    static int indexOf(RowId row) { return raw(row) & 0xFFFF; }

    const SideFile& file() const { return m_file; }
    int rowCount(int clock) const;
    std::vector<RowId> rows() const;
    bool isEdited(int clock) const { return blockOf(clock).differsFromOpened(); }

    ByteView bytesOf(RowId row) const;
    int get(RowId row, BitField field) const { return readBits(bytesOf(row), field); }
    /// The event's number, whether or not it waits for a test.
    int eventOf(RowId row) const { return std::abs(static_cast<std::int8_t>(get(row, eventBits::code))); }
    void set(RowId row, BitField field, int value);
    void write(RowId row, std::size_t offset, ByteView bytes);

    /// An event that does nothing, at the time of the row before it. Each level goes on with the row that it was at.
    void insert(RowId row);
    void remove(RowId row);
    /// With the row after it.
    void swapWithNext(RowId row);

    /// All of a block between its count and its rows.
    Bytes progressOf(int clock) const;
    void setProgress(int clock, ByteView progress);

private:
    Buffer& blockOf(int clock) const;
    std::size_t offsetOf(RowId row) const;
    Bytes blockToEdit(int clock) const;
    Bytes compose() const;

    SideFile& m_file;
    std::vector<Buffer*> m_blocks;
};

} // namespace stygian::uw
