#include "editor-core/games/ultima7/features/catalogue/ShapeSheet.h"

#include "editor-core/assets/EntrySheet.h"
#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

ShapeId shapeOfRow(RowId row) {
    return static_cast<ShapeId>(raw(row));
}

std::vector<Choice> shapeClassChoices() {
    const auto unused = [](int value) { return Choice{value, Tr::tr("unused class %1").arg(value)}; };
    return {{0, Tr::tr("unusable"), "unusable"},
            unused(1),
            {2, Tr::tr("has a quality"), "quality"},
            {3, Tr::tr("has a quantity"), "quantity"},
            {4, Tr::tr("has hit points"), "hitPoints"},
            {5, Tr::tr("has quality flags"), "qualityFlags"},
            {6, Tr::tr("container"), "container"},
            {7, Tr::tr("egg"), "egg"},
            {8, Tr::tr("spellbook"), "spellbook"},
            {9, Tr::tr("barge"), "barge"},
            unused(10),
            {11, Tr::tr("virtue stone"), "virtueStone"},
            {12, Tr::tr("monster"), "monster"},
            {13, Tr::tr("human"), "human"},
            {14, Tr::tr("building"), "building"},
            unused(15)};
}

RowField columnField(SideFile& file, ShapeColumn column, const QString& id, const QString& label,
                     const QString& help = {}) {
    RowField field{{.id = id,
                    .label = label,
                    .kind = column.bits.width == 1 ? FieldKind::Flag : FieldKind::Number,
                    .minimum = column.minimum,
                    .maximum = column.maximum(),
                    .help = help}};
    field.get = [&file, column](RowId row) { return FieldValue(column.read(file.buffer().bytes(), shapeOfRow(row))); };
    field.set = [&file, column](RowId row, const FieldValue& value) {
        Bytes bytes = toBytes(file.buffer().bytes());
        column.write(bytes, shapeOfRow(row), value.number());
        file.buffer().assign(bytes);
    };
    return field;
}

std::vector<RowField> flagFields(SideFile& file) {
    using namespace shapeColumns;
    RowField classField = columnField(file, shapeClass, "class", Tr::tr("Class"),
                                      Tr::tr("It also decides how the game reads the movable objects of this shape."));
    classField.kind = FieldKind::Choice;
    classField.choices = shapeClassChoices;
    return {
        columnField(file, width, "width", Tr::tr("Width"), Tr::tr("In tiles from west to east.")),
        columnField(file, depth, "depth", Tr::tr("Depth"), Tr::tr("In tiles from north to south.")),
        columnField(file, height, "height", Tr::tr("Height"), Tr::tr("In lifts. A storey has five.")),
        classField,
        columnField(file, solid, "solid", Tr::tr("Solid"), Tr::tr("Nobody can walk through it.")),
        columnField(file, water, "water", Tr::tr("Water")),
        columnField(file, door, "door", Tr::tr("Door")),
        columnField(file, animated, "animated", Tr::tr("Animated"), Tr::tr("It runs through its frames.")),
        columnField(file, translucent, "translucent", Tr::tr("Translucent"),
                    Tr::tr("Its last colours tint what lies beneath, instead of cycling.")),
        columnField(file, transparent, "transparent", Tr::tr("Transparent"), Tr::tr("Clicks pass through it.")),
        columnField(file, lightSource, "lightSource", Tr::tr("Light source")),
        columnField(file, hasSound, "hasSound", Tr::tr("Has a sound")),
        columnField(file, movesOddly, "movesOddly", Tr::tr("Moves oddly"), Tr::tr("As slimes and sea serpents do.")),
        columnField(file, actsOnContact, "actsOnContact", Tr::tr("Acts on contact"), Tr::tr("As fire and poison do.")),
        columnField(file, bargePart, "bargePart", Tr::tr("Barge part"), Tr::tr("Part of a ship or a cart."))};
}

void resizeFlags(SideFile& file, int count) {
    Bytes bytes = toBytes(file.buffer().bytes());
    setFlaggedShapeCount(bytes, count);
    file.buffer().assign(bytes);
}

QString guardedCell(const QString& text) {
    const bool isPlain = text.isEmpty() || text.front().isLetter();
    return (isPlain ? "\"" : "\"'") + QString(text).replace('"', "\"\"") + '"';
}

} // namespace

Sheet makeShapeSheet(ArtFiles& files, const ShapeArt& art) {
    SideFile& flags = files.patchFile(artFile::flags);
    SideFile& occlusion = files.patchFile(artFile::occlusion);
    Sheet sheet{.id = "shapes", .title = Tr::tr("Shapes"), .fields = flagFields(flags), .files = {&flags, &occlusion}};
    sheet.fields.push_back(columnField(occlusion, shapeColumns::occludes, "occludes", Tr::tr("Occludes"),
                                       Tr::tr("It is drawn over whatever is on a lower storey.")));
    if (files.folders().has(artFile::weights)) {
        SideFile& weights = files.patchFile(artFile::weights);
        sheet.files.push_back(&weights);
        sheet.fields.push_back(
            columnField(weights, shapeColumns::weight, "weight", Tr::tr("Weight"), Tr::tr("In tenths of a stone.")));
        sheet.fields.push_back(columnField(weights, shapeColumns::volume, "volume", Tr::tr("Volume")));
    }
    sheet.rowName = [&art](RowId row) { return art.name(shapeOfRow(row)); };
    sheet.rows = [&flags, &art] {
        return numberedRows(
            std::min(std::max(art.shapeCount(), flaggedShapeCount(flags.buffer().bytes())), mostShapes));
    };
    sheet.addRow = [&flags](RowId row) {
        if (static_cast<std::uint32_t>(row) >= mostShapes) {
            throw Refusal(Tr::tr("A game has at most %1 shapes.").arg(mostShapes));
        }
        resizeFlags(flags, std::max(flaggedShapeCount(flags.buffer().bytes()), raw(row) + 1));
    };
    sheet.removeRow = [&flags](RowId row) {
        const int count = flaggedShapeCount(flags.buffer().bytes());
        if (raw(row) + 1 < count || raw(row) < retailShapeCount) {
            throw Refusal(
                Tr::tr("Only the last shape can be removed, and none of the first %1.").arg(retailShapeCount));
        }
        resizeFlags(flags, std::min(count, raw(row)));
    };
    return sheet;
}

QString shapeSheetAsCsv(const Sheet& sheet, const ShapeArt& art) {
    QStringList cells{"shape", "name", "frames"};
    for (const RowField& field : sheet.fields) {
        cells += field.id;
    }
    // The mark tells spreadsheets that it is UTF-8.
    QString csv = QChar(QChar::ByteOrderMark) + cells.join(',') + "\r\n";
    const std::vector<Choice> classes = shapeClassChoices();
    for (const RowId row : sheet.rows()) {
        cells = QStringList{sheet.keyOf(row), guardedCell(sheet.rowName(row)),
                            QString::number(art.frameCount(shapeOfRow(row)))};
        for (const RowField& field : sheet.fields) {
            const int value = field.get(row).number();
            cells += field.choices && !classes[value].id.isEmpty() ? classes[value].id : QString::number(value);
        }
        csv += cells.join(',') + "\r\n";
    }
    return csv;
}

} // namespace stygian::u7
