#include "editor-core/underworld/art/GameArt.h"

#include "editor-core/io/Tr.h"
#include "editor-core/underworld/art/BuiltInItems.h"
#include "editor-core/underworld/art/DataFiles.h"
#include "editor-core/underworld/art/StandInFixtures.h"
#include "editor-core/underworld/art/StandInTextures.h"
#include "editor-core/underworld/model/Items.h"

#include <algorithm>
#include <map>

namespace stygian::uw {
namespace {

constexpr int itemIconSide = 64;
constexpr int firstSwitchId = 0x170;
constexpr auto seeThrough = DataFiles::Background::Transparent;

bool getsBadge(ItemId item) {
    return isWithin(item, 0x180, 0x1BF);
}

/// Players never read the game's names for these, which are its makers' shorthand or tell too little.
bool hasInternalLabel(ItemId item) {
    return getsBadge(item) || isWithin(item, 0x16E, 0x16F) || item == ItemId{0x14F};
}

/// The game stores "article_singular&plural", where the article and the plural are optional.
QString bareSingular(const QString& stored) {
    const QString singular = stored.section('&', 0, 0);
    return singular.mid(singular.indexOf('_') + 1).trimmed();
}

QString withoutArticle(const QString& phrase) {
    for (const QLatin1String article : {QLatin1String("a "), QLatin1String("an ")}) {
        if (phrase.startsWith(article)) {
            return phrase.mid(article.size());
        }
    }
    return phrase;
}

template <typename Key, typename Maker>
const Picture& cachedPicture(std::map<Key, Picture>& cache, const Key& key, Maker make) {
    const auto found = cache.find(key);
    return found != cache.end() ? found->second : cache.emplace(key, make()).first->second;
}

} // namespace

struct GameArt::Sources {
    Edition edition;
    DataFiles files;
    std::map<std::pair<TextureRole, TextureNumber>, Picture> textures;
    std::map<ItemId, Picture> items;
    std::map<int, Picture> fixtures;
    std::map<int, Picture> switches;
    std::optional<Picture> portcullis;
    std::map<const Picture*, Picture> doorLeaves;

    /// Empty for an unused id.
    QString nameOf(ItemId item) {
        const QString name =
            hasInternalLabel(item) ? QString() : bareSingular(textOrEmpty({string_block::itemNames, raw(item)}));
        return name.isEmpty() ? builtInItem(edition, item).name : name;
    }

