#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

/// An item that both editions have, though perhaps under different ids.
class Prop {
public:
    constexpr Prop(ItemId both) : m_uw1(both), m_uw2(both) {}
    constexpr explicit Prop(std::uint16_t both) : Prop(ItemId{both}) {}
    constexpr Prop(std::uint16_t uw1, std::uint16_t uw2) : m_uw1(ItemId{uw1}), m_uw2(ItemId{uw2}) {}

    constexpr ItemId in(Edition edition) const { return edition == Edition::Uw1 ? m_uw1 : m_uw2; }

private:
    ItemId m_uw1;
    ItemId m_uw2;
};

namespace props {

constexpr Prop battleAxe{0x001}, dagger{0x003}, shortsword{0x004}, longsword{0x005}, mace{0x009};
constexpr Prop jewelledSword{0x00D}, arrow{0x012}, bow{0x019};
constexpr Prop leatherVest{0x020}, mailShirt{0x021}, breastplate{0x022}, helmet{0x02E}, crown{0x030};
constexpr Prop goldRing{0x038}, towerShield{0x03B}, buckler{0x03E};

constexpr Prop rotworm{0x040}, bat{0x042, 0x041}, rat{0x043}, spider{0x044, 0x04C}, slug{0x041, 0x045};
constexpr Prop goblin{0x046, 0x049}, goblinGuard{0x047, 0x04A}, skeleton{0x04A, 0x048}, imp{0x04B};
constexpr Prop lurker{0x057, 0x04D}, headless{0x05B, 0x053}, fighter{0x05D, 0x06E}, ghost{0x061, 0x055};
constexpr Prop direGhost{0x071, 0x062}, earthGolem{0x072, 0x05F}, fireElemental{0x078, 0x060};

constexpr Prop sack{0x080}, pack{0x082}, box{0x084}, coffer{0x08A}, bowl{0x08E};
constexpr Prop lantern{0x090}, torch{0x091}, litTorch{0x095}, litCandle{0x096};
constexpr Prop coin{0x0A0}, ruby{0x0A2}, sapphire{0x0A6}, emerald{0x0A7}, goblet{0x0A9}, sceptre{0x0AA};
constexpr Prop meat{0x0B0}, cheese{0x0B2}, apple{0x0B3}, bread{0x0B5}, fish{0x0B6};
constexpr Prop mushroom{0x0B8, 0x0B9}, ale{0x0BA, 0x0BB};
constexpr Prop plant{0x0C0}, grass{0x0C1}, skull{0x0C2}, bones{0x0C6}, brokenSword{0x0C9, 0x0C8};
constexpr Prop anvil{0x0D7}, rubble{0x0DA, 0x0DB};
constexpr Prop inStone{0x0F0}, lorStone{0x0F3};
constexpr Prop bedroll{0x121}, rockHammer{0x128}, campfire{0x12A}, fishingPole{0x12B}, oilFlask{0x12D};
constexpr Prop fountain{0x12E}, book{0x130}, scroll{0x138, 0x134}, map{0x13B, 0x13A};

constexpr Prop heavyDoor{0x141}, fineDoor{0x142};
constexpr Prop bench{0x150}, largeBoulder{0x153}, boulder{0x155}, shrine{0x157}, table{0x158}, chair{0x15C};
constexpr Prop button{0x170}, pullChain{0x176}, spray{0x1C9};

} // namespace props
} // namespace stygian::uw
