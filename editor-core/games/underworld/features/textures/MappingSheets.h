#pragma once

#include "editor-core/games/underworld/project/Part.h"

#include <map>

namespace stygian::uw {

/// Each level's texture mapping as sheets: "wallTextures", "doorTextures" and, in UW1, "floorTextures".
class MappingSheets final : public Part {
public:
    explicit MappingSheets(UwProject& project) : m_project(project) {}

    std::vector<const Sheet*> sheets() override;

private:
    UwProject& m_project;
    std::map<LevelId, std::vector<Sheet>> m_sheets;
};

} // namespace stygian::uw
