#pragma once

#include "editor-core/games/ultima7/formats/media/PaletteRecord.h"
#include "editor-core/games/ultima7/formats/media/ShapeRecord.h"

#include <optional>

namespace stygian::u7 {

class ArtFiles;

/// The day's palette and the translucent colours, as they were when it was made.
class ShapeColours {
public:
    /// Whatever is missing or damaged is built in. Adds to `damage`.
    ShapeColours(ArtFiles& files, QStringList& damage);

    const Colours& palette() const { return m_palette; }
    /// With `clearIndex` transparent.
    const Colours& cutOut() const { return m_cutOut; }
    /// With alpha in the translucent colours too.
    const Colours& tinted() const { return m_tinted; }
    /// The ordinary colour that looks most like the one at `clearIndex`.
    std::uint8_t substitute() const { return m_substitute; }
    /// Null for an ordinary colour.
    const ColourMap* translucency(std::uint8_t index) const;

private:
    Colours m_palette;
    Colours m_cutOut;
    Colours m_tinted;
    std::uint8_t m_substitute = 0;
    /// Downwards from `lastTranslucentColour`. Those that no file gives are computed on first use.
    mutable std::vector<std::optional<ColourMap>> m_maps;
};

} // namespace stygian::u7
