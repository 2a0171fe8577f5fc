#pragma once

#include "editor-core/document/History.h"
#include "editor-core/document/Level.h"
#include "editor-core/document/Problem.h"
#include "editor-core/document/Sheet.h"
#include "editor-core/document/SideFile.h"
#include "editor-core/io/Folder.h"

namespace stygian {

/// A row of the level list.
struct LevelEntry {
    LevelId id{};
    QString name;
    /// Such as a world. Empty in a game without groups.
    QString group;
    /// Why the level cannot be opened, naming file and cause. Its bytes are then kept as they are.
    QString failure;
};

/// What a game has that some shared tools and views need. The window offers only those that suit.
enum class Trait : std::uint8_t {
    /// Cells can be solid, so rooms are carved and some places are out of reach.
    Rock,
    /// Cells have a type and a height.
    Heights,
    /// Things set off other things, and hold them.
    Links,
    /// Things have the field `liftField`.
    Lifts,
};

struct PlayerPlace {
    LevelId level{};
    Pose pose;
    /// From a savegame; otherwise it is where a new game starts.
    bool isSaved = false;
};

enum class Packing : std::uint8_t { KeepUnedited, Recompress };

struct ProjectFile {
    /// Relative to the project's root.
    QString name;
    /// The content with all edits. Null for a file that only comes along when the project is written elsewhere.
    std::function<Bytes(Packing)> content;
    /// Of an editable file as it was last read or saved.
    QString fingerprint;
    /// For an editable file that need not exist, as in a patch folder: whether there are edits for it to hold. Without
    /// any it is not created.
    std::function<bool()> isNeeded;
};

/// Everything that was opened together: one history, one Save.
class Project : public QObject {
    Q_OBJECT

public:
    /// `path` is the file or folder that was opened, and `root` the folder that file names count from.
    Project(QString path, Folder root) : m_path(std::move(path)), m_root(std::move(root)) {}

    /// As on the command line, such as "uw1".
    virtual QString gameId() const = 0;
    virtual QString gameName() const = 0;
    virtual bool has(Trait trait) const = 0;
    virtual std::optional<Tiers> tiers() const { return std::nullopt; }
    /// What to open to get this project again. Its path alone may hold several.
    virtual QString openPath() const { return m_path; }

    virtual std::vector<LevelEntry> levelEntries() const = 0;
    /// Null where the level is absent or unreadable.
    virtual Level* level(LevelId id) = 0;
    /// A level of solid rock, and the end of one. Both need an open Transaction, and may throw Refusal.
    virtual void addLevel(LevelId id) = 0;
    virtual void removeLevel(LevelId id) = 0;
    /// What a savegame's player carries, as a level that is never drawn: cell (n, 0) holds what is in place n.
    virtual Level* inventory() { return nullptr; }
    /// Those places. Each has an id.
    virtual std::vector<Choice> inventoryPlaces() const { return {}; }
    /// All else that can be edited. A sheet lives as long as the project, but that of a level must not be used while
    /// the level is absent.
    virtual std::vector<const Sheet*> sheets() { return {}; }
    /// Where a new game starts.
    virtual std::optional<PlayerPlace> start() const = 0;
    /// Where a savegame's player stands, or else the start.
    virtual std::optional<PlayerPlace> player() const = 0;

    virtual const std::vector<Kind>& kinds() const = 0;
    virtual const Picture& pictureOf(KindId kind) const = 0;

    /// What could not be read and did not stop the rest, each naming file and cause.
    virtual QStringList warnings() const = 0;
    /// What the game's checks find now: errors first, and within a level causes before their symptoms.
    virtual std::vector<Problem> problems() { return {}; }
    /// All levels as the one file that the game reads them from. Throws Error for a game that needs several.
    virtual Bytes levelArchive(Packing packing) const;

    /// All that can be edited in the levels' files, by names that stay the same from one version of the editor to the
    /// next.
    virtual std::map<QString, Buffer*> buffers() = 0;
    /// Why it cannot be saved where it is. Empty if it can.
    virtual QString readOnlyReason() const;

    History& history() { return m_history; }
    bool isModified() { return !m_history.stack().isClean(); }
    std::vector<Level*> levels();
    QString levelName(LevelId id) const;

    const QString& path() const { return m_path; }
    const Folder& root() const { return m_root; }
    /// Those that exist, or that saving would create.
    std::vector<ProjectFile> files() const;
    /// Of the editable files on disk, as they were last read or saved.
    QStringList fingerprints() const;
    /// Null if there is no such sheet.
    const Sheet* sheet(const QString& id, std::optional<LevelId> level = {});
    /// Like `level`, and the inventory for its id.
    Level* levelOrInventory(LevelId id) { return id == inventoryId ? inventory() : level(id); }
    /// Opens the file on first use. Throws FileError. See SideFile for `whenMissing`.
    SideFile& sideFile(const QString& path, const std::optional<Bytes>& whenMissing = {});
    /// Null if nothing has asked for it yet.
    const SideFile* findSideFile(const QString& path) const;
    std::vector<SideFile*> editedSideFiles() const;
    /// Its name below the root. Nothing for one outside what was opened, such as the game's text beside a savegame.
    std::optional<QString> nameOf(const SideFile& file) const;
    /// The levels' files, and the side files that have been edited.
    QStringList editablePaths() const;
    /// The names of the editable files that another program has changed since they were read or saved.
    QStringList filesChangedOnDisk() const;
    /// Takes the files as they are now for the ones that a save may replace.
    void acceptFilesOnDisk();
    /// The name of the folder, or of the file and its folder.
    QString title() const;
    bool isSingleFile() const { return m_files.size() == 1 && m_path != m_root.path(); }

    /// From now on the project lives at `path`: a file if it is a single file, else a folder.
    void relocate(const QString& path);

signals:
    void relocated();
    /// Pictures and names come from elsewhere now. Earlier pictures stay valid.
    void artChanged();

protected:
    void addFile(ProjectFile file);
    /// The same without reading the disk, for a file whose fingerprint is given.
    void addKnownFile(ProjectFile file) { m_files.push_back(std::move(file)); }

private:
    QString m_path;
    Folder m_root;
    std::vector<ProjectFile> m_files;
    History m_history;
    std::vector<std::unique_ptr<SideFile>> m_sideFiles;
};

} // namespace stygian
