#include "editor-core/games/wolf3d/features/catalogue/SetGroups.h"
#include "editor-core/games/wolf3d/features/catalogue/SoundNames.h"
#include "editor-core/games/wolf3d/formats/media/AudioArchive.h"
#include "editor-core/games/wolf3d/formats/media/AudioChunks.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

class AudioGroup : public SetGroup {
public:
    AudioGroup(ArtFiles& files, Place place) : SetGroup(files, "AUDIOT", std::move(place)) {}

protected:
    AudioArchive archive() const {
        const ByteView head = files().file("AUDIOHED").buffer().bytes();
        return namingFile(file().path(), [&] { return AudioArchive(head, file().buffer().bytes()); });
    }
};

class EffectGroup final : public AudioGroup {
public:
    enum class Device : std::uint8_t { Speaker, AdLib };

    EffectGroup(ArtFiles& files, Device device)
        : AudioGroup(files, device == Device::AdLib ? Place{Tr::tr("Sounds"), Tr::tr("AdLib"), "sounds/adlib"}
                                                    : Place{Tr::tr("Sounds"), Tr::tr("PC speaker"), "sounds/speaker"}),
          m_device(device) {}

private:
    QString partOf(AssetId id) const override {
        return (m_device == Device::AdLib ? Tr::tr("AdLib effect %1") : Tr::tr("PC speaker effect %1")).arg(raw(id));
    }

    std::vector<AssetEntry> list() override {
        std::vector<AssetEntry> entries(archive().effectCount());
        const QStringList names = effectNames(files().family(), static_cast<int>(entries.size()));
        for (int number = 0; number < std::ssize(entries); ++number) {
            entries[number] = entry(number, names.value(number, Tr::tr("effect %1").arg(number)));
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const AudioArchive audio = archive();
        return decoding(id, [&] {
            const bool isAdLib = m_device == Device::AdLib;
            const ByteView chunk = audio.chunk((isAdLib ? audio.firstAdLibEffect() : 0) + raw(id));
            return chunk.empty() ? Asset()
                                 : Asset{isAdLib ? renderOpl(readAdLibEffect(chunk)) : readSpeakerEffect(chunk)};
        });
    }

    Device m_device;
};

class TrackGroup final : public AudioGroup {
public:
    explicit TrackGroup(ArtFiles& files) : AudioGroup(files, {Tr::tr("Music"), Tr::tr("Music"), "music"}) {}

private:
    QString partOf(AssetId id) const override { return Tr::tr("track %1").arg(raw(id)); }

    QString nameOf(const AudioArchive& audio, int number) const {
        QString title;
        try {
            title = imfTitle(audio.chunk(audio.firstTrack() + number));
        } catch (const FormatError&) {
            title.clear(); // Reading the track says what is wrong.
        }
        return title.isEmpty() ? partOf(static_cast<AssetId>(number)) : title;
    }

    std::vector<AssetEntry> list() override {
        const AudioArchive audio = archive();
        std::vector<AssetEntry> entries(audio.trackCount());
        for (int number = 0; number < audio.trackCount(); ++number) {
            entries[number] = entry(number, nameOf(audio, number));
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const AudioArchive audio = archive();
        const OplScore score = decoding(id, [&] {
            const ByteView chunk = audio.chunk(audio.firstTrack() + raw(id));
            return chunk.empty() ? OplScore() : readImf(chunk);
        });
        return score.tickCount() == 0 ? Asset()
                                      : Asset{ChipMusic{notesOf(score), [score] { return renderOpl(score); }}};
    }
};

} // namespace

void addAudioGroups(ArtFiles& files, SetGroups& groups) {
    groups.push_back(std::make_unique<EffectGroup>(files, EffectGroup::Device::AdLib));
    groups.push_back(std::make_unique<EffectGroup>(files, EffectGroup::Device::Speaker));
    groups.push_back(std::make_unique<TrackGroup>(files));
}

} // namespace stygian::wolf
