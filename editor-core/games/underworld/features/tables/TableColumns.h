#pragma once

#include "editor-core/games/underworld/features/tables/TableLayout.h"

// The known columns of each table, in the order in which they are shown.

namespace stygian::uw {

using TableColumns = std::vector<TableColumn>;

TableColumns weaponColumns();
TableColumns rangedWeaponColumns();
TableColumns armourColumns();
TableColumns critterColumns(Edition edition);
TableColumns containerColumns();
TableColumns lightColumns();
TableColumns foodColumns();
TableColumns triggerEventColumns();
TableColumns animationColumns();
TableColumns commonColumns();
/// The three items come first.
TableColumns combinationColumns();
TableColumns terrainColumns(Edition edition);

/// In place of an item in an unused rule of CMB.DAT.
constexpr int noItem = -1;

/// The same for every game.
TableColumn::Choices fixedChoices(std::vector<Choice> choices);
/// `count` items from `firstItem`, valued from 0. With `zeroLabel`, value 0 stands for no item.
TableColumn::Choices itemsFrom(int firstItem, int count, const QString& zeroLabel = {});

} // namespace stygian::uw
