#pragma once

#include "editor-core/document/Thing.h"
#include "editor-core/games/wolf3d/formats/ArtIds.h"
#include "editor-core/games/wolf3d/model/WallCodes.h"

namespace stygian::wolf {

/// A value of plane 1. 0 is nothing.
enum class ThingCode : std::uint16_t {};

namespace things {
constexpr ThingCode nothing{0};
constexpr ThingCode start{19};
constexpr ThingCode goldKey{43};
constexpr ThingCode silverKey{44};
constexpr ThingCode turnPoint{90};
constexpr ThingCode pushWall{98};
constexpr ThingCode endOfEpisode{99};
constexpr ThingCode guard{108};
constexpr ThingCode dog{134};
} // namespace things

enum class Role : std::uint8_t {
    Unknown,
    Start,
    Scenery,
    Supply,
    Treasure,
    TurnPoint,
    PushWall,
    Exit,
    Corpse,
    Enemy,
    Boss
};

/// The lowest setting at which an enemy appears. The game's two easiest have the same enemies.
enum class Difficulty : std::uint8_t { Easy, Medium, Hard };

/// What several codes have in common, when they differ only in direction, patrol and difficulty.
struct ThingType {
    /// The first of its codes, which is also its KindId.
    ThingCode code{};
    /// Untranslated.
    const char* name = nullptr;
    Role role = Role::Unknown;
    /// Of an enemy: the first of eight views.
    std::optional<SpriteNumber> sprite;
    bool blocks = false;
    bool dropsGoldKey = false;
    /// Killing or taking it ends the level.
    bool wins = false;

    bool isKill() const { return role == Role::Enemy || role == Role::Boss; }
    bool isActor() const { return isKill() || role == Role::Corpse; }
    bool hasHeading() const { return role == Role::Start || role == Role::TurnPoint || role == Role::Enemy; }
};

/// A code, taken apart.
struct Placed {
    ThingType type;
    Heading heading = Heading::North;
    bool patrols = false;
    Difficulty difficulty = Difficulty::Easy;

    /// A heading that the type cannot have becomes the one before it.
    ThingCode code() const;
    QString name() const;
};

/// In the order of the palette.
const std::vector<ThingType>& thingTypesOf(Family family);
Placed decode(ThingCode code, Family family);

QString nameOf(Difficulty difficulty);
/// Empty for a sprite that no thing shows.
QString nameOf(SpriteNumber sprite, Family family);

} // namespace stygian::wolf
