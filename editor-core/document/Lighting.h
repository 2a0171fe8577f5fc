#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Picture.h"

#include <array>
#include <map>
#include <unordered_map>

namespace stygian {

class Level;

/// What a game with a palette does to its colours: it rotates some, and darkens all with distance.
/// It applies to the pictures that keep their indices.
class Lighting {
public:
    static constexpr int colourCount = 256;
    static constexpr int shadeCount = 16;
    static constexpr int distanceStepsPerTile = 4;
    static constexpr int distanceStepCount = 64;

    /// Neighbouring colours that move on by one index at each moment.
    struct Cycle {
        int first = 0;
        int count = 0;
        bool rises = false;
    };

    /// One strength of the viewer's light.
    struct Light {
        QString name;
        /// For each shade, the index that shows in place of each index.
        std::vector<std::array<std::uint8_t, colourCount>> shades;
        /// The last holds for all that is further.
        std::array<std::uint8_t, distanceStepCount> shadeByDistance{};
    };

    struct Tables {
        QList<QRgb> palette;
        std::vector<Cycle> cycles;
        /// From the weakest. Empty where the game's tables are missing.
        std::vector<Light> lights;
        /// The light that a place has of itself. May be null.
        std::function<int(const Level&, Cell)> ambientLight;
    };

    explicit Lighting(Tables tables) : m_tables(std::move(tables)) {}

    const std::vector<Light>& lights() const { return m_tables.lights; }
    /// Which of them someone sees by who stands on the cell. Nothing if there are none.
    std::optional<int> lightAt(const Level& level, Cell cell, int carried) const;
    /// The colour that shows for each index (across) in each shade (down).
    QImage shadeTable(int light, int moment) const;

    /// The picture itself unless it has colours that have moved. The others live as long as this.
    const Picture& cycled(const Picture& picture, int moment) const;

private:
    QList<QRgb> rotated(QList<QRgb> colours, int moment) const;
    int periodOf(const Picture& picture) const;

    Tables m_tables;
    mutable std::unordered_map<const Picture*, int> m_periods;
    mutable std::map<std::pair<const Picture*, int>, Picture> m_phases;
};

/// Whether what lies behind an indexed picture shines through some of its pixels.
bool hasTranslucentPixels(const Picture& picture);

} // namespace stygian
