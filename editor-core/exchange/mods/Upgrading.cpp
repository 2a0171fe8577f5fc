#include "editor-core/exchange/mods/Upgrading.h"

#include "editor-core/exchange/delta/ListRows.h"
#include "editor-core/exchange/delta/MergeRules.h"
#include "editor-core/exchange/merge/Merging.h"

namespace stygian {
namespace {

/// Edits that do not fit the project's rows stay, to be reported.
void tellRowsByContent(Project& project, const MergeRules& mergeRules, const Sheet& sheet, std::vector<Edit>& edits) {
    const auto isOfSheet = [&](const Edit& edit) {
        const auto* row = std::get_if<RowEdit>(&edit);
        return row != nullptr && row->sheet == sheet.id && row->level == sheet.level;
    };
    const auto replacesLevel = [&](const auto& each) { return each.second->level == sheet.level; };
    std::vector<Edit> own;
    std::ranges::copy_if(edits, std::back_inserter(own), isOfSheet);
    if (own.empty() || std::ranges::any_of(editsOfKind<LevelEdit>(edits), replacesLevel)) {
        return;
    }
    const RowLists before = rowListsOf(mergeRules, sheet);
    const Transaction neverCommitted(project.history());
    if (applyEdits(project, own, OnClash::KeepProject).empty()) {
        const RowLists after = rowListsOf(mergeRules, sheet);
        std::erase_if(edits, isOfSheet);
        for (const RowChange& change : rowChanges(sheet, before, after)) {
            edits.emplace_back(change.edit);
        }
    }
}

/// The editor takes a door's traps along with it. So a trigger that the mod leaves behind untouched, while its door is
/// still there, is one that the mod's author never saw.
bool isLeftBehindUnseen(const LinkAssumption& assumption, const std::map<ThingId, AimedLink>& aimedLinks,
                        const NumberedThingEdits& edits) {
    const auto working = assumption.actor.isNew ? aimedLinks.end() : aimedLinks.find(assumption.actor.id);
    const auto editOf = [&](ThingId id) {
        return std::ranges::find_if(
            edits, [id](const auto& each) { return !each.second->thing.isNew && each.second->thing.id == id; });
    };
    if (assumption.subject || working == aimedLinks.end() || editOf(assumption.actor.id) != edits.end()) {
        return false;
    }
    const auto move = editOf(working->second.subject);
    return !working->second.isPinned && move != edits.end() && move->second->destination;
}

} // namespace

Mod upgraded(Project& project, Mod mod) {
    auto* mergeRules = project.ability<MergeRules>();
    if (mod.assumptions || !mergeRules) {
        return mod;
    }
    for (const Sheet* sheet : project.sheets()) {
        if (isSheetOfLists(mergeRules, *sheet)) {
            tellRowsByContent(project, *mergeRules, *sheet, mod.edits);
        }
    }
    Assumptions assumptions = assumptionsOf(project, mod.edits).value_or(Assumptions());
    auto byLevel = thingEditsByLevel(mod.edits);
    std::erase_if(assumptions.aimedLinks, [&](const LinkAssumption& assumption) {
        return !assumption.subject &&
               isLeftBehindUnseen(assumption, mergeRules->aimedLinks(assumption.level), byLevel[assumption.level]);
    });
    mod.assumptions = std::move(assumptions);
    return mod;
}

} // namespace stygian
