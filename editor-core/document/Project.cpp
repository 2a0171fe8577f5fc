#include "editor-core/document/Project.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Images.h"

#include <QDir>

namespace stygian {

namespace {

QString whyUnwritable(const QString& path) {
    const QFileInfo file(path);
    if (const auto inImage = splitAtImage(path)) {
        return Project::tr("%1 is inside %2, where it cannot be changed.")
            .arg(file.fileName(), QFileInfo(inImage->image).fileName());
    }
    if (file.isFile() && !(file.isWritable() && QFileInfo(file.path()).isWritable())) {
        return Project::tr("%1 is read-only, or lies in a folder that is.").arg(file.fileName());
    }
    return {};
}

/// Two models of one file would overwrite each other's edits, so another way to the file finds it too.
SideFile* sideFileAt(const std::vector<std::unique_ptr<SideFile>>& files, const QString& path) {
    const QString name = QFileInfo(path).fileName().toUpper();
    const auto found = std::ranges::find_if(files, [&](const std::unique_ptr<SideFile>& file) {
        return file->path() == path || (file->name() == name && resolvedPath(file->path()) == resolvedPath(path));
    });
    return found == files.end() ? nullptr : found->get();
}

} // namespace

const Sheet* Project::sheet(const QString& id, std::optional<LevelId> level) {
    for (const Sheet* each : sheets()) {
        if (each->id == id && each->level == level) {
            return each;
        }
    }
    return nullptr;
}

SideFile& Project::sideFile(const QString& path, const std::optional<Bytes>& whenMissing) {
    if (SideFile* known = sideFileAt(m_sideFiles, path)) {
        return *known;
    }
    SideFile& file = *m_sideFiles.emplace_back(std::make_unique<SideFile>(m_history, path, whenMissing));
    // Save As takes the project's own files somewhere writable. An edit to any other could never be saved.
    if (!nameOf(file)) {
        file.lock(whyUnwritable(path));
    }
    return file;
}

const SideFile* Project::findSideFile(const QString& path) const {
    return sideFileAt(m_sideFiles, path);
}

std::vector<SideFile*> Project::editedSideFiles() const {
    std::vector<SideFile*> edited;
    for (const auto& file : m_sideFiles) {
        if (file->wasEverEdited()) {
            edited.push_back(file.get());
        }
    }
    return edited;
}

std::optional<QString> Project::nameOf(const SideFile& file) const {
    const QString prefix = m_root.path().endsWith('/') ? m_root.path() : m_root.path() + '/';
    return m_path == m_root.path() && file.path().startsWith(prefix) ? std::optional(file.path().mid(prefix.size()))
                                                                     : std::nullopt;
}

std::vector<Level*> Project::levels() {
    std::vector<Level*> readable;
    for (const LevelEntry& entry : levelEntries()) {
        if (Level* found = level(entry.id)) {
            readable.push_back(found);
        }
    }
    return readable;
}

QString Project::levelName(LevelId id) const {
    for (const LevelEntry& entry : levelEntries()) {
        if (entry.id == id) {
            return entry.name;
        }
    }
    return tr("Level %1").arg(raw(id));
}

void Project::addFile(ProjectFile file) {
    file.fingerprint = file.content ? fingerprintOfFile(m_root.pathOf(file.name)) : QString();
    m_files.push_back(std::move(file));
}

std::vector<ProjectFile> Project::files() const {
    std::vector<ProjectFile> present;
    std::ranges::copy_if(m_files, std::back_inserter(present), [](const ProjectFile& file) {
        return !file.isNeeded || !file.fingerprint.isEmpty() || file.isNeeded();
    });
    return present;
}

QStringList Project::fingerprints() const {
    QStringList all;
    for (const ProjectFile& file : m_files) {
        if (file.content && (!file.isNeeded || !file.fingerprint.isEmpty())) {
            all += file.fingerprint;
        }
    }
    return all;
}

void* Project::offered(std::type_index type) {
    const auto found = m_offers.find(type);
    if (found == m_offers.end()) {
        return nullptr;
    }
    if (!found->second.made) {
        found->second.made = found->second.make();
    }
    return found->second.made.get();
}

std::vector<const Sheet*> Project::sheets() {
    std::vector<const Sheet*> all;
    // The features' come before those of the project's own class.
    std::for_each(m_sheetSources.rbegin(), m_sheetSources.rend(),
                  [&](const auto& source) { std::ranges::copy(source(), std::back_inserter(all)); });
    return all;
}

std::vector<Problem> Project::problems() {
    auto* checks = ability<Checks>();
    return checks != nullptr ? checks->problems() : std::vector<Problem>();
}

Level* Project::levelOrInventory(LevelId id) {
    return id == inventoryId ? inventoryOf(*this) : level(id);
}

QStringList Project::editablePaths() const {
    QStringList paths;
    for (const ProjectFile& file : files()) {
        if (file.content) {
            paths += m_root.pathOf(file.name);
        }
    }
    for (const SideFile* file : editedSideFiles()) {
        paths += file->path();
    }
    return paths;
}

QStringList Project::filesChangedOnDisk() const {
    QStringList names;
    for (const ProjectFile& file : files()) {
        if (file.content && fingerprintOfFile(m_root.pathOf(file.name)) != file.fingerprint) {
            names += file.name;
        }
    }
    for (const SideFile* file : editedSideFiles()) {
        if (fingerprintOfFile(file->path()) != file->fingerprint()) {
            names += QDir(m_root.path()).relativeFilePath(file->path());
        }
    }
    return names;
}

void Project::acceptFilesOnDisk() {
    for (ProjectFile& file : m_files) {
        file.fingerprint = file.content ? fingerprintOfFile(m_root.pathOf(file.name)) : QString();
    }
    for (SideFile* file : editedSideFiles()) {
        file->accept(file->path());
    }
}

QString Project::readOnlyReason() const {
    for (const QString& path : editablePaths()) {
        QString reason = whyUnwritable(path);
        // A side file whose edits have been undone is not written.
        const SideFile* file = reason.isEmpty() ? nullptr : findSideFile(path);
        if (!reason.isEmpty() && (file == nullptr || fingerprintOf(file->content()) != file->fingerprint())) {
            return reason;
        }
    }
    return {};
}

QString Project::title() const {
    return m_path == m_root.path() ? m_root.name() : m_root.name() + '/' + QFileInfo(m_path).fileName();
}

void Project::relocate(const QString& path) {
    const QFileInfo info(path);
    if (isSingleFile()) {
        // An edit to what lay beside the file would change the very savegame that was just left alone.
        for (const auto& file : m_sideFiles) {
            if (QFileInfo(file->path()).path() == m_root.path() && info.absolutePath() != m_root.path()) {
                file->lock(tr("%1 stayed in %2 when the levels were saved elsewhere. Open that folder to edit it.")
                               .arg(file->name(), m_root.name()));
            }
        }
        m_root = Folder(info.absolutePath());
        m_files.front().name = info.fileName();
        m_path = info.absoluteFilePath();
    } else {
        for (const auto& file : m_sideFiles) {
            if (const auto name = nameOf(*file)) {
                file->accept(Folder(path).pathOf(*name));
            }
        }
        m_root = Folder(path);
        m_path = m_root.path();
    }
    acceptFilesOnDisk();
    emit relocated();
}

LevelSlots& requireLevelSlots(Project& project) {
    auto* levelSlots = project.ability<LevelSlots>();
    return levelSlots != nullptr ? *levelSlots
                                 : throw Refusal(Project::tr("Levels of this game cannot be added or removed here."));
}

Level* inventoryOf(Project& project) {
    auto* savegames = project.ability<Savegames>();
    return savegames != nullptr ? savegames->inventory() : nullptr;
}

std::vector<Choice> inventoryPlacesOf(const Project& project) {
    const auto* savegames = project.ability<Savegames>();
    return savegames != nullptr ? savegames->inventoryPlaces() : std::vector<Choice>();
}

std::vector<OtherFix> otherFixesOf(Project& project, const Problem& problem) {
    auto* checks = project.ability<Checks>();
    return checks != nullptr ? checks->otherFixes(problem) : std::vector<OtherFix>();
}

Bytes levelArchiveOf(const Project& project, Packing packing) {
    if (const auto* file = project.ability<SingleLevelFile>()) {
        return file->levelArchive(packing);
    }
    throw Error(
        Project::tr("An .ark file cannot hold the maps of %1. Write to a folder instead.").arg(project.gameName()));
}

} // namespace stygian
