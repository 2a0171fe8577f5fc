#include "editor-core/editing/ThingOperations.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/editing/RegionCommands.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

/// `label` has "%1" for the things. Each must still exist when its turn comes, since edits take others along.
bool performOnEach(Editor& editor, const QString& label, const std::vector<ThingId>& things,
                   const std::function<void(const Thing&)>& edit) {
    Level& level = *editor.level();
    if (things.empty() || level.thing(things.front()) == nullptr) {
        editor.inform(Tr::tr("Select an object first."));
        return false;
    }
    const QString subject = things.size() == 1 ? level.nameOf(things.front())
                                               : Tr::tr("%n object(s)", nullptr, static_cast<int>(things.size()));
    return editor.perform(label.arg(subject), [&] {
        for (const ThingId id : things) {
            if (const Thing* thing = level.thing(id)) {
                edit(Thing(*thing));
            }
        }
    });
}

std::vector<ThingId> settledSelection(Editor& editor) {
    editor.settle();
    return editor.selection().things;
}

void nudge(Level& level, const Thing& thing, Heading direction, double distance) {
    const QPointF to = thing.spot() + stepTowards(direction).corner() * distance;
    const bool isRock = level.look(Cell::containing(to)).shape == CellShape::Solid;
    if (isRock && thing.form != ThingForm::Marker && level.look(thing.cell).shape != CellShape::Solid) {
        throw Refusal(Tr::tr("There is rock in the way."));
    }
    level.moveThing(thing.id, {to});
}

} // namespace

void placeThing(Editor& editor, KindId kind, const Spot& spot, std::optional<ThingId> holder) {
    const std::vector<Kind>& kinds = editor.project()->kinds();
    const auto entry = std::ranges::find(kinds, kind, &Kind::id);
    ThingId placed{};
    const auto place = [&] {
        placed = editor.level()->addThing(kind, {spot.position, spot.wall, spot.height, editor.view().options().tier});
        if (holder) {
            putInside(*editor.level(), placed, *holder);
        }
    };
    if (entry != kinds.end() && editor.perform(Tr::tr("Place %1").arg(entry->name), place)) {
        editor.select(Selection::of(placed));
    }
}

void deleteSelection(Editor& editor) {
    std::vector<ThingId> things = settledSelection(editor);
    if (things.empty()) {
        for (const Thing* thing : editor.level()->thingsIn(editor.selection().cells.bounds())) {
            if (!thing->holder && !thing->isReadOnly && thing->tier <= editor.view().options().tier &&
                editor.selection().cells.contains(thing->cell)) {
                things.push_back(thing->id);
            }
        }
    }
    performOnEach(editor, Tr::tr("Delete %1"), things,
                  [&](const Thing& thing) { editor.level()->removeThing(thing.id); });
}

void duplicateSelection(Editor& editor) {
    const std::vector<ThingId> things = settledSelection(editor);
    Level& level = *editor.level();
    Duplicates duplicates;
    const auto duplicateAll = [&](const Thing& first) {
        const auto isOpen = [&](Heading side) {
            return level.look(first.cell + stepTowards(side)).shape != CellShape::Solid;
        };
        // What hangs on a wall is best copied along that wall.
        const Heading sides[]{turned(first.heading, 2 - raw(first.heading) % 2),
                              turned(first.heading, 6 - raw(first.heading) % 2),
                              Heading::North,
                              Heading::South,
                              Heading::East,
                              Heading::West};
        const auto* side = std::ranges::find_if(sides, isOpen);
        if (first.id == things.front()) {
            duplicates = level.duplicateThings(things, side != std::end(sides) ? stepTowards(*side) : Cell());
        }
    };
    if (performOnEach(editor, Tr::tr("Duplicate %1"), things, duplicateAll)) {
        editor.select({{}, duplicates.copies});
        editor.inform(duplicates.notes.join(' '));
    }
}

void turnSelection(Editor& editor, int steps) {
    performOnEach(editor, Tr::tr("Turn %1"), settledSelection(editor),
                  [&](const Thing& thing) { editor.level()->turnThing(thing.id, steps); });
}

void liftSelection(Editor& editor, int steps) {
    performOnEach(editor, steps > 0 ? Tr::tr("Raise %1") : Tr::tr("Lower %1"), settledSelection(editor),
                  [&](const Thing& thing) {
                      if (const ThingField* lift = findField(editor.level()->thingFields(thing.id), liftField)) {
                          lift->assign(thing.id, lift->get(thing.id).number() + steps);
                      }
                  });
}

void nudgeSelection(Editor& editor, Heading direction, StepSize stride) {
    constexpr double fineStep = 0.125;
    // One cell is selected by any click, and moving it by a slip of the hand would leave a hole.
    if (settledSelection(editor).empty() && editor.selection().cells.count() > 1) {
        editor.regions().rearrange({}, stepTowards(direction));
        return;
    }
    Level& level = *editor.level();
    // Those in front go first, to make way in a game whose tiles hold one thing each.
    std::vector<ThingId> things = settledSelection(editor);
    std::ranges::stable_sort(things, std::greater(), [&](ThingId id) {
        return QPointF::dotProduct(level.thing(id)->cell.corner(), stepTowards(direction).corner());
    });
    performOnEach(editor, Tr::tr("Nudge %1"), things, [&](const Thing& thing) {
        if (thing.holder) {
            return;
        }
        nudge(level, thing, direction, stride == StepSize::Fine ? fineStep : 1);
        // Some things have one place in a cell.
        if (level.thing(thing.id)->position == thing.position) {
            nudge(level, thing, direction, 1);
        }
    });
}

void putThingsInside(Editor& editor, const std::vector<ThingId>& things, ThingId holder) {
    if (performOnEach(editor, Tr::tr("Put %1 inside"), things,
                      [&](const Thing& thing) { putInside(*editor.level(), thing.id, holder); })) {
        editor.select({{}, things});
    }
}

void putThingsOnMap(Editor& editor, const std::vector<ThingId>& things, const std::optional<Spot>& spot) {
    performOnEach(editor, Tr::tr("Move %1"), things, [&](const Thing& thing) {
        if (spot || thing.holder) {
            editor.level()->moveThing(thing.id, spot.value_or(Spot{thing.cell.centre()}));
        }
    });
}

bool followSelection(Editor& editor) {
    const std::vector<ThingId> things = settledSelection(editor);
    for (const Relation& relation :
         things.size() == 1 ? editor.level()->relations(things.front()) : std::vector<Relation>()) {
        if (relation.isDestination) {
            editor.goTo(relation.level, relation.target);
            return true;
        }
    }
    return false;
}

} // namespace stygian
