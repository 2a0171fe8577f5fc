#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/formats/media/CutsceneFile.h"
#include "editor-core/games/underworld/formats/media/WeaponFiles.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// It also matches the scripts, which end in N00.
constexpr const char* filmPattern = "CUTS/CS*.N[0-7][0-7]";

class WeaponGroup final : public StoredGroup {
public:
    explicit WeaponGroup(AssetStore& store) : StoredGroup(store, {Tr::tr("Weapons"), Tr::tr("Weapons"), "weapons"}) {}

    static QString fileOf(const AssetStore& store, const char* suffix) {
        return "DATA/" + weaponFileStem(store.edition()) + suffix;
    }

private:
    std::vector<AssetEntry> list() override {
        const QStringList weapons{Tr::tr("sword"), Tr::tr("axe"), Tr::tr("mace"), Tr::tr("fist")};
        std::vector<AssetEntry> entries;
        for (int set = 0; set < weaponSetCount; ++set) {
            const QString name = set < weapons.size() ? Tr::tr("right %1") : Tr::tr("left %1");
            entries.push_back(numberedEntry(fileOf(store(), ".DAT"), set, name.arg(weapons[set % weapons.size()]),
                                            ImportKind::Nothing));
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const std::vector<WeaponStep> steps = store().read(fileOf(store(), ".DAT"), [&](ByteView bytes) {
            return readWeaponSteps(store().edition(), bytes, raw(id));
        });
        std::vector<QImage> frames;
        for (const WeaponStep& step : steps) {
            // A step that shows nothing has a picture of 2 x 2 pixels.
            if (QImage frame = pictureOfFile(store(), fileOf(store(), ".GR"), step.picture); frame.width() > 2) {
                frame.setOffset(step.place);
                frames.push_back(frame);
            }
        }
        return frames.empty() ? Asset() : Asset{alignedAnimation(frames)};
    }
};

class CutsceneGroup final : public FilesGroup {
public:
    explicit CutsceneGroup(AssetStore& store)
        : FilesGroup(store, {Tr::tr("Cutscenes"), Tr::tr("Cutscenes"), "cutscenes"}, filmPattern, ImportKind::Nothing) {
    }

private:
    static CutscenePart partOf(const QString& file) {
        return {stemOf(file).mid(2).toInt(nullptr, 8), file.right(2).toInt(nullptr, 8)};
    }

    std::vector<AssetEntry> list() override {
        std::vector<AssetEntry> entries = FilesGroup::list();
        std::erase_if(entries, [](const AssetEntry& entry) { return partOf(entry.origin).part == 0; });
        return entries;
    }

    QString titleOf(const QString& file) const override {
        const CutscenePart film = partOf(file);
        const bool isUw1 = store().edition() == Edition::Uw1;
        const QMap<int, QString> names{{0, Tr::tr("introduction")},
                                       {1, isUw1 ? Tr::tr("ending") : Tr::tr("the dome")},
                                       {2, isUw1 ? Tr::tr("Tyball's death") : Tr::tr("ending")},
                                       {011, Tr::tr("title")},
                                       {012, Tr::tr("credits")},
                                       {0403, Tr::tr("death")}};
        return Tr::tr("%1, part %2")
            .arg(names.value(film.cutscene, Tr::tr("cutscene %1").arg(film.cutscene)))
            .arg(film.part);
    }

    Asset read(AssetId id) override {
        const QString file = fileOf(id);
        const Cutscene film = store().read(file, readCutscene);
        constexpr int firstInView = 0x100;
        const bool keepsGamePalette = store().edition() == Edition::Uw1 && partOf(file).cutscene >= firstInView;
        const Colours colours = keepsGamePalette ? store().palette(0, AssetStore::Use::Surface).colours
                                                 : Colours(film.palette.begin(), film.palette.end());
        Animation animation{.framesPerSecond = std::clamp(film.framesPerSecond, 1, 70)};
        for (const Bytes& frame : film.frames) {
            animation.frames.push_back(indexedImage(film.size, frame, colours));
        }
        Asset asset = animation.frames.empty() ? Asset() : Asset{animation};
        asset.damage = film.flaw.isEmpty() ? QString() : FileError(store().file(file).path(), film.flaw).message();
        return asset;
    }
};

} // namespace

void addWeaponGroup(AssetStore& store, Groups& groups) {
    if (store.has(WeaponGroup::fileOf(store, ".DAT"))) {
        groups.push_back(std::make_unique<WeaponGroup>(store));
    }
}

void addCutsceneGroup(AssetStore& store, Groups& groups) {
    if (!store.names(filmPattern).isEmpty()) {
        groups.push_back(std::make_unique<CutsceneGroup>(store));
    }
}

} // namespace stygian::uw
