#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/ultima7/formats/GameFolders.h"
#include "editor-core/games/ultima7/graphics/PatchedArchive.h"

namespace stygian::u7 {

namespace artFile {
inline const QString shapes = "shapes.vga";
inline const QString palettes = "palettes.flx";
inline const QString colourMaps = "xform.tbl";
inline const QString blends = "blends.dat";
inline const QString flags = "tfa.dat";
inline const QString weights = "wgtvol.dat";
inline const QString occlusion = "occlude.dat";
inline const QString text = "text.flx";
inline const QString messages = "textmsg.txt";
} // namespace artFile

/// A game's files as Exult sees them: the patch folder over STATIC. Names are in lower case, and each file is read on
/// first use.
class ArtFiles {
public:
    ArtFiles(Project& project, GameFolders folders);

    /// Whether the patch's file replaces STATIC's record by record. Any other replaces it whole.
    static bool isMerged(const QString& name);
    static bool isLoneShape(const QString& name) { return name.endsWith(".shp"); }
    /// Whether its records can be replaced here.
    static bool isEditable(const QString& name) { return isMerged(name) || isLoneShape(name); }

    Project& project() const { return m_project; }
    /// Those within the project move along with it.
    GameFolders folders() const;
    /// Of both folders, sorted.
    QStringList names() const;

    /// What takes the edits. Until it exists it is an empty archive, or a copy of STATIC's file. Throws FileError.
    SideFile& patchFile(const QString& name);
    /// An editable one has every edit so far, and any other is as on disk. A missing one is empty.
    PatchedArchive archive(const QString& name);
    /// For an editable archive. Needs an open Transaction, and throws Refusal.
    void putRecord(const QString& name, int index, ByteView record);
    /// Reads again, on next use, what is not read through the project.
    void forgetDisk() { m_onDisk.clear(); }

private:
    struct DiskFile {
        QString path;
        std::optional<Bytes> bytes;
    };

    /// STATIC's copy of a merged file, and otherwise the one that counts.
    const DiskFile& onDisk(const QString& name);
    void addDiskFile(PatchedArchive& archive, const QString& name);

    Project& m_project;
    QString m_firstRoot;
    GameFolders m_firstFolders;
    std::map<QString, SideFile*> m_patchFiles;
    std::map<QString, DiskFile> m_onDisk;
};

} // namespace stygian::u7
