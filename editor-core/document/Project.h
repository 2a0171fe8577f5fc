#pragma once

#include "editor-core/document/History.h"
#include "editor-core/document/ProjectAbilities.h"
#include "editor-core/document/Sheet.h"
#include "editor-core/document/SideFile.h"
#include "editor-core/io/Folder.h"

#include <typeindex>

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

/// What a game's cells and things are like, as far as shared tools and views care. What needs functions is an ability.
enum class Trait : std::uint8_t {
    /// Cells can be solid, so rooms are carved and some places are out of reach.
    Rock,
    /// Cells have a type and a height.
    Heights,
    /// Things have the field `liftField`.
    Lifts,
};

struct PlayerPlace {
    LevelId level{};
    Pose pose;
    /// From a savegame; otherwise it is where a new game starts.
    bool isSaved = false;
};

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

    /// One that the project's class inherits, or that a feature has offered. Null if the game lacks it.
    template <typename Ability>
    Ability* ability() {
        auto* own = dynamic_cast<Ability*>(this);
        return own != nullptr ? own : static_cast<Ability*>(offered(typeid(Ability)));
    }
    template <typename Ability>
    const Ability* ability() const {
        return const_cast<Project*>(this)->ability<Ability>();
    }
    /// Whether its levels have one of LevelAbilities.h.
    template <typename Ability>
    bool levelsHave() {
        const std::vector<Level*> all = levels();
        return !all.empty() && all.front()->ability<Ability>() != nullptr;
    }
    /// `make` is called when the ability is first asked for. It returns a unique_ptr, or else a pointer to something
    /// that lives as long as the project.
    template <typename Ability, typename Make>
    void offer(Make make) {
        m_offers[typeid(Ability)].make = [make]() -> std::shared_ptr<Ability> {
            if constexpr (std::is_pointer_v<std::invoke_result_t<Make>>) {
                return {std::shared_ptr<void>(), make()};
            } else {
                return make();
            }
        };
    }
    /// For a feature. `sheets` is asked each time.
    void addSheets(std::function<std::vector<const Sheet*>()> sheets) { m_sheetSources.push_back(std::move(sheets)); }

    /// As on the command line, such as "uw1".
    virtual QString gameId() const = 0;
    virtual QString gameName() const = 0;
    virtual bool has(Trait trait) const = 0;
    /// What to open to get this project again. Its path alone may hold several.
    virtual QString openPath() const { return m_path; }

    virtual std::vector<LevelEntry> levelEntries() const = 0;
    /// Null where the level is absent or unreadable.
    virtual Level* level(LevelId id) = 0;
    /// Where a new game starts.
    virtual std::optional<PlayerPlace> start() const = 0;
    /// Where a savegame's player stands, or else the start.
    virtual std::optional<PlayerPlace> player() const = 0;

    virtual const std::vector<Kind>& kinds() const = 0;
    virtual const Picture& pictureOf(KindId kind) const = 0;

    /// What could not be read and did not stop the rest, each naming file and cause.
    virtual QStringList warnings() const = 0;

    /// All that can be edited in the levels' files, by names that stay the same from one version of the editor to the
    /// next.
    virtual std::map<QString, Buffer*> buffers() = 0;
    /// Why it cannot be saved where it is. Empty if it can.
    virtual QString readOnlyReason() const;

    /// All that can be edited besides cells and things. A sheet lives as long as the project, but that of a level must
    /// not be used while the level is absent.
    std::vector<const Sheet*> sheets();
    /// Empty for a game without Checks.
    std::vector<Problem> problems();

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
    Level* levelOrInventory(LevelId id);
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
    struct OfferedAbility {
        std::function<std::shared_ptr<void>()> make;
        std::shared_ptr<void> made;
    };

    void* offered(std::type_index type);

    QString m_path;
    Folder m_root;
    std::vector<ProjectFile> m_files;
    History m_history;
    std::vector<std::unique_ptr<SideFile>> m_sideFiles;
    std::vector<std::function<std::vector<const Sheet*>()>> m_sheetSources;
    std::map<std::type_index, OfferedAbility> m_offers;
};

// These answer for a project without the ability too.
LevelSlots& requireLevelSlots(Project& project);
Level* inventoryOf(Project& project);
std::vector<Choice> inventoryPlacesOf(const Project& project);
std::vector<OtherFix> otherFixesOf(Project& project, const Problem& problem);
/// Throws Error for a game that needs several files.
Bytes levelArchiveOf(const Project& project, Packing packing);

} // namespace stygian
