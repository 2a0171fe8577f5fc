#pragma once

#include "editor-core/games/underworld/features/textures/Swatches.h"

#include <QListWidget>

namespace stygian {

/// Textures as pictures, with badges for terrain, ceiling and count of uses.
class SwatchGrid : public QListWidget {
public:
    SwatchGrid();

    /// The scroll position stays. `art` must outlive the swatches.
    void setSwatches(std::vector<uw::Swatch> swatches, const uw::GameArt& art);
    void dropSwatches();
    const std::vector<uw::Swatch>& swatches() const { return m_swatches; }
    /// In the order of the grid.
    std::vector<uw::Swatch> selectedSwatches() const;
    /// Shows only those whose description has every word, or whose number it is.
    void setFilter(const QString& text);

private:
    std::vector<uw::Swatch> m_swatches;
    QString m_filter;
};

} // namespace stygian
