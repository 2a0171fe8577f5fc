#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/formats/media/CutsceneFile.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

struct Screen {
    QString file;
    /// Its block, in BYT.ARK.
    int index = 0;
    QString name;
    int palette = 0;

    bool isInArchive() const { return file.endsWith(".ARK"); }
    EntryLayout layout() const { return isInArchive() ? screenArchiveLayout() : wholeFileLayout(requireWholeScreen); }
};

std::vector<Screen> knownScreens() {
    const QString archive = "DATA/BYT.ARK";
    return {{"DATA/BLNKMAP.BYT", 0, Tr::tr("map"), 1},
            {"DATA/CHARGEN.BYT", 0, Tr::tr("character creation"), 3},
            {"DATA/CONV.BYT", 0, Tr::tr("conversation"), 0},
            {"DATA/MAIN.BYT", 0, Tr::tr("game screen"), 0},
            {"DATA/DMAIN.BYT", 0, Tr::tr("game screen of the demo"), 0},
            {"DATA/OPSCR.BYT", 0, Tr::tr("main menu"), 2},
            {"DATA/PRES1.BYT", 0, Tr::tr("publisher's title"), 5},
            {"DATA/PRES2.BYT", 0, Tr::tr("studio's title"), 5},
            {"DATA/PRESD.BYT", 0, Tr::tr("title of the demo"), 5},
            {"DATA/WIN1.BYT", 0, Tr::tr("victory"), 7},
            {"DATA/WIN2.BYT", 0, Tr::tr("final character sheet"), 7},
            {archive, 0, Tr::tr("map"), 1},
            {archive, 1, Tr::tr("character creation"), 3},
            {archive, 2, Tr::tr("conversation"), 0},
            {archive, 4, Tr::tr("game screen"), 0},
            {archive, 5, Tr::tr("main menu"), 2},
            {archive, 6, Tr::tr("publisher's title"), 5},
            {archive, 7, Tr::tr("studio's title"), 6},
            {archive, 8, Tr::tr("victory"), 7},
            {archive, 9, Tr::tr("final character sheet"), 7}};
}

class ScreenGroup final : public StoredGroup {
public:
    explicit ScreenGroup(AssetStore& store) : StoredGroup(store, {Tr::tr("Screens"), Tr::tr("Screens"), "screens"}) {}

    PictureRules pictureRules(AssetId id) override {
        return {.size = screenSize, .palettes = {paletteOf(screenOf(id))}, .current = pictureIfSound(id)};
    }

    void replace(AssetId id, const Replacement& replacement) override {
        // Packing a block again could change its bytes.
        const Bytes pixels = indicesOf(std::get<FittedPicture>(replacement).image);
        if (const Screen screen = screenOf(id); pixels != indicesOf(pictureIfSound(id))) {
            store().put(screen.file, screen.layout(), screen.index, pixels);
        }
    }

private:
    std::vector<Screen> screens() {
        const std::vector<Screen> known = knownScreens();
        std::vector<Screen> all;
        for (const QString& file : store().names("DATA/BYT.ARK") + store().names("*/*.BYT")) {
            Screen screen{file};
            for (const int count = countIn(screen); screen.index < count; ++screen.index) {
                const auto found = std::ranges::find_if(
                    known, [&](const Screen& each) { return each.file == file && each.index == screen.index; });
                all.push_back(found != known.end() ? *found : screen);
            }
        }
        return all;
    }

    int countIn(const Screen& screen) {
        try {
            return screen.isInArchive() ? static_cast<int>(store().read(screen.file, screen.layout().rows).size()) : 1;
        } catch (const FileError&) {
            return 1; // Reading that one says what is wrong.
        }
    }

    Screen screenOf(AssetId id) {
        const std::vector<Screen> all = screens();
        return raw(id) < std::ssize(all) ? all[raw(id)] : throw Error(Tr::tr("There is no such screen."));
    }

    /// A backdrop of a cutscene has no palette of its own.
    TargetPalette paletteOf(const Screen& screen) {
        for (const QString& script :
             screen.file.startsWith("CUTS/LBACK") ? store().names("CUTS/CS*.N00") : QStringList()) {
            const auto film =
                filmBehindBackdrop(store().file(script).buffer().bytes(), stemOf(script).mid(2).toInt(nullptr, 8),
                                   stemOf(screen.file).mid(5).toInt(nullptr, 8));
            if (film && store().has("CUTS/" + film->fileName())) {
                const Palette colours = store().read("CUTS/" + film->fileName(), readCutscenePalette);
                return {Colours(colours.begin(), colours.end())};
            }
        }
        return store().palette(screen.palette, AssetStore::Use::Surface);
    }

    std::vector<AssetEntry> list() override {
        std::vector<AssetEntry> entries;
        for (const Screen& screen : screens()) {
            AssetEntry entry = numberedEntry(screen.file, screen.index, screen.name, ImportKind::Picture);
            entry.id = static_cast<AssetId>(entries.size());
            if (!screen.isInArchive()) {
                entry.origin = withoutFolder(screen.file);
                entry.name = screen.name.isEmpty() ? entry.origin : screen.name;
                entry.stem = stemOf(screen.file);
            }
            entries.push_back(entry);
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const Screen screen = screenOf(id);
        return store().read(screen.file, [&](ByteView bytes) {
            const Bytes pixels = screen.layout().entry(bytes, screen.index);
            return pixels.empty() && screen.isInArchive()
                       ? Asset()
                       : Asset{indexedImage(screenSize, pixels, paletteOf(screen).colours)};
        });
    }
};

} // namespace

void addScreenGroup(AssetStore& store, Groups& groups) {
    if (store.has("DATA/BYT.ARK") || !store.names("*/*.BYT").isEmpty()) {
        groups.push_back(std::make_unique<ScreenGroup>(store));
    }
}

} // namespace stygian::uw
