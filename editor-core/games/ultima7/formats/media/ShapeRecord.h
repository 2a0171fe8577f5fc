#pragma once

#include "editor-core/games/ultima7/formats/Ids.h"
#include "editor-core/io/Bytes.h"

#include <QPoint>
#include <QSize>

namespace stygian::u7 {

/// Stands for the absence of a pixel in a run-length frame. In a flat tile it is a colour like any other.
constexpr std::uint8_t clearIndex = 255;

struct FramePixels {
    static constexpr int largestSide = 2048;

    QSize size;
    /// It may lie outside the picture.
    QPoint hotSpot;
    /// Rows from the top.
    Bytes indices;

    static FramePixels filled(QSize size, QPoint hotSpot, std::uint8_t index);
    static FramePixels tile(std::uint8_t index = 0);

    std::uint8_t& at(int x, int y) { return indices[y * size.width() + x]; }
    std::uint8_t at(int x, int y) const { return indices[y * size.width() + x]; }
    /// With x and y exchanged, which is how the game reflects.
    FramePixels transposed() const;

    bool operator==(const FramePixels&) const = default;
};

/// The frames of one shape, as a view of bytes that must outlive it. Its functions throw FormatError.
class ShapeRecord {
public:
    /// Reads the head alone.
    explicit ShapeRecord(ByteView record);

    /// Whether it starts with its own length. Otherwise the game takes it for flat tiles.
    static bool isRunLength(ByteView record);

    bool isFlat() const { return m_isFlat; }
    int frameCount() const { return m_frameCount; }

    /// A run-length frame that paints with `clearIndex` gets `substitute` there, so that the pixel stays visible.
    FramePixels frame(int number, std::uint8_t substitute = 0) const;
    /// The bytes of the other frames stay.
    Bytes with(int number, const FramePixels& frame) const;

private:
    void requireFrame(int number) const;
    ByteView bytesOf(int number) const;

    ByteView m_record;
    bool m_isFlat;
    int m_frameCount = 0;
};

Bytes writeRunLengthShape(const std::vector<FramePixels>& frames);
Bytes writeFlatShape(const std::vector<FramePixels>& tiles);

} // namespace stygian::u7
