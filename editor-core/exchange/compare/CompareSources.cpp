#include "editor-core/exchange/compare/CompareSources.h"

#include "editor-core/io/Backups.h"
#include "editor-core/io/PlainWrite.h"
#include "editor-core/io/Tr.h"

#include <QRegularExpression>

namespace stygian {
namespace {

QString pathOf(const Folder& root, const OpenLocation& location) {
    return location.file.isEmpty() ? root.path() : root.pathOf(location.file);
}

} // namespace

OpenLocation OpenLocation::of(const Project& project) {
    static const QRegularExpression inSlot("^SAVE(\\d)/", QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch slot = inSlot.match(project.files().front().name);
    return {project.openPath() == project.root().path()
                ? QString()
                : QDir(project.root().path()).relativeFilePath(project.openPath()),
            slot.hasMatch() ? std::optional(slot.captured(1).toInt()) : std::nullopt};
}

Games gameOf(const Project& project) {
    return {*project.ability<Game>()};
}

ComparedProject openFiles(const Games& games, const std::vector<FileContent>& files, const OpenLocation& location) {
    ComparedProject counterpart{std::make_unique<QTemporaryDir>()};
    if (!counterpart.folder->isValid()) {
        throw unwritableFile(QDir::tempPath(), counterpart.folder->errorString());
    }
    // Deep enough that a game which looks around its folder finds nothing there.
    const QString root = counterpart.folder->filePath("files/of/the/project");
    for (const FileContent& file : files) {
        writeFilePlainly(root + '/' + file.path, file.bytes);
    }
    counterpart.project = openProject(games, pathOf(Folder(root), location), {location.saveSlot, true});
    return counterpart;
}

namespace {

ComparedProject openCounterpart(const Games& games, const QString& path, std::optional<int> saveSlot) {
    ComparedProject counterpart{nullptr, openProject(games, path, {saveSlot, true})};
    // Side files are read on first use, and must be read before a save changes them.
    counterpart.project->sheets();
    return counterpart;
}

/// The project as it is on disk, with the backup's files in place of those that it replaced.
ComparedProject backupCounterpart(const Project& project, const Backup& backup) {
    std::map<QString, QString> sources;
    for (const ProjectFile& file : project.files()) {
        if (project.root().hasFile(file.name)) {
            sources[file.name] = project.root().pathOf(file.name);
        }
    }
    for (const auto& [path, copy] : backup.copies) {
        // The game's text beside a savegame keeps its place too.
        const QString name = QDir(project.root().path()).relativeFilePath(path);
        if (QDir::isRelativePath(name) && !name.startsWith("../../")) {
            sources[name] = copy;
        }
    }
    std::vector<FileContent> files;
    files.reserve(sources.size());
    for (const auto& [name, source] : sources) {
        files.push_back({name, readFile(source)});
    }
    return openFiles(gameOf(project), files, OpenLocation::of(project));
}

} // namespace

CompareSource counterpartAt(const Games& games, const QString& path, const QString& title) {
    return {title, [games, path] { return openCounterpart(games, path, {}); }};
}

CompareSource savedSource(const Project& project) {
    return {
        Tr::tr("The saved files"),
        [&project] { return openCounterpart(gameOf(project), project.openPath(), OpenLocation::of(project).saveSlot); },
        true};
}

std::vector<CompareSource> backupSources(const Project& project) {

    std::vector<CompareSource> sources;
    for (const Backup& backup : backupsOf(project.editablePaths())) {
        sources.push_back({titleOf(backup), [&project, backup] { return backupCounterpart(project, backup); }});
    }
    return sources;
}

std::vector<CompareSource> neighbourSources(const Project& project) {
    std::vector<Offer> offers;
    try {
        for (const Folder& folder : {project.root(), project.root().parent()}) {
            offers = offers.empty() ? offersAround(gameOf(project), folder.path()) : offers;
        }
    } catch (const FileError&) {
        return {}; // A damaged disc image offers nothing.
    }
    std::vector<CompareSource> sources;
    for (const Offer& offer : offers) {
        if (resolvedPath(offer.path) != resolvedPath(project.openPath())) {
            sources.push_back(counterpartAt(gameOf(project), offer.path, offer.title));
        }
    }
    return sources;
}

} // namespace stygian
