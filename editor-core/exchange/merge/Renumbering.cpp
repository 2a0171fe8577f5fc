#include "editor-core/exchange/merge/Renumbering.h"

#include "editor-core/exchange/merge/Mentions.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

/// Nothing if the project has no such row.
std::optional<int> meaningIn(Project& project, const SharedNumber& number) {
    const Sheet* sheet = project.sheet(number.kind, number.level);
    const auto row = static_cast<RowId>(number.value);
    return sheet != nullptr && sheet->hasRow(row) && sheet->fields.front().isNumeric()
               ? std::optional(sheet->fields.front().get(row).number())
               : std::nullopt;
}

/// The edits that change what a number stands for, by their places.
std::map<SharedNumber, std::size_t> redefinitionsAmong(const MergeRules& mergeRules, const std::vector<Edit>& edits) {
    std::map<SharedNumber, std::size_t> found;
    for (const auto& [index, edit] : editsOfKind<RowEdit>(edits)) {
        const SharedNumber number{edit->sheet, edit->level, edit->row.toInt()};
        if (edit->level && edit->values.size() == 1 && edit->values.front().after.isOfKind(FieldKind::Number) &&
            !mergeRules.supply(number).empty()) {
            found[number] = index;
        }
    }
    return found;
}

class Renumberer {
public:
    Renumberer(Project& project, const MergeRules& mergeRules, std::vector<Edit>& edits, MergeRemarks& remarks)
        : m_project(project), m_mergeRules(mergeRules), m_edits(edits), m_remarks(remarks),
          m_mentions(project, mergeRules, edits), m_redefinitions(redefinitionsAmong(mergeRules, edits)) {}

    void run(const std::vector<NumberAssumption>& assumptions) {
        for (const NumberAssumption& assumption : assumptions) {
            m_reserved.insert(assumption.number);
            m_assumptions[assumption.number] = assumption;
        }
        const std::vector<Run> all = runs();
        for (const Run& run : all) {
            if (!run.first.level) {
                settle(run);
            }
        }
        for (const NumberAssumption& assumption : assumptions) {
            const SharedNumber& number = assumption.number;
            if (number.level && !m_mentions.replaces(*number.level) && !m_numbers.contains(number)) {
                const auto run = std::ranges::find_if(all, [&](const Run& each) { return each.contains(number); });
                settleRow(assumption, run != all.end() ? *run : Run{number, 1});
            }
        }
        m_mentions.renumber(m_edits, m_numbers);
    }

private:
    using Mention = Mentions::Mention;

    /// Numbers that must stay in a row, since something mentions several at once. Most are one long.
    struct Run {
        SharedNumber first;
        int count = 0;
        std::vector<Mention> mentions;

        SharedNumber at(int step) const { return first.withValue(first.value + step); }
        bool contains(const SharedNumber& number) const {
            return number.withValue(first.value) == first && number.value >= first.value &&
                   number.value < first.value + count;
        }
        bool holdsFor(int start, const std::function<bool(const SharedNumber&)>& test) const {
            for (int step = 0; step < count; ++step) {
                if (!test(first.withValue(start + step))) {
                    return false;
                }
            }
            return true;
        }
    };

    std::vector<Run> runs() const {
        std::vector<Mention> mentions = m_mentions.all();
        std::ranges::stable_sort(mentions, [](const Mention& a, const Mention& b) { return a.number < b.number; });
        std::vector<Run> found;
        for (const Mention& mention : mentions) {
            if (found.empty() || !found.back().contains(mention.number)) {
                found.push_back({mention.number});
            }
            Run& run = found.back();
            run.count = std::max(run.count, mention.number.value - run.first.value + mention.count);
            run.mentions.push_back(mention);
        }
        return found;
    }

