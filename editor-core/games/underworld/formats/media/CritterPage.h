#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/games/underworld/formats/PictureFile.h"

#include <QPoint>

#include <map>

// The files of the CRIT folder that hold frames. One set of frames is spread over several such pages.
namespace stygian::uw {

struct CritterFrame {
    int width = 0;
    int height = 0;
    /// The pixel that is pinned to the critter's position, from the top left.
    QPoint hotspot;
    /// One of the two run-length codings.
    PictureCoding coding = PictureCoding::RunLength5Bit;
    /// Entries of a colour table of the page, in rows from the top.
    Bytes pixels;

    bool operator==(const CritterFrame&) const = default;
};

/// Both throw FormatError. Reading ignores what follows the frame.
CritterFrame readCritterFrame(ByteView stored);
Bytes writeCritterFrame(const CritterFrame& frame);

/// A view of a page's bytes, which must outlive it. Everything here throws FormatError for a damaged page.
class CritterPage {
public:
    static constexpr std::size_t colourTableSize = 32;
    /// The game cannot load more.
    static constexpr std::size_t largestSize = 0x7FFF;

    CritterPage(Edition edition, ByteView bytes);

    /// UW2 numbers frames through the whole set, so each page has 256 places and uses only its own.
    int frameCount() const { return m_frameCount; }
    ByteView storedFrame(int number) const;
    CritterFrame frame(int number) const;
    /// Indices of palette 0. A table that the page lacks gives the first.
    ByteView colourTable(int number) const;

    /// UW1 only: whether the game looks no further than this page for the slot, and the frames that it finds.
    bool reaches(int slot) const { return slot < m_firstSlot + std::ssize(m_segmentOfSlot); }
    std::vector<int> framesOfSlot(int slot) const;

    /// The page with one frame replaced. The others keep their bytes.
    Bytes withFrame(int number, ByteView stored) const;

private:
    std::size_t offsetOf(int number) const;

    ByteView m_bytes;
    int m_firstSlot = 0;
    ByteView m_segmentOfSlot;
    ByteView m_segments;
    ByteView m_colourTables;
    std::size_t m_offsetTable = 0;
    int m_frameCount = 0;
};

/// All of a set that has only one page.
struct CritterPageContent {
    std::vector<Bytes> colourTables;
    std::vector<CritterFrame> frames;
    /// UW1 only: up to eight frames for each slot.
    std::map<int, std::vector<int>> framesBySlot;
};

/// Throws FormatError for what a page cannot hold.
Bytes writeCritterPage(Edition edition, const CritterPageContent& content);

} // namespace stygian::uw
