#include "editor-core/games/underworld/traps/TrapSettings.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

namespace bits = objectBits;

constexpr BitField lowOwner{6, 0, 5};

std::optional<int> unlessAbove(int value, std::optional<int> limit) {
    return value <= limit ? std::optional(value) : std::nullopt;
}

/// The operand of UW1's variable traps, and of UW2's check. Owner's top bit overlaps quality's lowest.
int threePartValue(const ObjectRecord& trap) {
    return trap.get(bits::quality) << 8 | trap.get(bits::owner) << 3 | trap.get(bits::y);
}

void setThreePartValue(ObjectRecord& trap, int value) {
    trap.set(bits::quality, value >> 8).set(bits::owner, value >> 3 & 31).set(bits::y, value & 7);
}

int applyOperation(Operation operation, int value, int operand) {
    switch (operation) {
    case Operation::Add:
        return value + operand;
    case Operation::Subtract:
        return value - operand;
    case Operation::Set:
        return operand;
    case Operation::And:
        return value & operand;
    case Operation::Or:
        return value | operand;
    case Operation::Xor:
        return value ^ operand;
    case Operation::ShiftLeft:
        return operand < 16 ? value << operand : 0;
    case Operation::CountIfEqual:
        break;
    }
    return value == operand ? value + 1 : 0;
}

} // namespace

TileChange tileChangeLimits(Edition edition) {
    return edition == Edition::Uw1 ? TileChange{9, 13, 10, 47} : TileChange{9, 14, 14, 62};
}

TileChange tileChangeOf(Edition edition, const ObjectRecord& trap) {
    const TrapKind kind = trapKind(edition, trap.item());
    const TileChange limits = tileChangeLimits(edition);
    const int quality = trap.get(bits::quality);
    const int z = trap.get(bits::z);
    const int heading = trap.get(bits::heading);
    if (kind == TrapKind::ChangeTerrain) {
        return {unlessAbove(heading << 1 | (quality & 1), limits.type), unlessAbove(z >> 3, limits.height),
                unlessAbove(quality >> 1, limits.floor), unlessAbove(trap.get(bits::owner), limits.wall)};
    }
    return {unlessAbove(trap.get(bits::owner), limits.type), unlessAbove(z & 15, limits.height),
            unlessAbove((z >> 4 & 1) << 3 | heading, limits.floor), unlessAbove(quality, limits.wall)};
}

void setTileChange(Edition edition, ObjectRecord& trap, const TileChange& change) {
    // A property that stays as it is keeps its own bits, since several values mean "keep".
    const TileChange old = tileChangeOf(edition, trap);
    const bool isTerrain = trapKind(edition, trap.item()) == TrapKind::ChangeTerrain;
    if (const int type = change.type.value_or(isTerrain ? 15 : 10); change.type != old.type) {
        isTerrain ? trap.set({4, 0, 1}, type & 1).set(bits::heading, type >> 1) : trap.set(bits::owner, type);
    }
    if (change.height != old.height) {
        trap.set({2, isTerrain ? 3 : 0, 4}, change.height.value_or(15));
    }
    if (const int floor = change.floor.value_or(isTerrain ? 31 : 15); change.floor != old.floor) {
        isTerrain ? trap.set({4, 1, 5}, floor) : trap.set({2, 4, 1}, floor >> 3).set(bits::heading, floor & 7);
    }
    if (change.wall != old.wall) {
        trap.set(isTerrain ? bits::owner : bits::quality, change.wall.value_or(63));
    }
}

Variable::Kind Variable::kind() const {
    return code >= firstClock          ? Kind::Clock
           : code >= firstQuestCounter ? Kind::QuestCounter
           : code >= firstQuestFlag    ? Kind::QuestFlag
                                       : Kind::Plain;
}

QString Variable::name() const {
    switch (kind()) {
    case Kind::Plain:
        return Tr::tr("variable %1").arg(code);
    case Kind::QuestFlag:
        return Tr::tr("quest flag %1").arg(code - firstQuestFlag);
    case Kind::QuestCounter:
        return Tr::tr("quest counter %1").arg(code - firstQuestFlag);
    case Kind::Clock:
        break;
    }
    return Tr::tr("clock %1").arg(code - firstClock);
}

std::vector<Variable> variablesOf(Edition edition) {
    std::vector<Variable> variables;
    for (int code = 0; code < Variable::codeCount; ++code) {
        const bool isInUw1 =
            (code >= 1 && code < 64) || (code >= Variable::firstQuestFlag && code < Variable::firstQuestFlag + 32);
        if (edition == Edition::Uw2 || isInUw1) {
            variables.push_back({code});
        }
    }
    return variables;
}

