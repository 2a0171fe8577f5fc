#include "editor-core/games/underworld/graphics/GameArt.h"

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/formats/StoredNames.h"
#include "editor-core/games/underworld/graphics/ArtOwner.h"
#include "editor-core/games/underworld/graphics/DataFiles.h"
#include "editor-core/games/underworld/graphics/DrawnAhead.h"
#include "editor-core/games/underworld/graphics/PictureCache.h"
#include "editor-core/games/underworld/graphics/WorldArt.h"
#include "editor-core/games/underworld/graphics/builtin/BuiltInItems.h"
#include "editor-core/games/underworld/graphics/builtin/StandInFixtures.h"
#include "editor-core/games/underworld/graphics/builtin/StandInTextures.h"
#include "editor-core/games/underworld/model/Items.h"
#include "editor-core/io/Tr.h"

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

QString withoutArticle(const QString& phrase) {
    for (const QLatin1String article : {QLatin1String("a "), QLatin1String("an ")}) {
        if (phrase.startsWith(article)) {
            return phrase.mid(article.size());
        }
    }
    return phrase;
}

void announceNewArt(Project& project, const Change& change) {
    // Views must hear first of the levels and things that went in the same step.
    QMetaObject::invokeMethod(&project, &Project::artChanged,
                              change.levels.empty() ? Qt::DirectConnection : Qt::QueuedConnection);
}

} // namespace

struct GameArt::Sources {
    Edition edition;
    DataFiles files;
    PictureCache<std::pair<TextureRole, TextureNumber>> textures;
    PictureCache<ItemId> items;
    PictureCache<int> fixtures;
    PictureCache<int> switches;
    std::optional<Picture> portcullis;
    PictureCache<const Picture*> doorLeaves;
    /// They stand for those, which are cut when somebody looks: the map does not.
    std::map<const Picture*, Picture> promisedLeaves;
    /// Rises when pictures may have changed.
    std::uint64_t generation = 0;
    /// The string blocks that names have come from, as they were then.
    StringBlocks nameBlocks;
    QMetaObject::Connection toHistory;
    std::optional<WorldArt> world;
    /// By item and generation. They stand for pictures of `items`, which are made when somebody looks.
    std::map<std::pair<ItemId, std::uint64_t>, Picture> portraits;

    /// Empty for an unused id.
    QString nameOf(ItemId item) {
        if (hasInternalLabel(item)) {
            return Tr::tr(builtInItem(edition, item).name.toUtf8().constData());
        }
        const QString name = bareSingular(textOrEmpty({string_block::itemNames, raw(item)}));
        return name.isEmpty() ? builtInItem(edition, item).name : name;
    }

    /// Whether the file has the texture, and the retail game does not.
    bool isAdded(TextureRole role, TextureNumber number) {
        return raw(number) >= standInTextureCount(edition, role) && raw(number) < files.textureCount(role);
    }

    QString textOrEmpty(StringId id) {
        const QStringList strings = files.stringBlock(id.block);
        nameBlocks.try_emplace(id.block, strings);
        return strings.value(id.index).trimmed();
    }

    bool renewNames() {
        bool hasChanged = false;
        for (auto& [number, strings] : nameBlocks) {
            hasChanged |= std::exchange(strings, files.stringBlock(number)) != files.stringBlock(number);
        }
        return hasChanged;
    }
};

GameArt::GameArt(Edition edition, std::optional<Folder> data, Project* project)
    : m_sources(std::make_unique<Sources>(Sources{edition, DataFiles(edition, std::move(data), project)})) {
    m_sources->world.emplace(ArtSource{edition, *this, m_sources->files, m_sources->generation});
    if (project == nullptr) {
        return;
    }
    m_sources->toHistory = QObject::connect(&project->history(), &History::changed, [=, this](const Change& change) {
        const bool touchesText = change.files.contains(stringsFileName);
        const bool touchesPictures =
            std::ranges::any_of(change.files, [this](const QString& name) { return m_sources->files.uses(name); });
        const bool touchesNames = touchesText && m_sources->renewNames();
        m_revision += touchesText || touchesPictures ? 1 : 0;
        m_sources->generation += touchesPictures ? 1 : 0;
        if ((touchesPictures || touchesNames) && &project->ability<ArtOwner>()->art() == this) {
            announceNewArt(*project, change);
        }
    });
}

GameArt::~GameArt() {
    QObject::disconnect(m_sources->toHistory);
}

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
    return m_sources->textures.get({role, number}, m_sources->generation, [&] {
        const QImage image = m_sources->files.texture(role, number);
        const auto standIn = [edition = m_sources->edition, role, number] {
            return Picture(standInTexture(edition, role, number));
        };
        return image.isNull() ? drawnAhead(DrawPriority::Texture, standIn) : Picture(image);
    });
}

