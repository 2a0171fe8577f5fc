#include "editor-core/document/Lighting.h"

#include <algorithm>
#include <numeric>

namespace stygian {
namespace {

template <typename Predicate>
bool hasIndex(const QImage& indexed, Predicate matches) {
    for (int y = 0; y < indexed.height(); ++y) {
        const uchar* row = indexed.constScanLine(y);
        if (std::any_of(row, row + indexed.width(), matches)) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<int> Lighting::lightAt(const Level& level, Cell cell, int carried) const {
    if (lights().empty()) {
        return std::nullopt;
    }
    const int ambient = m_tables.ambientLight ? m_tables.ambientLight(level, cell) : 0;
    return std::clamp(std::max(carried, ambient), 0, static_cast<int>(lights().size()) - 1);
}

QList<QRgb> Lighting::rotated(QList<QRgb> colours, int moment) const {
    for (const Cycle& cycle : m_tables.cycles) {
        if (cycle.first + cycle.count <= colours.size()) {
            const int steps = moment % cycle.count;
            const auto first = colours.begin() + cycle.first;
            std::rotate(first, first + (cycle.rises ? cycle.count - steps : steps), first + cycle.count);
        }
    }
    return colours;
}

QImage Lighting::shadeTable(int light, int moment) const {
    const QList<QRgb> colours = rotated(m_tables.palette, moment);
    QImage table(colourCount, shadeCount, QImage::Format_RGB32);
    for (int shade = 0; shade < shadeCount; ++shade) {
        std::ranges::transform(lights().at(light).shades.at(shade), reinterpret_cast<QRgb*>(table.scanLine(shade)),
                               [&](std::uint8_t index) { return colours.value(index); });
    }
    return table;
}

int Lighting::periodOf(const Picture& picture) const {
    const auto [entry, isNew] = m_periods.try_emplace(&picture, 1);
    if (isNew) {
        for (const Cycle& cycle : m_tables.cycles) {
            const auto isInCycle = [&](int index) { return index >= cycle.first && index < cycle.first + cycle.count; };
            entry->second = std::lcm(entry->second, hasIndex(picture.indexed(), isInCycle) ? cycle.count : 1);
        }
    }
    return entry->second;
}

const Picture& Lighting::cycled(const Picture& picture, int moment) const {
    const int phase = moment == 0 ? 0 : moment % periodOf(picture);
    if (phase == 0) {
        return picture;
    }
    auto found = m_phases.find({&picture, phase});
    if (found == m_phases.end()) {
        QImage image = picture.indexed();
        image.setColorTable(rotated(image.colorTable(), phase));
        found = m_phases.emplace(std::pair(&picture, phase), Picture(image)).first;
    }
    return found->second;
}

bool hasTranslucentPixels(const Picture& picture) {
    const QList<QRgb> colours = picture.indexed().colorTable();
    return hasIndex(picture.indexed(), [&](int index) {
        const int alpha = qAlpha(colours.value(index));
        return alpha > 0 && alpha < 255;
    });
}

} // namespace stygian
