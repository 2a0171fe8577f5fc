#pragma once

#include "editor-core/document/Buffer.h"
#include "editor-core/games/underworld/project/Part.h"

namespace stygian::uw {

class UwLevel;

/// What is wrong with the game's text, and with the objects that show it.
class TextChecks final : public Part {
public:
    explicit TextChecks(UwProject& project) : m_project(project) {}

    std::vector<const Sheet*> sheets() override { return {}; }
    std::vector<Problem> problems() override;

private:
    std::vector<Problem> checkEditedText() const;
    std::vector<Problem> checkLevel(const UwLevel& level) const;

    UwProject& m_project;
    Derived<std::vector<Problem>> m_ofText;
    std::map<LevelId, Derived<std::vector<Problem>>> m_ofLevels;
};

} // namespace stygian::uw
