#include "editor-core/games/wolf3d/formats/media/AudioChunks.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <cmath>

namespace stygian::wolf {
namespace {

constexpr int tonesPerSecond = 140;
/// Of the sixteen bytes of an effect's instrument, the game uses the first ten.
constexpr std::size_t unusedInstrumentBytes = 6;
constexpr std::size_t imfFooterSize = 88;
constexpr qsizetype imfTitleSize = 16;

/// Passes over the priority too.
std::size_t readToneCount(ByteReader& reader) {
    const std::size_t count = reader.u32();
    reader.skip(2);
    if (count > 60 * tonesPerSecond) {
        throw FormatError(Tr::tr("it claims to last more than a minute"));
    }
    return count;
}

Bytes writeEffect(ByteView setting, ByteView tones) {
    ByteWriter writer;
    writer.u32(tones.size());
    writer.u16(0);
    writer.bytes(setting);
    writer.bytes(tones);
    writer.u8(0);
    return writer.finish();
}

} // namespace

std::vector<OplWrite> instrumentWrites(const OplInstrument& instrument, int channel) {
    constexpr OplInstrument addresses{0x20, 0x23, 0x40, 0x43, 0x60, 0x63, 0x80, 0x83, 0xE0, 0xE3};
    std::vector<OplWrite> writes(instrument.size());
    for (std::size_t index = 0; index < instrument.size(); ++index) {
        writes[index] = {static_cast<std::uint8_t>(addresses[index] + channel), instrument[index]};
    }
    return writes;
}

Sound readSpeakerEffect(ByteView chunk) {
    constexpr double timerRate = 1193181;
    constexpr int level = 5000;
    ByteReader reader(chunk);
    Sound sound{synthesisRate};
    double phase = 0;
    for (const int tone : reader.take(readToneCount(reader))) {
        const double step = tone == 0 ? 0 : timerRate / (60 * tone) / synthesisRate;
        for (int sample = 0; sample < synthesisRate / tonesPerSecond; ++sample) {
            sound.samples.push_back(tone == 0 ? 0 : phase < 0.5 ? level : -level);
            phase = std::fmod(phase + step, 1);
        }
    }
    return sound;
}

Bytes writeSpeakerEffect(ByteView tones) {
    return writeEffect({}, tones);
}

OplScore readAdLibEffect(ByteView chunk) {
    constexpr int ticksPerTone = OplScore::ticksPerSecond / tonesPerSecond;
    constexpr int ticksToFade = OplScore::ticksPerSecond / 4;
    ByteReader reader(chunk);
    const std::size_t count = readToneCount(reader);
    OplInstrument instrument{};
    std::ranges::copy(reader.take(instrument.size()), instrument.begin());
    reader.skip(unusedInstrumentBytes);
    const auto keyDown = static_cast<std::uint8_t>((reader.u8() & 7) << 2 | opl::keyDown);

    OplScore score{instrumentWrites(instrument, 0)};
    for (const std::uint8_t tone : reader.take(count)) {
        if (tone != 0) {
            score.writes.push_back({opl::pitch, tone});
        }
        score.writes.push_back({opl::key, tone != 0 ? keyDown : std::uint8_t{0}, ticksPerTone});
    }
    score.writes.push_back({opl::key, 0, ticksToFade});
    return score;
}

Bytes writeAdLibEffect(const OplInstrument& instrument, int octave, ByteView tones) {
    ByteWriter setting;
    setting.bytes(instrument);
    setting.zeros(unusedInstrumentBytes);
    setting.u8(octave);
    return writeEffect(setting.finish(), tones);
}

OplScore readImf(ByteView chunk) {
    ByteReader outer(chunk);
    OplScore score;
    for (ByteReader reader(outer.take(outer.u16())); reader.remaining() >= 4;) {
        score.writes.push_back({reader.u8(), reader.u8(), reader.u16()});
    }
    if (score.tickCount() > 15 * 60 * OplScore::ticksPerSecond) {
        throw FormatError(Tr::tr("it claims to last more than a quarter of an hour"));
    }
    return score;
}

QString imfTitle(ByteView chunk) {
    // The length of the music, the music, and one word. A track that was left out has only that word.
    const std::size_t length = chunk.size() < 2 ? 0 : ByteReader(chunk).u16();
    const std::size_t start = length == 0 ? 2 : 4 + length;
    if (start + imfTitleSize > chunk.size()) {
        return {};
    }
    const ByteView field = chunk.subspan(start, imfTitleSize);
    const ByteView title(field.begin(), std::ranges::find(field, 0));
    const bool isText = std::ranges::all_of(title, [](std::uint8_t letter) { return letter >= ' ' && letter <= '~'; });
    return isText ? QString::fromLatin1(reinterpret_cast<const char*>(title.data()), std::ssize(title)) : QString();
}

Bytes writeImf(const OplScore& score, const QString& title) {
    ByteWriter writer;
    writer.u16(4 * score.writes.size());
    for (const OplWrite& write : score.writes) {
        writer.u8(write.address);
        writer.u8(write.value);
        writer.u16(write.delay);
    }
    const QByteArray letters = title.toLatin1().left(imfTitleSize - 1);
    writer.u16(1);
    writer.bytes(Bytes(letters.begin(), letters.end()));
    writer.zeros(imfFooterSize - 2 - letters.size());
    return writer.finish();
}

} // namespace stygian::wolf
