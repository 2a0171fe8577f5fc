#include "editor-core/exchange/compare/NewErrors.h"
#include "editor-core/exchange/delta/States.h"
#include "editor-core/exchange/json/FieldText.h"
#include "editor-core/exchange/text/HandEdits.h"
#include "editor-core/exchange/text/KeptChecksums.h"
#include "editor-core/exchange/text/KeptFiles.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/exchange/text/TextLayout.h"
#include "editor-core/io/JointWrite.h"
#include "editor-core/io/JsonText.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

/// One tile, thing or row.
class Entry {
public:
    explicit Entry(ChoiceNames& names) : m_names(names) {}

    JsonMembers& members() { return m_members; }
    void name(const QString& name) { m_words += name; }

    void add(const FieldInfo& field, const FieldValue& value) {
        const QString json = jsonOf(field, value, m_names);
        m_members.add(field.id, json);
        const Choice* choice = field.choices && field.isNumeric() ? m_names.of(field, value.number()) : nullptr;
        if (choice != nullptr && choice->id.isEmpty() && field.id != "item") {
            m_words += choice->label;
        }
    }

    /// With the names of what the numbers stand for.
    JsonMembers finish() {
        m_words.removeAll(QString());
        return m_words.isEmpty() ? m_members : m_members.addText("names", m_words.join(", "));
    }

private:
    ChoiceNames& m_names;
    JsonMembers m_members;
    QStringList m_words;
};

QString tilesJson(Level& level) {
    ChoiceNames names;
    QStringList lines;
    for (const Cell cell : storedCellsOf(level)) {
        Entry entry(names);
        entry.members().add("x", cell.x).add("y", cell.row());
        for (const CellField& field : level.cellFields()) {
            if (const FieldValue value = field.get(cell);
                isWritten(field) && (field.kind != FieldKind::Flag || value.number() != 0)) {
                entry.add(field, value);
            }
        }
        lines += entry.finish().onOneLine();
    }
    return jsonList(lines);
}

QString thingsJson(Project& project, Level& level) {
    const std::unique_ptr<ThingStore> store = level.thingStore();
    const std::vector<Choice> places = level.id() == inventoryId ? inventoryPlacesOf(project) : std::vector<Choice>();
    ChoiceNames names;
    QStringList lines;
    for (const ThingState& state : thingStatesOf(level)) {
        Entry entry(names);
        entry.members()
            .add("slot", raw(state.id))
            .add("item", raw(state.kind()))
            .addText("name", level.nameOf(state.id));
        if (const auto place = std::ranges::find(places, state.list.cell.x, &Choice::value); state.list.holder) {
            entry.members().add("inside", raw(*state.list.holder));
        } else if (place != places.end()) {
            entry.members().addText("place", place->id);
        } else {
            entry.members().add("x", state.list.cell.x).add("y", state.list.cell.row());
        }
        for (const FieldInfo& field : store->fields()) {
            if (const auto value = state.values.find(field.id); value != state.values.end() && field.id != "item") {
                entry.add(field, value->second);
            }
        }
        lines += entry.finish().onOneLine();
    }
    return jsonList(lines);
}

QString rowsJson(const Sheet& sheet) {
    ChoiceNames names;
    QStringList lines;
    for (const RowId row : sheet.rows()) {
        Entry entry(names);
        entry.members().addText("row", sheet.keyOf(row));
        entry.name(sheet.rowName && sheet.form != SheetForm::Single ? sheet.rowName(row) : QString());
        for (const RowField& field : sheet.fields) {
            if (isWritten(field)) {
                entry.add(field, field.get(row));
            }
        }
        lines += sheet.form == SheetForm::Single ? entry.finish().asBlock() : entry.finish().onOneLine();
    }
    return jsonList(lines);
}

QString levelText(Project& project, Level& level, const std::vector<const Sheet*>& sheets) {
    JsonMembers own;
    for (const Sheet* sheet : sheets) {
        if (sheet->level == level.id()) {
            own.add(sheet->id, rowsJson(*sheet));
        }
    }
    return jsonHeader(textLayout::levelFormat, textLayout::version)
        .add("objects", thingsJson(project, level))
        .add("sheets", own.asBlock())
        .add("tiles", tilesJson(level))
        .asBlock();
}

