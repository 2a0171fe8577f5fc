#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Thing.h"
#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

/// The ids that our code names. Both games share them.
namespace items {
constexpr ItemId adventurer{0x07F};
constexpr ItemId key{0x102};
constexpr ItemId lockpick{0x101};
constexpr ItemId lock{0x10F};
constexpr ItemId spell{0x120};
constexpr ItemId door{0x140};
constexpr ItemId portcullis{0x146};
constexpr ItemId secretDoor{0x147};
constexpr ItemId barrel{0x15B};
constexpr ItemId chest{0x15D};
constexpr ItemId pillar{0x160};
constexpr ItemId dialLever{0x161};
constexpr ItemId dialSwitch{0x162};
constexpr ItemId painting{0x163};
constexpr ItemId bridge{0x164};
constexpr ItemId gravestone{0x165};
constexpr ItemId writing{0x166};
constexpr ItemId wallPicture{0x16E};
constexpr ItemId solidWallPicture{0x16F};
constexpr ItemId lever{0x175};
constexpr ItemId movingDoor{0x1CF};
/// Ids from here on are not items.
constexpr int count = 0x1D0;
} // namespace items

constexpr bool isWithin(ItemId item, int first, int last) {
    return raw(item) >= first && raw(item) <= last;
}
constexpr bool isCritter(ItemId item) {
    return isWithin(item, 0x040, 0x07F);
}
constexpr bool isContainer(ItemId item) {
    return isWithin(item, 0x080, 0x08F) || item == items::barrel || item == items::chest;
}
constexpr bool isWand(ItemId item) {
    return isWithin(item, 0x098, 0x09B);
}
constexpr bool isKey(ItemId item) {
    return isWithin(item, 0x100, 0x10E) && item != items::lockpick;
}
constexpr bool isDoor(ItemId item) {
    return isWithin(item, 0x140, 0x14F);
}
constexpr bool isLockable(ItemId item) {
    return isDoor(item) || item == items::chest || item == items::barrel;
}
constexpr bool isOpenDoor(ItemId item) {
    return isWithin(item, 0x148, 0x14F);
}
constexpr ItemId closedForm(ItemId door) {
    return static_cast<ItemId>(raw(door) & ~8);
}
constexpr bool isPortcullis(ItemId item) {
    return closedForm(item) == items::portcullis;
}
constexpr bool isSwitch(ItemId item) {
    return isWithin(item, 0x170, 0x17F);
}
constexpr bool isDial(ItemId item) {
    return item == items::dialLever || item == items::dialSwitch;
}
constexpr bool isWallPicture(ItemId item) {
    return item == items::wallPicture || item == items::solidWallPicture;
}
constexpr bool hangsOnWall(ItemId item) {
    return isSwitch(item) || isDial(item) || isWallPicture(item) || item == items::writing || item == items::painting;
}
constexpr bool isTrap(ItemId item) {
    return isWithin(item, 0x180, 0x19F);
}
constexpr bool isTrigger(ItemId item) {
    return isWithin(item, 0x1A0, 0x1BF);
}
constexpr bool isTrapOrTrigger(ItemId item) {
    return isTrap(item) || isTrigger(item);
}
constexpr bool isAnimation(ItemId item) {
    return isWithin(item, 0x1C0, 0x1CF);
}
/// What the player could pick up.
constexpr bool isPortable(ItemId item) {
    return raw(item) < 0x140 && !isCritter(item) && item != items::lock && item != items::spell;
}

Category categoryOf(ItemId item);
/// Its group in the object palette.
QString groupOf(ItemId item);

/// The same id is another trap in each game, so code asks for the kind.
enum class TrapKind : std::uint8_t {
    Unknown,
    Damage,
    Teleport,
    Arrow,
    Action,
    Nothing,
    Effect,
    ChangeTerrain,
    Spell,
    CreateObject,
    Door,
    Ward,
    Skill,
    DeleteObject,
    Inventory,
    SetVariable,
    CheckVariable,
    Text,
    Experience,
    Jump,
    ChangeFrom,
    ChangeTo,
    Oscillator,
    Proximity,
    Pit,
    Bridge,
    Rune,
};

enum class TriggerKind : std::uint8_t {
    Unknown,
    Move,
    PickUp,
    Use,
    Look,
    StepOn,
    Open,
    Unlock,
    Close,
    Pressure,
    Release,
    Enter,
    Exit,
    Timer,
    Scheduled,
};

/// Unknown for what is no trap, or no trigger, of that game.
TrapKind trapKind(Edition edition, ItemId item);
TriggerKind triggerKind(Edition edition, ItemId item);

bool hasTrapKind(Edition edition, TrapKind kind);
/// Throws Refusal if the game lacks the kind.
ItemId itemOf(Edition edition, TrapKind kind);
ItemId itemOf(Edition edition, TriggerKind kind);

/// Items of one family need the same slots, lists and links, so an object can change from one to the other.
bool isSameFamily(Edition edition, ItemId a, ItemId b);

/// It runs one of two steps.
constexpr bool isCondition(TrapKind kind) {
    return kind == TrapKind::CheckVariable || kind == TrapKind::Inventory || kind == TrapKind::Skill ||
           kind == TrapKind::Proximity;
}

/// It fires from a tile's list; the others fire from inside an object.
constexpr bool liesOnTile(TriggerKind kind) {
    return kind == TriggerKind::Move || kind == TriggerKind::StepOn || kind >= TriggerKind::Pressure;
}

/// Where a new game starts, on level 1. The games' programs fix it.
constexpr Cell startTile(Edition edition) {
    return edition == Edition::Uw1 ? Cell{32, 2} : Cell{19, 48};
}

} // namespace stygian::uw
