#include "editor-core/games/wolf3d/features/catalogue/AssetSheets.h"

#include "editor-core/games/wolf3d/formats/media/DigitisedSounds.h"
#include "editor-core/games/wolf3d/formats/media/PagePictures.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

struct PageRun {
    int first = 0;
    int count = 0;

    int pageOf(int index) const {
        return index >= 0 && index < count ? first + index
                                           : throw FormatError(Tr::tr("it has no place for number %1").arg(index));
    }
};

EntryLayout pageLayout(PageRun (*runOf)(const VswapFile&), Bytes (*decode)(ByteView)) {
    return {[runOf](ByteView bytes) { return numberedRows(runOf(VswapFile(bytes)).count); },
            [runOf](ByteView bytes, int index) {
                const VswapFile file(bytes);
                return toBytes(file.page(runOf(file).pageOf(index)));
            },
            [runOf, decode](ByteView bytes, int index, ByteView page) {
                if (!page.empty()) {
                    decode(page);
                }
                const VswapFile file(bytes);
                return file.withPage(runOf(file).pageOf(index), page);
            }};
}

/// It is of VGAGRAPH, but reads the other two files too, and changes them along with it.
EntryLayout graphicsLayout(ArtFiles& files) {
    SideFile& head = files.file("VGAHEAD");
    SideFile& dictionary = files.file("VGADICT");
    const auto archiveOf = [&head, &dictionary](ByteView graph) {
        return GraphicsArchive(head.buffer().bytes(), graph, dictionary.buffer().bytes());
    };
    return {[archiveOf](ByteView graph) { return numberedRows(archiveOf(graph).chunkCount()); },
            [archiveOf](ByteView graph, int number) { return archiveOf(graph).chunk(number); },
            [archiveOf, &head, &dictionary](ByteView graph, int number, ByteView content) {
                GraphicsFiles changed = archiveOf(graph).withChunk(number, content);
                head.buffer().assign(changed.head);
                dictionary.buffer().assign(changed.dictionary);
                return std::move(changed.graph);
            }};
}

Sheet namedSheet(SideFile& file, const EntryLayout& layout, const QString& id, const QString& title) {
    Sheet sheet = entrySheet(file, layout);
    sheet.id = id;
    sheet.title = title;
    return sheet;
}

void addVswapSheets(ArtFiles& files, std::vector<Sheet>& sheets) {
    SideFile& file = files.file("VSWAP");
    sheets.push_back(namedSheet(file, wallLayout(), "assetWalls", Tr::tr("Wall pictures")));
    sheets.push_back(namedSheet(file, spriteLayout(), "assetSprites", Tr::tr("Sprites")));
    sheets.push_back(namedSheet(file, digitisedLayout(), "assetSounds", Tr::tr("Digitised sounds")));
}

void addGraphicsSheet(ArtFiles& files, std::vector<Sheet>& sheets) {
    Sheet sheet = namedSheet(files.file("VGAGRAPH"), graphicsLayout(files), "assetGraphics", Tr::tr("Graphics chunks"));
    sheet.files.push_back(&files.file("VGAHEAD"));
    sheet.files.push_back(&files.file("VGADICT"));
    sheets.push_back(std::move(sheet));
}

} // namespace

EntryLayout wallLayout() {
    return pageLayout([](const VswapFile& file) { return PageRun{0, file.firstSprite()}; }, readWallPage);
}

EntryLayout spriteLayout() {
    return pageLayout(
        [](const VswapFile& file) {
            return PageRun{file.firstSprite(), file.spriteCount()};
        },
        readSpritePage);
}

EntryLayout digitisedLayout() {
    return {[](ByteView bytes) { return numberedRows(digitisedCount(VswapFile(bytes))); },
            [](ByteView bytes, int number) { return digitisedSamples(VswapFile(bytes), number); },
            [](ByteView bytes, int number, ByteView samples) {
                return withDigitisedSamples(VswapFile(bytes), number, samples);
            }};
}

GraphicsArchive graphicsOf(ArtFiles& files) {
    const SideFile& graph = files.file("VGAGRAPH");
    const SideFile& head = files.file("VGAHEAD");
    const SideFile& dictionary = files.file("VGADICT");
    // By itself first, so that the right file is blamed.
    namingFile(dictionary.path(), [&] { return HuffmanCode(dictionary.buffer().bytes()); });
    return namingFile(graph.path(), [&] {
        return GraphicsArchive(head.buffer().bytes(), graph.buffer().bytes(), dictionary.buffer().bytes());
    });
}

void putChunk(ArtFiles& files, int number, ByteView content) {
    const EntryLayout layout = graphicsLayout(files);
    rewrite(files.file("VGAGRAPH"), [&](ByteView graph) { return layout.withEntry(graph, number, content); });
}

std::vector<Sheet> assetSheets(ArtFiles& files) {
    std::vector<Sheet> sheets;
    for (const auto add : {addVswapSheets, addGraphicsSheet}) {
        try {
            add(files, sheets);
        } catch (const FileError&) {
            continue; // It is missing, or the browser says why it cannot be read.
        }
    }
    return sheets;
}

} // namespace stygian::wolf
