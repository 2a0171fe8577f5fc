#pragma once

#include "editor-core/document/CellLook.h"
#include "editor-core/document/Figure.h"
#include "editor-core/document/Picture.h"
#include "editor-core/games/wolf3d/graphics/WolfArt.h"
#include "editor-core/games/wolf3d/model/Plan.h"

namespace stygian::wolf {

/// How codes look: the game's pictures where it has any, and our own signs for the rest.
class Looks {
public:
    Looks(const WolfArt& art, Family family) : m_art(art), m_family(family) {}

    const WolfArt& art() const { return m_art; }

    CellLook ofCell(WallCode code) const;
    Space spaceOf(LevelId level) const;
    /// For lists.
    const Picture& pictureOf(WallCode code) const;
    const Picture& pictureOf(const Placed& placed) const;
    /// Without an id or a place.
    Thing ofDoor(WallCode door) const;
    Thing ofObject(const Placed& placed) const;

private:
    const Picture& plain(QRgb colour) const;
    const Picture& planFloorOf(WallCode code) const;
    const Figure* figureOf(const ThingType& type) const;

    const WolfArt& m_art;
    Family m_family;
    mutable std::map<QRgb, Picture> m_colours;
    mutable std::map<WallCode, Picture> m_planFloors;
    mutable std::map<std::pair<Role, Heading>, Picture> m_signs;
    mutable std::map<ThingCode, std::unique_ptr<Figure>> m_figures;
};

Category categoryOf(Role role);

} // namespace stygian::wolf
