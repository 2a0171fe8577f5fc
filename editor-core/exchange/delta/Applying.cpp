#include "editor-core/exchange/delta/Applying.h"

#include "editor-core/exchange/delta/ListRows.h"
#include "editor-core/exchange/delta/MergeRules.h"
#include "editor-core/exchange/delta/States.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian {
namespace {

class Applier {
public:
    Applier(Project& project, const std::vector<Edit>& edits, OnClash onClash, AppliedThings& applied)
        : m_project(project), m_edits(edits), m_log(project.history(), onClash), m_applied(applied),
          m_mergeRules(project.ability<MergeRules>()) {}

    /// Rows are judged before anything that can bring them along, as a conversation does its globals.
    std::vector<Conflict> run() {
        changeLevels(Action::Add);
        for (const auto& [index, edit] : editsOfKind<CellEdit>(m_edits)) {
            changeCell(index, *edit);
        }
        const std::vector<RowStep> rowSteps = planRows();
        changeThings();
        for (const auto& [list, edits] : m_listEdits) {
            changeList(list.second, edits);
        }
        std::ranges::for_each(rowSteps, [this](const RowStep& step) { changeRow(step); });
        changeLevels(Action::Remove);
        return m_log.finish();
    }

private:
    struct RowStep {
        std::size_t index;
        Action action;
        const Sheet* sheet;
        RowId row;
        FieldValues values;
    };

    struct ListEdits {
        const Sheet* sheet = nullptr;
        std::vector<std::size_t> indices;
        /// With the rows that they name.
        std::vector<std::pair<RowId, const RowEdit*>> edits;
    };

    void changeLevels(Action action) {
        for (const auto& [index, edit] : editsOfKind<LevelEdit>(m_edits)) {
            const LevelId id = edit->level;
            const bool isThere = m_project.level(id) != nullptr;
            if (edit->action != action || (action == Action::Remove && !isThere)) {
                continue;
            }
            const auto change = [&] {
                if (isThere) {
                    requireLevelSlots(m_project).removeLevel(id);
                }
                if (action == Action::Add) {
                    requireLevelSlots(m_project).addLevel(id);
                }
            };
            if ((action == Action::Add && isThere && !m_log.clash(index)) || !m_log.attempt(index, change)) {
                m_barred.insert(id);
            }
        }
    }

    /// Null, after saying why if that has not been said, for a level that the edit cannot go to.
    Level* levelFor(std::size_t index, LevelId id) {
        Level* level = m_project.levelOrInventory(id);
        if (level == nullptr && !m_barred.contains(id)) {
            m_log.obstruct(index, id == inventoryId ? Tr::tr("This is not a savegame.")
                                                    : Tr::tr("There is no level %1.").arg(raw(id)));
            m_barred.insert(id);
        }
        return m_barred.contains(id) ? nullptr : level;
    }

    /// The values that are to be set. Something that is not there yet has no subject.
    template <typename Subject>
    FieldValues judge(std::size_t index, const std::vector<Field<Subject>>& fields, std::optional<Subject> subject,
                      const std::vector<ValueEdit>& values) {
        FieldValues allowed;
        for (const ValueEdit& value : values) {
            const Field<Subject>* field = findField(fields, value.field);
            if (field == nullptr) {
                m_log.obstruct(index, Tr::tr("There is no field “%1”.").arg(value.field));
                continue;
            }
            const FieldValue current = subject ? field->get(*subject) : FieldValue();
            if (!value.patch) {
                if (!subject || m_log.allows(index, value, current)) {
                    allowed[value.field] = value.after;
                }
            } else if (const auto text =
                           current.isOfKind(FieldKind::Text) ? value.patch->appliedTo(current.text()) : std::nullopt;
                       text && checksumOf(current) == value.before) {
                allowed[value.field] = *text;
            } else if (checksumOf(current) != value.patch->result) {
                m_log.obstruct(index, Tr::tr("It changes a part of a text, and that text is another now."),
                               value.field);
            }
        }
        return allowed;
    }

    template <typename Subject>
    void restoreValues(std::size_t index, const std::vector<Field<Subject>>& fields, Subject subject,
                       const FieldValues& values) {
        for (const Field<Subject>& field : fields) {
            const auto value = values.find(field.id);
            const auto restore = [&] {
                if (field.get(subject) != value->second) {
                    field.restore(subject, value->second);
                }
            };
            if (value != values.end()) {
                m_log.attempt(index, restore, field.id);
            }
        }
    }

