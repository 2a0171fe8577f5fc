#pragma once

#include "editor-core/io/Bytes.h"

#include <QImage>

// A game's picture is a QImage of Format_Indexed8. Its PNG keeps the indices, and the transparent colours.
namespace stygian {

using Colours = QList<QRgb>;

/// Rows from the top. Throws FormatError if there are too few indices, or one has no colour.
QImage indexedImage(QSize size, ByteView indices, const Colours& colours);
Bytes indicesOf(const QImage& indexed);

/// Of any depth, with or without a palette or transparency. Throws FormatError.
QImage readPng(ByteView file);
Bytes writePng(const QImage& image);

struct Animation {
    /// All of one size.
    std::vector<QImage> frames;
    int framesPerSecond = 6;
};

/// Of frames that each have their own size, and their place in their `offset()`.
Animation alignedAnimation(const std::vector<QImage>& frames);

} // namespace stygian
