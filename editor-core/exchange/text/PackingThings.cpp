#include "editor-core/exchange/delta/MergeRules.h"
#include "editor-core/exchange/delta/ThingChanges.h"
#include "editor-core/exchange/text/TextEdits.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian {
namespace {

/// Ids for the things that a person added without one.
constexpr int firstUnnumberedId = 1 << 30;

class ThingPacker {
public:
    ThingPacker(Project& project, Level& level, QStringList& notes)
        : m_project(project), m_level(level), m_store(level.thingStore()), m_kept(thingStatesOf(level)),
          m_notes(notes) {
        for (const FieldInfo& field : m_store->fields()) {
            m_keys += field.id;
        }
    }

    void run(const JsonNode& things, LevelSources& sources) {
        for (const JsonNode& json : things.items()) {
            read(json);
        }
        arrange();
        if (auto* mergeRules = m_project.ability<MergeRules>()) {
            aimAtNewTargets(*mergeRules);
        }
        TextEdits edits;
        for (const ThingChange& change : thingChanges(m_level.id(), *m_store, m_kept, m_written)) {
            for (const ThingEdit& edit : change.edits) {
                edits.add(edit, change.now != nullptr ? *m_lines.at(change.now->id).json : things);
            }
        }
        edits.applyTo(m_project);
        for (const auto& [id, line] : m_lines) {
            sources.thingLines[id] = line.json->line();
        }
    }

private:
    struct Line {
        const JsonNode* json;
        ThingState state;
    };

    const ThingState* kept(ThingId id) const {
        const auto found = std::ranges::find(m_kept, id, &ThingState::id);
        return found == m_kept.end() ? nullptr : &*found;
    }

    ThingList listFrom(const JsonNode& json) {
        if (const JsonNode* holder = json.find(u"inside")) {
            return {{}, static_cast<ThingId>(holder->number(0, firstUnnumberedId - 1))};
        }
        if (m_level.id() == inventoryId && json.find(u"x") == nullptr) {
            return {{valueFrom(json[u"place"], m_place, m_names).number(), 0}};
        }
        return {cellWithin(json, m_level.bounds())};
    }

    /// What the editor would give the thing, if it were placed there.
    FieldValues valuesOfNew(KindId kind, Cell cell) const {
        const Transaction neverCommitted(m_project.history());
        Level& level = m_level.id() == inventoryId ? *m_project.levels().front() : m_level;
        return level.thingStore()->valuesOf(level.addThing(kind, {cell.centre()}));
    }

    void read(const JsonNode& json) {
        json.requireKeysAmong(m_keys);
        const JsonNode* slot = json.find(u"slot");
        ThingState state{static_cast<ThingId>(slot != nullptr ? slot->number(0, firstUnnumberedId - 1)
                                                              : firstUnnumberedId + int(m_order.size())),
                         listFrom(json)};
        if (m_lines.contains(state.id)) {
            json.fail(Tr::tr("slot %1 is on line %2 already. Leave “slot” out for a new object")
                          .arg(raw(state.id))
                          .arg(m_lines.at(state.id).json->line()));
        }
        static_cast<void>(json[u"item"]);
        for (const FieldInfo& field : m_store->fields()) {
            if (const JsonNode* given = json.find(field.id)) {
                const FieldValue& value = state.values[field.id] = valueFrom(*given, field, m_names);
                blaming(*given, [&] { field.validate(value); });
            }
        }
        fillIn(state, json);
        m_order.push_back(state.id);
        m_lines.emplace(state.id, Line{&json, state});
    }

    /// The values that were left out.
    void fillIn(ThingState& state, const JsonNode& json) const {
        const ThingState* former = kept(state.id);
        if (former != nullptr && m_store->canBecome(former->kind(), state.kind())) {
            state.values.insert(former->values.begin(), former->values.end());
            return;
        }
        try {
            state.values.merge(valuesOfNew(state.kind(), state.list.cell));
        } catch (const Error& error) {
            // A line that gives values of its own needs none: it may be in a slot that another line frees.
            if (state.values.size() == 1) {
                json.fail(error.message());
            }
        }
    }

