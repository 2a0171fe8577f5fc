#include "editor-core/games/underworld/traps/TrapKinds.h"

// Traps that set variables, and the conditions.

namespace stygian::uw {
namespace {

namespace bits = objectBits;

/// One member of a settings struct, as a number.
template <typename Settings, typename Read, typename Write>
StoredNumber partOf(Edition edition, Settings (*decode)(Edition, const ObjectRecord&),
                    void (*encode)(Edition, ObjectRecord&, const Settings&), Read read, Write write, int maximum,
                    int minimum = 0) {
    return {[=](const ObjectRecord& trap) { return read(decode(edition, trap)); },
            [=](ObjectRecord& trap, int value) {
                Settings settings = decode(edition, trap);
                write(settings, value);
                encode(edition, trap, settings);
            },
            maximum, minimum};
}

QString assignmentWords(const PlacedTrap& trap, const TrapNames& /*names*/) {
    const Edition edition = trap.edition();
    const Assignment assignment = assignmentOf(edition, trap);
    const QString name = assignment.variable.name();
    if (assignment.variable.kind() == Variable::Kind::QuestFlag) {
        const QString phrases[]{Tr::tr("clear %1"), Tr::tr("toggle %1"), Tr::tr("leave %1 as it is"), Tr::tr("set %1")};
        return phrases[assignment.appliedTo(edition, 0) + 2 * assignment.appliedTo(edition, 1)].arg(name);
    }
    const QString phrases[]{Tr::tr("add %2 to %1"),
                            Tr::tr("subtract %2 from %1"),
                            Tr::tr("set %1 to %2"),
                            Tr::tr("keep only the bits %2 of %1"),
                            Tr::tr("switch on the bits %2 of %1"),
                            Tr::tr("flip the bits %2 of %1"),
                            Tr::tr("shift %1 left by %2"),
                            Tr::tr("add one to %1 if it is %2, or else reset it")};
    return phrases[raw(assignment.operation)].arg(name).arg(assignment.operand);
}

QString assignVariable(const PlacedTrap& trap, TrapWorld& world) {
    const Assignment assignment = assignmentOf(trap.edition(), trap);
    if (trap.edition() == Edition::Uw2 && trap.has(bits::y)) {
        const Variable changeCount{Variable::codeCount - 1};
        world.setValue(changeCount, (world.valueOf(changeCount) + 1) & variableMask(Edition::Uw2));
    }
    if (assignment.variable.code >= Variable::codeCount) {
        return Tr::tr("the game has no such variable");
    }
    const int before = world.valueOf(assignment.variable);
    const int value = assignment.appliedTo(trap.edition(), before);
    world.setValue(assignment.variable, value);
    return value == before ? Tr::tr("it stays %1").arg(value) : Tr::tr("it goes from %1 to %2").arg(before).arg(value);
}

TrapDescriptor setVariableTrap(Edition edition) {
    const auto part = [edition](auto read, auto write, int maximum) {
        return partOf(edition, assignmentOf, setAssignment, read, write, maximum);
    };
    std::vector<Phrase> operations{Phrase::tr("add"),
                                   Phrase::tr("subtract"),
                                   Phrase::tr("set to"),
                                   Phrase::tr("keep bits (and)"),
                                   Phrase::tr("switch on bits (or)"),
                                   Phrase::tr("flip bits (xor)"),
                                   Phrase::tr("shift left")};
    if (edition == Edition::Uw2) {
        operations.push_back(Phrase::tr("count up if equal, else reset"));
    }
    std::vector<TrapValue> values{{"variable", Phrase::tr("Variable"), Role::WrittenVariable,
                                   part([](const Assignment& a) { return a.variable.code; },
                                        [](Assignment& a, int code) { a.variable = {code}; }, Variable::codeCount - 1)},
                                  choiceValue("operation", Phrase::tr("Operation"), bits::heading, operations,
                                              Phrase::tr("The sentence above says what it does to a quest flag.")),
                                  {"operand", Phrase::tr("Value"), Role::Number,
                                   part([](const Assignment& a) { return a.operand; },
                                        [](Assignment& a, int value) { a.operand = value; }, variableMask(edition))}};
    if (edition == Edition::Uw2) {
        values.push_back({"raisesClock", Phrase::tr("Raises clock 15"), Role::Flag, bits::y});
    }
    return {.kind = TrapKind::SetVariable,
            .values = values,
            .initialise = [](ObjectRecord& trap) { trap.set(bits::z, 1).set(bits::x, 0).set(bits::y, 0); },
            .sentence = assignmentWords,
            .effect = assignVariable};
}

QString comparisonWords(const PlacedTrap& trap, const TrapNames& /*names*/) {
    const Comparison comparison = comparisonOf(trap.edition(), trap);
    const QString first = comparison.first.name();
    if (comparison.count == 1) {
        const QString phrase =
            comparison.sums ? Tr::tr("if %1 is %2") : Tr::tr("if the lowest three bits of %1 are %2");
        return phrase.arg(first).arg(comparison.expected);
    }
    const QString last = Variable{comparison.first.code + comparison.count - 1}.name();
    if (comparison.sums) {
        return Tr::tr("if %1 to %2 add up to %3").arg(first, last).arg(comparison.expected);
    }
    const QString digits = QString::number(comparison.expected, 8).rightJustified(comparison.count, '0');
    return Tr::tr("if %1 to %2 read %3").arg(first, last, digits.split(QString(), Qt::SkipEmptyParts).join('-'));
}

TrapDescriptor checkVariableTrap(Edition edition) {
    const auto part = [edition](auto read, auto write, int maximum, int minimum = 0) {
        return partOf(edition, comparisonOf, setComparison, read, write, maximum, minimum);
    };
    return {.kind = TrapKind::CheckVariable,
            .values = {{"variable", Phrase::tr("Variable"), Role::TestedVariable,
                        part([](const Comparison& c) { return c.first.code; },
                             [](Comparison& c, int code) { c.first = {code}; }, Variable::codeCount - 1)},
                       {"expected", Phrase::tr("Equals"), Role::Number,
                        part([](const Comparison& c) { return c.expected; },
                             [](Comparison& c, int value) { c.expected = value; }, 0x3FFF)},
                       {"variableCount", Phrase::tr("Variables"), Role::VariableCount,
                        part([](const Comparison& c) { return c.count; },
                             [](Comparison& c, int count) { c.count = count; }, 8, 1),
                        Phrase::tr("How many variables in a row are joined before the test")},
                       choiceValue("joining", Phrase::tr("Joined by"),
                                   part([](const Comparison& c) { return int(c.sums); },
                                        [](Comparison& c, int sums) { c.sums = sums != 0; }, 1),
                                   {Phrase::tr("three bits of each"), Phrase::tr("their sum")})},
            // By its sum, so that a single variable is compared whole.
            .initialise = [edition](ObjectRecord& trap) { setComparison(edition, trap, {.first = {1}}); },
            .sentence = comparisonWords,
            .test =
                [edition](const PlacedTrap& trap, const TrapWorld& world) {
                    return comparisonOf(edition, trap).holds([&](Variable tested) { return world.valueOf(tested); });
                }};
}

bool mustBeWorn(const PlacedTrap& trap) {
    return trap.edition() == Edition::Uw2 && trap.has(bits::x);
}

QString inventoryWords(const PlacedTrap& trap, const TrapNames& names) {
    const QString item = names.name(Role::Item, raw(namedItemOf(trap)));
    if (mustBeWorn(trap)) {
        return Tr::tr("if the player wears the %1").arg(item);
    }
    const int least = trap.get(bits::z);
    return least > 1 ? Tr::tr("if the player carries at least %1 × %2").arg(least).arg(item)
                     : Tr::tr("if the player carries the %1").arg(item);
}

TrapDescriptor inventoryTrap(Edition edition) {
    TrapDescriptor inventory{.kind = TrapKind::Inventory,
                             .values = {{"wanted", Phrase::tr("Looks for"), Role::CarriedItem, namedItem()},
                                        {"leastCount", Phrase::tr("At least"), Role::Number, bits::z}},
                             .initialise = [](ObjectRecord& trap) { trap.set(bits::x, 0).set(bits::y, 0); },
                             .sentence = inventoryWords,
                             .test =
                                 [](const PlacedTrap& trap, const TrapWorld& world) {
                                     const ItemId item = namedItemOf(trap);
                                     return mustBeWorn(trap)
                                                ? world.wears(item)
                                                : world.carriedCountOf(item) >= std::max(trap.get(bits::z), 1);
                                 }};
    if (edition == Edition::Uw2) {
        inventory.values.push_back({"mustBeWorn", Phrase::tr("Must be worn"), Role::MustBeWorn, bits::x});
    } else {
        inventory.outcomes.second = {};
    }
    return inventory;
}

TrapDescriptor skillTrap() {
    const auto withTest = [](Phrase phrase) {
        return [phrase](const PlacedTrap& trap, const TrapNames& names) {
            return phrase.text().arg(names.name(Role::Skill, trap.get(bits::quality))).arg(3 * trap.get(bits::owner));
        };
    };
    return {.kind = TrapKind::Skill,
            .values = {{"skill", Phrase::tr("Tests"), Role::Skill, bits::quality},
                       {"difficulty", Phrase::tr("Difficulty ÷ 3"), Role::Number, bits::owner},
                       {"rollsDice", Phrase::tr("Rolls dice"), Role::Flag, bits::heading,
                        Phrase::tr("Otherwise it passes if the skill reaches the difficulty.")}},
            .sentence = withTest(Phrase::tr("if a test of %1 at difficulty %2 fails")),
            .test = [](const PlacedTrap& trap, const TrapWorld& world) { return !world.succeeds(trap.slot); },
            .outcomes = {Phrase::tr("fails"), Phrase::tr("passes")},
            .chance = withTest(Phrase::tr("Passes %1 at difficulty %2"))};
}

TrapDescriptor proximityTrap() {
    TrapArea area = areaSizedBy(bits::quality, bits::owner);
    area.mustFitMap = false;
    return {.kind = TrapKind::Proximity,
            .values = {areaValue(),
                       {"dividingHeight", Phrase::tr("Dividing height"), Role::Number, bits::z},
                       {"acceptsAbove", Phrase::tr("Counts above it"), Role::Flag, bits::x},
                       {"acceptsBelow", Phrase::tr("Counts below it"), Role::Flag, bits::y}},
            .sentence =
                [area](const PlacedTrap& trap, const TrapNames&) {
                    return Tr::tr("if whoever set this off is within %1").arg(areaWords(area.of(trap, trap.target)));
                },
            .test = [](const PlacedTrap& trap, const TrapWorld& world) { return world.succeeds(trap.slot); },
            .chance = [](const PlacedTrap& trap,
                         const TrapNames&) { return Tr::tr("Is in the area at %1").arg(trap.target.text()); },
            .area = area};
}

} // namespace

std::vector<TrapDescriptor> logicTraps(Edition edition) {
    return {setVariableTrap(edition), checkVariableTrap(edition),
            inventoryTrap(edition),   skillTrap(),
            proximityTrap(),          {.kind = TrapKind::Nothing, .sentence = fixedWords(Phrase::tr("do nothing"))}};
}

} // namespace stygian::uw
