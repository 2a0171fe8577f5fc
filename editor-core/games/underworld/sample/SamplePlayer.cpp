#include "editor-core/games/underworld/sample/SamplePlayer.h"

#include "editor-core/games/underworld/model/PlayerMoves.h"
#include "editor-core/games/underworld/project/NewItems.h"
#include "editor-core/games/underworld/sample/SampleProps.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr int sampleStrength = 24;
constexpr int sampleVitality = 30 + sampleStrength / 5;

void putRun(Bytes& file, std::size_t offset, const Bytes& values) {
    std::ranges::copy(values, file.begin() + static_cast<std::ptrdiff_t>(offset));
}

void putCharacter(Bytes& file, Edition edition) {
    putRun(file, playerBits::name, {'W', 'r', 'e', 'n'});
    file[0] = file[playerBits::name] ^ 0xAA;                                          // The cipher's key
    putRun(file, 0x1F, {sampleStrength, 19, 17});                                     // With dexterity and intelligence
    putRun(file, 0x22, {8, 7, 0, 7, 0, 0, 3, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 5}); // Skills
    putRun(file, 0x36, {sampleVitality, sampleVitality, 2, 2});                       // With mana
    putRun(file, 0x3A, {0xC0, 0x40, 0x40, 0, 1});                                     // Fed, rested and of level 1
    putRun(file, 0x48, {24, 24, 24});                                                 // An empty rune shelf
    writeBits(file, {0x4D, 0, 16}, edition == Edition::Uw1 ? 20 * sampleStrength : 300 + 13 * sampleStrength);
    file[0x53] = 1; // Skill points to spend
}

/// What a new game starts with, where that is not zero.
void putGameState(Bytes& file, Edition edition) {
    constexpr std::uint8_t rightHandedFighter = 1;
    constexpr std::uint8_t soundMusicAndFullDetail = 0x35;
    constexpr std::uint8_t walkingOnFloor = 8;
    if (edition == Edition::Uw1) {
        file[0x5F] = 2; // The moonstone's level
        file[0x65] = rightHandedFighter;
        file[0x6E] = 8;       // Talismans left
        file[0x71 + 26] = 53; // A game variable
        putRun(file, 0xB6, {soundMusicAndFullDetail, walkingOnFloor});
        putRun(file, 0xCF, {0x00, 0x30, 0x0B, 0x01}); // Clock
    } else {
        writeBits(file, {0x63, 4, 1}, 1); // The automap is on
        file[0x66] = rightHandedFighter;
        putRun(file, 0x303, {soundMusicAndFullDetail, walkingOnFloor});
        putRun(file, 0x36A, {0x00, 0x50, 0x46, 0x00, 15}); // Clock, and the time of day that it gives
    }
}

void putBody(Bytes& file, Edition edition) {
    constexpr int playersConversation = 0xFD;
    ObjectRecord body;
    body.set(objectBits::item, raw(items::adventurer))
        .set(objectBits::doorDirection, 1)
        .set(objectBits::link, 1) // The first of the belongings
        .set(mobileBits::hitPoints, sampleVitality)
        .set(mobileBits::conversation, playersConversation);
    putRun(file, playerBits::playerObject(edition), toBytes(body.bytes));
}

/// Belongings count from 1, with a container's contents straight after it.
void appendInventory(Bytes& file, Edition edition, const GameArt& art) {
    struct Belonging {
        Prop prop;
        std::optional<std::size_t> inventorySlot;
        int next = 0;
        int firstContent = 0;
    };
    constexpr std::size_t rightHand = 7;
    constexpr std::size_t backpack = 11;
    constexpr Belonging belongings[]{
        {props::dagger, rightHand, 2},     {props::torch, backpack, 3}, {props::map, backpack + 1, 4},
        {props::sack, backpack + 2, 0, 5}, {props::bread, {}, 6},       {props::apple},
    };
    constexpr int weightInTenthsOfStones = 22;
    const std::size_t slotTable = playerBits::playerObject(edition) + layout::mobileSize + layout::staticSize;

    int number = 0;
    for (const Belonging& belonging : belongings) {
        ++number;
        ObjectRecord record = newObject(edition, belonging.prop.in(edition), art).set(objectBits::next, belonging.next);
        if (belonging.firstContent != 0) {
            record.set(objectBits::isQuantity, 0).set(objectBits::link, belonging.firstContent);
        }
        file.insert(file.end(), record.bytes.begin(), record.bytes.begin() + layout::staticSize);
        if (belonging.inventorySlot) {
            writeBits(file, {slotTable + 2 * *belonging.inventorySlot, 6, 10}, number);
        }
    }
    writeBits(file, playerBits::objectCount(edition), number + 1);
    writeBits(file, {0x4B, 0, 16}, weightInTenthsOfStones);
}

} // namespace

Bytes samplePlayerFile(Edition edition, const GameArt& art, LevelId level, const Pose& pose) {
    Bytes file(playerBits::inventory(edition) + layout::staticSize);
    putCharacter(file, edition);
    putGameState(file, edition);
    putBody(file, edition);
    setPlayerPlace(edition, file, level, pose);
    appendInventory(file, edition, art);
    return applyPlayerCipher(edition, file);
}

} // namespace stygian::uw
