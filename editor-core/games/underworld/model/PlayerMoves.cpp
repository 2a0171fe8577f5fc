#include "editor-core/games/underworld/model/PlayerMoves.h"

#include "editor-core/games/underworld/formats/LevelLayout.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"

namespace stygian::uw {
namespace {

/// In some places the game takes something from the player, and parks it until the player leaves.
void crossInto(Bytes& file, bool wasThere, bool isThere, BitField taken, BitField parked) {
    if (isThere && !wasThere) {
        writeBits(file, parked, readBits(file, taken));
        writeBits(file, taken, 0);
    } else if (wasThere && !isThere) {
        writeBits(file, taken, readBits(file, parked) & taken.maximum());
    }
}

} // namespace

void setPlayerPlace(Edition edition, Bytes& file, LevelId level, const Pose& pose) {
    constexpr BitField fineFacing{0x18, 0, 5};
    const int x = qRound(pose.position.x() * 256);
    const int y = qRound(pose.position.y() * 256);
    const int z = qRound(pose.position.z() * 256);
    const int heading = qRound(pose.yaw * 0x10000 / 360) & 0xFFFF;
    for (const auto& [field, value] : {std::pair(playerBits::x, x),
                                       {playerBits::y, y},
                                       {playerBits::z, z},
                                       {playerBits::heading, heading},
                                       {playerBits::level, raw(level)}}) {
        writeBits(file, field, value);
    }
    for (const auto& [field, value] : {std::pair(objectBits::x, x >> 5 & 7),
                                       {objectBits::y, y >> 5 & 7},
                                       {objectBits::z, std::min(z >> 3, layout::highestZ)},
                                       {objectBits::heading, heading >> 13},
                                       {fineFacing, heading >> 8 & 31},
                                       {mobileBits::tileX, x >> 8},
                                       {mobileBits::tileY, y >> 8}}) {
        writeBits(file, field.at(playerBits::playerObject(edition)), value);
    }
}

void movePlayer(Edition edition, Bytes& file, LevelId level, const Pose& pose) {
    const int from = readBits(file, playerBits::level);
    const bool isUw1 = edition == Edition::Uw1;
    if (isUw1) {
        // Tyball's orb drains all mana on level 7.
        constexpr BitField isOrbDestroyed{0x61, 5, 1};
        constexpr BitField mana{0x38};
        const bool drains = readBits(file, isOrbDestroyed) == 0;
        crossInto(file, drains && from == 7, drains && raw(level) == 7, {0x39}, {0xB1});
        writeBits(file, mana, std::min(readBits(file, mana), readBits(file, {0x39})));
    } else {
        // The automap is off in the Ethereal Void.
        const auto isVoid = [](int number) { return number >= 65 && number <= 72; };
        crossInto(file, isVoid(from), isVoid(raw(level)), {0x63, 4, 1}, {0x2FA, 0, 16});
    }
    constexpr int walkingOnFloor = 8;
    writeBits(file, {isUw1 ? 0xB7U : 0x304U, 0, 16}, walkingOnFloor);
    writeBits(file, {isUw1 ? 0xB9U : 0x307U, 0, 16}, 0); // No longer afloat or swimming.
    setPlayerPlace(edition, file, level, pose);
}

} // namespace stygian::uw