    QString textOrEmpty(StringId id) { return files.text(id).value_or(QString()).trimmed(); }
};

GameArt::GameArt(Edition edition, std::optional<Folder> data)
    : m_sources(std::make_unique<Sources>(Sources{edition, DataFiles(edition, std::move(data))})) {}

GameArt::~GameArt() = default;

bool GameArt::isDataFolder(const Folder& folder, Edition edition) {
    DataFiles files(edition, folder);
    return folder.hasFile("PALS.DAT") && folder.hasFile(files.textureFileName(TextureRole::Wall)) &&
           folder.hasFile(files.textureFileName(TextureRole::Floor));
}

const std::optional<Folder>& GameArt::dataFolder() const {
    return m_sources->files.folder();
}

QStringList GameArt::failures() const {
    return m_sources->files.failures();
}

int GameArt::textureCount(TextureRole role) const {
    const int count = m_sources->files.textureCount(role);
    return count > 0 ? count : standInTextureCount(m_sources->edition, role);
}

const Picture& GameArt::texture(TextureRole role, TextureNumber number) const {
    if (m_sources->edition == Edition::Uw2 && role == TextureRole::Floor) {
        role = TextureRole::Wall;
    }
    return cachedPicture(m_sources->textures, std::pair(role, number), [&] {
        const QImage image = m_sources->files.texture(role, number);
        return Picture(image.isNull() ? standInTexture(m_sources->edition, role, number) : image);
    });
}

QString GameArt::textureName(TextureRole role, TextureNumber number) const {
    if (role != TextureRole::Door) {
        const int index = role == TextureRole::Wall ? raw(number) : firstFloorNameIndex - raw(number);
        QString name = withoutArticle(m_sources->textOrEmpty({string_block::textureNames, index}));
        if (!name.isEmpty()) {
            return name;
        }
    } else if (raw(number) < m_sources->files.textureCount(role)) {
        // The game has no names for its doors, and ours describe other pictures.
        return Tr::tr("door %1").arg(raw(number));
    }
    return standInTextureName(m_sources->edition, role, number);
}

Terrain GameArt::floorTerrain(TextureNumber number) const {
    const std::vector<Terrain>* terrains = m_sources->files.floorTerrains();
    return terrains != nullptr && raw(number) < std::ssize(*terrains) ? (*terrains)[raw(number)]
                                                                      : standInTerrain(m_sources->edition, number);
}

const Picture& GameArt::itemPicture(ItemId item) const {
    return cachedPicture(m_sources->items, item, [&] {
        QImage image;
        if (const int frame = firstAnimationFrame(item); frame > 0) {
            image = m_sources->files.picture("ANIMO.GR", frame, seeThrough);
        }
        if (image.isNull() && !getsBadge(item)) {
            image = m_sources->files.picture("OBJECTS.GR", raw(item), seeThrough);
        }
        if (!image.isNull()) {
            return Picture(image);
        }
        return Picture(drawStandingIcon(builtInItem(m_sources->edition, item).icon, itemIconSide),
                       Picture::Style::Drawing);
    });
}

const Picture& GameArt::fixturePicture(int index) const {
    return cachedPicture(m_sources->fixtures, index, [&] {
        const QImage image = m_sources->files.picture("TMOBJ.GR", index, seeThrough);
        return Picture(image.isNull() ? standInFixture(index) : image);
    });
}

const Picture& GameArt::switchPicture(ItemId item) const {
    const int index = raw(item) & 15;
    return cachedPicture(m_sources->switches, index, [&] {
        const QImage image = m_sources->files.picture("TMFLAT.GR", index, seeThrough);
        return Picture(image.isNull() ? standInSwitch(m_sources->edition, static_cast<ItemId>(firstSwitchId + index))
                                      : image);
    });
}

const Picture& GameArt::portcullis() const {
    if (!m_sources->portcullis) {
        m_sources->portcullis.emplace(standInPortcullis());
    }
    return *m_sources->portcullis;
}

const Picture& GameArt::doorLeaf(const Picture& door) const {
    return cachedPicture(m_sources->doorLeaves, &door, [&] {
        const QRect whole = door.image().rect();
        return Picture(door.image().copy(whole.adjusted(0, whole.height() - whole.height() * doorLeafRows / 64, 0, 0)));
    });
}

QString GameArt::itemName(ItemId item) const {
    const QString name = m_sources->nameOf(item);
    if (name.isEmpty()) {
        return Tr::tr("unknown item 0x%1").arg(QString::number(raw(item), 16).toUpper().rightJustified(3, '0'));
    }
    return isWithin(item, firstSwitchId + 8, firstSwitchId + 15) ? Tr::tr("%1 (on)").arg(name) : name;
}

bool GameArt::isKnownItem(ItemId item) const {
    return !m_sources->nameOf(item).isEmpty();
}

QString GameArt::spellName(int index) const {
    const QString name = m_sources->textOrEmpty({string_block::spellNames, index});
    return name.isEmpty() ? builtInSpellName(m_sources->edition, index) : name;
}

std::optional<QString> GameArt::text(StringId id) const {
    return m_sources->files.text(id);
}

int GameArt::averageHitPoints(ItemId critter) const {
    if (!isWithin(critter, firstCritterId, firstCritterId + 63)) {
        return 0;
    }
    const ClassProperties* properties = m_sources->files.classProperties();
    const int stored = properties != nullptr ? properties->critterHitPoints[raw(critter) - firstCritterId] : 0;
    return stored > 0 ? stored : std::max(builtInItem(m_sources->edition, critter).hitPoints, 1);
}

int GameArt::firstAnimationFrame(ItemId animation) const {
    // The last id of the class is a moving door, which has no frames.
    if (!isWithin(animation, firstAnimationId, firstAnimationId + 14)) {
        return 0;
    }
    const ClassProperties* properties = m_sources->files.classProperties();
    return properties != nullptr ? properties->firstAnimationFrames[raw(animation) - firstAnimationId]
                                 : builtInFirstFrame(animation);
}

bool GameArt::stacks(ItemId item) const {
    const CommonProperties* properties = m_sources->files.commonProperties();
    return properties != nullptr && raw(item) < itemIdCount ? properties->stacks[raw(item)] : stacksByDefault(item);
}

} // namespace stygian::uw
