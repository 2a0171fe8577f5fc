#include "editor-core/games/wolf3d/project/WolfProject.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/wolf3d/model/LoadedMap.h"
#include "editor-core/games/wolf3d/model/Placing.h"
#include "editor-core/games/wolf3d/model/Regions.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::wolf {
namespace {

constexpr int floorsPerEpisode = 10;

MapFiles readMapFiles(const GameSet& set, const QString& mapsStem) {
    const QString head = set.pathOf("MAPHEAD");
    return namingFile(head, [&] {
        return MapFiles(readFile(head), readFile(set.pathOf(mapsStem)),
                        mapsStem == "MAPTEMP" ? PlaneCoding::RlewOnly : PlaneCoding::Carmack);
    });
}

QString groupOf(Role role) {
    switch (role) {
    case Role::Enemy:
        return Tr::tr("Enemies");
    case Role::Boss:
        return Tr::tr("Bosses");
    case Role::Supply:
        return Tr::tr("Keys and supplies");
    case Role::Treasure:
        return Tr::tr("Treasure");
    case Role::Scenery:
    case Role::Corpse:
        return Tr::tr("Scenery");
    default:
        return Tr::tr("Markers");
    }
}

/// What has no picture in this set would stop the game, so it is not offered.
std::vector<Kind> kindsWith(const WolfArt& art, Family family) {
    std::vector<Kind> kinds;
    for (const Lock lock : {Lock::None, Lock::Gold, Lock::Silver, Lock::Lift}) {
        kinds.push_back(
            {kindOf(lock), nameOf(lock), Tr::tr("Doors"), Category::Door, QString::number(raw(doorCode(lock, true)))});
    }
    for (const ThingType& type : thingTypesOf(family)) {
        if (!type.sprite || !art.isAvailable() || art.has(*type.sprite)) {
            kinds.push_back({static_cast<KindId>(type.code), Placed{type}.name(), groupOf(type.role),
                             categoryOf(type.role), QString::number(raw(type.code))});
        }
    }
    return kinds;
}

} // namespace

WolfProject::WolfProject(const GameSet& set, const QString& mapsStem)
    : Project(set.folder.path(), set.folder), m_set(set), m_mapsStem(mapsStem), m_files(readMapFiles(set, mapsStem)),
      m_art(std::make_unique<WolfArt>(*this, set)), m_ownLooks(std::make_unique<Looks>(*m_art, set.family())),
      m_looks(m_ownLooks.get()) {
    for (const auto& [id, map] : m_files.maps()) {
        if (map.failure.isEmpty()) {
            m_levels[id] = std::make_unique<WolfLevel>(*this, id, WantedMap{id, map.content});
        }
    }
    addFiles();
    addSheets([this] { return ownSheets(); });
    connect(this, &Project::artChanged, this, [this] { ++m_artRevision; });
    connect(this, &Project::relocated, this, [this] { m_set.folder = root(); });
}

WolfProject::WolfProject(const WolfProject& model, LevelId id)
    : Project({}, model.root()), m_set(model.m_set), m_files(MapFiles::blank(PlaneCoding::Carmack)),
      m_looks(model.m_looks) {
    m_levels[id] = std::make_unique<WolfLevel>(*this, id, MapSlot::solidMap());
}

void WolfProject::addFiles() {
    const auto nameFor = [this](const QString& stem) { return QFileInfo(m_set.pathOf(stem)).fileName(); };
    QStringList known{nameFor(m_mapsStem), nameFor("MAPHEAD")};
    addFile({known[0], [this](Packing packing) { return written(packing).maps; }});
    addFile({known[1], [this](Packing packing) { return written(packing).head; }});
    for (const QString& name : companionsOf(m_set)) {
        if (!known.contains(name)) {
            addFile({name});
        }
    }
}

MapFiles::Written WolfProject::written(Packing packing, const std::map<LevelId, WantedMap>& instead) const {
    std::map<LevelId, WantedMap> wanted = instead;
    for (const auto& [id, level] : m_levels) {
        if (auto map = level->map().content()) {
            wanted.try_emplace(id, std::move(*map));
        }
    }
    return namingFile(m_set.pathOf(m_mapsStem), [&] { return m_files.with(wanted, packing); });
}

QString WolfProject::gameId() const {
    return wolf::gameId;
}

Tiers WolfProject::tiers() const {
    return {Tr::tr("Difficulty"),
            Tr::tr("Show and count the enemies of this difficulty, and play at it"),
            {Tr::tr("easy"), Tr::tr("medium"), Tr::tr("hard")}};
}

QString WolfProject::openPath() const {
    return m_set.pathOf(m_mapsStem);
}

