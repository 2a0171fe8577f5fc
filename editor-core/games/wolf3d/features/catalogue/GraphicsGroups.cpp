#include "editor-core/assets/media/Chunks.h"
#include "editor-core/games/wolf3d/features/catalogue/AssetSheets.h"
#include "editor-core/games/wolf3d/features/catalogue/PictureNames.h"
#include "editor-core/games/wolf3d/features/catalogue/SetGroups.h"
#include "editor-core/games/wolf3d/formats/media/ChunkPictures.h"
#include "editor-core/games/wolf3d/formats/media/GamePalette.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

/// An asset's id is the number of its chunk.
class ChunkGroup : public SetGroup {
public:
    ChunkGroup(ArtFiles& files, const QString& title, const QString& folder)
        : SetGroup(files, "VGAGRAPH", {title, title, folder}) {}

protected:
    QString partOf(AssetId id) const override { return Tr::tr("chunk %1").arg(raw(id)); }
};

class ScreenPictureGroup final : public ChunkGroup {
public:
    explicit ScreenPictureGroup(ArtFiles& files) : ChunkGroup(files, Tr::tr("Pictures"), "pictures") {}

    PictureRules pictureRules(AssetId id) override {
        const GraphicsArchive archive = graphicsOf(files());
        return {.size = decoding(id, [&] { return archive.sizeOfPicture(raw(id)); }),
                .palettes = {{coloursOf(archive, id)}},
                .current = pictureIfSound(id)};
    }

    void replace(AssetId id, const Replacement& replacement) override {
        const QImage& image = std::get<FittedPicture>(replacement).image;
        if (const Bytes rows = indicesOf(image); rows != indicesOf(pictureIfSound(id))) {
            putChunk(files(), raw(id), refusingFor(file(), [&] { return writePlanes(rows, image.size()); }));
        }
    }

private:
    Colours coloursOf(const GraphicsArchive& archive, AssetId id) const {
        const std::optional<int> own = paletteChunkOf(archive, files().family(), raw(id));
        return own ? decoding(static_cast<AssetId>(*own), [&] { return readColours(archive.chunk(*own)); })
                   : files().colours();
    }

    std::vector<AssetEntry> list() override {
        const GraphicsArchive archive = graphicsOf(files());
        const QStringList names = pictureNames(archive, files().family());
        std::vector<AssetEntry> entries(archive.pictureCount());
        for (int index = 0; index < archive.pictureCount(); ++index) {
            const int chunk = GraphicsArchive::firstPicture + index;
            entries[index] = entry(chunk, names.value(index, Tr::tr("picture %1").arg(chunk)), ImportKind::Picture);
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const GraphicsArchive archive = graphicsOf(files());
        const Bytes planes = namingFile(file().path(), [&] { return archive.chunk(raw(id)); });
        if (planes.empty()) {
            return {};
        }
        return {decoding(id, [&] {
            const QSize size = archive.sizeOfPicture(raw(id));
            return indexedImage(size, readPlanes(planes, size), coloursOf(archive, id));
        })};
    }
};

class LetteringGroup final : public ChunkGroup {
public:
    explicit LetteringGroup(ArtFiles& files) : ChunkGroup(files, Tr::tr("Fonts and tiles"), "fonts") {}

private:
    std::vector<AssetEntry> list() override {
        const GraphicsArchive archive = graphicsOf(files());
        std::vector<AssetEntry> entries{entry(GraphicsArchive::firstFont, Tr::tr("small font")),
                                        entry(GraphicsArchive::firstFont + 1, Tr::tr("large font"))};
        if (archive.tileChunk() < archive.chunkCount()) {
            entries.push_back(entry(archive.tileChunk(), Tr::tr("tiles of 8 × 8 pixels")));
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const GraphicsArchive archive = graphicsOf(files());
        const Bytes chunk = namingFile(file().path(), [&] { return archive.chunk(raw(id)); });
        if (chunk.empty()) {
            return {};
        }
        return {decoding(id, [&] {
            return raw(id) == archive.tileChunk() ? readTileSheet(chunk, files().colours()) : readFontSheet(chunk);
        })};
    }
};

} // namespace

void addGraphicsGroups(ArtFiles& files, SetGroups& groups) {
    groups.push_back(std::make_unique<ScreenPictureGroup>(files));
    groups.push_back(std::make_unique<LetteringGroup>(files));
}

QStringList extractArticles(ArtFiles& files, const Folder& folder) {
    std::optional<GraphicsArchive> archive;
    try {
        archive = graphicsOf(files);
    } catch (const FileError& error) {
        return {error.message()};
    }
    QStringList damage;
    for (int number = archive->tileChunk() + 1; number < archive->chunkCount(); ++number) {
        try {
            // Each page of an article starts with this mark.
            if (const Bytes chunk = archive->chunk(number); hasTag(chunk, "^P") || hasTag(chunk, "^p")) {
                writeFileAtomically(folder.pathOf(QString::number(number) + ".txt"), chunk);
            }
        } catch (const FormatError& error) {
            damage += FileError(files.file("VGAGRAPH").path(), error.message()).message();
        }
    }
    return damage;
}

} // namespace stygian::wolf
