#pragma once

#include "editor-core/games/underworld/features/savegame/sheets/PlayerForm.h"
#include "editor-core/games/underworld/project/Part.h"

namespace stygian::uw {

/// The sheets "player" and "savegame", each level's "automap" and "mapNotes", and the inventory's problems.
class Savegame final : public Part {
public:
    static constexpr QStringView descriptionFile = u"DESC";

    explicit Savegame(UwProject& project);

    /// Null outside a savegame.
    const PlayerSheet* player();
    /// Null without the file.
    const Sheet* description() const { return m_description ? &*m_description : nullptr; }
    const Sheet& notesOf(UwLevel& level) { return mapSheetsOf(level).notes; }

    std::vector<const Sheet*> sheets() override;
    std::vector<Problem> problems() override;

private:
    struct MapSheets {
        Sheet automap;
        Sheet notes;
    };

    const MapSheets& mapSheetsOf(UwLevel& level);

    UwProject& m_project;
    std::optional<PlayerSheet> m_player;
    std::optional<Sheet> m_description;
    std::map<LevelId, MapSheets> m_mapSheets;
    Derived<std::vector<Problem>> m_inventoryProblems;
};

} // namespace stygian::uw