QString WolfProject::failureOf(LevelId id) const {
    const auto stored = m_files.maps().find(id);
    return stored == m_files.maps().end() || stored->second.failure.isEmpty()
               ? QString()
               : FileError(openPath(), Tr::tr("map %1 cannot be read: %2").arg(raw(id)).arg(stored->second.failure))
                     .message();
}

QString WolfProject::slotName(LevelId id) const {
    const int slot = raw(id) - 1;
    return m_set.family() == Family::Spear
               ? Tr::tr("Floor %1").arg(raw(id))
               : Tr::tr("Episode %1, floor %2").arg(slot / floorsPerEpisode + 1).arg(slot % floorsPerEpisode + 1);
}

std::vector<LevelEntry> WolfProject::levelEntries() const {
    std::vector<LevelEntry> entries;
    for (int number = 1; number <= mapSlotCount; ++number) {
        const auto id = static_cast<LevelId>(number);
        const auto level = m_levels.find(id);
        const bool exists = level != m_levels.end() && level->second->map().exists();
        if (const QString failure = failureOf(id); exists || !failure.isEmpty()) {
            const QString name = exists ? level->second->map().name() : QString();
            entries.push_back({id, name.trimmed().isEmpty() ? Tr::tr("Map %1").arg(number) : name,
                               m_set.family() == Family::Spear
                                   ? QString()
                                   : Tr::tr("Episode %1").arg((number - 1) / floorsPerEpisode + 1),
                               failure});
        }
    }
    return entries;
}

WolfLevel* WolfProject::level(LevelId id) {
    const auto found = m_levels.find(id);
    return found != m_levels.end() && found->second->map().exists() ? found->second.get() : nullptr;
}

WolfLevel& WolfProject::slot(LevelId id) {
    if (raw(id) < 1 || raw(id) > mapSlotCount) {
        throw Refusal(Tr::tr("The maps of this game are numbered from 1 to %1.").arg(mapSlotCount));
    }
    if (const QString failure = failureOf(id); !failure.isEmpty()) {
        throw Refusal(failure);
    }
    std::unique_ptr<WolfLevel>& level = m_levels[id];
    if (!level) {
        level = std::make_unique<WolfLevel>(*this, id, std::nullopt);
    }
    return *level;
}

void WolfProject::addLevel(LevelId id) {
    if (level(id) != nullptr) {
        throw Refusal(Tr::tr("There is a map %1 already.").arg(raw(id)));
    }
    slot(id).map().assign(MapSlot::solidMap());
}

void WolfProject::removeLevel(LevelId id) {
    if (level(id) != nullptr && levels().size() == 1) {
        throw Refusal(Tr::tr("The last map cannot be removed."));
    }
    slot(id).map().assign(std::nullopt);
}

std::vector<const Sheet*> WolfProject::ownSheets() const {
    std::vector<const Sheet*> all;
    for (const auto& [id, level] : m_levels) {
        if (level->map().exists()) {
            all.push_back(&level->sheet());
        }
    }
    return all;
}

std::optional<PlayerPlace> WolfProject::start() const {
    const auto first = m_levels.find(LevelId{1});
    const auto entry = first != m_levels.end() ? first->second->entry() : std::nullopt;
    return entry ? std::optional(PlayerPlace{first->first, *entry}) : std::nullopt;
}

const std::vector<Kind>& WolfProject::kinds() const {
    return m_kinds.get(m_artRevision, [this] { return kindsWith(m_looks->art(), m_set.family()); });
}

const Picture& WolfProject::pictureOf(KindId kind) const {
    const auto lock = lockOfKind(kind);
    return lock ? m_looks->pictureOf(doorCode(*lock, false))
                : m_looks->pictureOf(decode(static_cast<ThingCode>(kind), m_set.family()));
}

QStringList WolfProject::warnings() const {
    QStringList all;
    for (const auto& [id, map] : m_files.maps()) {
        if (!map.failure.isEmpty()) {
            all += failureOf(id);
        }
    }
    for (const auto& [id, level] : m_levels) {
        if (raw(id) > loadedSlots && level->map().exists()) {
            all += Tr::tr("Map %1 cannot be played: the game loads only the first %2.").arg(raw(id)).arg(loadedSlots);
        }
    }
    return all + m_looks->art().warnings();
}

std::map<QString, Buffer*> WolfProject::buffers() {
    std::map<QString, Buffer*> all;
    for (int number = 1; number <= mapSlotCount; ++number) {
        if (const auto id = static_cast<LevelId>(number); failureOf(id).isEmpty()) {
            for (const auto& [name, buffer] : slot(id).map().buffers()) {
                all[QString("level%1/%2").arg(number).arg(name)] = buffer;
            }
        }
    }
    return all;
}

} // namespace stygian::wolf
