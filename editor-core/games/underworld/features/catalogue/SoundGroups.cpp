#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/formats/media/VoiceFile.h"
#include "editor-core/games/underworld/formats/media/XmiFile.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr const char* voicePattern = "SOUND/*.VOC";
constexpr const char* musicPattern = "SOUND/*.XMI";

class VoiceGroup final : public FilesGroup {
public:
    explicit VoiceGroup(AssetStore& store)
        : FilesGroup(store, {Tr::tr("Sounds"), Tr::tr("Sounds"), "sounds"}, voicePattern, ImportKind::Sound) {}

    void replace(AssetId id, const Replacement& replacement) override {
        const Asset before = asset({id});
        const auto* old = std::get_if<Sound>(&before.content);
        if (const auto& sound = std::get<Sound>(replacement); old == nullptr || *old != sound) {
            rewrite(store().file(fileOf(id)), [&](ByteView) { return writeVoice(sound); });
        }
    }

private:
    QString titleOf(const QString& file) const override {
        const QString stem = stemOf(file);
        const QMap<QString, QString> kinds{{"", Tr::tr("speech %1")},
                                           {"bsp", Tr::tr("speech %1")},
                                           {"sp", Tr::tr("effect %1")},
                                           {"uw", Tr::tr("laughter %1")}};
        const QString kind = stem.left(stem.size() - 2);
        return kinds.contains(kind) ? kinds[kind].arg(stem.right(2)) : withoutFolder(file);
    }

    Asset read(AssetId id) override { return {store().read(fileOf(id), readVoice)}; }
};

class MusicGroup final : public FilesGroup {
public:
    explicit MusicGroup(AssetStore& store)
        : FilesGroup(store, {Tr::tr("Music"), Tr::tr("Music"), "music"}, musicPattern, ImportKind::Music) {}

    void replace(AssetId id, const Replacement& replacement) override {
        // Compared as MIDI, which cannot tell apart the ends of two notes on one key.
        const Asset before = asset({id});
        const auto* old = std::get_if<Music>(&before.content);
        if (const auto& music = std::get<Music>(replacement); old == nullptr || readMidi(writeMidi(*old)) != music) {
            rewrite(store().file(fileOf(id)), [&](ByteView bytes) { return withXmiMusic(bytes, music); });
        }
    }

private:
    /// Each piece is there twice, for two kinds of sound card.
    QString titleOf(const QString& file) const override {
        const QString stem = stemOf(file);
        const QMap<QString, QString> cards{{"uw", "Roland"}, {"uwr", "Roland"}, {"aw", "AdLib"}, {"uwa", "AdLib"}};
        const QString card = cards.value(stem.left(stem.size() - 2));
        return card.isEmpty() ? withoutFolder(file)
                              : Tr::tr("theme %1, for %2").arg(stem.right(2).toInt(nullptr, 8)).arg(card);
    }

    Asset read(AssetId id) override { return {store().read(fileOf(id), readXmi)}; }
};

} // namespace

void addSoundGroups(AssetStore& store, Groups& groups) {
    if (!store.names(voicePattern).isEmpty()) {
        groups.push_back(std::make_unique<VoiceGroup>(store));
    }
    if (!store.names(musicPattern).isEmpty()) {
        groups.push_back(std::make_unique<MusicGroup>(store));
    }
}

} // namespace stygian::uw
