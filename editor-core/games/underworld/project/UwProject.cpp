#include "editor-core/games/underworld/project/UwProject.h"

#include "editor-core/games/underworld/project/GameFiles.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/SavedPlayer.h"
#include "editor-core/games/underworld/project/Worlds.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QDir>

namespace stygian::uw {
namespace {

/// A damaged image must not keep a savegame beside it from opening.
std::optional<Install> installAround(const Folder& folder, Edition edition) {
    try {
        for (const Install& install : installsAround(folder.path())) {
            if (install.edition == edition) {
                return install;
            }
        }
    } catch (const FileError&) {
        return std::nullopt;
    }
    return std::nullopt;
}

std::optional<Folder> dataFolderFor(const Folder& levels, Edition edition) {
    for (const Folder& near : {levels, levels.parent().folder("DATA")}) {
        if (GameArt::isDataFolder(near, edition)) {
            return near;
        }
    }
    const auto install = installAround(levels, edition);
    const bool hasArt = install && install->game && GameArt::isDataFolder(install->game->folder("DATA"), edition);
    return hasArt ? std::optional(install->game->folder("DATA")) : std::nullopt;
}

} // namespace

QString gameIdOf(Edition edition) {
    return edition == Edition::Uw1 ? "uw1" : "uw2";
}

QString gameNameOf(Edition edition) {
    return edition == Edition::Uw1 ? Tr::tr("Ultima Underworld") : Tr::tr("Ultima Underworld II");
}

UwProject::UwProject(const QString& path, const Folder& root, LevelStore store)
    : Project(path, root), m_store(std::move(store)) {
    const Folder besideLevels = Folder(root.pathOf(m_store.name())).parent();
    const std::optional<Folder> data = dataFolderFor(besideLevels, edition());
    m_art.push_back(std::make_unique<GameArt>(edition(), data, this));

    for (ProjectFile& file : m_store.files([this](Packing packing) { return archiveWith(editedLevels(), packing); })) {
        addFile(std::move(file));
    }
    if (path == root.path() && root.exists()) {
        addFilesOf(besideLevels);
        if (const Folder own = root.folder("DATA"); own.path() != besideLevels.path()) {
            addFilesOf(own);
        }
        for (const QString& name : besideLevels.path() != root.path() ? assetFileNames(root) : QStringList()) {
            addFile({name, nullptr});
        }
    }
    readLevels();
    readPlayer();
}

UwProject::~UwProject() = default;

// No folder has this name, so a scratch project finds no files beside its own.
UwProject::UwProject(Edition edition, std::shared_ptr<GameArt> art)
    : Project({}, Folder(":/scratch")), m_store(LevelStore::blank(edition, "LEV.ARK")), m_art{std::move(art)} {
    addFile({m_store.name()});
}

std::unique_ptr<UwProject> UwProject::scratchWith(LevelId id, const LevelBlocks& blocks) const {
    std::unique_ptr<UwProject> scratch(new UwProject(edition(), m_art.back()));
    scratch->m_levels[id] = std::make_unique<UwLevel>(*scratch, id, blocks);
    return scratch;
}

void UwProject::addFilesOf(const Folder& folder) {
    for (const QString& fileName : folder.fileNames()) {
        const QString name = QDir(root().path()).relativeFilePath(folder.pathOf(fileName));
        const auto isSame = [&](const ProjectFile& file) { return file.name.compare(name, Qt::CaseInsensitive) == 0; };
        if (std::ranges::none_of(files(), isSame)) {
            addFile({name, nullptr});
        }
    }
}

void UwProject::readLevels() {
    const QString path = root().pathOf(m_store.name());
    for (int number = 1; number <= (m_store.isDemo() ? 1 : layout::levelCount(edition())); ++number) {
        const auto id = static_cast<LevelId>(number);
        try {
            m_levels[id] = std::make_unique<UwLevel>(*this, id, m_store.opened().read(number));
        } catch (const FormatError& error) {
            m_warnings += m_failures[id] = FileError(path, error.message()).message();
        }
    }
    if (const auto fault = m_store.opened().archive().fault(); fault && m_failures.empty()) {
        m_warnings += FileError(path, *fault).message();
    }
}

void UwProject::readPlayer() {
    const Folder folder = levelFolder();
    const bool isSlotsLevelFile = QFileInfo(m_store.name()).fileName().compare("LEV.ARK", Qt::CaseInsensitive) == 0;
    // The PLAYER.DAT in DATA is a leftover that neither game reads.
    if (!isSlotsLevelFile || !folder.hasFile("PLAYER.DAT") || folder.name().compare("DATA", Qt::CaseInsensitive) == 0) {
        return;
    }
    try {
        const QString path = folder.pathOf("PLAYER.DAT");
        m_player = namingFile(path, [&] { return std::make_unique<SavedPlayer>(*this, sideFile(path)); });
    } catch (const FileError& error) {
        m_warnings += error.message();
    }
}

Folder UwProject::levelFolder() const {
    return Folder(root().pathOf(files().front().name)).parent();
}

std::optional<Install> UwProject::install() const {
    const std::optional<Install> own = installAround(levelFolder(), edition());
    const std::optional<Install> ofArt =
        art().dataFolder() ? installAround(*art().dataFolder(), edition()) : std::nullopt;
    const auto merit = [](const std::optional<Install>& each) {
        return int(each.has_value()) + int(each && each->game) + int(each && each->program());
    };
    return merit(ofArt) > merit(own) ? ofArt : own;
}

QString UwProject::readOnlyReason() const {
    return saveSlotNumberOf(levelFolder()) == 0 ? Tr::tr("SAVE0 is the game's scratch copy, which it empties at every "
                                                         "start, so it opens read-only. Edit SAVE1 to SAVE4.")
                                                : Project::readOnlyReason();
}

std::map<QString, Buffer*> UwProject::buffers() {
    std::map<QString, Buffer*> all;
    for (const auto& [id, level] : m_levels) {
        for (const auto& [part, buffer] : level->buffers()) {
            all[QString("level%1/%2").arg(raw(id)).arg(part)] = buffer;
        }
    }
    return all;
}

bool UwProject::isExplored() const {
    const auto isMapped = [](const auto& level) {
        return !level.second->blocks().automap.empty() || !level.second->notes().empty();
    };
    return m_player || (levelFolder().name().toUpper() != "DATA" && std::ranges::any_of(m_levels, isMapped));
}

int UwProject::savedValueOf(Variable variable) const {
    const auto bits = playerBitsOf(edition(), variable);
    return m_player && bits ? m_player->record().get(*bits) : 0;
}

std::vector<ObjectRecord> UwProject::carriedObjects() const {
    return m_player ? m_player->carriedObjects() : std::vector<ObjectRecord>();
}

UwLevel* UwProject::inventory() {
    return m_player ? m_player->inventory() : nullptr;
}

std::vector<Choice> UwProject::inventoryPlaces() const {
    return m_player ? carryingPlaces() : std::vector<Choice>();
}

std::optional<QString> UwProject::dataFilePath(const QString& name) const {
    const Folder levels = levelFolder();
    for (const Folder& folder : {levels, levels.parent().folder("DATA"), art().dataFolder().value_or(levels)}) {
        if (folder.hasFile(name)) {
            return folder.pathOf(name);
        }
    }
    return std::nullopt;
}

QStringList UwProject::stringBlock(int number) {
    return part<GameText>().block(number);
}

QString UwProject::textFailure() {
    return part<GameText>().failure();
}

void UwProject::useArtFrom(const Folder& data) {
    m_art.push_back(std::make_unique<GameArt>(edition(), data, this));
    emit artChanged();
}

UwLevel* UwProject::levelSlot(LevelId id) const {
    const auto found = m_levels.find(id);
    return found == m_levels.end() ? nullptr : found->second.get();
}

UwLevel* UwProject::level(LevelId id) {
    UwLevel* slot = levelSlot(id);
    return slot != nullptr && slot->exists() ? slot : nullptr;
}

QString UwProject::gameId() const {
    return gameIdOf(edition());
}

QString UwProject::gameName() const {
    return gameNameOf(edition());
}

std::vector<LevelEntry> UwProject::levelEntries() const {
    std::vector<LevelEntry> entries;
    for (int number = 1; number <= layout::levelCount(edition()); ++number) {
        const auto id = static_cast<LevelId>(number);
        const auto failure = m_failures.find(id);
        if (failure != m_failures.end() || (levelSlot(id) != nullptr && levelSlot(id)->exists())) {
            entries.push_back({id, Tr::tr("Level %1").arg(number),
                               edition() == Edition::Uw2 ? worldName(id) : QString(),
                               failure != m_failures.end() ? failure->second : QString()});
        }
    }
    return entries;
}

std::optional<PlayerPlace> UwProject::player() const {
    return m_player ? std::optional(m_player->place()) : start();
}

std::optional<PlayerPlace> UwProject::start() const {
    const UwLevel* first = levelSlot(LevelId{1});
    if (first == nullptr || !first->exists()) {
        return std::nullopt;
    }
    const Cell start = startTile(edition());
    const float z = static_cast<float>(first->tiles().floorZ(start, 3, 3)) / layout::zPerTile;
    return PlayerPlace{first->id(), {QVector3D(start.x + 0.5F, start.y + 0.5F, z)}, false};
}

const std::vector<Kind>& UwProject::kinds() const {
    return m_kinds.get(artRevision(), [this] {
        std::vector<Kind> kinds;
        for (int id = 0; id < items::count; ++id) {
            const auto item = static_cast<ItemId>(id);
            if (art().isKnownItem(item) && item != items::adventurer && item != items::movingDoor) {
                // The game calls them lever and switch, like the ones that have only two states.
                const QString name =
                    isDial(item) ? Tr::tr("%1 (dial)").arg(art().itemName(item)) : art().itemName(item);
                kinds.push_back({static_cast<KindId>(id), name, groupOf(item), categoryOf(item)});
            }
        }
        return kinds;
    });
}

QStringList UwProject::warnings() const {
    return m_warnings + art().failures() + (m_featureWarnings ? m_featureWarnings() : QStringList());
}

EditedLevels UwProject::editedLevels() const {
    EditedLevels edits;
    for (const auto& [id, level] : m_levels) {
        if (level->differsFromOpened()) {
            edits[raw(id)] = level->blocks();
        }
    }
    return edits;
}

LevelArchive UwProject::archiveWith(const EditedLevels& edits, Packing packing) const {
    LevelArchive archive = m_store.withEdits(edits, packing);
    if (m_amendArchive) {
        m_amendArchive(archive);
    }
    return archive;
}

Bytes UwProject::levelArchive(Packing packing) const {
    return archiveWith(editedLevels(), packing).bytes();
}

Bytes UwProject::unexploredLevelArchive() const {
    EditedLevels edits;
    for (const auto& [id, level] : m_levels) {
        LevelBlocks blocks = level->blocks();
        edits[raw(id)] = {std::move(blocks.level), std::move(blocks.mapping)};
    }
    return archiveWith(edits, Packing::KeepUnedited).bytes();
}

} // namespace stygian::uw
