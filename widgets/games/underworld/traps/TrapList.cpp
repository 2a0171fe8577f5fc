#include "widgets/games/underworld/traps/TrapList.h"

#include "editor-core/games/underworld/project/Sentences.h"
#include "editor-core/io/Tr.h"
#include "widgets/workbench/controls/ThingRows.h"

#include <set>

namespace stygian {
namespace {

/// A step that is reached again is listed without what follows it, so a chain that loops ends.
OutlineRow chainRow(const uw::UwLevel& level, uw::Slot slot, std::set<uw::Slot>& listed) {
    const uw::Sentences sentences(level);
    const bool isStart = listed.empty();
    OutlineRow row = rowOfThing(level, uw::thingOf(slot));
    row.toolTip = sentences.sentence(slot);
    row.texts.front() = isStart ? row.toolTip : capitalised(sentences.step(slot));
    if (listed.insert(slot).second) {
        for (const uw::Step step : level.traps().stepsAfter(slot)) {
            row.children.push_back(chainRow(level, step.slot, listed));
            if (QString& text = row.children.back().texts.front(); step.outcome != uw::Outcome::Always) {
                text = TrapList::tr("%1: %2").arg(sentences.outcome(slot, step.outcome), text);
            }
        }
    }
    return row;
}

} // namespace

TrapList::TrapList(UwWorkbench game)
    : OutlinePanel(game.editor(), new OutlineModel({tr("Step")}),
                   tr("This level has no traps. With the link tool, drag from a lever to a door, or choose a recipe.")),
      m_game(game) {
    addSearchField(tr("Filter traps"));
    wrapRows();
    connect(&game.editor(), &Editor::levelEdited, this, [this](const LevelChange& change) {
        if (change.things) {
            requestRefresh();
        }
    });
}

std::vector<OutlineRow> TrapList::buildRows() {
    std::vector<OutlineRow> rows;
    if (const auto* level = m_game.level()) {
        for (const uw::Slot start : level->traps().starts()) {
            std::set<uw::Slot> listed;
            rows.push_back(chainRow(*level, start, listed));
        }
    }
    return rows;
}

} // namespace stygian