    void changeCell(std::size_t index, const CellEdit& edit) {
        Level* level = levelFor(index, edit.level);
        if (level != nullptr && (edit.level == inventoryId || !level->bounds().contains(edit.cell))) {
            m_log.obstruct(index, Tr::tr("Tile %1 is outside the map.").arg(edit.cell.text()));
        } else if (level != nullptr) {
            restoreValues(index, level->cellFields(), edit.cell,
                          judge(index, level->cellFields(), std::optional(edit.cell), edit.values));
        }
    }

    void changeThings() {
        for (const auto& [id, edits] : thingEditsByLevel(m_edits)) {
            if (Level* level = levelFor(edits.front().first, id)) {
                applyThingEdits(*level, edits, m_log, m_applied);
            }
        }
    }

    std::vector<RowStep> planRows() {
        std::vector<RowStep> steps;
        auto edits = editsOfKind<RowEdit>(m_edits);
        const std::vector<const Sheet*> sheets = edits.empty() ? std::vector<const Sheet*>() : m_project.sheets();
        // A list shrinks from its end.
        const auto isRemoval = [](const auto& numbered) { return numbered.second->action == Action::Remove; };
        std::reverse(edits.begin(), std::stable_partition(edits.begin(), edits.end(), isRemoval));
        for (const auto& numbered : edits) {
            const RowEdit& edit = *numbered.second;
            if (edit.level && levelFor(numbered.first, *edit.level) == nullptr) {
                continue;
            }
            const auto sheet = std::ranges::find_if(
                sheets, [&](const Sheet* each) { return each->id == edit.sheet && each->level == edit.level; });
            if (sheet == sheets.end()) {
                m_log.obstruct(numbered.first, Tr::tr("The file that holds this is not among those that are open."));
            } else if (const auto row = (*sheet)->rowOf(edit.row); row && isSheetOfLists(m_mergeRules, **sheet)) {
                ListEdits& list =
                    m_listEdits[{sheet - sheets.begin(), m_mergeRules->startOfList(**sheet, *row).value_or(*row)}];
                list.sheet = *sheet;
                list.indices.push_back(numbered.first);
                list.edits.emplace_back(*row, &edit);
            } else if (auto step = planRow(numbered.first, edit, **sheet)) {
                steps.push_back(std::move(*step));
            }
        }
        return steps;
    }

    std::optional<RowStep> planRow(std::size_t index, const RowEdit& edit, const Sheet& sheet) {
        const std::optional<RowId> row = sheet.rowOf(edit.row);
        const bool isThere = row && sheet.hasRow(*row);
        if (!row || (edit.action == Action::Change && !isThere)) {
            m_log.obstruct(index, Tr::tr("There is no such row."));
            return std::nullopt;
        }
        const bool clashes =
            isThere && edit.action != Action::Change &&
            (edit.action == Action::Add ? !holdsValues(sheet, *row, edit)
                                        : edit.before != checksumOf(carriedValues(sheet.fields, *row)));
        if (clashes && !m_log.clash(index)) {
            return std::nullopt;
        }
        return RowStep{index, edit.action, &sheet, *row,
                       judge(index, sheet.fields, isThere ? row : std::nullopt, edit.values)};
    }

    /// Changes come first, while the rows still have the numbers under which they were found.
    void changeList(RowId start, const ListEdits& list) {
        const Sheet& sheet = *list.sheet;
        auto ofOldRows = list.edits;
        std::erase_if(ofOldRows, [](const auto& each) { return each.second->action == Action::Add; });
        const RowFinder finder(rowListsOf(*m_mergeRules, sheet)[start], ofOldRows);
        std::map<RowId, std::size_t, std::greater<>> removals;
        std::multimap<RowId, std::size_t> additions;
        for (std::size_t at = 0; at < list.edits.size(); ++at) {
            const auto& [named, edit] = list.edits[at];
            const std::size_t index = list.indices[at];
            const std::optional<RowFinder::SearchResult> found = finder.find(named);
            if (edit->action == Action::Add) {
                additions.emplace(named, index);
            } else if (edit->action == Action::Remove) {
                if (found && (found->isUnchanged || m_log.clash(index))) {
                    removals.emplace(found->row, index);
                }
            } else if (found) {
                restoreValues(index, sheet.fields, found->row,
                              judge(index, sheet.fields, std::optional(found->row), edit->values));
            } else {
                m_log.obstruct(index, Tr::tr("There is no such row."));
            }
        }
        for (const auto& [row, index] : removals) {
            resize(index, sheet.removeRow, row);
        }
        for (const auto& [named, index] : additions) {
            const auto& edit = std::get<RowEdit>(m_edits[index]);
            const std::optional<RowId> row = placeOfNewRow(rowListsOf(*m_mergeRules, sheet)[start], start, named, edit);
            if (row && resize(index, sheet.addRow, *row)) {
                restoreValues(index, sheet.fields, *row, judge<RowId>(index, sheet.fields, std::nullopt, edit.values));
            }
        }
    }

