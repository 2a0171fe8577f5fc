#pragma once

#include "editor-core/games/ultima7/graphics/PatchedArchive.h"

namespace stygian::u7 {

enum class RecordKind : std::uint8_t { Shape, Palette, Other };

/// By its content. Any bytes would pass for flat tiles, so those are seen only in files that are named as shapes.
RecordKind kindOfRecord(const QString& fileName, ByteView record);
/// That of most of its records.
RecordKind kindOfArchive(const QString& fileName, const PatchedArchive& archive);

QString paletteName(const QString& fileName, int index);

} // namespace stygian::u7
