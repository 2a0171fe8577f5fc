#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/formats/media/FontFile.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr const char* fontPattern = "DATA/FONT*.SYS";

class FontGroup final : public FilesGroup {
public:
    explicit FontGroup(AssetStore& store)
        : FilesGroup(store, {Tr::tr("Fonts"), Tr::tr("Fonts"), "fonts"}, fontPattern, ImportKind::Picture) {}

    PictureRules pictureRules(AssetId id) override {
        const QImage sheet = store().read(fileOf(id), fontSheet);
        const QRect cell = store().read(fileOf(id), [](ByteView bytes) { return fontCell(bytes, 0); });
        return {.size = sheet.size(),
                .palettes = {{fontColours()}},
                .current = sheet,
                .advice = Tr::tr("Characters are white on black, in cells of %1 × %2 pixels with a pixel between them. "
                                 "Each ends where the rest of its cell is transparent.")
                              .arg(cell.width())
                              .arg(cell.height())};
    }

    void replace(AssetId id, const Replacement& replacement) override {
        rewrite(store().file(fileOf(id)),
                [&](ByteView bytes) { return withFontSheet(bytes, std::get<FittedPicture>(replacement).image); });
    }

private:
    QString titleOf(const QString& file) const override {
        const QMap<QString, QString> titles{
            {"font4x5p", Tr::tr("small font")},   {"font5x6i", Tr::tr("italic font")},
            {"font5x6p", Tr::tr("message font")}, {"fontbig", Tr::tr("large font")},
            {"fontbutn", Tr::tr("button font")},  {"fontchar", Tr::tr("character creation font")}};
        return titles.value(stemOf(file), withoutFolder(file));
    }

    Asset read(AssetId id) override { return {store().read(fileOf(id), fontSheet)}; }
};

} // namespace

void addFontGroup(AssetStore& store, Groups& groups) {
    if (!store.names(fontPattern).isEmpty()) {
        groups.push_back(std::make_unique<FontGroup>(store));
    }
}

} // namespace stygian::uw
