#pragma once

#include "editor-core/io/Bytes.h"

#include <QImage>

#include <optional>

// The offset that a PNG states in its oFFs chunk. QImage::offset alone cannot tell 0,0 from none.
namespace stygian {

std::optional<QPoint> statedOffsetOf(const QImage& image);
void stateOffset(QImage& image, std::optional<QPoint> offset);
/// The pixels and colours alone.
QImage withoutOffset(const QImage& image);

/// Nothing where the file has no offset in pixels.
std::optional<QPoint> offsetInPng(ByteView png);
/// `png` must not have one yet.
Bytes pngWithOffset(ByteView png, QPoint offset);

} // namespace stygian
