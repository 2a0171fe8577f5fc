#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/formats/StoredNames.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "editor-core/games/underworld/formats/media/SpriteLimits.h"
#include "editor-core/games/underworld/formats/media/WeaponFiles.h"
#include "editor-core/games/underworld/graphics/GameArt.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// The game overwrites the tables from here on, with the colours of the player's hand.
constexpr int steadyTableCount = 30;
/// What the game can keep in memory in one piece.
constexpr std::size_t largestSpriteEntry = 0x4000;

QString pictureFileTitle(const QString& file) {
    const std::map<QString, QString> titles{{"3dwin", Tr::tr("Frame of the view")},
                                            {"animo", Tr::tr("Animated objects")},
                                            {"armor_f", Tr::tr("Armour on a woman")},
                                            {"armor_m", Tr::tr("Armour on a man")},
                                            {"bodies", Tr::tr("Bodies")},
                                            {"buttons", Tr::tr("Buttons")},
                                            {"chains", Tr::tr("Chains")},
                                            {"charhead", Tr::tr("Portraits")},
                                            {"chrbtns", Tr::tr("Character creation")},
                                            {"compass", Tr::tr("Compass")},
                                            {"converse", Tr::tr("Conversation screen")},
                                            {"cursors", Tr::tr("Pointers")},
                                            {"doors", Tr::tr("Doors")},
                                            {"dragons", Tr::tr("Dragons")},
                                            {"eyes", Tr::tr("Eyes")},
                                            {"flasks", Tr::tr("Flasks")},
                                            {"gempt", Tr::tr("Gem")},
                                            {"genhead", Tr::tr("Portraits of kinds")},
                                            {"ghed", Tr::tr("Portraits of kinds")},
                                            {"heads", Tr::tr("Portraits of the player")},
                                            {"inv", Tr::tr("Inventory")},
                                            {"lfti", Tr::tr("Command buttons")},
                                            {"objects", Tr::tr("Objects")},
                                            {"opbtn", Tr::tr("Main menu")},
                                            {"optb", Tr::tr("Options panel")},
                                            {"optbtns", Tr::tr("Options buttons")},
                                            {"panels", Tr::tr("Panels")},
                                            {"power", Tr::tr("Power gem")},
                                            {"scrledge", Tr::tr("Edges of the scroll")},
                                            {"spells", Tr::tr("Spells")},
                                            {"tmflat", Tr::tr("Switches")},
                                            {"tmobj", Tr::tr("Fixtures")},
                                            {"weap", Tr::tr("Weapon frames")},
                                            {"weapons", Tr::tr("Weapon frames")}};
    const auto found = titles.find(stemOf(file));
    return found == titles.end() ? withoutFolder(file) : found->second;
}

TargetPalette paletteOfPictureFile(AssetStore& store, const QString& file) {
    const QString stem = stemOf(file);
    return store.palette(stem == "opbtn"     ? 2
                         : stem == "chrbtns" ? 3
                         : stem == "gempt"   ? 1
                                             : 0,
                         AssetStore::Use::Sprite);
}

bool takesColoursOfHand(AssetStore& store, const QString& file) {
    return file == "DATA/" + weaponFileStem(store.edition()) + ".GR" && store.has(file.chopped(2) + "CM");
}

/// The colours that a picture's stored values stand for.
TargetPalette paletteOfStored(AssetStore& store, const QString& file, PictureCoding coding, int table) {
    TargetPalette whole = paletteOfPictureFile(store, file);
    if (coding == PictureCoding::Plain8Bit) {
        return whole;
    }
    const bool isHand = takesColoursOfHand(store, file);
    const Bytes indices =
        store.read(isHand ? file.chopped(2) + "CM" : QString("DATA/ALLPALS.DAT"), [&](ByteView bytes) {
            const std::size_t size = AuxiliaryPalettes::tableSize * (coding == PictureCoding::RunLength5Bit ? 2 : 1);
            return toBytes(ByteReader(bytes, isHand ? 0 : table * AuxiliaryPalettes::tableSize).take(size));
        });
    return chosenFrom(whole, indices);
}

std::optional<StoredPicture> storedPictureOf(AssetStore& store, const QString& file, int index) {
    return store.read(file,
                      [index](ByteView bytes) { return readPictureEntry(pictureFileLayout().entry(bytes, index)); });
}

