#include "widgets/traps/TrapList.h"

#include "editor-core/underworld/level/UwLevel.h"
#include "widgets/common/Icons.h"

#include <set>

namespace stygian {
namespace {

/// A step that is reached again is listed without what follows it, so a chain that loops ends.
OutlineRow chainRow(const uw::UwLevel& level, uw::Slot slot, std::set<uw::Slot>& listed) {
    const Thing& thing = *level.thing(uw::thingOf(slot));
    OutlineRow row{.key = quint64(slot),
                   .texts = {level.nameOf(thing.id), thing.cell.text()},
                   .icon = pictureIcon(thing.icon),
                   .level = level.id(),
                   .target = Selection::of(thing.id),
                   .startsExpanded = true};
    if (listed.insert(slot).second) {
        for (const uw::Step step : level.traps().stepsAfter(slot)) {
            row.children.push_back(chainRow(level, step.slot, listed));
        }
    }
    return row;
}

} // namespace

TrapList::TrapList(Editor& editor)
    : OutlinePanel(editor, new OutlineModel({tr("Step"), tr("Tile")}),
                   tr("This level has no traps. With the link tool, drag from a lever to a door.")) {
    addSearchField(tr("Filter traps"));
    connect(&editor, &Editor::levelEdited, this, [this](const LevelChange& change) {
        if (change.things) {
            requestRefresh();
        }
    });
}

std::vector<OutlineRow> TrapList::buildRows() {
    std::vector<OutlineRow> rows;
    if (const auto* level = dynamic_cast<const uw::UwLevel*>(editor().level())) {
        for (const uw::Slot start : level->traps().starts()) {
            std::set<uw::Slot> listed;
            rows.push_back(chainRow(*level, start, listed));
        }
    }
    return rows;
}

} // namespace stygian
