#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "editor-core/games/underworld/formats/media/SpriteLimits.h"
#include "editor-core/games/underworld/graphics/GameArt.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian::uw {
namespace {

constexpr int framesPerPageOfIds = 0x100;
constexpr int firstAnimationAssetId = 0x10000;

struct SetUsers {
    /// Of the kinds that are drawn from the set.
    QStringList names;
    /// That of the first of them.
    int colourTable = 0;
};

std::map<CritterSet, SetUsers> usersOfSets(AssetStore& store) {
    std::map<CritterSet, SetUsers> users;
    try {
        for (std::uint16_t item = 0x40; item < 0x80; ++item) {
            if (const auto look = store.critters().lookOf(ItemId{item})) {
                QStringList& names = users.try_emplace(look->set, SetUsers{{}, look->colourTable}).first->second.names;
                names += store.art().itemName(ItemId{item});
                names.removeDuplicates();
            }
        }
    } catch (const Error&) {
        return users; // The frames can still be shown, under their numbers.
    }
    return users;
}

/// One set: first its animations, and then each frame, which can be replaced.
class CritterGroup final : public StoredGroup {
public:
    CritterGroup(AssetStore& store, CritterSet set, const SetUsers& users)
        : StoredGroup(store,
                      {Tr::tr("Critters"),
                       users.names.isEmpty() ? Tr::tr("Set %1").arg(raw(set)) : capitalised(users.names.join(", ")),
                       QString("critters/cr%1").arg(raw(set), 2, 8, QChar('0'))}),
          m_look{set, users.colourTable} {}

    PictureRules pictureRules(AssetId id) override {
        const QImage current = pictureIfSound(id);
        const CritterFramePlace place = placeOf(id);
        return {.palettes = {coloursOf(place.page, formOf(id).coding)},
                .current = current,
                .advice = Tr::tr("It keeps the few colours of this critter. At another size its feet stay in place.") +
                          ' ' + spriteSizeAdvice(store().edition(), formOf(id).coding)};
    }

    void replace(AssetId id, const Replacement& replacement) override {
        const QImage& image = std::get<FittedPicture>(replacement).image;
        const CritterFrame before = formOf(id);
        const QPoint hotspot =
            before.hotspot + QPoint((image.width() - before.width) / 2, image.height() - before.height);
        const CritterFrame frame{image.width(),
                                 image.height(),
                                 {std::clamp(hotspot.x(), 0, 255), std::clamp(hotspot.y(), 0, 255)},
                                 before.coding,
                                 indicesOf(image)};
        if (frame != before) {
            const QString file = pageFile(placeOf(id).page);
            const Bytes entry = refusingFor(store().file(file), [&] { return writeCritterFrame(frame); });
            store().put(file, layoutOfCritterPage(store(), file).value(), placeOf(id).number, entry);
        }
    }

private:
    static CritterFramePlace placeOf(AssetId id) {
        return {raw(id) / framesPerPageOfIds, raw(id) % framesPerPageOfIds};
    }
    QString pageFile(int page) const { return "CRIT/" + critterPageName(store().edition(), m_look.set, page); }

    CritterFrame frameAt(CritterFramePlace place) const {
        return store().read(pageFile(place.page),
                            [&](ByteView bytes) { return CritterPage(store().edition(), bytes).frame(place.number); });
    }

    /// The stored frame, or one without size where there is none that can be read.
    CritterFrame formOf(AssetId id) { return pictureIfSound(id).isNull() ? CritterFrame() : frameAt(placeOf(id)); }

    TargetPalette coloursOf(int page, PictureCoding coding) const {
        const ByteView table = store().read(pageFile(page), [&](ByteView bytes) {
            return CritterPage(store().edition(), bytes).colourTable(m_look.colourTable);
        });
        return chosenFrom(store().palette(0, AssetStore::Use::Sprite),
                          table.first(coding == PictureCoding::RunLength4Bit ? 16 : 32));
    }

    QImage pictureAt(CritterFramePlace place) const {
        const CritterFrame frame = frameAt(place);
        return indexedImage({frame.width, frame.height}, frame.pixels, coloursOf(place.page, frame.coding).colours);
    }

