#pragma once

#include "editor-core/games/underworld/model/ObjectRecord.h"

#include <functional>

// The settings that traps pack across several of their fields.

namespace stygian::uw {

/// A property without a value is kept, or in a change-from trap matches anything.
struct TileChange {
    std::optional<int> type;
    std::optional<int> height;
    std::optional<int> floor;
    std::optional<int> wall;
};

/// Of a change-terrain, change-from or change-to trap.
TileChange tileChangeOf(Edition edition, const ObjectRecord& trap);
void setTileChange(Edition edition, ObjectRecord& trap, const TileChange& change);
/// The highest value of each property that such a trap can hold.
TileChange tileChangeLimits(Edition edition);

inline constexpr std::pair<std::optional<int> TileChange::*, BitField> tileProperties[]{
    {&TileChange::type, tileBits::type},
    {&TileChange::height, tileBits::height},
    {&TileChange::floor, tileBits::floor},
    {&TileChange::wall, tileBits::wall}};

/// A door trap's quality.
enum class DoorAction : std::uint8_t { Leave, Open, Close, Toggle };

inline DoorAction doorActionOf(const ObjectRecord& trap) {
    const int quality = trap.get(objectBits::quality);
    return quality <= raw(DoorAction::Toggle) ? static_cast<DoorAction>(quality) : DoorAction::Leave;
}
/// Whether a door trap takes off the door's lock, and fits a copy of its own if it holds one.
inline bool replacesLock(Edition edition, const ObjectRecord& trap) {
    return edition == Edition::Uw1 || trap.has(objectBits::owner);
}

/// Something that traps set and test.
struct Variable {
    enum class Kind : std::uint8_t { Plain, QuestFlag, QuestCounter, Clock };

    /// As the games number them: UW2's numbering serves both. 0 to 255 are plain, then come 128 quest flags,
    /// 16 quest counters and 16 clocks.
    int code = 0;

    static constexpr int firstQuestFlag = 256;
    static constexpr int firstQuestCounter = 384;
    static constexpr int firstClock = 400;
    static constexpr int codeCount = 416;

    Kind kind() const;
    /// Such as "variable 3" or "quest flag 12".
    QString name() const;

    auto operator<=>(const Variable&) const = default;
};

/// Those that a set-variable trap of the game can name.
std::vector<Variable> variablesOf(Edition edition);
/// Where a deciphered PLAYER.DAT keeps it, if the game has it.
std::optional<BitField> playerBitsOf(Edition edition, Variable variable);
/// What a plain variable keeps of a result.
constexpr int variableMask(Edition edition) {
    return edition == Edition::Uw1 ? 0x3F : 0xFF;
}

enum class Operation : std::uint8_t { Add, Subtract, Set, And, Or, Xor, ShiftLeft, CountIfEqual };

struct Assignment {
    Variable variable;
    Operation operation = Operation::Set;
    /// In UW1 a quest flag has no operand, since those bits hold the flag's number.
    int operand = 0;

    /// The variable's new value, by the game's rules for its kind.
    int appliedTo(Edition edition, int value) const;
};

Assignment assignmentOf(Edition edition, const ObjectRecord& trap);
void setAssignment(Edition edition, ObjectRecord& trap, const Assignment& assignment);

/// A check-variable trap joins the values of a run of variables, and compares the result.
struct Comparison {
    Variable first;
    int count = 1;
    /// Otherwise it packs three bits of each, the first highest.
    bool sums = true;
    int expected = 0;

    bool holds(const std::function<int(Variable)>& valueOf) const;
};

Comparison comparisonOf(Edition edition, const ObjectRecord& trap);
void setComparison(Edition edition, ObjectRecord& trap, const Comparison& comparison);

/// Quality and the low bits of owner as one number: an arrow or inventory trap's item, or a text trap's string.
int wideNumberOf(const ObjectRecord& trap);
void setWideNumber(ObjectRecord& trap, int number);
inline ItemId namedItemOf(const ObjectRecord& trap) {
    return static_cast<ItemId>(wideNumberOf(trap) & objectBits::item.maximum());
}

int experienceOf(const ObjectRecord& trap);
/// Throws Refusal for an amount that the trap cannot store exactly.
void setExperience(ObjectRecord& trap, int amount);

} // namespace stygian::uw
