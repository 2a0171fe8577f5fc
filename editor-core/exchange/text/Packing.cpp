#include "editor-core/exchange/compare/NewErrors.h"
#include "editor-core/exchange/text/HandEdits.h"
#include "editor-core/exchange/text/KeptChecksums.h"
#include "editor-core/exchange/text/KeptFiles.h"
#include "editor-core/exchange/text/TextEdits.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/exchange/text/TextLayout.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/TextLimits.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

/// A text form may come from anyone, so its names must not lead out of their folder.
QString fileNameFrom(const JsonNode& json) {
    QString name = json.text();
    const QStringList parts = name.split('/');
    if (parts.contains("") || parts.contains(".") || parts.contains("..") || name.contains('\\') ||
        name.contains(':') || name.contains(QChar::Null)) {
        json.fail(Tr::tr("“%1” is not the name of a file within the project").arg(name));
    }
    return name;
}

/// Adds a note for each that was altered. That is no mistake, since it may be from the other side of a conflict.
std::vector<FileContent> readKeptFiles(const Folder& root, const JsonNode& manifest, QStringList& notes) {
    const std::vector<JsonNode>& levelFiles = manifest[u"levelFiles"].items();
    const std::vector<JsonNode>& otherFiles = manifest.itemsOf(u"otherFiles");
    blaming(manifest, [&] { requireListedFilesWithinLimit(levelFiles.size() + otherFiles.size()); });
    const KeptChecksums checksums(root);
    std::vector<FileContent> files;
    std::size_t size = 0;
    const auto read = [&](const JsonNode& json, KeptAs form) {
        const QString name = fileNameFrom(json);
        const QString path =
            root.pathOf(form == KeptAs::Lines ? textLayout::keptBytes(name) : textLayout::keptCopy(name));
        files.push_back({name, form == KeptAs::Lines ? keptBytesFrom(JsonNode::read(path)) : readFile(path)});
        size += files.back().bytes.size();
        namingFile(root.pathOf("kept"), [&] { requireSizeWithin(size, textLimits::keptMegabytes); });
        const KeptChecksums::Verdict verdict = checksums.judge(files.back(), form);
        if (verdict == KeptChecksums::Verdict::LineEndsConverted) {
            throw FileError(path,
                            Tr::tr("its line ends were converted, as git does without the text form's .gitattributes, "
                                   "and that has damaged it. Put back a sound copy, or unpack again"));
        }
        if (verdict == KeptChecksums::Verdict::Altered) {
            notes += FileError(path, Tr::tr("it is not as unpack wrote it. Unless a merge did that, put back a sound "
                                            "copy, or unpack again"))
                         .message();
        }
    };
    std::ranges::for_each(levelFiles, [&](const JsonNode& json) { read(json, KeptAs::Lines); });
    std::ranges::for_each(otherFiles, [&](const JsonNode& json) { read(json, KeptAs::Copy); });
    return files;
}

ComparedProject openKeptFiles(const Games& games, const Folder& root, const JsonNode& manifest,
                              const std::vector<FileContent>& files) {
    OpenLocation location;
    if (const JsonNode* opened = manifest.find(u"opened")) {
        location.file = fileNameFrom(*opened);
    }
    if (const JsonNode* slot = manifest.find(u"save")) {
        location.saveSlot = slot->number(0, 9);
    }
    ComparedProject kept;
    try {
        kept = openFiles(games, files, location);
    } catch (const FileError& error) {
        throw FileError(root.pathOf("kept"), error.cause());
    }
    if (const JsonNode& game = manifest[u"game"]; game.text() != kept.project->gameId()) {
        game.fail(Tr::tr("the kept files are from %1, not from %2").arg(kept.project->gameId(), game.text()));
    }
    return kept;
}

class Packer {
public:
    Packer(Folder root, Packed& packed)
        : m_root(std::move(root)), m_packed(packed), m_project(*packed.result.project),
          m_unread(editableFilesOf(m_root)) {}

    void run(const QStringList& knownErrors) {
        for (const QString& name : m_root.fileNames()) {
            const std::optional<LevelId> id = textLayout::levelOfFile(name);
            if (id && !m_levelFiles.emplace(*id, m_root.pathOf(name)).second) {
                throw FileError(m_root.pathOf(name), Tr::tr("level %1 has another file already").arg(raw(*id)));
            }
        }
        // Writing one thing can write another, as a conversation does its strings and the inventory its weight. Only
        // what differs from the kept files is an edit, so these are compared before anything is written.
        const std::vector<SheetText> sheets = readSheets();
        for (const auto& [id, path] : m_levelFiles) {
            packLevel(id, JsonNode::read(path));
            m_unread.removeAll(path);
        }
        if (m_root.hasFile(textLayout::inventory) && inventoryOf(m_project) != nullptr) {
            const JsonNode json = read(textLayout::inventory, textLayout::inventoryFormat, "objects");
            packThings(m_project, *inventoryOf(m_project), json[u"objects"], m_sources[inventoryId], m_packed.notes);
        }
        for (const SheetText& sheet : sheets) {
            sheet.edits.applyTo(m_project);
        }
        removeLevelsWithoutFile();
        reportUnreadFiles();
        for (const Problem& error : errorsBeyond(m_project, knownErrors)) {
            m_packed.newErrors += withLine(error);
        }
    }

private:
    struct SheetText {
        std::unique_ptr<JsonNode> json;
        TextEdits edits;
    };

