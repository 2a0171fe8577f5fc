#pragma once

#include "editor-core/games/wolf3d/model/Plan.h"

namespace stygian::wolf {

/// The game reads no further in MAPHEAD.
constexpr int loadedSlots = 60;

inline constexpr std::array difficulties{Difficulty::Easy, Difficulty::Medium, Difficulty::Hard};

/// From best to worst.
enum class DoorState : std::uint8_t {
    Works,
    /// It blocks, and only enemies can open it.
    Invisible,
    /// The jamb of a door beside it makes it look like a moving push wall.
    Jammed,
    /// Opening it writes outside the table of areas.
    WithoutArea
};

/// West and east, or north and south.
std::array<Cell, 2> openSidesOf(const Plan& plan, Cell door);
/// The same for the two cells that get its jambs.
std::array<Cell, 2> jambsOf(const Plan& plan, Cell door);
/// A door that the game makes after this one, and that puts a jamb on it.
std::optional<Cell> doorJamming(const Plan& plan, Cell door);

/// Plane 0 as the game rewrites it on loading. Doors and ambush floors take the codes of their neighbours, in an order
/// that depends on which enemies appear. The plan's bytes must outlive it.
class LoadedMap {
public:
    LoadedMap(const Plan& plan, Difficulty difficulty);

    WallCode code(Cell cell) const;
    DoorState stateOf(Cell door) const;
    /// The code that the enemy on this cell takes for its area.
    WallCode areaOfEnemy(Cell cell) const;

private:
    void settleAmbush(Cell cell);

    Plan m_plan;
    std::vector<WallCode> m_codes;
    std::vector<WallCode> m_codesUnderEnemies;
    std::vector<bool> m_isWiped;
};

} // namespace stygian::wolf