/// They stand in the world, so any size suits them. All others have their place on the screen or on a model.
bool holdsSprites(const QString& file) {
    return stemOf(file) == "objects" || stemOf(file) == "animo";
}

class PictureGroup final : public StoredGroup {
public:
    PictureGroup(AssetStore& store, const QString& file)
        : StoredGroup(store, isDoors(file)
                                 ? Place{Tr::tr("Textures"), pictureFileTitle(file), "textures/doors"}
                                 : Place{Tr::tr("Pictures"), pictureFileTitle(file), "pictures/" + stemOf(file)}),
          m_file(file) {}

    static bool isDoors(const QString& file) { return stemOf(file) == "doors"; }

    PictureRules pictureRules(AssetId id) override {
        PictureRules rules{.current = pictureIfSound(id)};
        if (isDoors(m_file) && rules.current.isNull()) {
            rules.size = QSize(32, 64);
        } else if (!holdsSprites(m_file) && !rules.current.isNull()) {
            rules.size = rules.current.size();
        }
        const StoredPicture before = formOf(id);
        for (const int table : tablesFor(before)) {
            rules.palettes.push_back(paletteOfStored(store(), m_file, before.coding, table));
        }
        if (before.coding != PictureCoding::Plain8Bit) {
            rules.advice = rules.palettes.size() > 1
                               ? Tr::tr("It has 16 colours: those of the game's table that suits it best.")
                               : Tr::tr("It keeps its table of 16 colours.");
        }
        if (holdsSprites(m_file)) {
            rules.advice = (rules.advice + ' ' + spriteSizeAdvice(store().edition(), codingFor(before))).trimmed();
        }
        return rules;
    }

    void replace(AssetId id, const Replacement& replacement) override {
        const auto& fitted = std::get<FittedPicture>(replacement);
        const StoredPicture before = formOf(id);
        StoredPicture picture{before.coding, fitted.image.width(), fitted.image.height(),
                              tablesFor(before).at(fitted.palette), indicesOf(fitted.image)};
        if (picture == before) {
            return;
        }
        picture.coding = codingFor(before);
        const Bytes entry = refusingFor(store().file(m_file), [&] { return writePictureEntry(picture); });
        store().put(m_file, layoutOfPictureFile(store().edition(), m_file), raw(id), entry);
    }

    std::optional<AssetEntry> nextEntry() override {
        // A level names its doors in one byte each.
        const std::vector<AssetEntry> all = isDoors(m_file) ? entries() : std::vector<AssetEntry>();
        const bool canGrow = !all.empty() && all.size() < 256 && all.front().damage.isEmpty();
        return canGrow ? std::optional(numberedEntry(m_file, static_cast<int>(all.size()), {}, ImportKind::Picture))
                       : std::nullopt;
    }

private:
    /// The game's two readers disagree about plain 4-bit pictures.
    static PictureCoding codingFor(const StoredPicture& before) {
        return before.coding == PictureCoding::Plain4Bit ? PictureCoding::RunLength4Bit : before.coding;
    }

    /// The stored picture, or an 8-bit one where there is none that can be read.
    StoredPicture formOf(AssetId id) {
        return pictureIfSound(id).isNull() ? StoredPicture() : *storedPictureOf(store(), m_file, raw(id));
    }

    /// The auxiliary palettes that a replacement may take, with its own first.
    std::vector<int> tablesFor(const StoredPicture& before) {
        std::vector<int> tables{before.auxiliaryPalette};
        const bool isFourBit =
            before.coding == PictureCoding::RunLength4Bit || before.coding == PictureCoding::Plain4Bit;
        if (isFourBit && !takesColoursOfHand(store(), m_file)) {
            const auto count =
                static_cast<int>(store().file("DATA/ALLPALS.DAT").buffer().size() / AuxiliaryPalettes::tableSize);
            for (int table = 0; table < std::min(count, steadyTableCount); ++table) {
                tables.push_back(table);
            }
        }
        return tables;
    }

    QString nameOf(int index) const {
        const GameArt& art = store().art();
        const QString stem = stemOf(m_file);
        const int firstItem = stem == "objects"                     ? 0
                              : stem == "tmflat"                    ? 0x170
                              : stem == "genhead" || stem == "ghed" ? 0x40
                                                                    : -1;
        if (const auto item = static_cast<ItemId>(firstItem + index); firstItem >= 0 && raw(item) < 0x200) {
            return art.isKnownItem(item) ? art.itemName(item) : QString();
        }
        constexpr StringId firstPortraitName{7, 17};
        return stem == "charhead"
                   ? bareName(art.text({firstPortraitName.block, firstPortraitName.index + index}).value_or(QString()))
               : isDoors(m_file) ? art.textureName(TextureRole::Door, static_cast<TextureNumber>(index))
                                 : QString();
    }

