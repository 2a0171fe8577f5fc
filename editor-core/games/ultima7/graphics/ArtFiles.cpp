#include "editor-core/games/ultima7/graphics/ArtFiles.h"

#include "editor-core/assets/EntrySheet.h"
#include "editor-core/games/ultima7/formats/PatchNames.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::u7 {

ArtFiles::ArtFiles(Project& project, GameFolders folders)
    : m_project(project), m_firstRoot(project.root().path()), m_firstFolders(std::move(folders)) {}

bool ArtFiles::isMerged(const QString& name) {
    return name.endsWith(".vga") || name == artFile::palettes || name == artFile::colourMaps ||
           name == u"mainshp.flx" || name == u"endshape.flx";
}

GameFolders ArtFiles::folders() const {
    const auto followed = [this](const Folder& folder) {
        const bool hasMoved = m_project.root().path() != m_firstRoot;
        return hasMoved && (folder.path() + '/').startsWith(m_firstRoot + '/')
                   ? m_project.root().folder(folder.path().mid(m_firstRoot.size()))
                   : folder;
    };
    return {followed(m_firstFolders.staticFolder), followed(m_firstFolders.patch)};
}

QStringList ArtFiles::names() const {
    QStringList names = folders().staticFolder.fileNames() + folders().patch.fileNames();
    for (QString& name : names) {
        name = name.toLower();
    }
    names.sort();
    names.removeDuplicates();
    return names;
}

SideFile& ArtFiles::patchFile(const QString& name) {
    SideFile*& file = m_patchFiles[name];
    if (file == nullptr) {
        const GameFolders now = folders();
        const bool copiesStatic = !now.patch.hasFile(name) && now.staticFolder.hasFile(name);
        file = &m_project.sideFile(pathInPatch(now.patch, name),
                                   isMerged(name) ? Flex::blank("Written by Stygian", 0, FileVersion::Original)
                                   : copiesStatic ? now.staticFolder.read(name)
                                                  : Bytes());
    }
    return *file;
}

const ArtFiles::DiskFile& ArtFiles::onDisk(const QString& name) {
    if (const auto known = m_onDisk.find(name); known != m_onDisk.end()) {
        return known->second;
    }
    const GameFolders now = folders();
    const Folder& folder = !isMerged(name) && now.patch.hasFile(name) ? now.patch : now.staticFolder;
    DiskFile file{folder.pathOf(name), folder.hasFile(name) ? std::optional(folder.read(name)) : std::nullopt};
    return m_onDisk[name] = std::move(file);
}

void ArtFiles::addDiskFile(PatchedArchive& archive, const QString& name) {
    try {
        if (const DiskFile& file = onDisk(name); file.bytes) {
            archive.addFlex(file.path, *file.bytes);
        }
    } catch (const FileError& error) {
        archive.addDamage(error.message());
    }
}

PatchedArchive ArtFiles::archive(const QString& name) {
    PatchedArchive archive;
    try {
        if (isMerged(name)) {
            archive.addFlex(patchFile(name).path(), patchFile(name).buffer().bytes());
        } else if (isLoneShape(name)) {
            const SideFile& file = patchFile(name);
            const bool isCopy = file.fingerprint().isEmpty() && !file.wasEverEdited();
            archive.addRecord(isCopy ? folders().pathOf(name) : file.path(), file.buffer().bytes());
        }
    } catch (const FileError& error) {
        archive.addDamage(error.message());
    }
    if (!isLoneShape(name)) {
        addDiskFile(archive, name);
    }
    return archive;
}

void ArtFiles::putRecord(const QString& name, int index, ByteView record) {
    rewrite(patchFile(name), [&](ByteView patch) {
        if (isLoneShape(name)) {
            return toBytes(record);
        }
        PatchedArchive original;
        addDiskFile(original, name);
        bool showsThrough = record.empty();
        try {
            showsThrough = std::ranges::equal(original.record(index), record);
        } catch (const FileError&) {
            // The new record covers the damaged one.
        }
        if (record.empty() && !showsThrough) {
            throw FormatError(Tr::tr("a patch cannot take away a record that STATIC has"));
        }
        const Flex archive(patch);
        return archive.with({{index, showsThrough ? Bytes() : toBytes(record)}}, archive.version());
    });
}

} // namespace stygian::u7