    void changeRow(const RowStep& step) {
        const Sheet& sheet = *step.sheet;
        if (step.action == Action::Remove) {
            if (sheet.hasRow(step.row)) {
                resize(step.index, sheet.removeRow, step.row);
            }
        } else if (sheet.hasRow(step.row) || resize(step.index, sheet.addRow, step.row)) {
            restoreValues(step.index, sheet.fields, step.row, step.values);
        }
    }

    static bool holdsValues(const Sheet& sheet, RowId row, const RowEdit& edit) {
        return std::ranges::all_of(edit.values, [&](const ValueEdit& value) {
            const RowField* field = findField(sheet.fields, value.field);
            return field != nullptr && field->get(row) == value.after;
        });
    }

    bool resize(std::size_t index, const std::function<void(RowId)>& addOrRemove, RowId row) {
        if (!addOrRemove) {
            m_log.obstruct(index, Tr::tr("The rows of this table are fixed."));
            return false;
        }
        return m_log.attempt(index, [&] { addOrRemove(row); });
    }

    Project& m_project;
    const std::vector<Edit>& m_edits;
    ConflictLog m_log;
    AppliedThings& m_applied;
    MergeRules* m_mergeRules;
    std::set<LevelId> m_barred;
    /// By the place of the sheet and the first row of the list.
    std::map<std::pair<std::ptrdiff_t, RowId>, ListEdits> m_listEdits;
};

} // namespace

std::vector<Conflict> applyEdits(Project& project, const std::vector<Edit>& edits, OnClash onClash,
                                 AppliedThings* applied) {
    AppliedThings unwanted;
    return Applier(project, edits, onClash, applied != nullptr ? *applied : unwanted).run();
}

std::optional<ThingId> AppliedThings::find(LevelId level, const ThingRef& ref) const {
    const auto found = ids.find({level, ref.isNew, ref.id});
    return found == ids.end() ? std::nullopt : std::optional(found->second);
}

std::map<LevelId, NumberedThingEdits> thingEditsByLevel(const std::vector<Edit>& edits) {
    std::map<LevelId, NumberedThingEdits> byLevel;
    for (const auto& numbered : editsOfKind<ThingEdit>(edits)) {
        byLevel[numbered.second->level].push_back(numbered);
    }
    return byLevel;
}

std::set<LevelId> levelsEditedInPlace(Project& project, const std::vector<Edit>& edits) {
    std::set<LevelId> ids;
    for (const auto& [index, edit] : editsOfKind<ThingEdit>(edits)) {
        if (project.level(edit->level) != nullptr) {
            ids.insert(edit->level);
        }
    }
    for (const auto& [index, edit] : editsOfKind<LevelEdit>(edits)) {
        ids.erase(edit->level);
    }
    return ids;
}

bool ConflictLog::clash(std::size_t edit, const QString& field) {
    m_conflicts.push_back({edit, field});
    return m_onClash == OnClash::TakeEdit;
}

bool ConflictLog::allows(std::size_t edit, const ValueEdit& value, const FieldValue& current) {
    return !value.before || current == value.after || checksumOf(current) == value.before || clash(edit, value.field);
}

void ConflictLog::obstruct(std::size_t edit, const QString& obstacle, const QString& field) {
    m_conflicts.push_back({edit, field, obstacle});
}

bool ConflictLog::attempt(std::size_t edit, const std::function<void()>& step, const QString& field) {
    try {
        Transaction transaction(m_history);
        step();
        transaction.commit();
        return true;
    } catch (const Error& error) {
        obstruct(edit, error.message(), field);
        return false;
    }
}

std::vector<Conflict> ConflictLog::finish() {
    std::ranges::stable_sort(m_conflicts, {}, &Conflict::edit);
    return std::move(m_conflicts);
}

} // namespace stygian