QString manifestText(Project& project) {
    const OpenLocation openPath = OpenLocation::of(project);
    JsonMembers json = jsonHeader(textLayout::manifestFormat, textLayout::version).addText("game", project.gameId());
    if (!openPath.file.isEmpty()) {
        json.addText("opened", openPath.file);
    }
    if (openPath.saveSlot) {
        json.add("save", *openPath.saveSlot);
    }
    QStringList levelFiles;
    QStringList otherFiles;
    for (const ProjectFile& file : filesWithNewOnes(project)) {
        (file.content ? levelFiles : otherFiles) += jsonQuoted(file.name);
    }
    QStringList errors = errorSignatures(project);
    std::ranges::transform(errors, errors.begin(), jsonQuoted);
    return json.add("levelFiles", jsonList(levelFiles))
        .add("otherFiles", jsonList(otherFiles))
        .add("knownErrors", jsonList(errors))
        .asBlock();
}

bool isOnDiskAlready(const FileContent& file) {
    return fingerprintOfFile(file.path) == fingerprintOf(file.bytes);
}

} // namespace

std::vector<FileContent> textFormOf(Project& project) {
    std::vector<FileContent> files;
    const auto add = [&](const QString& name, const QString& text) { files.push_back({name, utf8Of(text + '\n')}); };
    // What lies outside the project could not be packed again.
    std::vector<const Sheet*> sheets = project.sheets();
    std::erase_if(sheets, [&](const Sheet* sheet) {
        const auto isOutside = [&](const SideFile* file) { return !project.nameOf(*file); };
        return sheet->form == SheetForm::Opaque || std::ranges::any_of(sheet->files, isOutside);
    });

    QStringList levelFiles;
    for (const ProjectFile& file : project.files()) {
        if (file.content) {
            levelFiles += file.name;
        }
    }
    add(textLayout::manifest, manifestText(project));
    for (Level* level : project.levels()) {
        add(textLayout::levelFile(level->id()), levelText(project, *level, sheets));
    }
    if (Level* inventory = inventoryOf(project); inventory != nullptr && OpenLocation::of(project).file.isEmpty()) {
        add(textLayout::inventory, jsonHeader(textLayout::inventoryFormat, textLayout::version)
                                       .add("objects", thingsJson(project, *inventory))
                                       .asBlock());
    }
    for (const Sheet* sheet : sheets) {
        if (!sheet->level) {
            add(textLayout::sheetFile(sheet->id),
                jsonHeader(textLayout::sheetFormat, textLayout::version).add("rows", rowsJson(*sheet)).asBlock());
        }
    }
    QString checksums;
    for (FileContent& file : keptFilesOf(project)) {
        const bool holdsLevels = levelFiles.contains(file.path);
        checksums += checksumLinesOf(file, holdsLevels ? KeptAs::Lines : KeptAs::Copy);
        files.push_back(holdsLevels ? FileContent{textLayout::keptBytes(file.path), utf8Of(keptText(file.bytes))}
                                    : FileContent{textLayout::keptCopy(file.path), std::move(file.bytes)});
    }
    files.push_back({textLayout::checksums, utf8Of(checksums)});
    return files;
}

QStringList unpack(Project& project, const QString& folder) {
    const Folder root(folder);
    const bool isOurs = root.hasFile(textLayout::manifest);
    std::vector<FileContent> files = textFormOf(project);
    QStringList stale = isOurs ? editableFilesOf(root) : QStringList();
    for (FileContent& file : files) {
        file.path = root.pathOf(file.path);
        stale.removeAll(file.path);
        if (!isOurs && QFileInfo::exists(file.path)) {
            throw FileError(file.path, Tr::tr("it is in the way, and not part of a text form. Choose another folder"));
        }
    }
    std::erase_if(files, isOnDiskAlready);
    QStringList replaced = stale;
    std::ranges::transform(files, std::back_inserter(replaced), &FileContent::path);
    QStringList notes = backUpHandEdits(root, replaced);

    // The folder may be the top of a repository, with attributes of its own.
    const QString attributesPath = root.pathOf(textLayout::gitAttributes);
    const FileContent attributes{
        attributesPath, withGitAttributes(QFileInfo::exists(attributesPath) ? readFile(attributesPath) : Bytes())};
    if (!isOnDiskAlready(attributes)) {
        files.push_back(attributes);
    }
    writeJointly(files);
    for (const QString& path : stale) {
        if (QFile file(path); !file.remove()) {
            throw unwritableFile(path, file.errorString());
        }
    }
    noteAsSafe(root, contentsOfTextForm(root));
    return notes;
}

} // namespace stygian
