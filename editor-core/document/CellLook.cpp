#include "editor-core/document/CellLook.h"

#include <array>

namespace stygian {
namespace {

constexpr std::array shapesByHeading{CellShape::RisesNorth,    CellShape::OpenNorthEast, CellShape::RisesEast,
                                     CellShape::OpenSouthEast, CellShape::RisesSouth,    CellShape::OpenSouthWest,
                                     CellShape::RisesWest,     CellShape::OpenNorthWest};

std::optional<Heading> facingAmong(CellShape shape, std::size_t firstHeading) {
    for (std::size_t heading = firstHeading; heading < shapesByHeading.size(); heading += 2) {
        if (shapesByHeading[heading] == shape) {
            return static_cast<Heading>(heading);
        }
    }
    return std::nullopt;
}

/// How far a point lies from the cell's centre in the given direction.
double offsetTowards(Heading heading, QPointF within) {
    return QPointF::dotProduct(stepTowards(heading).corner(), within - QPointF(0.5, 0.5));
}

} // namespace

std::optional<Heading> openCorner(CellShape shape) {
    return facingAmong(shape, 1);
}

std::optional<Heading> uphill(CellShape shape) {
    return facingAmong(shape, 0);
}

CellShape shapeFacing(Heading heading) {
    return shapesByHeading.at(static_cast<std::size_t>(heading));
}

bool isOpenTowards(CellShape shape, Heading side) {
    if (const auto corner = openCorner(shape)) {
        return side == turned(*corner, 1) || side == turned(*corner, -1);
    }
    return shape != CellShape::Solid;
}

bool isOpenAt(CellShape shape, QPointF within) {
    if (const auto corner = openCorner(shape)) {
        return offsetTowards(*corner, within) >= 0;
    }
    return shape != CellShape::Solid;
}

double CellLook::heightAt(QPointF within) const {
    const auto up = uphill(shape);
    return up ? height + 0.5 + offsetTowards(*up, within) : height;
}

} // namespace stygian
