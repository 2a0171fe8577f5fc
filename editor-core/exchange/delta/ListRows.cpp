#include "editor-core/exchange/delta/ListRows.h"

#include "editor-core/exchange/delta/ThingFinder.h"

namespace stygian {
namespace {

using RowList = std::vector<ListedRow>;
using Marks = std::map<QString, Checksum>;

Marks marksOf(const FieldValues& values) {
    Marks marks;
    for (const auto& [field, value] : values) {
        marks[field] = checksumOf(value);
    }
    return marks;
}

/// How many values a row shares with another, or 0 if that is too little for it to be the same row after an edit.
int likeness(const Marks& marks, const FieldValues& values) {
    int shared = 0;
    bool sharesText = false;
    for (const auto& [field, value] : values) {
        if (const auto mark = marks.find(field); mark != marks.end() && mark->second == checksumOf(value)) {
            ++shared;
            sharesText |= value.isOfKind(FieldKind::Text) && !value.text().isEmpty();
        }
    }
    return sharesText || 2 * shared >= std::ssize(values) ? shared : 0;
}

using RowPair = std::pair<const ListedRow*, const ListedRow*>;

/// Both lists in their order, with as many equal rows paired as can be, and between those the rows that are alike.
std::vector<RowPair> aligned(const RowList& old, const RowList& now) {
    const std::size_t same =
        std::ranges::mismatch(old, now, {}, &ListedRow::values, &ListedRow::values).in1 - old.begin();
    constexpr std::int64_t worthOfEqual = 1 << 20;
    std::vector worth(old.size() + 1, std::vector<std::int64_t>(now.size() + 1));
    for (std::size_t i = old.size(); i-- > same;) {
        const Marks marks = marksOf(old[i].values);
        for (std::size_t j = now.size(); j-- > same;) {
            const std::int64_t pair = old[i].values == now[j].values ? worthOfEqual : likeness(marks, now[j].values);
            worth[i][j] = std::max({worth[i + 1][j], worth[i][j + 1], worth[i + 1][j + 1] + pair});
        }
    }
    std::vector<RowPair> pairs;
    for (std::size_t i = 0, j = 0; i < old.size() || j < now.size();) {
        if (i >= same && i < old.size() && worth[i][j] == worth[i + 1][j]) {
            pairs.emplace_back(&old[i++], nullptr);
        } else if (i >= same && j < now.size() && worth[i][j] == worth[i][j + 1]) {
            pairs.emplace_back(nullptr, &now[j++]);
        } else {
            pairs.emplace_back(&old[i++], &now[j++]);
        }
    }
    return pairs;
}

RowEdit additionIn(const Sheet& sheet, const std::vector<RowPair>& pairs, const ListedRow& row) {
    RowEdit edit{sheet.id, sheet.level, sheet.keyOf(row.id), Action::Add};
    for (const auto& [field, value] : row.values) {
        edit.values.push_back({field, {}, value});
    }
    RowSignature& signs = edit.signs.emplace();
    for (const auto& [old, now] : pairs) {
        if (now != nullptr && now->id < row.id) {
            signs.after = checksumOf(now->values);
        }
        signs.twins += int(now != nullptr && now->values == row.values && (old != nullptr || now->id < row.id));
    }
    return edit;
}

RowEdit editOfOld(const Sheet& sheet, const std::vector<RowPair>& pairs, const ListedRow& row, Action action) {
    RowEdit edit{sheet.id, sheet.level, sheet.keyOf(row.id), action, {}, checksumOf(row.values)};
    RowSignature& signs = edit.signs.emplace(RowSignature{marksOf(row.values)});
    for (const auto& [old, now] : pairs) {
        if (now != nullptr && old != &row) {
            signs.twins += int(old != nullptr && old->values == row.values && now->values == row.values);
            signs.kin += int(likeness(signs.marks, now->values) > 0);
        }
    }
    return edit;
}

void addRowChanges(const Sheet& sheet, const RowList& before, const RowList& after, std::vector<RowChange>& changes) {
    const std::vector<RowPair> pairs = aligned(before, after);
    for (const auto& [old, now] : pairs) {
        if (old == nullptr) {
            changes.push_back({old, now, additionIn(sheet, pairs, *now)});
        } else if (now == nullptr) {
            changes.push_back({old, now, editOfOld(sheet, pairs, *old, Action::Remove)});
        } else {
            for (const RowField& field : sheet.fields) {
                if (isCarried(field) && old->values.at(field.id) != now->values.at(field.id)) {
                    RowEdit edit = editOfOld(sheet, pairs, *old, Action::Change);
                    edit.values.push_back({field.id, checksumOf(old->values.at(field.id)), now->values.at(field.id)});
                    changes.push_back({old, now, std::move(edit)});
                }
            }
        }
    }
}

std::int64_t rowsBetween(RowId a, RowId b) {
    return std::abs(std::int64_t{static_cast<std::uint32_t>(a)} - static_cast<std::uint32_t>(b));
}

RowId rowAfter(RowId row, std::size_t steps) {
    return static_cast<RowId>(static_cast<std::size_t>(row) + steps);
}

/// The row with the highest score above 0, and of several the nearest. Nothing if no more than `others` have a score.
std::optional<RowId> bestRow(const RowList& list, RowId named, int others,
                             const std::function<int(const ListedRow&)>& scoreOf) {
    std::vector<std::tuple<int, std::int64_t, RowId>> ranked;
    for (const ListedRow& row : list) {
        if (const int score = scoreOf(row); score > 0) {
            ranked.emplace_back(-score, rowsBetween(row.id, named), row.id);
        }
    }
    return std::ssize(ranked) > others ? std::optional(std::get<RowId>(std::ranges::min(ranked))) : std::nullopt;
}

} // namespace

bool isSheetOfLists(const MergeRules* mergeRules, const Sheet& sheet) {
    return mergeRules != nullptr && mergeRules->startOfList(sheet, RowId{});
}

RowLists rowListsOf(const MergeRules& mergeRules, const Sheet& sheet) {
    RowLists lists;
    for (const RowId row : sheet.rows()) {
        lists[mergeRules.startOfList(sheet, row).value_or(RowId{})].push_back({row, carriedValues(sheet.fields, row)});
    }
    return lists;
}

std::vector<RowChange> rowChanges(const Sheet& sheet, const RowLists& old, const RowLists& now) {
    std::set<RowId> starts;
    for (const RowLists* lists : {&old, &now}) {
        for (const auto& [start, list] : *lists) {
            starts.insert(start);
        }
    }
    const RowList none;
    std::vector<RowChange> changes;
    for (const RowId start : starts) {
        addRowChanges(sheet, old.contains(start) ? old.at(start) : none, now.contains(start) ? now.at(start) : none,
                      changes);
    }
    return changes;
}

RowFinder::RowFinder(const RowList& list, const std::vector<std::pair<RowId, const RowEdit*>>& edits) {
    std::set<RowId> claimed;
    const auto claim = [&](RowId named, std::optional<RowId> row, bool isUnchanged) {
        if (row && m_found.try_emplace(named, SearchResult{*row, isUnchanged}).second) {
            claimed.insert(*row);
        }
    };
    for (const auto& [named, edit] : edits) {
        if (edit->signs) {
            const auto isEqual = [&, &before = edit->before](const ListedRow& row) {
                return int(!claimed.contains(row.id) && checksumOf(row.values) == before);
            };
            claim(named, bestRow(list, named, edit->signs->twins, isEqual), true);
        } else if (const auto row = std::ranges::find(list, named, &ListedRow::id); row != list.end()) {
            claim(named, named, edit->before == checksumOf(row->values));
        }
    }
    // The rest have been changed or removed since. Only the count of rows like them tells which.
    for (const auto& [named, edit] : edits) {
        if (edit->signs) {
            const auto scoreOf = [&, &signs = *edit->signs, &own = *edit](const ListedRow& row) {
                const bool isDone = std::ranges::all_of(own.values, [&](const ValueEdit& value) {
                    const auto held = row.values.find(value.field);
                    return held != row.values.end() &&
                           checksumOf(held->second) == (value.patch ? value.patch->result : checksumOf(value.after));
                });
                const int shared = claimed.contains(row.id) ? 0 : likeness(signs.marks, row.values);
                return shared > 0 ? 2 * shared + int(isDone) : 0;
            };
            claim(named, bestRow(list, named, edit->signs->kin, scoreOf), false);
        }
    }
}

std::optional<RowFinder::SearchResult> RowFinder::find(RowId named) const {
    const auto found = m_found.find(named);
    return found == m_found.end() ? std::nullopt : std::optional(found->second);
}

std::optional<RowId> placeOfNewRow(const RowList& list, RowId start, RowId named, const RowEdit& edit) {
    const FieldValues values = plainValuesOf(edit.values);
    const RowId end = rowAfter(start, list.size());
    if (!edit.signs) {
        const auto row = std::ranges::find(list, named, &ListedRow::id);
        return row != list.end() && row->values == values ? std::nullopt : std::optional(end);
    }
    if (std::ranges::count(list, values, &ListedRow::values) > edit.signs->twins) {
        return std::nullopt;
    }
    const RowId wanted = named > start ? static_cast<RowId>(static_cast<std::uint32_t>(named) - 1) : start;
    const auto leader = bestRow(list, wanted, 0, [&after = edit.signs->after](const ListedRow& row) {
        return int(checksumOf(row.values) == after);
    });
    return leader ? rowAfter(*leader, 1) : std::min(named, end);
}

} // namespace stygian
