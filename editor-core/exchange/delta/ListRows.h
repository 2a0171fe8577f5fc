#pragma once

#include "editor-core/exchange/delta/Edit.h"
#include "editor-core/exchange/delta/MergeRules.h"

// Sheets whose rows close up and make way, such as map notes. A row's number says little there, so it is known by what
// it holds.

namespace stygian {

struct ListedRow {
    RowId id{};
    FieldValues values;
};

/// By the first row of each list.
using RowLists = std::map<RowId, std::vector<ListedRow>>;

/// `referents` may be null.
bool isSheetOfLists(const MergeRules* mergeRules, const Sheet& sheet);
RowLists rowListsOf(const MergeRules& mergeRules, const Sheet& sheet);

struct RowChange {
    /// Null for a new row, and `now` for a removed one.
    const ListedRow* old = nullptr;
    const ListedRow* now = nullptr;
    RowEdit edit;
};

/// A changed row gives one for each value.
std::vector<RowChange> rowChanges(const Sheet& sheet, const RowLists& old, const RowLists& now);

/// Finds the rows that edits speak of, in a list that may have changed since the edits were made.
class RowFinder {
public:
    struct SearchResult {
        RowId row{};
        bool isUnchanged = true;
    };

    /// With the changes and removals of this list, each with its row as the edit numbers it.
    RowFinder(const std::vector<ListedRow>& list, const std::vector<std::pair<RowId, const RowEdit*>>& edits);

    std::optional<SearchResult> find(RowId named) const;

private:
    std::map<RowId, SearchResult> m_found;
};

/// Where a new row goes in the list that begins at `start`. Nothing if it is there already.
std::optional<RowId> placeOfNewRow(const std::vector<ListedRow>& list, RowId start, RowId named, const RowEdit& edit);

} // namespace stygian