    /// Puts holders before their contents, and leaves out what goes along with a thing whose line was deleted.
    void arrange() {
        std::map<ThingId, std::vector<ThingId>> contents;
        for (const ThingId id : m_order) {
            const Line& line = m_lines.at(id);
            for (const ThingId target : targetsAmong(line.state.values)) {
                requireKnown(line, target, Tr::tr("it points at slot %1, which was removed, so it loses its effect"));
            }
            if (const auto holder = line.state.list.holder) {
                requireKnown(line, *holder, Tr::tr("it lies in slot %1, which was removed, so it goes too"));
                contents[*holder].push_back(id);
            }
        }
        for (const ThingId id : m_order) {
            if (const ThingState& state = m_lines.at(id).state; !state.list.holder) {
                addWithContents(id, state.list.cell, contents);
            } else {
                requireNoLoop(m_lines.at(id));
            }
        }
    }

    /// A thing that is pointed at another is aimed at it too, unless its line gives an aim of its own.
    void aimAtNewTargets(const MergeRules& mergeRules) {
        for (ThingState& state : m_written) {
            const std::vector<ThingId> targets = targetsAmong(state.values);
            const std::optional<Cell> aim = mergeRules.aimOf(state.values);
            const auto target = aim && !targets.empty() ? std::ranges::find(m_written, targets.front(), &ThingState::id)
                                                        : m_written.end();
            if (target != m_written.end() && aim != target->list.cell && !givesOwnAim(mergeRules, state)) {
                mergeRules.setAim(state.values, target->list.cell);
            }
        }
    }

    bool givesOwnAim(const MergeRules& mergeRules, const ThingState& state) const {
        const auto hasSameAim = [&](const ThingState& other) {
            return mergeRules.aimOf(other.values) == mergeRules.aimOf(state.values);
        };
        const auto hasSameTarget = [&](const ThingState& other) {
            return targetsAmong(other.values) == targetsAmong(state.values);
        };
        if (const ThingState* former = kept(state.id); former != nullptr && mergeRules.aimOf(former->values)) {
            return hasSameTarget(*former) || !hasSameAim(*former);
        }
        FieldValues aimFields;
        mergeRules.setAim(aimFields, {});
        const JsonNode& json = *m_lines.at(state.id).json;
        const bool isGiven =
            std::ranges::any_of(aimFields, [&](const auto& field) { return json.find(field.first) != nullptr; });
        // A copied line has the aim of the one that it was copied from.
        const auto isOriginal = [&](const ThingState& other) { return haveSameValues(other.values, state.values); };
        const auto isTwin = [&](const ThingState& other) { return isOriginal(other) && hasSameTarget(other); };
        return isGiven && (std::ranges::none_of(m_kept, isOriginal) || std::ranges::any_of(m_kept, isTwin));
    }

    void requireKnown(const Line& line, ThingId other, const QString& consequence) {
        const ThingState* former = kept(line.state.id);
        const std::vector<ThingId> targets = former != nullptr ? targetsAmong(former->values) : std::vector<ThingId>();
        const bool wasSoBefore =
            former != nullptr && (former->list.holder == other || std::ranges::count(targets, other) > 0);
        if (!m_lines.contains(other) && !wasSoBefore) {
            line.json->fail(Tr::tr("no object has slot %1").arg(raw(other)));
        }
        if (!m_lines.contains(other)) {
            m_notes += line.json->remark(consequence.arg(raw(other)));
        }
    }

    void requireNoLoop(const Line& line) const {
        std::set<ThingId> seen;
        for (auto holder = line.state.list.holder; holder && m_lines.contains(*holder);
             holder = m_lines.at(*holder).state.list.holder) {
            if (!seen.insert(*holder).second) {
                line.json->fail(Tr::tr("an object cannot lie inside itself"));
            }
        }
    }

    void addWithContents(ThingId outermost, Cell cell, std::map<ThingId, std::vector<ThingId>>& contents) {
        for (std::vector pending{outermost}; !pending.empty();) {
            const ThingId id = pending.back();
            pending.pop_back();
            m_written.emplace_back(m_lines.at(id).state).list.cell = cell;
            pending.insert(pending.end(), contents[id].rbegin(), contents[id].rend());
        }
    }

    Project& m_project;
    Level& m_level;
    std::unique_ptr<ThingStore> m_store;
    ThingStates m_kept;
    QStringList& m_notes;
    QStringList m_keys{"slot", "name", "names", "x", "y", "inside", "place"};
    FieldInfo m_place{
        .id = "place", .kind = FieldKind::Choice, .choices = [this] { return inventoryPlacesOf(m_project); }};
    ChoiceNames m_names;
    std::vector<ThingId> m_order;
    std::map<ThingId, Line> m_lines;
    ThingStates m_written;
};

} // namespace

void packThings(Project& project, Level& level, const JsonNode& things, LevelSources& sources, QStringList& notes) {
    ThingPacker(project, level, notes).run(things, sources);
}

} // namespace stygian
