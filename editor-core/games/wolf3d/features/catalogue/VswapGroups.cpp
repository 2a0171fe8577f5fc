#include "editor-core/document/Refusal.h"
#include "editor-core/games/wolf3d/features/catalogue/AssetSheets.h"
#include "editor-core/games/wolf3d/features/catalogue/SetGroups.h"
#include "editor-core/games/wolf3d/features/catalogue/SoundNames.h"
#include "editor-core/games/wolf3d/formats/media/DigitisedSounds.h"
#include "editor-core/games/wolf3d/formats/media/PagePictures.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

class VswapGroup : public SetGroup {
public:
    VswapGroup(ArtFiles& files, Place place, EntryLayout layout)
        : SetGroup(files, "VSWAP", std::move(place)), m_layout(std::move(layout)) {}

protected:
    int count() const {
        return namingFile(file().path(), [this] { return static_cast<int>(m_layout.rows(bytes()).size()); });
    }

    Bytes stored(AssetId id) const {
        return decoding(id, [&] { return m_layout.entry(bytes(), raw(id)); });
    }

    void store(AssetId id, const std::function<Bytes()>& encode) const {
        rewrite(file(), [&](ByteView old) { return m_layout.withEntry(old, raw(id), encode()); });
    }

private:
    ByteView bytes() const { return file().buffer().bytes(); }

    EntryLayout m_layout;
};

/// How walls and sprites differ.
struct PageSort {
    EntryLayout layout;
    Bytes (*decode)(ByteView page);
    Bytes (*encode)(ByteView rows);
    bool hasClearPixels = false;
    /// With a place for the number, such as "sprite %1".
    QString part;
    std::function<QString(int)> nameOf;
    QString advice;
};

class PageGroup final : public VswapGroup {
public:
    PageGroup(ArtFiles& files, Place place, PageSort sort)
        : VswapGroup(files, std::move(place), sort.layout), m_sort(std::move(sort)) {}

    PictureRules pictureRules(AssetId id) override {
        return {
            .size = pagePictureSize, .palettes = {{colours()}}, .current = pictureIfSound(id), .advice = m_sort.advice};
    }

    void replace(AssetId id, const Replacement& replacement) override {
        const Bytes rows = indicesOf(std::get<FittedPicture>(replacement).image);
        if (rows != indicesOf(pictureIfSound(id))) {
            store(id, [&] { return m_sort.encode(rows); });
        }
    }

private:
    Colours colours() const { return m_sort.hasClearPixels ? spriteColours(files().colours()) : files().colours(); }

    QString partOf(AssetId id) const override { return m_sort.part.arg(raw(id)); }

    std::vector<AssetEntry> list() override {
        std::vector<AssetEntry> entries(count());
        for (int number = 0; number < std::ssize(entries); ++number) {
            const QString name = m_sort.nameOf(number);
            entries[number] = entry(number, name.isEmpty() ? m_sort.part.arg(number) : name, ImportKind::Picture);
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const Bytes page = stored(id);
        if (page.empty()) {
            return {};
        }
        return {indexedImage(pagePictureSize, decoding(id, [&] { return m_sort.decode(page); }), colours())};
    }

    PageSort m_sort;
};

class DigitisedGroup final : public VswapGroup {
public:
    explicit DigitisedGroup(ArtFiles& files)
        : VswapGroup(files, {Tr::tr("Sounds"), Tr::tr("Digitised"), "sounds/digitised"}, digitisedLayout()) {}

    void replace(AssetId id, const Replacement& replacement) override {
        const Bytes samples = samplesOfSound(std::get<Sound>(replacement));
        if (samples.empty()) {
            throw Refusal(Tr::tr("The sound is empty."));
        }
        const Asset before = asset({id});
        if (const auto* old = std::get_if<Sound>(&before.content); old == nullptr || *old != soundOfSamples(samples)) {
            store(id, [&]() -> const Bytes& { return samples; });
        }
    }

private:
    QString partOf(AssetId id) const override { return Tr::tr("sound %1").arg(raw(id)); }

    std::vector<AssetEntry> list() override {
        std::vector<AssetEntry> entries(count());
        const QStringList names = digitisedNames(files().family(), static_cast<int>(entries.size()));
        for (int number = 0; number < std::ssize(entries); ++number) {
            entries[number] =
                entry(number, names.value(number, partOf(static_cast<AssetId>(number))), ImportKind::Sound);
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const Bytes samples = stored(id);
        return samples.empty() ? Asset() : Asset{soundOfSamples(samples)};
    }
};

template <typename Id>
std::function<QString(int)> byNumber(const std::function<QString(Id)>& nameOf) {
    return [nameOf](int number) { return nameOf ? nameOf(static_cast<Id>(number)) : QString(); };
}

} // namespace

void addPageGroups(ArtFiles& files, const WolfAssets::Names& names, SetGroups& groups) {
    groups.push_back(std::make_unique<PageGroup>(
        files, AssetGroup::Place{Tr::tr("Walls"), Tr::tr("Walls"), "walls"},
        PageSort{
            wallLayout(), readWallPage, writeWallPage, false, Tr::tr("page %1"), byNumber(names.wall),
            Tr::tr("A wall has two pictures: one for its north and south faces, and then one for east and west.")}));
    groups.push_back(std::make_unique<PageGroup>(
        files, AssetGroup::Place{Tr::tr("Sprites"), Tr::tr("Sprites"), "sprites"},
        PageSort{spriteLayout(), readSpritePage, writeSpritePage, true, Tr::tr("sprite %1"), byNumber(names.sprite),
                 Tr::tr("The bottom edge is the floor. Leave the leftmost column transparent. The game has room for "
                        "about 3,400 visible pixels.")}));
}

void addDigitisedGroup(ArtFiles& files, SetGroups& groups) {
    groups.push_back(std::make_unique<DigitisedGroup>(files));
}

} // namespace stygian::wolf
