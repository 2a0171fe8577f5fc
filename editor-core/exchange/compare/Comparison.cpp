#include "editor-core/exchange/compare/Comparison.h"

#include "editor-core/exchange/delta/ListRows.h"
#include "editor-core/exchange/delta/MergeRules.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Progress.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

#include <set>

namespace stygian {
namespace {

class Comparer {
public:
    Comparer(Project& old, Project& now, Viewpoint viewpoint)
        : m_old(old), m_now(now), m_wording(viewpoint), m_oldSheets(old.sheets()), m_newSheets(now.sheets()),
          m_oldBuffers(old.buffers()), m_newBuffers(now.buffers()), m_oldRules(old.ability<MergeRules>()),
          m_newRules(now.ability<MergeRules>()) {}

    std::vector<Difference> run() {
        // An unreadable level is neither added nor removed.
        std::set<LevelId> ids;
        std::set<LevelId> unreadable;
        for (const Project* project : {&m_old, &m_now}) {
            for (const LevelEntry& entry : project->levelEntries()) {
                (entry.failure.isEmpty() ? ids : unreadable).insert(entry.id);
            }
        }
        m_levelCount = ids.size();
        for (const LevelId id : ids) {
            reportShareOfLevel(0);
            if (unreadable.contains(id)) {
                m_found.push_back({.level = id, .detail = Tr::tr("one of the two cannot be read")});
            } else {
                compareLevel(id);
            }
            ++m_levelsDone;
        }
        if (inventoryOf(m_old) != nullptr && inventoryOf(m_now) != nullptr) {
            compareThings(*inventoryOf(m_old), *inventoryOf(m_now));
        }
        compareSheets(std::nullopt);
        compareOtherFiles();
        return std::move(m_found);
    }

private:
    void reportShareOfLevel(double share) const {
        reportProgress((static_cast<double>(m_levelsDone) + share) / static_cast<double>(m_levelCount));
    }

    void compareLevel(LevelId id) {
        Level* old = m_old.level(id);
        Level* now = m_now.level(id);
        if (now == nullptr) {
            m_found.push_back({.action = Action::Remove,
                               .level = id,
                               .detail = m_wording.removed(),
                               .edits = {LevelEdit{id, Action::Remove}}});
        } else if (old == nullptr) {
            m_found.push_back(
                {.action = Action::Add, .level = id, .detail = m_wording.added(), .edits = wholeLevel(*now)});
        } else if (!hasSameBytes(id)) {
            compareSheets(id);
            compareCells(*old, *now);
            compareThings(*old, *now);
            compareListFaults(id);
        }
    }

    /// Sound lists follow from the things, so only their faults can differ.
    void compareListFaults(LevelId id) {
        if (!m_oldRules) {
            return;
        }
        const std::set<QString> before = m_oldRules->listFaults(id);
        const std::set<QString> after = m_newRules->listFaults(id);
        std::vector<QString> faults;
        std::ranges::set_symmetric_difference(before, after, std::back_inserter(faults));
        for (const QString& fault : faults) {
            m_found.push_back({.level = id,
                               .place = Tr::tr("lists of slots"),
                               .detail = m_wording.ofFault(fault, after.contains(fault))});
        }
    }

    bool hasSameBytes(LevelId id) const {
        const QString prefix = QString("level%1/").arg(raw(id));
        bool isKnown = false;
        for (auto old = m_oldBuffers.lower_bound(prefix); old != m_oldBuffers.end() && old->first.startsWith(prefix);
             ++old) {
            const auto now = m_newBuffers.find(old->first);
            if (now == m_newBuffers.end() || !std::ranges::equal(old->second->bytes(), now->second->bytes())) {
                return false;
            }
            isKnown = true;
        }
        return isKnown;
    }

    template <typename Subject>
    static std::vector<ValueEdit> allValues(const std::vector<Field<Subject>>& fields, Subject subject) {
        std::vector<ValueEdit> values;
        for (const auto& [field, value] : carriedValues(fields, subject)) {
            values.push_back({field, {}, value});
        }
        return values;
    }

    std::vector<Edit> wholeLevel(Level& level) const {
        std::vector<Edit> edits{LevelEdit{level.id(), Action::Add}};
        for (const Cell cell : storedCellsOf(level)) {
            edits.emplace_back(CellEdit{level.id(), cell, allValues(level.cellFields(), cell)});
        }
        const ThingStates states = thingStatesOf(level);
        for (const ThingChange& change : thingChanges(level.id(), *level.thingStore(), {}, states)) {
            edits.emplace_back(change.edits.front());
        }
        for (const Sheet* sheet : m_newSheets) {
            for (const RowId row : sheet->level == level.id() ? sheet->rows() : std::vector<RowId>()) {
                edits.emplace_back(RowEdit{sheet->id, sheet->level, sheet->keyOf(row),
                                           sheet->addRow ? Action::Add : Action::Change,
                                           allValues(sheet->fields, row)});
            }
        }
        return edits;
    }

