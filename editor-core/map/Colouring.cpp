#include "editor-core/map/Colouring.h"

#include "editor-core/editing/Reach.h"
#include "editor-core/io/Tr.h"

#include <QColor>

namespace stygian {
namespace {

/// From deep blue through green to pale yellow, brighter at every step.
QRgb heightColour(int height) {
    const float share = std::clamp(static_cast<float>(height) / 15, 0.0F, 1.0F);
    return QColor::fromHsvF(0.70F - 0.57F * share, 0.75F - 0.3F * share, 0.42F + 0.56F * share).rgb();
}

Colouring byHeight(const Level& level) {
    Colouring colouring{[&level](Cell cell) { return heightColour(level.look(cell).height); }};
    for (const int height : {0, 5, 10, 15}) {
        colouring.legend.emplace_back(heightColour(height), Tr::tr("height %1").arg(height));
    }
    return colouring;
}

Colouring byFlags(Level& level) {
    constexpr std::array<QRgb, 4> colours{0xFF555A66, 0xFFA35BD6, 0xFFE9C94F, 0xFFE8806B};
    std::vector<const CellField*> flags;
    Colouring colouring;
    for (const CellField& field : level.cellFields()) {
        if (field.kind == FieldKind::Flag && !field.isRaw && flags.size() < 2) {
            colouring.legend.emplace_back(colours.at(1U << flags.size()), field.label);
            flags.push_back(&field);
        }
    }
    if (flags.size() == 2) {
        colouring.legend.emplace_back(colours.back(), Tr::tr("Both"));
    }
    colouring.tint = [flags, colours](Cell cell) {
        std::size_t index = 0;
        for (std::size_t bit = 0; bit < flags.size(); ++bit) {
            index |= static_cast<std::size_t>(flags[bit]->get(cell).number()) << bit;
        }
        return colours.at(index);
    };
    return colouring;
}

Colouring byReach(Project& project, const Level& level) {
    static constexpr QRgb within = 0xFF3E8FB0;
    static constexpr QRgb beyond = 0xFFC4622D;
    return {[cells = reachableCells(project)[level.id()]](Cell cell) { return cells.contains(cell) ? within : beyond; },
            {{within, Tr::tr("Can be walked to")}, {beyond, Tr::tr("Cannot")}}};
}

} // namespace

Colouring Colouring::of(Project& project, Level& level, MapMode mode) {
    if (!project.has(mode == MapMode::Reach ? Trait::Rock : Trait::Heights)) {
        return {};
    }
    switch (mode) {
    case MapMode::Height:
        return byHeight(level);
    case MapMode::Flags:
        return byFlags(level);
    case MapMode::Reach:
        return byReach(project, level);
    case MapMode::Textures:
        break;
    }
    return {};
}

} // namespace stygian
