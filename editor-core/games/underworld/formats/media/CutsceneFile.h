#pragma once

#include "editor-core/games/underworld/formats/Palettes.h"

#include <QSize>
#include <QString>

#include <optional>

namespace stygian::uw {

/// One film of the CUTS folder, in the format of Deluxe Paint Animator.
struct Cutscene {
    QSize size;
    int framesPerSecond = 0;
    Palette palette{};
    /// Indices in rows from the top.
    std::vector<Bytes> frames;
    /// Why reading stopped early. The frames up to there are kept.
    QString flaw;

    bool operator==(const Cutscene&) const = default;
};

/// Throws FormatError for a damaged header.
Cutscene readCutscene(ByteView file);
Palette readCutscenePalette(ByteView file);
/// Throws FormatError for a frame that does not fit a page.
Bytes writeCutscene(const Cutscene& cutscene);

/// A file of the CUTS folder: CS`cutscene`.N`part`, both in octal. Part 0 is the script that plays the others.
struct CutscenePart {
    int cutscene = 0;
    int part = 0;

    QString fileName() const;
    bool operator==(const CutscenePart&) const = default;
};

/// UW2: the film that a script has open when it shows an LBACK picture, and whose palette that picture takes.
/// Nothing if the script does not show it, as far as it can be read.
std::optional<CutscenePart> filmBehindBackdrop(ByteView script, int cutscene, int backdrop);

} // namespace stygian::uw
