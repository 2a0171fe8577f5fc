#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/io/Tr.h"

#include <numeric>

namespace stygian::uw {
namespace {

/// A file of indices of palette 0, shown with one of its tables a row.
struct ColourTable {
    QString file;
    QString name;
    int rowSize = 0;
};

std::vector<ColourTable> colourTables() {
    return {{"DATA/ALLPALS.DAT", Tr::tr("tables of 16 colours"), 16},
            {"DATA/WEAPONS.CM", Tr::tr("colours of the hand"), 16},
            {"DATA/WEAP.CM", Tr::tr("colours of the hand"), 16},
            {"DATA/LIGHT.DAT", Tr::tr("light"), 256},
            {"DATA/MONO.DAT", Tr::tr("night vision"), 256},
            {"DATA/XFER.DAT", Tr::tr("translucency"), 256}};
}

/// The ids of the palettes follow those of the tables.
class PaletteGroup final : public StoredGroup {
public:
    explicit PaletteGroup(AssetStore& store)
        : StoredGroup(store, {Tr::tr("Palettes"), Tr::tr("Palettes"), "palettes"}) {}

private:
    std::vector<AssetEntry> list() override {
        const std::vector<ColourTable> tables = colourTables();
        std::vector<AssetEntry> entries;
        const auto count = static_cast<int>(store().read("DATA/PALS.DAT", readPalettes).size());
        for (int number = 0; number < count; ++number) {
            entries.push_back(
                numberedEntry("DATA/PALS.DAT", number, Tr::tr("palette %1").arg(number), ImportKind::Nothing));
            entries.back().id = static_cast<AssetId>(tables.size() + number);
        }
        for (std::size_t index = 0; index < tables.size(); ++index) {
            if (const ColourTable& table = tables[index]; store().has(table.file)) {
                entries.push_back(
                    {static_cast<AssetId>(index), table.name, withoutFolder(table.file), stemOf(table.file)});
            }
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const std::vector<ColourTable> tables = colourTables();
        const int number = raw(id) - static_cast<int>(tables.size());
        const Colours colours = store().palette(std::max(number, 0), AssetStore::Use::Surface).colours;
        if (number >= 0) {
            Bytes everyIndex(colours.size());
            std::iota(everyIndex.begin(), everyIndex.end(), 0);
            return {indexedImage({16, 16}, everyIndex, colours)};
        }
        const ColourTable& table = tables[raw(id)];
        return {store().read(table.file, [&](ByteView bytes) {
            const int rows = std::clamp(static_cast<int>(bytes.size()) / table.rowSize, 1, 256);
            return indexedImage({table.rowSize, rows}, bytes, colours);
        })};
    }
};

} // namespace

void addPaletteGroup(AssetStore& store, Groups& groups) {
    if (store.has("DATA/PALS.DAT")) {
        groups.push_back(std::make_unique<PaletteGroup>(store));
    }
}

} // namespace stygian::uw
