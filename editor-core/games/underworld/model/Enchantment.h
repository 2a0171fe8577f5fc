#pragma once

#include "editor-core/games/underworld/model/ObjectTable.h"

namespace stygian::uw {

struct Enchantment {
    /// 0 to 511.
    int number = 0;
    /// Otherwise it lasts while the item is worn or wielded.
    bool isCastOnUse = false;

    /// Its name's place among the game's spell names, if it has one.
    std::optional<int> nameIndex(ItemId item) const;
};

/// From the object's own link, or from the spell object that it owns.
std::optional<Enchantment> enchantmentOf(const ObjectTable& objects, Slot slot);
/// A wand, and an item whose link holds something else, get a spell object. Throws Refusal for a stack.
void enchant(ObjectTable& objects, Slot slot, std::optional<Enchantment> enchantment);
/// Moves an enchantment from the item's link into a spell object, so that the item can hold a trigger.
void freeLinkOfEnchantment(ObjectTable& objects, Slot slot);

} // namespace stygian::uw
