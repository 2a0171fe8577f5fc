#include "editor-core/editing/Operations.h"

#include "editor-core/editing/ThingOperations.h"
#include "editor-core/io/Tr.h"

namespace stygian {

void raiseSelectedFloor(Editor& editor, int steps) {
    editor.settle();
    const CellSet cells = editor.selection().cells;
    if (editor.project()->has(Trait::Lifts)) {
        liftSelection(editor, steps);
        return;
    }
    if (cells.isEmpty()) {
        editor.inform(Tr::tr("Select the tiles to raise or lower."));
        return;
    }
    raiseFloor(editor, cells, steps);
}

void raiseFloor(Editor& editor, const CellSet& cells, int steps, const QString& mergeKey) {
    if (!editor.project()->has(Trait::Heights)) {
        return;
    }
    const CellField& height = *findField(editor.level()->cellFields(), cellField::height);
    const auto raise = [&] {
        for (const Cell cell : cells) {
            height.assign(cell, std::clamp(height.get(cell).number() + steps, height.minimum, height.maximum));
        }
    };
    editor.perform(steps > 0 ? Tr::tr("Raise floor") : Tr::tr("Lower floor"), raise, mergeKey);
}

QString describePlace(Level& level, Cell cell, std::optional<ThingId> thing) {
    if (!level.bounds().contains(cell)) {
        return {};
    }
    QStringList parts{cell.text()};
    if (thing && level.thing(*thing) != nullptr) {
        parts += level.nameOf(*thing);
    }
    const CellLook look = level.look(cell);
    const bool isSolid = look.shape == CellShape::Solid && !look.isBlock();
    for (const CellField& field : level.cellFields()) {
        const FieldValue value = field.get(cell);
        // Some values say what they are: "chunk 12".
        if (field.id == cellField::type || (!isSolid && field.kind == FieldKind::Texture &&
                                            field.format(value).startsWith(field.label + ' ', Qt::CaseInsensitive))) {
            parts += field.format(value);
        } else if (!isSolid && !field.isRaw && (field.kind != FieldKind::Flag || value.number() != 0)) {
            parts +=
                field.kind == FieldKind::Flag ? field.label : Tr::tr("%1: %2").arg(field.label, field.format(value));
        }
    }
    return parts.join("  ·  ");
}

} // namespace stygian
