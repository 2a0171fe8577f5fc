#include "editor-core/games/underworld/model/Items.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr int firstTrapId = 0x180;
constexpr int firstTriggerId = 0x1A0;

std::span<const TrapKind> trapKinds(Edition edition) {
    using K = TrapKind;
    static constexpr K uw1[]{K::Damage,    K::Teleport,     K::Arrow,         K::Action,  K::Nothing, K::ChangeTerrain,
                             K::Spell,     K::CreateObject, K::Door,          K::Ward,    K::Ward,    K::DeleteObject,
                             K::Inventory, K::SetVariable,  K::CheckVariable, K::Nothing, K::Text};
    static constexpr K uw2[]{
        K::Damage,        K::Teleport,  K::Arrow, K::Action,     K::Effect,       K::ChangeTerrain, K::Spell,
        K::CreateObject,  K::Door,      K::Ward,  K::Skill,      K::DeleteObject, K::Inventory,     K::SetVariable,
        K::CheckVariable, K::Nothing,   K::Text,  K::Experience, K::Jump,         K::ChangeFrom,    K::ChangeTo,
        K::Oscillator,    K::Proximity, K::Pit,   K::Bridge,     K::Unknown,      K::Unknown,       K::Unknown,
        K::Unknown,       K::Unknown,   K::Rune,  K::Rune};
    return edition == Edition::Uw1 ? std::span<const K>(uw1) : uw2;
}

std::span<const TriggerKind> triggerKinds(Edition edition) {
    using K = TriggerKind;
    static constexpr K uw1[]{K::Move, K::PickUp, K::Use, K::Look, K::StepOn, K::Open, K::Unlock};
    static constexpr K uw2[]{K::Move, K::PickUp, K::Use,   K::Look, K::Pressure, K::Release,  K::Enter,
                             K::Exit, K::Unlock, K::Timer, K::Open, K::Close,    K::Scheduled};
    return edition == Edition::Uw1 ? std::span<const K>(uw1) : uw2;
}

template <typename ItemKind>
ItemKind kindAt(std::span<const ItemKind> kinds, int index) {
    return index >= 0 && index < std::ssize(kinds) ? kinds[index] : ItemKind::Unknown;
}

template <typename ItemKind>
ItemId idOfKind(std::span<const ItemKind> kinds, ItemKind kind, int firstId) {
    const auto found = std::ranges::find(kinds, kind);
    if (found == kinds.end()) {
        throw Refusal(Tr::tr("This game has no such trap or trigger."));
    }
    return static_cast<ItemId>(firstId + (found - kinds.begin()));
}

} // namespace

Category categoryOf(ItemId item) {
    if (isCritter(item)) {
        return Category::Creature;
    }
    if (isTrapOrTrigger(item)) {
        return isTrap(item) ? Category::Trap : Category::Trigger;
    }
    if (isDoor(item) || item == items::movingDoor) {
        return Category::Door;
    }
    if (isWithin(item, 0x160, 0x17F)) {
        return Category::Fixture;
    }
    return isWithin(item, 0x0C0, 0x0DF) || raw(item) >= 0x150 ? Category::Scenery : Category::Item;
}

QString groupOf(ItemId item) {
    static constexpr std::pair<int, const char*> groupsByLastId[]{
        {0x01F, QT_TRANSLATE_NOOP("Stygian", "Weapons")},
        {0x03F, QT_TRANSLATE_NOOP("Stygian", "Armour and rings")},
        {0x07F, QT_TRANSLATE_NOOP("Stygian", "Critters")},
        {0x08F, QT_TRANSLATE_NOOP("Stygian", "Containers")},
        {0x09F, QT_TRANSLATE_NOOP("Stygian", "Lights and wands")},
        {0x0AF, QT_TRANSLATE_NOOP("Stygian", "Treasure")},
        {0x0BF, QT_TRANSLATE_NOOP("Stygian", "Food and drink")},
        {0x0DF, QT_TRANSLATE_NOOP("Stygian", "Plants and debris")},
        {0x0FF, QT_TRANSLATE_NOOP("Stygian", "Runes and magic")},
        {0x10F, QT_TRANSLATE_NOOP("Stygian", "Keys and locks")},
        {0x12F, QT_TRANSLATE_NOOP("Stygian", "Quest items and tools")},
        {0x13F, QT_TRANSLATE_NOOP("Stygian", "Books and scrolls")},
        {0x14F, QT_TRANSLATE_NOOP("Stygian", "Doors")},
        {0x16F, QT_TRANSLATE_NOOP("Stygian", "Furniture and fixtures")},
        {0x17F, QT_TRANSLATE_NOOP("Stygian", "Switches")},
        {0x19F, QT_TRANSLATE_NOOP("Stygian", "Traps")},
        {0x1BF, QT_TRANSLATE_NOOP("Stygian", "Triggers")},
    };
    for (const auto& [lastId, name] : groupsByLastId) {
        if (raw(item) <= lastId) {
            return Tr::tr(name);
        }
    }
    return Tr::tr("Animations");
}

TrapKind trapKind(Edition edition, ItemId item) {
    return kindAt(trapKinds(edition), raw(item) - firstTrapId);
}

TriggerKind triggerKind(Edition edition, ItemId item) {
    // UW2's second row repeats the first, as triggers that can be disarmed.
    const bool isSecondRow = edition == Edition::Uw2 && isWithin(item, 0x1B0, 0x1BF);
    return kindAt(triggerKinds(edition), raw(item) - firstTriggerId - (isSecondRow ? 0x10 : 0));
}

bool isSameFamily(Edition edition, ItemId a, ItemId b) {
    const auto traits = [edition](ItemId item) {
        return std::tuple(isCritter(item), isTrigger(item), isTrap(item),
                          trapKind(edition, item) == TrapKind::DeleteObject, isAnimation(item));
    };
    return traits(a) == traits(b);
}

bool hasTrapKind(Edition edition, TrapKind kind) {
    return std::ranges::count(trapKinds(edition), kind) > 0;
}

ItemId itemOf(Edition edition, TrapKind kind) {
    // UW1 has two traps without effect. This one has none in either game.
    constexpr ItemId nullTrap{0x18F};
    return kind == TrapKind::Nothing ? nullTrap : idOfKind(trapKinds(edition), kind, firstTrapId);
}

ItemId itemOf(Edition edition, TriggerKind kind) {
    return idOfKind(triggerKinds(edition), kind, firstTriggerId);
}

} // namespace stygian::uw
