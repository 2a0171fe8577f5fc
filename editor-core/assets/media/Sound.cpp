#include "editor-core/assets/media/Sound.h"

#include "editor-core/assets/media/Chunks.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <bit>
#include <cmath>
#include <numeric>
#include <optional>

namespace stygian {
namespace {

constexpr int wavIntegers = 1;
constexpr int wavFloats = 3;
constexpr int wavExtensible = 0xFFFE;

struct WavFormat {
    int coding = 0;
    int channels = 0;
    int sampleRate = 0;
    int sampleSize = 0;
};

WavFormat readWavFormat(ByteView chunk) {
    ByteReader reader(chunk);
    WavFormat format{reader.u16(), reader.u16(), static_cast<int>(reader.u32())};
    reader.skip(6);
    format.sampleSize = (reader.u16() + 7) / 8;
    if (format.coding == wavExtensible) {
        reader.skip(8);
        format.coding = reader.u16();
    }
    const bool isKnown = format.coding == wavFloats
                             ? format.sampleSize == 4 || format.sampleSize == 8
                             : format.coding == wavIntegers && format.sampleSize >= 1 && format.sampleSize <= 4;
    if (!isKnown) {
        throw FormatError(Tr::tr("its samples are compressed. Save it as plain PCM"));
    }
    if (format.channels == 0 || format.sampleRate < 1000 || format.sampleRate > 768'000) {
        throw FormatError(Tr::tr("its number of channels or its rate makes no sense"));
    }
    return format;
}

int readWavSample(ByteReader& reader, const WavFormat& format) {
    if (format.coding == wavFloats) {
        const std::uint32_t low = reader.u32();
        const double value = format.sampleSize == 4 ? std::bit_cast<float>(low)
                                                    : std::bit_cast<double>(std::uint64_t{reader.u32()} << 32 | low);
        return std::isnan(value) ? 0 : static_cast<int>(std::clamp(value * 32768, -32768.0, 32767.0));
    }
    if (format.sampleSize == 1) {
        return (reader.u8() - 128) * 256;
    }
    reader.skip(format.sampleSize - 2);
    return reader.i16();
}

Sound readWavSamples(ByteView data, const WavFormat& format) {
    Sound sound{format.sampleRate, std::vector<std::int16_t>(data.size() / format.channels / format.sampleSize)};
    ByteReader reader(data);
    for (std::int16_t& sample : sound.samples) {
        std::int64_t sum = 0;
        for (int channel = 0; channel < format.channels; ++channel) {
            sum += readWavSample(reader, format);
        }
        sample = static_cast<std::int16_t>(sum / format.channels);
    }
    return sound;
}

} // namespace

Sound resampled(const Sound& sound, int sampleRate) {
    const std::int64_t count = std::ssize(sound.samples);
    Sound result{sampleRate, std::vector<std::int16_t>(count * sampleRate / sound.sampleRate)};
    for (std::int64_t index = 0; index < std::ssize(result.samples); ++index) {
        const std::int64_t first = index * sound.sampleRate / sampleRate;
        const std::int64_t end = std::min((index + 1) * sound.sampleRate / sampleRate, count);
        if (sampleRate < sound.sampleRate) {
            // A mean keeps high notes from folding down into noise.
            const auto start = sound.samples.begin();
            result.samples[index] = std::accumulate(start + first, start + end, std::int64_t{0}) / (end - first);
        } else {
            const int from = sound.samples[first];
            const int to = sound.samples[std::min(first + 1, count - 1)];
            result.samples[index] = from + (to - from) * (index * sound.sampleRate % sampleRate) / sampleRate;
        }
    }
    return result;
}

Sound readWav(ByteView file) {
    if (!hasTag(file, "RIFF") || file.size() < 12 || !hasTag(file.subspan(8), "WAVE")) {
        throw FormatError(Tr::tr("it is not a WAV file"));
    }
    ByteReader reader(file, 12);
    std::optional<WavFormat> format;
    while (reader.remaining() >= 8) {
        const ByteView tag = reader.take(4);
        // A recorder that writes to a stream leaves the last length too large.
        const std::size_t stated = reader.u32();
        const ByteView chunk = reader.take(std::min(stated, reader.remaining()));
        reader.skip(std::min(stated % 2, reader.remaining()));
        if (hasTag(tag, "fmt ")) {
            format = readWavFormat(chunk);
        } else if (hasTag(tag, "data") && format) {
            return readWavSamples(chunk, *format);
        }
    }
    throw FormatError(Tr::tr("it holds no samples"));
}

Bytes writeWav(const Sound& sound) {
    ByteWriter writer;
    writeTag(writer, "RIFF");
    writer.u32(36 + 2 * sound.samples.size());
    writeTag(writer, "WAVEfmt ");
    writer.u32(16);
    writer.u16(wavIntegers);
    writer.u16(1);
    writer.u32(sound.sampleRate);
    writer.u32(2 * sound.sampleRate);
    writer.u16(2);
    writer.u16(16);
    writeTag(writer, "data");
    writer.u32(2 * sound.samples.size());
    for (const std::int16_t sample : sound.samples) {
        writer.u16(static_cast<std::uint16_t>(sample));
    }
    return writer.finish();
}

} // namespace stygian
