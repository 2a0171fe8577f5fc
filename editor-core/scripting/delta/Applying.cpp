#include "editor-core/scripting/delta/Applying.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/delta/States.h"

#include <set>

namespace stygian {
namespace {

template <typename Kind>
std::vector<std::pair<std::size_t, const Kind*>> editsOfKind(const std::vector<Edit>& edits) {
    std::vector<std::pair<std::size_t, const Kind*>> found;
    for (std::size_t index = 0; index < edits.size(); ++index) {
        if (const auto* edit = std::get_if<Kind>(&edits[index])) {
            found.emplace_back(index, edit);
        }
    }
    return found;
}

class Applier {
public:
    Applier(Project& project, const std::vector<Edit>& edits, OnClash onClash)
        : m_project(project), m_edits(edits), m_log(project.history(), onClash) {}

    /// Things come before sheets, since a savegame's figures follow from what the player carries.
    std::vector<Conflict> run() {
        changeLevels(Action::Add);
        for (const auto& [index, edit] : editsOfKind<CellEdit>(m_edits)) {
            changeCell(index, *edit);
        }
        changeThings();
        changeRows();
        changeLevels(Action::Remove);
        return m_log.finish();
    }

private:
    void changeLevels(Action action) {
        for (const auto& [index, edit] : editsOfKind<LevelEdit>(m_edits)) {
            const LevelId id = edit->level;
            const bool isThere = m_project.level(id) != nullptr;
            if (edit->action != action || (action == Action::Remove && !isThere)) {
                continue;
            }
            const auto change = [&] {
                if (isThere) {
                    m_project.removeLevel(id);
                }
                if (action == Action::Add) {
                    m_project.addLevel(id);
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

    template <typename Subject>
    void restoreValues(std::size_t index, const std::vector<Field<Subject>>& fields, Subject subject,
                       const std::vector<ValueEdit>& values) {
        // All are judged first, since setting one may bring another along.
        std::vector<std::pair<const Field<Subject>*, const FieldValue*>> allowed;
        for (const ValueEdit& value : values) {
            const Field<Subject>* field = findField(fields, value.field);
            if (field == nullptr) {
                m_log.obstruct(index, Tr::tr("There is no field “%1”.").arg(value.field));
            } else if (m_log.allows(index, value, field->get(subject))) {
                allowed.emplace_back(field, &value.after);
            }
        }
        std::ranges::sort(allowed);
        for (const auto& each : allowed) {
            const auto restore = [&] {
                if (each.first->get(subject) != *each.second) {
                    each.first->restore(subject, *each.second);
                }
            };
            m_log.attempt(index, restore, each.first->id);
        }
    }

    void changeCell(std::size_t index, const CellEdit& edit) {
        Level* level = levelFor(index, edit.level);
        if (level != nullptr && (edit.level == inventoryId || !level->bounds().contains(edit.cell))) {
            m_log.obstruct(index, Tr::tr("Tile %1 is outside the map.").arg(edit.cell.text()));
        } else if (level != nullptr) {
            restoreValues(index, level->cellFields(), edit.cell, edit.values);
        }
    }

    void changeThings() {
        std::map<LevelId, NumberedThingEdits> byLevel;
        for (const auto& numbered : editsOfKind<ThingEdit>(m_edits)) {
            byLevel[numbered.second->level].push_back(numbered);
        }
        for (const auto& [id, edits] : byLevel) {
            if (Level* level = levelFor(edits.front().first, id)) {
                applyThingEdits(*level, edits, m_log);
            }
        }
    }

    void changeRows() {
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
            } else {
                changeRow(numbered.first, edit, **sheet);
            }
        }
    }

    void changeRow(std::size_t index, const RowEdit& edit, const Sheet& sheet) {
        const std::optional<RowId> row = sheet.rowOf(edit.row);
        const bool isThere = row && sheet.hasRow(*row);
        if (!row || (edit.action == Action::Change && !isThere)) {
            m_log.obstruct(index, Tr::tr("There is no such row."));
        } else if (edit.action == Action::Remove) {
            if (isThere && (edit.before == digestOf(carriedValues(sheet.fields, *row)) || m_log.clash(index))) {
                resize(index, sheet.removeRow, *row);
            }
        } else if (edit.action == Action::Change || (isThere ? holdsValues(sheet, *row, edit) || m_log.clash(index)
                                                             : resize(index, sheet.addRow, *row))) {
            restoreValues(index, sheet.fields, *row, edit.values);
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
    std::set<LevelId> m_barred;
};

} // namespace

std::vector<Conflict> applyEdits(Project& project, const std::vector<Edit>& edits, OnClash onClash) {
    return Applier(project, edits, onClash).run();
}

bool ConflictLog::clash(std::size_t edit, const QString& field) {
    m_conflicts.push_back({edit, field});
    return m_onClash == OnClash::TakeEdit;
}

bool ConflictLog::allows(std::size_t edit, const ValueEdit& value, const FieldValue& current) {
    return !value.before || current == value.after || digestOf(current) == value.before || clash(edit, value.field);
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
