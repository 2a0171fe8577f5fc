#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

/// Where things are in a level's bytes. UW1's animation block is kept after its level block, where UW2 has it.
namespace stygian::uw::layout {

constexpr int mapSide = 64;
constexpr std::size_t tileSize = 4;

constexpr std::size_t mobileRecords = 0x4000;
constexpr std::size_t mobileSize = 27;
constexpr std::size_t staticRecords = 0x5B00;
constexpr std::size_t staticSize = 8;
constexpr int firstMobileSlot = 2;
constexpr int firstStaticSlot = 256;
constexpr int slotCount = 1024;

constexpr std::size_t freeMobileStack = 0x7300;
constexpr std::size_t freeStaticStack = 0x74FC;
constexpr std::size_t activeList = 0x7AFC;
constexpr int activeCapacity = 260;
constexpr BitField activeCount{0x7C00, 0, 16};
constexpr BitField freeMobileTop{0x7C02, 0, 16};
constexpr BitField freeStaticTop{0x7C04, 0, 16};
constexpr BitField marker{0x7C06, 0, 16};
constexpr int markerValue = 0x7577;

constexpr std::size_t animationList = 0x7C08;
constexpr std::size_t animationSize = 6;
constexpr std::size_t timerList = 0x7D88;
/// Of the animation list and of the timer list.
constexpr int listCapacity = 64;

constexpr std::size_t levelSize(Edition edition) {
    return edition == Edition::Uw1 ? timerList : 0x7E08;
}
constexpr std::size_t mappingSize(Edition edition) {
    return edition == Edition::Uw1 ? 0x7A : 0x86;
}
constexpr std::size_t automapSize = 0x1000;

constexpr int levelCount(Edition edition) {
    return edition == Edition::Uw1 ? 9 : 80;
}

constexpr bool isMobile(Slot slot) {
    return raw(slot) < firstStaticSlot;
}
constexpr std::size_t recordOffset(Slot slot) {
    return isMobile(slot) ? mobileRecords + mobileSize * raw(slot)
                          : staticRecords + staticSize * (raw(slot) - firstStaticSlot);
}
constexpr Slot slotAtOffset(std::size_t offset) {
    return static_cast<Slot>(offset < staticRecords ? (offset - mobileRecords) / mobileSize
                                                    : firstStaticSlot + (offset - staticRecords) / staticSize);
}

/// An object's z counts in these.
constexpr int zPerStep = 8;
constexpr int zPerTile = 32;
constexpr int highestZ = 127;
/// An object's place within its tile counts in these, each way.
constexpr int placesPerTile = 8;

} // namespace stygian::uw::layout

namespace stygian::uw::tileBits {

constexpr BitField type{0, 0, 4};
constexpr BitField height{0, 4, 4};
constexpr BitField light{1, 0, 1};
constexpr BitField spare{1, 1, 1};
constexpr BitField floor{1, 2, 4};
constexpr BitField noMagic{1, 6, 1};
constexpr BitField door{1, 7, 1};
constexpr BitField wall{2, 0, 6};
constexpr BitField firstObject{2, 6, 10};

} // namespace stygian::uw::tileBits

namespace stygian::uw::objectBits {

constexpr BitField item{0, 0, 9};
constexpr BitField flags{0, 9, 4};
constexpr BitField doorDirection{0, 13, 1};
constexpr BitField invisible{0, 14, 1};
constexpr BitField isQuantity{0, 15, 1};
constexpr BitField z{2, 0, 7};
constexpr BitField heading{2, 7, 3};
constexpr BitField y{2, 10, 3};
constexpr BitField x{2, 13, 3};
constexpr BitField quality{4, 0, 6};
constexpr BitField next{4, 6, 10};
constexpr BitField owner{6, 0, 6};
constexpr BitField link{6, 6, 10};

/// From here up, the link of a quantity object is a property instead of a count.
constexpr int firstProperty = 512;

/// One bit of `flags`, by its number from 0.
constexpr BitField flag(int bit) {
    return {0, flags.shift + bit, 1};
}

} // namespace stygian::uw::objectBits

namespace stygian::uw::mobileBits {

constexpr BitField hitPoints{0x08};
constexpr BitField travelDirection{0x09};
constexpr BitField loner{0x0A, 7, 1};
constexpr BitField goal{0x0B, 0, 4};
constexpr BitField goalTarget{0x0B, 4, 8};
constexpr BitField powerful{0x0D, 10, 1};
constexpr BitField talkedTo{0x0D, 13, 1};
constexpr BitField attitude{0x0D, 14, 2};
constexpr BitField lastAttacker{0x12};
constexpr BitField updateInterval{0x14, 0, 3};
constexpr BitField verticalMotion{0x14, 3, 5};
constexpr BitField animation{0x15, 0, 6};
constexpr BitField tileY{0x16, 4, 6};
constexpr BitField tileX{0x16, 10, 6};
constexpr BitField ally{0x19, 6, 1};
constexpr BitField conversation{0x1A};

/// Of a mobile that is no critter, in 1/256 tile.
constexpr BitField exactX{0x0B, 0, 16};
constexpr BitField exactY{0x0D, 0, 16};
constexpr BitField exactZ{0x0F, 0, 16};

} // namespace stygian::uw::mobileBits