    JsonNode read(const QString& name, const char* format, const char* content) {
        m_unread.removeAll(m_root.pathOf(name));
        JsonNode json = JsonNode::read(m_root.pathOf(name));
        json.requireFormat(format, textLayout::version);
        json.requireKeysAmong({"format", "version", content});
        return json;
    }

    void packLevel(LevelId id, const JsonNode& json) {
        json.requireFormat(textLayout::levelFormat, textLayout::version);
        json.requireKeysAmong({"format", "version", "objects", "sheets", "tiles"});
        if (m_project.level(id) == nullptr) {
            blaming(json, [&] { requireLevelSlots(m_project).addLevel(id); });
        }
        if (const JsonNode* sheets = json.find(u"sheets")) {
            for (const JsonNode& rows : sheets->members()) {
                const Sheet* sheet = m_project.sheet(rows.key(), id);
                if (sheet == nullptr) {
                    rows.fail(Tr::tr("a level has no table “%1”").arg(rows.key()));
                }
                rowEdits(*sheet, rows).applyTo(m_project);
            }
        }
        packTiles(m_project, *m_project.level(id), json[u"tiles"], m_sources[id]);
        packThings(m_project, *m_project.level(id), json[u"objects"], m_sources[id], m_packed.notes);
    }

    std::vector<SheetText> readSheets() {
        std::vector<SheetText> sheets;
        for (const Sheet* sheet : m_project.sheets()) {
            const QString name = textLayout::sheetFile(sheet->id);
            if (!sheet->level && sheet->form != SheetForm::Opaque && m_root.hasFile(name)) {
                auto json = std::make_unique<JsonNode>(read(name, textLayout::sheetFormat, "rows"));
                TextEdits edits = rowEdits(*sheet, (*json)[u"rows"]);
                sheets.push_back({std::move(json), std::move(edits)});
            }
        }
        return sheets;
    }

    void removeLevelsWithoutFile() {
        for (const Level* level : m_project.levels()) {
            try {
                if (!m_levelFiles.contains(level->id())) {
                    requireLevelSlots(m_project).removeLevel(level->id());
                }
            } catch (const Error& error) {
                throw FileError(m_root.pathOf(textLayout::levelFile(level->id())),
                                Tr::tr("it is missing. %1").arg(error.message()));
            }
        }
    }

    void reportUnreadFiles() {
        for (const QString& path : std::as_const(m_unread)) {
            m_packed.notes += FileError(path, Tr::tr("it was not packed, because the kept files have nothing of that "
                                                     "name. Any edits in it are missing from the result"))
                                  .message();
            // Its edits are nowhere else, so unpacking over it must still back it up.
            m_packed.contents.removeAll(contentEntryOf(m_root, path));
        }
    }

    QString withLine(const Problem& error) {
        if (!error.level || !m_levelFiles.contains(*error.level)) {
            return error.placedMessage();
        }
        const LevelSources& sources = m_sources[*error.level];
        const int line = error.thing && sources.thingLines.contains(*error.thing) ? sources.thingLines.at(*error.thing)
                         : error.cell && sources.tileLines.contains(*error.cell)  ? sources.tileLines.at(*error.cell)
                                                                                  : 1;
        return LineError(m_levelFiles.at(*error.level), line, error.placedMessage()).message();
    }

    Folder m_root;
    Packed& m_packed;
    Project& m_project;
    QStringList m_unread;
    std::map<LevelId, QString> m_levelFiles;
    std::map<LevelId, LevelSources> m_sources;
};

} // namespace

Packed pack(const Games& games, const QString& folder) {
    const Folder root(folder);
    if (!root.hasFile(textLayout::manifest)) {
        throw FileError(folder, Tr::tr("it is not a text form, since it has no %1").arg(textLayout::manifest));
    }
    const JsonNode manifest = JsonNode::read(root.pathOf(textLayout::manifest));
    manifest.requireFormat(textLayout::manifestFormat, textLayout::version);
    manifest.requireKeysAmong(
        {"format", "version", "game", "opened", "save", "levelFiles", "otherFiles", "knownErrors"});
    QStringList knownErrors;
    std::ranges::transform(manifest.itemsOf(u"knownErrors"), std::back_inserter(knownErrors), &JsonNode::text);

    Packed packed{.contents = contentsOfTextForm(root)};
    const std::vector<FileContent> kept = readKeptFiles(root, manifest, packed.notes);
    const QStringList altered = packed.notes;
    try {
        packed.result = openKeptFiles(games, root, manifest, kept);
        Transaction transaction(packed.result.project->history());
        Packer(root, packed).run(knownErrors);
        transaction.commit();
    } catch (const Error& error) {
        if (altered.isEmpty()) {
            throw;
        }
        // An altered file is the likely cause.
        throw Error(error.message() + '\n' + altered.join('\n'));
    }
    return packed;
}

} // namespace stygian
