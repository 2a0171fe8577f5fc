#include "editor-core/games/underworld/features/savegame/SavegameProblems.h"

#include "editor-core/games/underworld/project/Carrying.h"
#include "editor-core/games/underworld/project/SavedPlayer.h"
#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

void addCarriedObjectProblems(UwLevel& inventory, std::vector<Problem>& problems) {
    const ObjectTable& objects = inventory.objects();
    const auto add = [&](const char* rule, Slot slot, const QString& message, Fix fix) {
        const ObjectIndex::Entry before = ObjectIndex(inventory.openedBytes())[slot];
        problems.push_back({.rule = rule,
                            .detail = raw(slot),
                            .message = message.arg(inventory.nameOf(thingOf(slot))),
                            .fix = std::move(fix),
                            .wasThereAtOpening = before.isHeld && before.holder.cell == objects.cellOf(slot)});
    };
    const auto isUnfit = [&](Slot slot) {
        return layout::isMobile(slot) || isCritter(objects.item(slot)) ||
               (!hasPlace(inventory, slot) && !isPortable(objects.item(slot)));
    };
    for (const Slot slot : objects.index().held()) {
        if (isUnfit(slot)) {
            add("not-carriable", slot, Tr::tr("The inventory holds the %1, which the player cannot carry."),
                {Tr::tr("Remove it"), [&inventory, slot] {
                     // It may have gone with its holder.
                     if (inventory.objects().isHeld(slot)) {
                         inventory.removeThing(thingOf(slot));
                     }
                 }});
        }
    }
    for (const Slot slot : objects.index().held()) {
        if (!isUnfit(slot) && !hasPlace(inventory, slot)) {
            add("carried-without-place", slot,
                Tr::tr("The player carries the %1 in no place of its own, so the game never shows it."),
                {Tr::tr("Put it in the backpack"), [&inventory, slot] { stow(inventory, slot); }});
        }
    }
}

void addWeightProblems(const SavedPlayer& player, std::vector<Problem>& problems) {
    if (auto stale = staleWeightProblem(player)) {
        problems.push_back(std::move(*stale));
    }
    const int weight = player.weight();
    if (const int capacity = player.record().get(SavedPlayer::capacityBits); weight > capacity) {
        const ByteView opened = player.record().openedBytes();
        problems.push_back(
            {.rule = "overloaded",
             .severity = Severity::Warning,
             .message = Tr::tr("The player carries %1 stones and can carry %2, so nothing more can be picked up.")
                            .arg(weight / 10.0)
                            .arg(capacity / 10.0),
             .wasThereAtOpening =
                 readBits(opened, SavedPlayer::weightBits) > readBits(opened, SavedPlayer::capacityBits)});
    }
}

} // namespace

std::optional<Problem> staleWeightProblem(const SavedPlayer& player) {
    if (!player.isWeightStale()) {
        return std::nullopt;
    }
    return Problem{.rule = "weight-unknown",
                   .severity = Severity::Warning,
                   .message =
                       Tr::tr("The inventory has changed, and its weight cannot be worked out without the game's "
                              "COMOBJ.DAT. Choose File > Use the Game's Art, or set the weight on the Player page.")};
}

std::optional<Problem> mapNotesProblem(UwLevel& level) {
    constexpr std::size_t mostSavedIntact = 44;
    const std::size_t count = level.edition() == Edition::Uw2 ? level.notes().size() : 0;
    if (count <= mostSavedIntact) {
        return std::nullopt;
    }
    return Problem{.rule = "too-many-notes",
                   .severity = Severity::Warning,
                   .level = level.id(),
                   .message = Tr::tr("The map has %1 notes. When the game saves them, it garbles all but the first %2.")
                                  .arg(count)
                                  .arg(mostSavedIntact),
                   .wasThereAtOpening = count <= parseMapNotes(level.notesBlock().openedBytes()).size()};
}

std::vector<Problem> inventoryProblems(SavedPlayer& player) {
    if (player.inventory() == nullptr) {
        return {{.rule = "inventory-unreadable", .message = player.inventoryFailure(), .wasThereAtOpening = true}};
    }
    std::vector<Problem> problems;
    if (player.hasBrokenLinks()) {
        problems.push_back(
            {.rule = "inventory-tangled",
             .message = Tr::tr("Links in the player's inventory loop or lead to nothing, which can hang the game."),
             .fix = Fix{Tr::tr("Cut those links"), [&player] { player.mendLinks(); }},
             .wasThereAtOpening = true});
    }
    addCarriedObjectProblems(*player.inventory(), problems);
    addWeightProblems(player, problems);
    return problems;
}

} // namespace stygian::uw
