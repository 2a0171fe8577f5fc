#include "editor-core/editing/Operations.h"

#include "editor-core/io/Tr.h"

namespace stygian {

std::vector<ThingId> affectedThings(const Editor& editor) {
    const Selection& selection = editor.selection();
    std::vector<ThingId> things = selection.things;
    if (things.empty() && editor.level() != nullptr) {
        for (const Thing& thing : editor.level()->things()) {
            if (!thing.holder && selection.cells.contains(thing.cell)) {
                things.push_back(thing.id);
            }
        }
    }
    return things;
}

void deleteSelection(Editor& editor) {
    editor.settle();
    const std::vector<ThingId> things = affectedThings(editor);
    if (things.empty()) {
        editor.inform(Tr::tr("Select objects, or tiles with objects on them, to delete."));
        return;
    }
    Level& level = *editor.level();
    const QString label = things.size() == 1 ? Tr::tr("Delete %1").arg(level.nameOf(things.front()))
                                             : Tr::tr("Delete %n object(s)", nullptr, static_cast<int>(things.size()));
    editor.perform(label, [&] {
        for (const ThingId id : things) {
            if (level.thing(id) != nullptr) {
                level.removeThing(id);
            }
        }
    });
}

void raiseSelectedFloor(Editor& editor, int steps) {
    editor.settle();
    const CellSet cells = editor.selection().cells;
    if (cells.isEmpty()) {
        editor.inform(Tr::tr("Select the tiles to raise or lower."));
        return;
    }
    const CellField& height = *findField(editor.level()->cellFields(), cellField::height);
    editor.perform(steps > 0 ? Tr::tr("Raise floor") : Tr::tr("Lower floor"), [&] {
        for (const Cell cell : cells) {
            height.assign(cell, std::clamp(height.get(cell).number() + steps, height.minimum, height.maximum));
        }
    });
}

void placeThing(Editor& editor, KindId kind, const Spot& spot) {
    const std::vector<Kind>& kinds = editor.project()->kinds();
    const auto entry = std::ranges::find(kinds, kind, &Kind::id);
    ThingId placed{};
    if (entry != kinds.end() &&
        editor.perform(Tr::tr("Place %1").arg(entry->name), [&] { placed = editor.level()->addThing(kind, spot); })) {
        editor.select(Selection::of(placed));
    }
}

QString describePlace(Level& level, Cell cell, std::optional<ThingId> thing) {
    if (!level.bounds().contains(cell)) {
        return {};
    }
    QStringList parts{cell.text()};
    if (thing && level.thing(*thing) != nullptr) {
        parts += level.nameOf(*thing);
    }
    const bool isSolid = level.look(cell).shape == CellShape::Solid;
    for (const CellField& field : level.cellFields()) {
        const FieldValue value = field.get(cell);
        if (field.id == cellField::type) {
            parts += field.format(value);
        } else if (!isSolid && !field.isRaw && (field.kind != FieldKind::Flag || value.number() != 0)) {
            parts +=
                field.kind == FieldKind::Flag ? field.label : Tr::tr("%1: %2").arg(field.label, field.format(value));
        }
    }
    return parts.join("  ·  ");
}

} // namespace stygian
