#include "editor-core/document/Level.h"
#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/formats/TextureFile.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "editor-core/games/underworld/graphics/GameArt.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// W64.TR, F32.TR, T64.TR and so on. The demo's have a D in front.
class TextureGroup final : public StoredGroup {
public:
    TextureGroup(AssetStore& store, const QString& file)
        : StoredGroup(store, {Tr::tr("Textures"), titleFor(file), "textures/" + stemOf(file)}), m_file(file) {}

    static bool isSmall(const QString& file) { return file.endsWith("16.TR"); }

    PictureRules pictureRules(AssetId id) override {
        return {.size = sizeIn(m_file),
                .palettes = {store().palette(0, AssetStore::Use::Surface)},
                .current = pictureIfSound(id),
                .advice =
                    smallCopies().isEmpty() ? QString() : Tr::tr("Its small copy, for the distance, is made too.")};
    }

    void replace(AssetId id, const Replacement& replacement) override {
        const QImage& image = std::get<FittedPicture>(replacement).image;
        const Bytes indices = indicesOf(image);
        if (indices == indicesOf(pictureIfSound(id))) {
            return;
        }
        store().put(m_file, textureFileLayout(), raw(id), indices);
        if (const QString copies = smallCopies(); !copies.isEmpty()) {
            // Picking pixels keeps cycling colours, which a mean would lose.
            store().put(copies, textureFileLayout(), raw(id), indicesOf(image.scaled(sizeIn(copies))));
        }
    }

    std::optional<AssetEntry> nextEntry() override {
        // UW1's TERRAIN.DAT has the floors where a 257th wall would be.
        const int most = store().edition() == Edition::Uw1 ? 256 : int{mostOffsetEntries};
        const std::vector<AssetEntry> all = entries();
        const int count = static_cast<int>(all.size());
        const bool canGrow = !isSmall(m_file) && count < most && (all.empty() || all.front().damage.isEmpty());
        return canGrow ? std::optional(numberedEntry(m_file, count, {}, ImportKind::Picture)) : std::nullopt;
    }

    QStringList paintedFields() const override {
        const QString walls = cellField::wallTexture.toString();
        const QString floors = cellField::floorTexture.toString();
        return isSmall(m_file)         ? QStringList()
               : kindOf(m_file) == 't' ? QStringList{walls, floors}
                                       : QStringList{kindOf(m_file) == 'f' ? floors : walls};
    }

private:
    static QChar kindOf(const QString& file) { return stemOf(file).right(3).leftJustified(1).front(); }

    static QString titleFor(const QString& file) {
        if (kindOf(file) == 'w') {
            return isSmall(file) ? Tr::tr("Distant walls") : Tr::tr("Walls");
        }
        if (kindOf(file) == 'f') {
            return isSmall(file) ? Tr::tr("Distant floors") : Tr::tr("Floors");
        }
        return kindOf(file) == 't' ? Tr::tr("Walls and floors") : withoutFolder(file);
    }

    /// Empty where the game has none.
    QString smallCopies() const {
        const QString name = m_file.chopped(5) + "16.TR";
        return name != m_file && store().has(name) ? name : QString();
    }

    QSize sizeIn(const QString& file) const {
        return store().read(file, [](ByteView bytes) { return QSize(1, 1) * ByteReader(bytes, 1).u8(); });
    }

    std::vector<AssetEntry> list() override {
        const TextureRole role = kindOf(m_file) == 'f' ? TextureRole::Floor : TextureRole::Wall;
        std::vector<AssetEntry> entries;
        const int count = store().read(m_file, [](ByteView bytes) { return TextureFile(toBytes(bytes)).count(); });
        for (const RowId row : numberedRows(count)) {
            const QString name = store().art().textureName(role, static_cast<TextureNumber>(row));
            entries.push_back(numberedEntry(m_file, raw(row), name, ImportKind::Picture));
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const Colours colours = store().palette(0, AssetStore::Use::Surface).colours;
        const QImage image = store().read(m_file, [&](ByteView bytes) {
            const Bytes pixels = textureFileLayout().entry(bytes, raw(id));
            return pixels.empty() ? QImage() : indexedImage(sizeIn(m_file), pixels, colours);
        });
        return image.isNull() ? Asset() : Asset{image};
    }

    QString m_file;
};

} // namespace

void addTextureGroups(AssetStore& store, Groups& groups) {
    QStringList files = store.names("DATA/*.TR");
    // Walls before floors, and both before their small copies.
    std::ranges::reverse(files);
    std::ranges::stable_sort(files, {}, TextureGroup::isSmall);
    for (const QString& file : std::as_const(files)) {
        groups.push_back(std::make_unique<TextureGroup>(store, file));
    }
}

} // namespace stygian::uw