    std::vector<AssetEntry> list() override {
        std::vector<AssetEntry> entries;
        for (const RowId row : store().read(m_file, pictureFileLayout().rows)) {
            entries.push_back(numberedEntry(m_file, raw(row), nameOf(raw(row)), ImportKind::Picture));
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const QImage image = pictureOfFile(store(), m_file, raw(id));
        return image.isNull() ? Asset() : Asset{image};
    }

    QString m_file;
};

class PanelGroup final : public StoredGroup {
public:
    PanelGroup(AssetStore& store, const QString& file)
        : StoredGroup(store, {Tr::tr("Pictures"), pictureFileTitle(file), "pictures/panels"}), m_file(file) {}

    PictureRules pictureRules(AssetId id) override {
        return {.size = panelSize(),
                .palettes = {store().palette(0, AssetStore::Use::Surface)},
                .current = pictureIfSound(id)};
    }

    void replace(AssetId id, const Replacement& replacement) override {
        store().put(m_file, panelFileLayout(), raw(id), indicesOf(std::get<FittedPicture>(replacement).image));
    }

private:
    QSize panelSize() const { return store().edition() == Edition::Uw1 ? QSize(83, 114) : QSize(79, 112); }

    Bytes pixelsOf(int index) const {
        return store().read(m_file, [index](ByteView bytes) { return panelFileLayout().entry(bytes, index); });
    }

    std::vector<AssetEntry> list() override {
        std::vector<AssetEntry> entries;
        for (const RowId row : store().read(m_file, panelFileLayout().rows)) {
            const bool isPanel = pictureIfSound(static_cast<AssetId>(row)).size() == panelSize();
            entries.push_back(numberedEntry(m_file, raw(row), isPanel ? QString() : Tr::tr("raw data"),
                                            isPanel ? ImportKind::Picture : ImportKind::Nothing));
        }
        return entries;
    }

    /// An entry of another length is shown in rows as wide as a panel.
    Asset read(AssetId id) override {
        Bytes pixels = pixelsOf(raw(id));
        const int width = panelSize().width();
        const QSize size(width, (static_cast<int>(pixels.size()) + width - 1) / width);
        pixels.resize(size.width() * size.height());
        return pixels.empty() ? Asset()
                              : Asset{indexedImage(size, pixels, store().palette(0, AssetStore::Use::Surface).colours)};
    }

    QString m_file;
};

} // namespace

EntryLayout layoutOfPictureFile(Edition edition, const QString& file) {
    if (stemOf(file) == "panels") {
        return panelFileLayout();
    }
    return checkingEntries(pictureFileLayout(), [edition, file](ByteView entry) {
        if (holdsSprites(file) || stemOf(file) == "tmobj" || stemOf(file) == "tmflat") {
            requirePictureEntryUnpackable(edition, entry);
        }
        if (holdsSprites(file) && entry.size() > largestSpriteEntry) {
            throw Refusal(Tr::tr("The picture takes %1 bytes, and the game has room for %2.")
                              .arg(entry.size())
                              .arg(largestSpriteEntry));
        }
    });
}

QImage pictureOfFile(AssetStore& store, const QString& file, int index) {
    const std::optional<StoredPicture> stored = storedPictureOf(store, file, index);
    return stored ? indexedImage({stored->width, stored->height}, stored->pixels,
                                 paletteOfStored(store, file, stored->coding, stored->auxiliaryPalette).colours)
                  : QImage();
}

void addPictureGroups(AssetStore& store, Groups& groups) {
    QStringList files = store.names("DATA/*.GR");
    std::ranges::sort(files, {}, [](const QString& file) {
        return std::tuple(!PictureGroup::isDoors(file), stemOf(file) != "objects", pictureFileTitle(file));
    });
    for (const QString& file : std::as_const(files)) {
        if (stemOf(file) == "panels") {
            groups.push_back(std::make_unique<PanelGroup>(store, file));
        } else {
            groups.push_back(std::make_unique<PictureGroup>(store, file));
        }
    }
}

} // namespace stygian::uw