    /// Whether the edits were applied before, and got the numbers from `start` on.
    bool isThereAt(const Run& run, int start) {
        return std::ranges::all_of(run.mentions, [&](const Mention& mention) {
            const SharedNumber number = mention.number.withValue(mention.number.value - run.first.value + start);
            return std::ranges::any_of(m_mentions.usesOf(number), [&](const NumberUse& use) {
                return use.level == mention.level && use.cell == mention.cell;
            });
        });
    }

    bool isFree(const SharedNumber& number) {
        return !m_reserved.contains(number) && m_mentions.usesOf(number).empty();
    }

    void settle(const Run& run) {
        const auto isOwn = [this](const SharedNumber& number) { return m_assumptions.contains(number); };
        const auto isUndisputed = [&](const SharedNumber& number) {
            return !isOwn(number) || m_mentions.lastingUsesOf(number).empty();
        };
        if (run.holdsFor(run.first.value, isUndisputed) || isThereAt(run, run.first.value)) {
            return;
        }
        const QString name = m_mergeRules.nameOf(run.first);
        if (std::ranges::none_of(run.mentions, &Mention::writes) ||
            std::ranges::none_of(run.mentions, &Mention::reads)) {
            m_remarks.notes +=
                Tr::tr("It keeps %1, which is in use here too, because it only sets it or only tests it.").arg(name);
            return;
        }
        const std::vector<int> supply = m_mergeRules.supply(run.first);
        const auto isAvailable = [&](const SharedNumber& number) {
            return isFree(number) && std::ranges::count(supply, number.value) > 0;
        };
        auto start = std::ranges::find_if(supply, [&](int each) { return isThereAt(run, each); });
        if (start == supply.end()) {
            start = std::ranges::find_if(supply, [&](int each) { return run.holdsFor(each, isAvailable); });
        }
        if (start == supply.end() || !run.holdsFor(run.first.value, isOwn)) {
            reportNoRoom(run.first);
            return;
        }
        for (int step = 0; step < run.count; ++step) {
            give(run.at(step), *start + step);
        }
        const auto hides = [this](const auto& each) { return m_mergeRules.hidesNumbers(each.second->sheet); };
        if (std::ranges::any_of(editsOfKind<RowEdit>(m_edits), hides)) {
            m_remarks.conflicts +=
                Tr::tr("It also changes conversations or schedules, which may still mean %1.").arg(name);
        }
    }

    void settleRow(const NumberAssumption& assumption, const Run& run) {
        const SharedNumber& number = assumption.number;
        const bool redefines = m_redefinitions.contains(number);
        if (meaningIn(m_project, number).value_or(assumption.meaning) == assumption.meaning ||
            (!redefines && run.mentions.empty())) {
            return;
        }
        const std::vector<NumberUse> users = m_mentions.lastingUsesOf(number);
        if (assumption.isShared && (redefines || std::ranges::count(users, assumption.witness, &NumberUse::cell) > 0)) {
            return;
        }
        if (users.empty()) {
            if (!redefines) {
                m_edits.emplace_back(definition(number, assumption.meaning));
            }
            return;
        }
        const std::optional<int> start = otherRowsFor(run);
        if (!start) {
            reportNoRoom(number);
            return;
        }
        for (int step = 0; step < run.count; ++step) {
            const SharedNumber old = run.at(step);
            give(old, *start + step);
            (m_redefinitions.contains(old) ? m_edits.at(m_redefinitions.at(old)) : m_edits.emplace_back()) =
                definition(old.withValue(*start + step), m_assumptions.at(old).meaning);
        }
    }