    /// Calls `report` with each value that differs, and with that in words.
    template <typename Subject, typename Report>
    void compareValues(const std::vector<Field<Subject>>& old, const std::vector<Field<Subject>>& now, Subject subject,
                       bool isOpaque, const Report& report) {
        for (std::size_t index = 0; index < std::min(old.size(), now.size()); ++index) {
            const Field<Subject>& field = old[index];
            if (!isCarried(field) || field.id != now[index].id) {
                continue;
            }
            if (const FieldValue before = field.get(subject), after = now[index].get(subject); before != after) {
                report(ValueEdit{field.id, checksumOf(before), after},
                       isOpaque ? m_wording.ofOpaqueValue() : m_wording.ofValue(field, before, after));
            }
        }
    }

    void compareCells(Level& old, Level& now) {
        constexpr std::size_t cellsBetweenReports = 1024;
        const auto cells = storedCellsOf(old);
        std::size_t done = 0;
        for (const Cell cell : cells) {
            if (++done % cellsBetweenReports == 0) {
                reportShareOfLevel(0.3 * static_cast<double>(done) / static_cast<double>(cells.size()));
            }
            CellEdit edit{old.id(), cell};
            QStringList parts;
            compareValues(old.cellFields(), now.cellFields(), cell, false, [&](ValueEdit value, const QString& words) {
                edit.values.push_back(std::move(value));
                parts += words;
            });
            if (!parts.isEmpty()) {
                m_found.push_back(
                    {Action::Change, old.id(), cell, {}, {}, tileInWords(cell), parts.join("; "), {edit}});
            }
        }
    }

    void compareThings(Level& old, Level& now) {
        const ThingStates before = thingStatesOf(old);
        reportShareOfLevel(old.id() == inventoryId ? 0 : 0.55);
        const ThingStates after = thingStatesOf(now);
        reportShareOfLevel(old.id() == inventoryId ? 0 : 0.8);
        for (const ThingChange& change : thingChanges(old.id(), *old.thingStore(), before, after)) {
            Difference& difference = m_found.emplace_back(Difference{change.edits.front().action, old.id()});
            difference.edits.assign(change.edits.begin(), change.edits.end());
            if (change.old == nullptr) {
                difference.cell = change.now->list.cell;
                difference.place = thingInWords(m_now, now, change.now->id);
                difference.detail = m_wording.added();
                continue;
            }
            difference.cell = change.old->list.cell;
            difference.thing = change.old->id;
            difference.place = thingInWords(m_old, old, change.old->id);
            difference.detail =
                change.now == nullptr ? m_wording.removed() : m_wording.ofThing(change, m_old, old, m_now, now);
            if (change.now != nullptr && change.now->list.cell != change.old->list.cell) {
                difference.otherCell = change.now->list.cell;
            }
        }
    }

    void compareSheets(std::optional<LevelId> level) {
        const auto hasSameContent = [](const SideFile* a, const SideFile* b) { return a->content() == b->content(); };
        for (const Sheet* old : m_oldSheets) {
            const auto now = std::ranges::find_if(
                m_newSheets, [old](const Sheet* each) { return each->level == old->level && each->id == old->id; });
            if (old->level == level && now != m_newSheets.end() &&
                (old->files.empty() || !std::ranges::equal(old->files, (*now)->files, hasSameContent))) {
                const std::size_t first = m_found.size();
                if (isSheetOfLists(m_oldRules, *old)) {
                    compareLists(*old, **now);
                } else {
                    compareRows(*old, **now);
                }
                if (m_found.size() > first + 1 && (old->rows().empty() || (*now)->rows().empty())) {
                    joinFrom(first, inSentence(old->title));
                }
            }
        }
    }

    /// A sheet that comes or goes whole, such as a level's automap, is one difference.
    void joinFrom(std::size_t first, const QString& place) {
        m_found[first].edits = editsOf({m_found.begin() + static_cast<std::ptrdiff_t>(first), m_found.end()});
        m_found[first].place = place;
        m_found.resize(first + 1);
    }

