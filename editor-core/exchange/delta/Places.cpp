#include "editor-core/exchange/delta/Places.h"

#include "editor-core/io/LetterCase.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

QString cellInWords(Project& project, const Level& level, Cell cell) {
    for (const Choice& place : level.id() == inventoryId ? inventoryPlacesOf(project) : std::vector<Choice>()) {
        if (place.value == cell.x) {
            return inSentence(place.label);
        }
    }
    return cell.text();
}

} // namespace

QString listInWords(Project& project, const Level& level, const ThingList& list) {
    const QString cell = cellInWords(project, level, list.cell);
    return list.holder ? Tr::tr("the %1 at %2").arg(level.nameOf(*list.holder), cell) : cell;
}

QString inSentence(const QString& label) {
    return label.size() > 1 && label[1].isLower() ? uncapitalised(label.left(1)) + label.mid(1) : label;
}

QString levelInWords(LevelId level) {
    return level == inventoryId ? Tr::tr("inventory") : Tr::tr("level %1").arg(raw(level));
}

QString tileInWords(Cell cell) {
    return Tr::tr("tile %1").arg(cell.text());
}

QString thingInWords(Project& project, const Level& level, ThingId id) {
    const Thing& thing = *level.thing(id);
    const QString list = listInWords(project, level, {thing.cell, thing.holder});
    return (thing.holder ? Tr::tr("%1 in %2") : Tr::tr("%1 at %2")).arg(level.nameOf(id), list);
}

QString rowInWords(const Sheet& sheet, RowId row) {
    if (sheet.form == SheetForm::Single) {
        return inSentence(sheet.title);
    }
    const QString name = sheet.rowName ? sheet.rowName(row) : QString();
    return Tr::tr("%1, %2").arg(inSentence(sheet.title), name.isEmpty() ? sheet.keyOf(row) : name);
}

} // namespace stygian
