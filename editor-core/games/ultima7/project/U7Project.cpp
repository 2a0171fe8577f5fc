#include "editor-core/games/ultima7/project/U7Project.h"

#include "editor-core/games/ultima7/formats/FixedFile.h"
#include "editor-core/games/ultima7/formats/PatchNames.h"
#include "editor-core/games/ultima7/project/GroundSheets.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QDir>
#include <QVector2D>

#include <set>

namespace stygian::u7 {
namespace {

/// Empty for the root itself.
QString nameBelow(const Folder& root, const QString& path) {
    return path.isEmpty() || path == root.path() ? QString() : QDir(root.path()).relativeFilePath(path);
}

QString joinedName(const QString& folder, const QString& name) {
    return folder.isEmpty() ? name : folder + '/' + name;
}

QString groupOf(const ShapeInfo& info) {
    switch (info.shapeClass) {
    case ShapeClass::Building:
        return Tr::tr("Parts of buildings");
    case ShapeClass::Container:
        return Tr::tr("Containers");
    case ShapeClass::Monster:
    case ShapeClass::Human:
        return Tr::tr("Creatures");
    case ShapeClass::Egg:
        return Tr::tr("Eggs");
    case ShapeClass::Unusable:
        return Tr::tr("Scenery");
    default:
        return Tr::tr("Items");
    }
}

std::vector<WorldObject> objectsOf(const FixedObjects& fixed, Superchunk superchunk) {
    std::vector<WorldObject> objects;
    for (int index = 0; index < tilesPerChunk; ++index) {
        for (const auto& [id, object] : fixed.in(ChunkPlace::within(superchunk, index))) {
            objects.push_back(object);
        }
    }
    return objects;
}

} // namespace

U7Project::U7Project(const Install& install)
    : Project(install.root.path(), install.root), m_stored(std::make_shared<StoredWorld>(install)),
      m_art(std::make_shared<ShapeArt>(*this, install.folders)), m_looks(std::make_shared<Looks>(*m_art)),
      m_patchName(nameBelow(root(), install.folders.patch.path())),
      m_staticName(nameBelow(root(), install.folders.staticFolder.path())),
      m_modName(nameBelow(root(), install.modFile)), m_world(history(), m_stored->chunks()),
      m_chunkSheet(chunkSheetOf(m_world.chunks())) {
    for (const LevelId id : m_stored->mapIds()) {
        try {
            WorldMap& map = m_world.addMap(id, m_stored->readMap(id, *m_art));
            m_levels[id] = std::make_unique<U7Level>(*this, id, map);
        } catch (const FileError& error) {
            m_failures[id] = error.message();
        }
    }
    m_stored->dropState();
    if (m_levels.empty()) {
        throw Error(m_failures.begin()->second);
    }
    addFiles();
    addSheets([this] { return ownSheets(); });
}

U7Project::U7Project(const U7Project& model, LevelId id)
    : Project({}, model.root()), m_stored(model.m_stored), m_art(model.m_art), m_looks(std::make_shared<Looks>(*m_art)),
      m_world(history(), {FileVersion::Extended, Bytes(chunkTiles::chunkSize)}) {
    m_levels[id] = std::make_unique<U7Level>(*this, id, m_world.addMap(id, {}));
}

void U7Project::addPatchFile(const QString& name, const std::function<bool()>& differs,
                             const std::function<Bytes()>& edited) {
    const Bytes* original = m_stored->original(name);
    if (m_stored->isInPatch(name) && original == nullptr) {
        return; // It cannot be read, so it is left alone.
    }
    addKnownFile(
        {nameBelow(root(), pathInPatch(Folder(root().path() + '/' + m_patchName), name)),
         [original, differs, edited](Packing) { return original != nullptr && !differs() ? *original : edited(); },
         m_stored->isInPatch(name) ? fingerprintOf(*original) : QString(), differs});
}

void U7Project::addFiles() {
    const ChunkTable& chunks = m_world.chunks();
    addPatchFile(
        "u7chunks", [&chunks] { return chunks.differsFromOpened(); }, [&chunks] { return writeChunks(chunks.file()); });
    for (const auto& [id, owned] : m_world.maps()) {
        const WorldMap* map = owned.get();
        addPatchFile(
            StoredWorld::nameInMap(id, "u7map"), [map] { return map->places().differsFromOpened(); },
            [map] { return writeChunkMap(map->places().bytes()); });
        for (int index = 0; index < superchunkCount; ++index) {
            const auto superchunk = static_cast<Superchunk>(index);
            const QString name = StoredWorld::nameInMap(id, fileNameOf("u7ifix", superchunk));
            const auto edited = [this, map, name, superchunk, id = id] {
                const Bytes* former = m_stored->original(name);
                return writeFixed(former != nullptr ? *former : blankFixed(m_stored->fixedVersion(id, superchunk)),
                                  objectsOf(map->fixed(), superchunk));
            };
            addPatchFile(
                name, [map, superchunk] { return map->fixed().differsFromOpened(superchunk); }, edited);
        }
    }
    std::set<QString> editable;
    for (const ProjectFile& file : files()) {
        editable.insert(file.name.toLower());
    }
    QStringList folders{m_staticName, m_patchName};
    if (m_stored->isRunningGame()) {
        folders += nameBelow(root(), root().pathOf("gamedat"));
    }
    for (const QString& folder : std::as_const(folders)) {
        for (const QString& name : gameFilesIn(root().folder(folder))) {
            if (!editable.contains(joinedName(folder, name).toLower())) {
                addKnownFile({joinedName(folder, name)});
            }
        }
    }
    if (!m_modName.isEmpty()) {
        addKnownFile({m_modName});
    }
}

QString U7Project::gameName() const {
    return m_modName.isEmpty() ? m_stored->title()
                               : Tr::tr("%1, mod %2").arg(m_stored->title(), QFileInfo(m_modName).completeBaseName());
}

Tiers U7Project::tiers() const {
    constexpr int originalLifts = 16;
    Tiers tiers{Tr::tr("Lift"),
                Tr::tr("Hide what stands above this height. 4 takes off the roofs of the ground floor")};
    for (int lift = 0; lift < originalLifts; ++lift) {
        tiers.names += QString::number(lift);
    }
    tiers.names += Tr::tr("all");
    return tiers;
}

QString U7Project::openPath() const {
    return m_modName.isEmpty() ? path() : root().pathOf(m_modName);
}

std::vector<LevelEntry> U7Project::levelEntries() const {
    std::map<LevelId, QString> all = m_failures;
    for (const auto& [id, level] : m_levels) {
        all[id];
    }
    std::vector<LevelEntry> entries;
    entries.reserve(all.size());
    for (const auto& [id, failure] : all) {
        entries.push_back({id, raw(id) == 1 ? Tr::tr("The world") : Tr::tr("Map %1").arg(raw(id) - 1), {}, failure});
    }
    return entries;
}

U7Level* U7Project::level(LevelId id) {
    const auto found = m_levels.find(id);
    return found != m_levels.end() ? found->second.get() : nullptr;
}

std::vector<const Sheet*> U7Project::ownSheets() const {
    std::vector<const Sheet*> all{&m_chunkSheet};
    for (const auto& [id, level] : m_levels) {
        all.push_back(&level->sheet());
    }
    return all;
}

std::optional<PlayerPlace> U7Project::player() const {
    const std::optional<AvatarPlace>& avatar = m_stored->avatar();
    if (!avatar) {
        return std::nullopt;
    }
    // The original games keep something else where Exult keeps the map.
    const auto map = static_cast<LevelId>(avatar->map + 1);
    return PlayerPlace{
        m_levels.contains(map) ? map : m_levels.begin()->first,
        {QVector3D(QVector2D(avatar->tile.cell().centre()), static_cast<float>(avatar->lift) * liftHeight)},
        m_stored->isRunningGame()};
}

const std::vector<Kind>& U7Project::kinds() const {
    return m_kinds.get(m_art->revision(), [this] {
        std::vector<Kind> kinds;
        for (int number = 0; number < m_art->shapeCount(); ++number) {
            if (const auto shape = static_cast<ShapeId>(number);
                m_art->frameCount(shape) > 0 && !m_art->isFlat(shape)) {
                kinds.push_back({static_cast<KindId>(shape), m_looks->labelOf(shape), groupOf(m_art->info(shape)),
                                 Category::Scenery, QString::number(number)});
            }
        }
        return kinds;
    });
}

QStringList U7Project::warnings() const {
    QStringList all;
    for (const auto& [id, failure] : m_failures) {
        all += failure;
    }
    return all + m_stored->warnings() + m_art->warnings();
}

std::map<QString, Buffer*> U7Project::buffers() {
    std::map<QString, Buffer*> all = m_world.chunks().buffers();
    for (const auto& [id, map] : m_world.maps()) {
        all[QString("level%1/places").arg(raw(id))] = &map->places();
        all[QString("level%1/objects").arg(raw(id))] = &map->fixed().buffer();
    }
    return all;
}

} // namespace stygian::u7
