#include "editor-core/games/underworld/project/GameNumbers.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {
namespace {

int highestOf(Edition edition, Resource resource) {
    return resource == Resource::Key ? objectBits::owner.maximum() : variableMask(edition);
}

bool isShared(const Reference& reference) {
    return reference.resource == Resource::Key ||
           (reference.resource == Resource::Variable && Variable{reference.number}.kind() == Variable::Kind::Plain);
}

NumberSet numbersOfOthers(UwProject& project, const std::function<bool(const UwLevel&, Slot)>& isLeftOut) {
    NumberSet numbers;
    std::vector<const UwLevel*> levels;
    for (const Level* level : project.levels()) {
        levels.push_back(project.level(level->id()));
    }
    if (const UwLevel* inventory = project.inventory()) {
        levels.push_back(inventory);
    }
    for (const UwLevel* level : levels) {
        for (const Slot slot : level->objects().index().held()) {
            if (!isLeftOut(*level, slot)) {
                numbers.merge(numbersOf(project.edition(), level->objects().record(slot)));
            }
        }
    }
    return numbers;
}

/// Numbers that move together, since one trap tests them in a row.
struct Run {
    GameNumber first;
    int count = 1;
    bool isTested = false;
    bool isSupplied = false;

    bool contains(GameNumber other) const {
        return other.resource == first.resource && other.number >= first.number && other.number < first.number + count;
    }
    bool meets(const NumberSet& numbers) const {
        const auto next = numbers.lower_bound(first);
        return next != numbers.end() && contains(*next);
    }
};

std::vector<Run> runsIn(Edition edition, const ObjectClip& clip) {
    std::vector<Run> parts;
    for (const CopiedObject& object : clip) {
        for (const Reference& reference : referencesOf(edition, object.record)) {
            if (isShared(reference)) {
                parts.push_back(
                    {{reference.resource, reference.number}, reference.count, reference.isTest, !reference.isTest});
            }
        }
    }
    std::ranges::sort(parts, {}, &Run::first);
    std::vector<Run> runs;
    for (const Run& part : parts) {
        if (runs.empty() || !runs.back().contains(part.first)) {
            runs.push_back(part);
        }
        Run& run = runs.back();
        run.count = std::max(run.count, part.first.number + part.count - run.first.number);
        run.isTested = run.isTested || part.isTested;
        run.isSupplied = run.isSupplied || part.isSupplied;
    }
    return runs;
}

QString noteOn(const Run& run, std::optional<int> number) {
    const bool isKeyNumber = run.first.resource == Resource::Key;
    if (!number) {
        return (isKeyNumber ? Tr::tr("No key number is free, so the copy shares key %1 with other locks.")
                            : Tr::tr("No variable is free, so the copy shares variable %1 with other traps."))
            .arg(run.first.number);
    }
    return (isKeyNumber ? Tr::tr("The copy has key %1 in place of %2, so that its key opens only its own lock.")
                        : Tr::tr("The copy uses variable %1 in place of %2, so that it works by itself."))
        .arg(*number)
        .arg(run.first.number);
}

} // namespace

NumberSet numbersOf(Edition edition, const ObjectRecord& record) {
    NumberSet numbers;
    for (const Reference& reference : referencesOf(edition, record)) {
        for (int number = reference.number; isShared(reference) && number <= reference.last(); ++number) {
            numbers.insert({reference.resource, number});
        }
    }
    return numbers;
}

NumberSet numbersInUse(UwProject& project) {
    NumberSet numbers = numbersOfOthers(project, [](const UwLevel&, Slot) { return false; });
    for (Variable variable; variable.code <= variableMask(project.edition()); ++variable.code) {
        if (project.savedValueOf(variable) != 0) {
            numbers.insert({Resource::Variable, variable.code});
        }
    }
    return numbers;
}

std::optional<int> freeNumber(Edition edition, Resource resource, const NumberSet& taken, int count) {
    for (int first = highestOf(edition, resource) - count + 1; first > 0; --first) {
        if (!Run{{resource, first}, count}.meets(taken)) {
            return first;
        }
    }
    return std::nullopt;
}

int unusedKeyNumber(UwProject& project) {
    const std::optional<int> number = freeNumber(project.edition(), Resource::Key, numbersInUse(project));
    return number ? *number : throw Refusal(Tr::tr("All 63 key numbers are in use."));
}

Variable unusedVariable(UwProject& project) {
    const std::optional<int> code = freeNumber(project.edition(), Resource::Variable, numbersInUse(project));
    return code ? Variable{*code} : throw Refusal(Tr::tr("Every game variable is in use."));
}

NumberSet numbersSharedWithOthers(const UwLevel& level, const ObjectClip& clip) {
    NumberSet own;
    std::set<Slot> copied;
    for (const CopiedObject& object : clip) {
        own.merge(numbersOf(level.edition(), object.record));
        copied.insert(object.slot);
    }
    if (!own.empty()) {
        const NumberSet others = numbersOfOthers(
            level.project(), [&](const UwLevel& each, Slot slot) { return &each == &level && copied.contains(slot); });
        std::erase_if(own, [&](GameNumber number) { return !others.contains(number); });
    }
    return own;
}

QStringList giveOwnNumbers(UwProject& project, ObjectClip& clip, const NumberSet& shared) {
    const Edition edition = project.edition();
    std::vector<Run> runs = runsIn(edition, clip);
    std::erase_if(runs, [&](const Run& run) { return !run.isTested || !run.isSupplied || run.meets(shared); });
    if (runs.empty()) {
        return {};
    }
    const NumberSet inUse = numbersInUse(project);
    NumberSet taken = inUse;
    for (const CopiedObject& object : clip) {
        taken.merge(numbersOf(edition, object.record));
    }
    QStringList notes;
    std::map<GameNumber, int> newNumbers;
    for (const Run& run : runs) {
        if (run.meets(inUse)) {
            const std::optional<int> first = freeNumber(edition, run.first.resource, taken, run.count);
            for (int i = 0; first && i < run.count; ++i) {
                newNumbers[{run.first.resource, run.first.number + i}] = *first + i;
                taken.insert({run.first.resource, *first + i});
            }
            notes += noteOn(run, first);
        }
    }
    for (CopiedObject& object : clip) {
        remap(edition, object.record, [&](const Reference& reference) {
            const auto found = newNumbers.find({reference.resource, reference.number});
            return found != newNumbers.end() ? found->second : reference.number;
        });
    }
    return notes;
}

} // namespace stygian::uw