    void compareLists(const Sheet& old, const Sheet& now) {
        const RowLists before = rowListsOf(*m_oldRules, old);
        const RowLists after = rowListsOf(*m_newRules, now);
        for (const RowChange& change : rowChanges(old, before, after)) {
            Difference& difference = m_found.emplace_back(Difference{change.edit.action, old.level});
            difference.edits = {change.edit};
            difference.place =
                change.old != nullptr ? rowInWords(old, change.old->id) : rowInWords(now, change.now->id);
            if (change.old == nullptr || change.now == nullptr) {
                difference.detail = change.old == nullptr ? m_wording.added() : m_wording.removed();
            } else {
                const ValueEdit& value = change.edit.values.front();
                difference.detail = m_wording.ofValue(*findField(old.fields, value.field),
                                                      change.old->values.at(value.field), value.after);
            }
        }
    }

    void compareRows(const Sheet& old, const Sheet& now) {
        const std::vector<RowId> before = old.rows();
        const std::vector<RowId> after = now.rows();
        std::vector<RowId> all;
        std::ranges::set_union(before, after, std::back_inserter(all));
        for (const RowId row : all) {
            const auto report = [&](Action action, const QString& detail, std::vector<ValueEdit> values) {
                RowEdit edit{old.id, old.level, old.keyOf(row), action, std::move(values)};
                if (action == Action::Remove) {
                    edit.before = checksumOf(carriedValues(old.fields, row));
                }
                m_found.push_back({action,
                                   old.level,
                                   {},
                                   {},
                                   {},
                                   rowInWords(action == Action::Add ? now : old, row),
                                   detail,
                                   {edit}});
            };
            if (!std::ranges::binary_search(after, row)) {
                report(Action::Remove, m_wording.removed(), {});
            } else if (!std::ranges::binary_search(before, row)) {
                report(Action::Add, m_wording.added(), allValues(now.fields, row));
            } else {
                compareValues(
                    old.fields, now.fields, row, old.form == SheetForm::Opaque,
                    [&](const ValueEdit& value, const QString& words) { report(Action::Change, words, {value}); });
            }
        }
    }

    /// By their own names, since one of the two may have been opened from further up.
    static std::map<QString, QString> filesWithoutSheets(const Project& project,
                                                         const std::vector<const Sheet*>& sheets) {
        std::map<QString, QString> paths;
        for (const ProjectFile& file : project.files()) {
            if (!file.content) {
                paths.try_emplace(QFileInfo(file.name).fileName().toUpper(), file.name);
            }
        }
        for (const ProjectFile& file : project.files()) {
            if (file.content) {
                paths.erase(QFileInfo(file.name).fileName().toUpper());
            }
        }
        for (const Sheet* sheet : sheets) {
            for (const SideFile* file : sheet->files) {
                paths.erase(file->name());
            }
        }
        return paths;
    }

    void compareOtherFiles() {
        const std::map<QString, QString> others = filesWithoutSheets(m_now, m_newSheets);
        for (const auto& [name, path] : filesWithoutSheets(m_old, m_oldSheets)) {
            if (const auto other = others.find(name);
                other != others.end() &&
                fingerprintOfFile(m_old.root().pathOf(path)) != fingerprintOfFile(m_now.root().pathOf(other->second))) {
                m_found.push_back({.place = name, .detail = Tr::tr("the files differ")});
            }
        }
    }

    Project& m_old;
    Project& m_now;
    Wording m_wording;
    std::vector<const Sheet*> m_oldSheets;
    std::vector<const Sheet*> m_newSheets;
    std::map<QString, Buffer*> m_oldBuffers;
    std::map<QString, Buffer*> m_newBuffers;
    MergeRules* m_oldRules;
    MergeRules* m_newRules;
    std::vector<Difference> m_found;
    std::size_t m_levelCount = 0;
    std::size_t m_levelsDone = 0;
};

} // namespace

QString Difference::sentence() const {
    const QString where = !level            ? place
                          : place.isEmpty() ? levelInWords(*level)
                                            : Tr::tr("%1, %2").arg(levelInWords(*level), place);
    return Tr::tr("%1: %2").arg(where, detail);
}

void requireSameGame(const Project& old, const Project& now) {
    if (old.gameId() != now.gameId()) {
        throw FileError(
            now.path(),
            Tr::tr("it is from %1, so it cannot be compared with one from %2").arg(now.gameName(), old.gameName()));
    }
}

std::vector<Difference> compareProjects(Project& old, Project& now, Viewpoint viewpoint) {
    requireSameGame(old, now);
    return Comparer(old, now, viewpoint).run();
}

std::vector<Edit> editsOf(const std::vector<Difference>& differences) {
    std::vector<Edit> edits;
    for (const Difference& difference : differences) {
        edits.insert(edits.end(), difference.edits.begin(), difference.edits.end());
    }
    return edits;
}

} // namespace stygian
