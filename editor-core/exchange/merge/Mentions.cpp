#include "editor-core/exchange/merge/Mentions.h"

namespace stygian {

void carryChanges(std::vector<ValueEdit>& values, const FieldValues& from, const FieldValues& to) {
    for (const auto& [field, value] : to) {
        if (const auto before = from.find(field); before != from.end() && before->second == value) {
            continue;
        }
        if (const auto edit = std::ranges::find(values, field, &ValueEdit::field); edit != values.end()) {
            edit->after = value;
        } else {
            values.push_back({field, {}, value});
        }
    }
}

FieldValues valuesAfter(FieldValues current, const std::vector<ValueEdit>& values) {
    FieldValues after = plainValuesOf(values);
    after.merge(current);
    return after;
}

Mentions::Mentions(Project& project, const MergeRules& mergeRules, const std::vector<Edit>& edits)
    : m_mergeRules(mergeRules) {
    for (const auto& [index, edit] : editsOfKind<LevelEdit>(edits)) {
        m_replaced.insert(edit->level);
    }
    for (const auto& [index, edit] : editsOfKind<CellEdit>(edits)) {
        Level* level = replaces(edit->level) ? nullptr : project.level(edit->level);
        if (level != nullptr && level->bounds().contains(edit->cell)) {
            addCell(*level, index, *edit);
        }
    }
    for (const auto& [id, ofLevel] : thingEditsByLevel(edits)) {
        Level* level = replaces(id) ? nullptr : project.levelOrInventory(id);
        const auto finder = level != nullptr ? std::make_unique<ThingFinder>(*level, ofLevel) : nullptr;
        for (const auto& [index, edit] : ofLevel) {
            addThing(finder.get(), index, *edit);
        }
    }
}

void Mentions::visit(const Subject& subject, FieldValues& values, const NumberVisitor& visitor) const {
    if (subject.isThing) {
        m_mergeRules.renumberThing(subject.level, values, visitor);
    } else {
        m_mergeRules.renumberCell(subject.level, values, visitor);
    }
}

std::set<SharedNumber> Mentions::add(Subject subject, const std::vector<ValueEdit>& values, bool bringsAll) {
    std::vector<NumberMention> held;
    FieldValues scratch = subject.values;
    visit(subject, scratch, [&](const NumberMention& mention) { return held.emplace_back(mention).number.value; });

    // An edit brings a number if it sets a value in which that number lies.
    const auto isSet = [&](const NumberMention& mention) {
        FieldValues probed = subject.values;
        visit(subject, probed, [&](const NumberMention& each) {
            const int value = each.number.value;
            return each.number != mention.number ? value : value > 1 ? value - 1 : value + 1;
        });
        return std::ranges::any_of(
            values, [&](const ValueEdit& value) { return probed.at(value.field) != subject.values.at(value.field); });
    };
    std::set<SharedNumber> numbers;
    for (const NumberMention& mention : held) {
        for (int step = 0; step < mention.count; ++step) {
            numbers.insert(mention.number.withValue(mention.number.value + step));
        }
        if (!(mention.number.level && replaces(subject.level)) && (bringsAll || isSet(mention))) {
            subject.brought.insert(mention.number);
            m_mentions.push_back({mention, subject.edit, subject.level, subject.cell});
        }
    }
    if (!subject.brought.empty()) {
        m_subjects.push_back(std::move(subject));
    }
    return numbers;
}

void Mentions::addCell(Level& level, std::size_t index, const CellEdit& edit) {
    const FieldValues before = carriedValues(level.cellFields(), edit.cell);
    const FieldValues after = valuesAfter(before, edit.values);
    const bool wasShown = m_mergeRules.isShown(before);
    const bool isShown = m_mergeRules.isShown(after);
    const auto numbers = add({index, edit.level, edit.cell, false, after}, edit.values, isShown && !wasShown);
    m_kept[{edit.level, edit.cell, std::nullopt}] = wasShown && !isShown ? std::set<SharedNumber>() : numbers;
}

void Mentions::addThing(const ThingFinder* finder, std::size_t index, const ThingEdit& edit) {
    const auto stateOf = [&](const std::optional<ThingRef>& ref) {
        const std::optional<ThingId> id = finder != nullptr && ref ? finder->find(*ref) : std::nullopt;
        return id ? finder->stateOf(*id) : nullptr;
    };
    if (edit.action == Action::Add && edit.destination) {
        const ThingState* holder = stateOf(edit.destination->holder);
        const Cell cell = holder != nullptr ? holder->list.cell : edit.destination->cell;
        add({index, edit.level, cell, true, plainValuesOf(edit.values)}, edit.values, true);
    } else if (const ThingState* state = stateOf(edit.thing); state != nullptr && edit.action == Action::Remove) {
        m_kept[{edit.level, std::nullopt, state->id}] = {};
    } else if (state != nullptr && !edit.values.empty()) {
        m_kept[{edit.level, std::nullopt, state->id}] = add(
            {index, edit.level, state->list.cell, true, valuesAfter(state->values, edit.values)}, edit.values, false);
    }
}

const std::vector<NumberUse>& Mentions::usesOf(const SharedNumber& number) {
    if (!m_uses.contains(number.level)) {
        m_uses[number.level] = m_mergeRules.uses(number.level);
    }
    return m_uses[number.level][number];
}

std::vector<NumberUse> Mentions::lastingUsesOf(const SharedNumber& number) {
    std::vector<NumberUse> uses = usesOf(number);
    std::erase_if(uses, [&](const NumberUse& use) {
        const auto kept = m_kept.find({use.level, use.thing ? std::nullopt : use.cell, use.thing});
        return replaces(use.level) || (kept != m_kept.end() && !kept->second.contains(number));
    });
    return uses;
}

void Mentions::renumber(std::vector<Edit>& edits, const std::map<SharedNumber, int>& numbers) const {
    for (const Subject& subject : m_subjects) {
        FieldValues values = subject.values;
        visit(subject, values, [&](const NumberMention& mention) {
            const auto other = numbers.find(mention.number);
            return other != numbers.end() && subject.brought.contains(mention.number) ? other->second
                                                                                      : mention.number.value;
        });
        Edit& edit = edits.at(subject.edit);
        carryChanges(subject.isThing ? std::get<ThingEdit>(edit).values : std::get<CellEdit>(edit).values,
                     subject.values, values);
    }
}

} // namespace stygian
