#include "editor-core/games/underworld/formats/media/VoiceFile.h"

#include "editor-core/assets/media/Chunks.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <optional>

namespace stygian::uw {
namespace {

constexpr std::string_view voiceTag = "Creative Voice File\x1A";
/// What the length of a block can count.
constexpr std::size_t mostVoiceSamples = 0xFFFFFF - 2;

enum class VoiceBlock : std::uint8_t { End, Samples, MoreSamples, Silence, Format = 8, SamplesWithFormat = 9 };

struct VoiceFormat {
    int sampleRate = 0;
    int channels = 1;
    /// 0 for unsigned bytes, and 4 for signed words. The others are compressed.
    int coding = 0;
};

int rateOfTimeConstant(int constant) {
    return 1'000'000 / (256 - constant);
}

void appendVoiceSamples(Sound& sound, ByteReader& block, const VoiceFormat& format) {
    if (format.coding != 0 && format.coding != 4) {
        throw FormatError(Tr::tr("compression type %1 is unknown").arg(format.coding));
    }
    if (format.channels < 1 || format.sampleRate < 1000 || format.sampleRate > 1'000'000) {
        throw FormatError(Tr::tr("its number of channels or its rate makes no sense"));
    }
    sound.sampleRate = format.sampleRate;
    for (std::size_t count = block.remaining() / format.channels / (format.coding == 0 ? 1 : 2); count > 0; --count) {
        int sum = 0;
        for (int channel = 0; channel < format.channels; ++channel) {
            sum += format.coding == 0 ? (block.u8() - 128) * 256 : block.i16();
        }
        sound.samples.push_back(static_cast<std::int16_t>(sum / format.channels));
    }
}

} // namespace

Sound readVoice(ByteView file) {
    ByteReader reader(file);
    if (!takeTag(reader, voiceTag)) {
        throw FormatError(Tr::tr("it is not a VOC file"));
    }
    reader.seek(reader.u16());
    Sound sound;
    VoiceFormat format;
    // A format block overrules what the next block of samples says.
    bool hasFormatBlock = false;
    while (!reader.atEnd() && sound.samples.size() <= mostVoiceSamples) {
        const auto type = VoiceBlock{reader.u8()};
        if (type == VoiceBlock::End) {
            break;
        }
        const std::size_t lowSize = reader.u16();
        ByteReader block(reader.take(lowSize | reader.u8() << 16));
        if (type == VoiceBlock::Format) {
            const int constant = block.u16();
            format.coding = block.u8();
            format.channels = block.u8() + 1;
            format.sampleRate = 256'000'000 / (format.channels * (65536 - constant));
            hasFormatBlock = true;
        } else if (type == VoiceBlock::Samples) {
            const VoiceFormat own{rateOfTimeConstant(block.u8()), 1, block.u8()};
            format = std::exchange(hasFormatBlock, false) ? format : own;
            appendVoiceSamples(sound, block, format);
        } else if (type == VoiceBlock::SamplesWithFormat) {
            format = {static_cast<int>(block.u32()), block.take(2)[1], block.u16()};
            block.skip(4);
            appendVoiceSamples(sound, block, format);
        } else if (type == VoiceBlock::MoreSamples) {
            appendVoiceSamples(sound, block, format);
        } else if (type == VoiceBlock::Silence) {
            sound.samples.resize(sound.samples.size() + block.u16() + 1);
        }
    }
    return sound;
}

Bytes writeVoice(const Sound& sound) {
    // In microseconds. The shortest gives 22 kHz.
    const int period = std::clamp((1'000'000 + sound.sampleRate / 2) / sound.sampleRate, 45, 256);
    const int sampleRate = rateOfTimeConstant(256 - period);
    if (sound.samples.empty() || sound.seconds() * sampleRate > mostVoiceSamples) {
        throw FormatError(sound.samples.empty() ? Tr::tr("the sound is empty")
                                                : Tr::tr("the sound is too long for a VOC file"));
    }
    const Sound fitted = resampled(sound, sampleRate);
    constexpr int version = 0x010A;
    ByteWriter writer;
    writeTag(writer, voiceTag);
    writer.u16(voiceTag.size() + 6);
    writer.u16(version);
    writer.u16((0x1234 + ~version) & 0xFFFF);
    writer.u32(raw(VoiceBlock::Samples) | (fitted.samples.size() + 2) << 8);
    writer.u8(256 - period);
    writer.u8(0);
    for (const std::int16_t sample : fitted.samples) {
        writer.u8(std::min((sample + 32768 + 128) >> 8, 255));
    }
    writer.u8(raw(VoiceBlock::End));
    return writer.finish();
}

} // namespace stygian::uw