std::optional<BitField> playerBitsOf(Edition edition, Variable variable) {
    const auto code = static_cast<std::size_t>(variable.code);
    const std::size_t quest = code - Variable::firstQuestFlag;
    const bool isUw1 = edition == Edition::Uw1;
    switch (variable.kind()) {
    case Variable::Kind::Plain:
        return isUw1 ? (code < 64 ? std::optional(BitField{0x71 + code}) : std::nullopt) : BitField{0xFA + 2 * code};
    case Variable::Kind::QuestFlag:
        if (isUw1) {
            return quest < 32 ? std::optional(BitField{0x66 + quest / 8, int(quest % 8), 1}) : std::nullopt;
        }
        return BitField{0x67 + 4 * (quest / 4), int(quest % 4), 1};
    case Variable::Kind::QuestCounter:
        return isUw1 ? std::nullopt : std::optional(BitField{0xE7 + code - Variable::firstQuestCounter});
    case Variable::Kind::Clock:
        break;
    }
    return isUw1 || code >= Variable::codeCount ? std::nullopt
                                                : std::optional(BitField{0x36E + code - Variable::firstClock});
}

int Assignment::appliedTo(Edition edition, int value) const {
    if (variable.kind() != Variable::Kind::QuestFlag) {
        const bool doesNothing = edition == Edition::Uw1 && operation == Operation::CountIfEqual;
        return doesNothing ? value : applyOperation(operation, value, operand) & variableMask(edition);
    }
    if (operation == Operation::Xor) {
        return int(value == 0);
    }
    if (edition == Edition::Uw1) {
        return int(operation != Operation::Subtract);
    }
    return operation == Operation::Subtract ? value : int(operand > 0);
}

Assignment assignmentOf(Edition edition, const ObjectRecord& trap) {
    const auto operation = static_cast<Operation>(trap.get(bits::heading));
    const int z = trap.get(bits::z);
    if (edition == Edition::Uw2) {
        return {{trap.get(bits::x) << 7 | z}, operation, trap.get(bits::quality) << 6 | trap.get(bits::owner)};
    }
    return z == 0 ? Assignment{{Variable::firstQuestFlag + (threePartValue(trap) & 127)}, operation}
                  : Assignment{{z}, operation, threePartValue(trap)};
}

void setAssignment(Edition edition, ObjectRecord& trap, const Assignment& assignment) {
    const int code = assignment.variable.code;
    trap.set(bits::heading, raw(assignment.operation));
    if (edition == Edition::Uw2) {
        trap.set(bits::z, code & 127)
            .set(bits::x, code >> 7)
            .set(bits::quality, assignment.operand >> 6)
            .set(bits::owner, assignment.operand & 63);
        return;
    }
    const bool isFlag = assignment.variable.kind() == Variable::Kind::QuestFlag;
    if (!isFlag && (code < 1 || code > 63)) {
        throw Refusal(Tr::tr("This game has no %1.").arg(assignment.variable.name()));
    }
    trap.set(bits::z, isFlag ? 0 : code);
    setThreePartValue(trap, isFlag ? code - Variable::firstQuestFlag : assignment.operand);
}

bool Comparison::holds(const std::function<int(Variable)>& valueOf) const {
    int joined = 0;
    for (int i = 0; i < count; ++i) {
        const int value = valueOf({first.code + i});
        joined = sums ? joined + value : joined << 3 | (value & 7);
    }
    // The games count in 16 bits, so a long run loses its first variables.
    return (joined & 0xFFFF) == expected;
}

Comparison comparisonOf(Edition edition, const ObjectRecord& trap) {
    const int x = trap.get(bits::x);
    const bool isUw1 = edition == Edition::Uw1;
    return {{(isUw1 ? 0 : (x & 3) << 7) | trap.get(bits::z)},
            trap.get(bits::heading) + 1,
            isUw1 ? x != 0 : (x & 4) != 0,
            threePartValue(trap)};
}

void setComparison(Edition edition, ObjectRecord& trap, const Comparison& comparison) {
    const int code = comparison.first.code;
    if (edition == Edition::Uw1 && code > 63) {
        throw Refusal(Tr::tr("In this game a trap can test only the variables up to 63."));
    }
    trap.set(bits::z, code & 127).set(bits::heading, comparison.count - 1);
    trap.set(bits::x, edition == Edition::Uw1 ? int(comparison.sums) : code >> 7 | int(comparison.sums) << 2);
    setThreePartValue(trap, comparison.expected);
}

int wideNumberOf(const ObjectRecord& trap) {
    return trap.get(bits::quality) << 5 | trap.get(lowOwner);
}

void setWideNumber(ObjectRecord& trap, int number) {
    trap.set(bits::quality, number >> 5).set(bits::owner, number & 31);
}

int experienceOf(const ObjectRecord& trap) {
    const int owner = trap.get(bits::owner);
    return (8 * trap.get(bits::quality) + (owner & 7) - 256) * (1 << (owner >> 3));
}

void setExperience(ObjectRecord& trap, int amount) {
    int exponent = 0;
    while (amount / (1 << exponent) > 255 || amount / (1 << exponent) < -256) {
        ++exponent;
    }
    const int unit = 1 << exponent;
    if (exponent > 7 || amount % unit != 0) {
        throw Refusal(
            Tr::tr("The trap cannot store %1 exactly. At this size it counts in steps of %2.").arg(amount).arg(unit));
    }
    const int stored = amount / unit + 256;
    trap.set(bits::quality, stored >> 3).set(bits::owner, exponent << 3 | (stored & 7));
}

} // namespace stygian::uw