    /// The first of as many rows as the run has: those that have its meanings already, or else free ones.
    std::optional<int> otherRowsFor(const Run& run) {
        // What the base shows with a row stays on it, and would fall out of a run that moves.
        const auto canMove = [&](const SharedNumber& number) {
            return m_assumptions.contains(number) && (run.count == 1 || !m_assumptions.at(number).isShared);
        };
        if (!run.holdsFor(run.first.value, canMove)) {
            return std::nullopt;
        }
        std::vector<int> starts = m_mergeRules.supply(run.first);
        for (const Mention& mention : run.mentions) {
            const int lastStep = mention.number.value - run.first.value + mention.count - 1;
            std::erase_if(starts, [&](int start) { return start + lastStep > mention.highest; });
        }
        for (const bool mayTakeFree : {false, true}) {
            for (const int start : starts) {
                const auto serves = [&](const SharedNumber& number) {
                    const std::optional<int> meaning = meaningIn(m_project, number);
                    const bool isAlike = meaning == m_assumptions.at(run.at(number.value - start)).meaning &&
                                         !m_redefinitions.contains(number) && !m_given.contains(number);
                    return isAlike || (mayTakeFree && meaning && isFree(number));
                };
                if (run.holdsFor(start, serves)) {
                    return start;
                }
            }
        }
        return std::nullopt;
    }

    RowEdit definition(const SharedNumber& number, int meaning) const {
        const QString field = m_project.sheet(number.kind, number.level)->fields.front().id;
        return {number.kind, number.level, QString::number(number.value), Action::Change, {{field, {}, meaning}}};
    }

    void give(const SharedNumber& number, int other) {
        m_numbers[number] = other;
        m_reserved.insert(number.withValue(other));
        m_given.insert(number.withValue(other));
        m_remarks.notes += Tr::tr("It gets %1, because %2 is in use for something else.")
                               .arg(m_mergeRules.nameOf(number.withValue(other)), m_mergeRules.nameOf(number));
    }

    void reportNoRoom(const SharedNumber& number) {
        m_remarks.conflicts +=
            Tr::tr("It needs %1, which is in use for something else, and no other can take its place.")
                .arg(m_mergeRules.nameOf(number));
    }

    Project& m_project;
    const MergeRules& m_mergeRules;
    std::vector<Edit>& m_edits;
    MergeRemarks& m_remarks;
    Mentions m_mentions;
    std::map<SharedNumber, std::size_t> m_redefinitions;
    std::map<SharedNumber, NumberAssumption> m_assumptions;
    /// What the edits use or have been given.
    std::set<SharedNumber> m_reserved;
    std::set<SharedNumber> m_given;
    std::map<SharedNumber, int> m_numbers;
};

} // namespace

std::vector<NumberAssumption> numberAssumptionsOf(Project& project, const MergeRules& mergeRules,
                                                  const std::vector<Edit>& edits) {
    Mentions mentions(project, mergeRules, edits);
    const std::map<SharedNumber, std::size_t> redefinitions = redefinitionsAmong(mergeRules, edits);
    std::set<SharedNumber> numbers;
    for (const NumberMention& mention : mentions.all()) {
        for (int step = 0; step < mention.count; ++step) {
            numbers.insert(mention.number.withValue(mention.number.value + step));
        }
    }
    for (const auto& [number, index] : redefinitions) {
        numbers.insert(number);
    }
    std::vector<NumberAssumption> assumptions;
    for (const SharedNumber& number : numbers) {
        const std::vector<NumberUse> users = mentions.lastingUsesOf(number);
        if (!number.level) {
            if (users.empty()) {
                assumptions.push_back({number});
            }
        } else if (const auto meaning = meaningIn(project, number); meaning && !mentions.replaces(*number.level)) {
            const auto edit = redefinitions.find(number);
            assumptions.push_back({number,
                                   edit != redefinitions.end()
                                       ? std::get<RowEdit>(edits[edit->second]).values.front().after.number()
                                       : *meaning,
                                   !users.empty(), users.empty() ? std::nullopt : users.front().cell});
        }
    }
    return assumptions;
}

void renumberEdits(Project& project, const MergeRules& mergeRules, const std::vector<NumberAssumption>& assumptions,
                   std::vector<Edit>& edits, MergeRemarks& remarks) {
    if (!assumptions.empty()) {
        Renumberer(project, mergeRules, edits, remarks).run(assumptions);
    }
}

} // namespace stygian
