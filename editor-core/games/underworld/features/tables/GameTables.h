#pragma once

#include "editor-core/games/underworld/features/tables/GameTable.h"
#include "editor-core/games/underworld/project/Part.h"

#include <deque>
#include <map>

namespace stygian::uw {

/// The tables of OBJECTS.DAT, COMOBJ.DAT, CMB.DAT and TERRAIN.DAT, each as a sheet.
class GameTables final : public Part {
public:
    explicit GameTables(UwProject& project);

    /// Also those whose file is missing.
    const std::deque<GameTable>& tables();
    /// Those with a row for the item: that of its class first, if it has one.
    std::vector<const GameTable*> tablesOf(ItemId item);

    std::vector<const Sheet*> sheets() override;
    std::vector<Problem> problems() override;

private:
    void findFiles();

    UwProject& m_project;
    const GameArt* m_artSeen = nullptr;
    std::deque<GameTable> m_tables;
    /// By file name.
    std::map<QString, QString> m_failures;
};

} // namespace stygian::uw
