#pragma once

#include "editor-core/underworld/formats/Ids.h"

namespace stygian::uw {

struct ActionSetting {
    enum class Kind : std::uint8_t { Number, Flag, Race, Goal, Floor, PuzzleMove };

    const char* id;
    /// Untranslated, as are the texts of TrapAction.
    const char* label;
    /// The lowest bits first.
    std::vector<BitField> bits;
    Kind kind = Kind::Number;
};

/// What a do trap (UW1) or a hack trap (UW2) does, chosen by its quality. Most serve one place in the story.
struct TrapAction {
    enum class Subject : std::uint8_t { None, Tile, Object };

    int code;
    const char* name;
    /// For a sentence. "%1" is the subject.
    const char* phrase;
    Subject subject = Subject::None;
    std::vector<ActionSetting> settings;
};

const std::vector<TrapAction>& trapActions(Edition edition);
/// Null for a code that does nothing.
const TrapAction* findTrapAction(Edition edition, int code);

} // namespace stygian::uw