QString GameArt::textureName(TextureRole role, TextureNumber number) const {
    // In UW2 the string of an added wall is a floor's, and in both games our own name describes another picture.
    const bool isAdded = m_sources->isAdded(role, number);
    if (role != TextureRole::Door && !(isAdded && m_sources->edition == Edition::Uw2)) {
        const int index = role == TextureRole::Wall ? raw(number) : firstFloorNameIndex - raw(number);
        QString name = withoutArticle(m_sources->textOrEmpty({string_block::textureNames, index}));
        if (!name.isEmpty()) {
            return name;
        }
    } else if (role == TextureRole::Door && raw(number) < m_sources->files.textureCount(role)) {
        // The game has no names for its doors, and ours describe other pictures.
        return Tr::tr("door %1").arg(raw(number));
    }
    return isAdded ? Tr::tr("texture %1").arg(raw(number)) : standInTextureName(m_sources->edition, role, number);
}

Terrain GameArt::floorTerrain(TextureNumber number) const {
    const std::vector<Terrain>* terrains = m_sources->files.floorTerrains();
    if (terrains != nullptr && raw(number) < std::ssize(*terrains)) {
        return (*terrains)[raw(number)];
    }
    return m_sources->isAdded(TextureRole::Floor, number) ? Terrain::Plain : standInTerrain(m_sources->edition, number);
}

const Picture& GameArt::itemPicture(ItemId item) const {
    const auto make = [this, item] {
        if (auto portrait = world().hasPortrait(item) ? world().portrait(item) : std::nullopt) {
            return std::move(*portrait);
        }
        constexpr auto asSprite = DataFiles::Background::Translucent;
        QImage image;
        if (const int frame = firstAnimationFrame(item); frame > 0) {
            image = m_sources->files.picture("ANIMO.GR", frame, asSprite);
        }
        if (image.isNull() && !getsBadge(item)) {
            image = m_sources->files.picture("OBJECTS.GR", raw(item), asSprite);
        }
        if (!image.isNull()) {
            return Picture(image);
        }
        return drawnAhead(DrawPriority::Sprite, [icon = builtInItem(m_sources->edition, item).icon] {
            return Picture(drawStandingIcon(icon, itemIconSide), Picture::Style::Drawing);
        });
    };
    const auto find = [this, item, make]() -> const Picture& {
        return m_sources->items.get(item, m_sources->generation, make);
    };
    return world().hasPortrait(item)
               ? m_sources->portraits.try_emplace({item, m_sources->generation}, find).first->second
               : find();
}

WorldArt& GameArt::world() const {
    return *m_sources->world;
}

const Picture& GameArt::fixturePicture(int index) const {
    return m_sources->fixtures.get(index, m_sources->generation, [&] {
        const QImage image = m_sources->files.picture("TMOBJ.GR", index, seeThrough);
        const auto standIn = [index] { return Picture(standInFixture(index)); };
        return image.isNull() ? drawnAhead(DrawPriority::Texture, standIn) : Picture(image);
    });
}

const Picture& GameArt::switchPicture(ItemId item) const {
    const int index = raw(item) & 15;
    return m_sources->switches.get(index, m_sources->generation, [&] {
        const QImage image = m_sources->files.picture("TMFLAT.GR", index, seeThrough);
        const auto standIn = [edition = m_sources->edition, index] {
            return Picture(standInSwitch(edition, static_cast<ItemId>(firstSwitchId + index)));
        };
        return image.isNull() ? drawnAhead(DrawPriority::Sprite, standIn) : Picture(image);
    });
}

const Picture& GameArt::portcullis() const {
    if (!m_sources->portcullis) {
        m_sources->portcullis.emplace(standInPortcullis());
    }
    return *m_sources->portcullis;
}

const Picture& GameArt::doorLeaf(const Picture& door) const {
    const auto cut = [&door] {
        const QImage& image = door.indexed().isNull() ? door.image() : door.indexed();
        return Picture(image.copy(image.rect().adjusted(0, image.height() - image.height() * doorLeafRows / 64, 0, 0)));
    };
    const auto find = [this, &door, cut]() -> const Picture& { return m_sources->doorLeaves.get(&door, 0, cut); };
    return m_sources->promisedLeaves.try_emplace(&door, find).first->second;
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
    const QStringList strings = m_sources->files.stringBlock(id.block);
    return id.index >= 0 && id.index < strings.size() ? std::optional(strings[id.index]) : std::nullopt;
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
