#pragma once

#include "editor-core/assets/media/Model.h"
#include "editor-core/assets/media/Music.h"
#include "editor-core/assets/media/Pictures.h"
#include "editor-core/io/Files.h"

#include <functional>
#include <variant>

namespace stygian {

/// Bytes whose meaning is unknown.
struct RawRecord {
    Bytes bytes;
};

/// Music for an emulated sound chip. Rendering it takes long, so only playing and exporting do that.
struct ChipMusic {
    /// For its length and its still.
    Music notes;
    std::function<Sound()> render;
};

/// A decoded picture, sound or the like, in a form that names no game.
struct Asset {
    /// The first for a place that the game leaves empty, and for what is damaged through and through.
    std::variant<std::monostate, QImage, Animation, Model, Sound, Music, ChipMusic, RawRecord> content;
    /// What is wrong with it, naming file and cause. The content is what could be read in spite of it.
    QString damage;

    bool hasContent() const { return content.index() != 0; }
};

/// Such as "64 × 64 pixels".
QString summaryOf(const Asset& asset);

/// A still of it that fits into `size`. Pixels grow by whole steps. Sound and music are drawn in `ink`.
QImage stillOf(const Asset& asset, QSize size, QColor ink);
/// The largest that fits, in whole steps if that is larger than the picture.
QImage pixelArtFitted(const QImage& picture, QSize size);

/// Such as "png". Empty for an animation, which becomes a folder of frames.
QString suffixOf(const Asset& asset);
/// It in ordinary formats, with paths that start with `stem`.
std::vector<FileContent> filesOf(const Asset& asset, const QString& stem);

} // namespace stygian