    /// From every side that it has frames for, going round.
    std::vector<CritterFramePlace> framesOf(CritterSequence sequence) const {
        const bool hasAllSides = store().edition() == Edition::Uw2 || sequence >= standingSequence(Edition::Uw1);
        std::vector<CritterFramePlace> all;
        std::vector<std::vector<CritterFramePlace>> shown;
        for (int view = 0; view < critterViewCount; ++view) {
            const auto steps =
                store().critters().animation(m_look.set, sequence, hasAllSides ? view : critterFrontView);
            if (std::ranges::find(shown, steps) == shown.end()) {
                all.insert(all.end(), steps.begin(), steps.end());
                shown.push_back(steps);
            }
        }
        return all;
    }

    /// The lists of frames are spread over several files, so a fault in them is put down to the set.
    QString setName() const { return pageFile(0).section('.', 0, 0); }

    std::vector<AssetEntry> list() override {
        return namingFile(setName(), [this] {
            std::vector<AssetEntry> entries;
            for (const auto& [sequence, name] : namedSequences(store().edition())) {
                if (!framesOf(sequence).empty()) {
                    entries.push_back({static_cast<AssetId>(firstAnimationAssetId + raw(sequence)), name,
                                       Tr::tr("%1, sequence %2").arg(withoutFolder(setName())).arg(raw(sequence)),
                                       QString("sequence-%1").arg(raw(sequence), 2, 10, QChar('0'))});
                }
            }
            int number = 0;
            for (const CritterFramePlace place : store().critters().allFrames(m_look.set)) {
                AssetEntry entry = numberedEntry(pageFile(place.page), place.number, Tr::tr("frame %1").arg(number++),
                                                 ImportKind::Picture);
                entry.id = static_cast<AssetId>(place.page * framesPerPageOfIds + place.number);
                entry.stem = QString("%1-%2").arg(place.page).arg(entry.stem);
                entries.push_back(entry);
            }
            return entries.empty() ? throw FormatError(Tr::tr("no list of its frames can be found")) : entries;
        });
    }

    Asset read(AssetId id) override {
        if (raw(id) < firstAnimationAssetId) {
            const QImage picture = pictureAt(placeOf(id));
            return picture.isNull() ? Asset() : Asset{picture};
        }
        const auto sequence = static_cast<CritterSequence>(raw(id) - firstAnimationAssetId);
        std::vector<QImage> frames;
        for (const CritterFramePlace place : namingFile(setName(), [&] { return framesOf(sequence); })) {
            frames.push_back(pictureAt(place));
            frames.back().setOffset(-frameAt(place).hotspot);
        }
        return {alignedAnimation(frames)};
    }

    CritterLook m_look;
};

/// The set and the page that a file's name gives.
std::optional<std::pair<CritterSet, int>> critterPageOf(Edition edition, const QString& file) {
    const int set = withoutFolder(file).mid(2, 2).toInt(nullptr, 8);
    const int page = file.right(2).toInt(nullptr, 8);
    const bool isPage = set >= 0 && set < critterSetCount && page >= 0 &&
                        critterPageName(edition, static_cast<CritterSet>(set), page) == withoutFolder(file);
    return isPage ? std::optional(std::pair(static_cast<CritterSet>(set), page)) : std::nullopt;
}

} // namespace

std::optional<EntryLayout> layoutOfCritterPage(AssetStore& store, const QString& file) {
    const auto page = critterPageOf(store.edition(), file);
    if (!page) {
        return std::nullopt;
    }
    const auto frames = [&store, page = *page](ByteView bytes) {
        if (store.edition() == Edition::Uw1) {
            return numberedRows(CritterPage(Edition::Uw1, bytes).frameCount());
        }
        std::vector<RowId> rows;
        for (const CritterFramePlace place : store.critters().allFrames(page.first)) {
            if (place.page == page.second) {
                rows.push_back(static_cast<RowId>(place.number));
            }
        }
        return rows;
    };
    return checkingEntries(critterPageLayout(store.edition(), frames), [edition = store.edition()](ByteView frame) {
        requireCritterFrameUnpackable(edition, frame);
    });
}

void addCritterGroups(AssetStore& store, Groups& groups) {
    std::set<CritterSet> sets;
    for (const QString& file : store.names("CRIT/CR*")) {
        if (const auto page = critterPageOf(store.edition(), file)) {
            sets.insert(page->first);
        }
    }
    std::map<CritterSet, SetUsers> users = usersOfSets(store);
    for (const CritterSet set : sets) {
        groups.push_back(std::make_unique<CritterGroup>(store, set, users[set]));
    }
}

} // namespace stygian::uw
