#pragma once

#include "editor-core/io/ByteWriter.h"

#include <QImage>

namespace stygian {

/// `content` starts with the chunk's tag.
void writePngChunk(ByteWriter& writer, ByteView content);

/// For large pictures without transparency, such as maps. These repeat themselves, so they pack best without PNG's
/// filters, which Qt cannot turn off. Every core packs a share.
Bytes writeOpaquePng(const QImage& image);

} // namespace stygian
