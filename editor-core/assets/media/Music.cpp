#include "editor-core/assets/media/Music.h"

#include "editor-core/assets/media/Chunks.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <cmath>
#include <deque>
#include <map>

namespace stygian {
namespace {

constexpr std::uint8_t midiMeta = 0xFF;
/// MIDI's default, which is two beats a second.
constexpr int microsecondsPerBeat = 500'000;

struct TimedMessage {
    std::int64_t time = 0;
    Bytes message;
};

void readMidiTrack(ByteView track, std::vector<TimedMessage>& messages) {
    ByteReader reader(track);
    std::int64_t time = 0;
    std::uint8_t runningStatus = 0;
    while (!reader.atEnd()) {
        time += readVariableLength(reader);
        std::uint8_t status = reader.u8();
        if (status < 0x80) {
            status = runningStatus;
            reader.seek(reader.position() - 1);
        }
        runningStatus = status < 0xF0 ? status : runningStatus;
        messages.push_back({time, readMidiMessage(status, reader)});
        if (isEndOfTrack(messages.back().message)) {
            break;
        }
    }
}

/// The header's division counts either parts of a beat or, if negative, parts of a film's frame.
double secondsPerMidiTick(int division, int tempo) {
    const int parts = division < 0x8000 ? division : (0x100 - (division >> 8)) * (division & 0xFF);
    if (parts == 0) {
        throw FormatError(Tr::tr("it has no tempo"));
    }
    return (division < 0x8000 ? tempo / 1e6 : 1.0) / parts;
}

Music musicOfMessages(std::vector<TimedMessage> messages, int division) {
    std::ranges::stable_sort(messages, {}, &TimedMessage::time);
    Music music;
    std::map<std::pair<int, int>, std::deque<std::size_t>> sounding;
    int tempo = microsecondsPerBeat;
    std::int64_t time = 0;
    double seconds = 0;
    for (TimedMessage& timed : messages) {
        seconds += static_cast<double>(timed.time - time) * secondsPerMidiTick(division, tempo);
        time = timed.time;
        music.length = checkedTick(seconds * Music::ticksPerSecond);
        MusicEvent event{music.length, std::move(timed.message)};
        if (isTempo(event.message)) {
            ByteReader value(event.message, 3);
            tempo = static_cast<int>(readBigEndian(value, 3));
        } else if (event.type() == midi::noteOff || (event.isNote() && event.message[2] == 0)) {
            if (auto& notes = sounding[{event.channel(), event.message[1]}]; !notes.empty()) {
                music.events[notes.front()].duration = event.tick - music.events[notes.front()].tick;
                notes.pop_front();
            }
        } else if (!isEndOfTrack(event.message)) {
            if (event.isNote()) {
                sounding[{event.channel(), event.message[1]}].push_back(music.events.size());
            }
            music.events.push_back(std::move(event));
        }
    }
    for (const auto& [key, notes] : sounding) {
        for (const std::size_t index : notes) {
            music.events[index].duration = music.length - music.events[index].tick;
        }
    }
    return music;
}

} // namespace

int checkedTick(double tick) {
    return tick <= Music::mostTicks ? static_cast<int>(std::lround(tick))
                                    : throw FormatError(Tr::tr("it lasts more than an hour"));
}

int readVariableLength(ByteReader& reader) {
    int value = 0;
    for (int count = 0; count < 4; ++count) {
        const std::uint8_t byte = reader.u8();
        value = value << 7 | (byte & 0x7F);
        if (byte < 0x80) {
            return value;
        }
    }
    throw FormatError(Tr::tr("a length has more than four bytes"));
}

void writeVariableLength(ByteWriter& writer, int value) {
    for (int shift = 21; shift > 0; shift -= 7) {
        if (value >> shift != 0) {
            writer.u8(0x80 | (value >> shift & 0x7F));
        }
    }
    writer.u8(value & 0x7F);
}

Bytes readMidiMessage(std::uint8_t status, ByteReader& reader) {
    ByteWriter message;
    message.u8(status);
    if (status == midiMeta || status == 0xF0 || status == 0xF7) {
        message.bytes(reader.take(status == midiMeta ? 1 : 0));
        const int size = readVariableLength(reader);
        writeVariableLength(message, size);
        message.bytes(reader.take(size));
    } else if (status >= 0x80 && status < 0xF0) {
        for (const std::uint8_t byte : reader.take(status >= midi::programChange && status < 0xE0 ? 1 : 2)) {
            message.u8(byte & 0x7F);
        }
    } else {
        throw FormatError(Tr::tr("it has an event of the unknown type 0x%1").arg(status, 0, 16));
    }
    return message.finish();
}

bool isTempo(ByteView message) {
    return message[0] == midiMeta && message[1] == 0x51;
}

bool isEndOfTrack(ByteView message) {
    return message[0] == midiMeta && message[1] == endOfTrack()[1];
}

ByteView endOfTrack() {
    static constexpr std::uint8_t message[]{midiMeta, 0x2F, 0};
    return message;
}

Music readMidi(ByteView file) {
    ByteReader reader(file);
    if (!takeTag(reader, "MThd")) {
        throw FormatError(Tr::tr("it is not a MIDI file"));
    }
    ByteReader header(reader.take(readBigEndian(reader, 4)));
    if (readBigEndian(header, 2) > 1) {
        throw FormatError(Tr::tr("it holds several pieces. Save it as a MIDI file of type 0 or 1"));
    }
    std::vector<TimedMessage> messages;
    for (std::uint32_t tracksDue = readBigEndian(header, 2); tracksDue > 0;) {
        const bool isTrack = takeTag(reader, "MTrk");
        const ByteView chunk = reader.take(readBigEndian(reader, 4));
        if (isTrack) {
            readMidiTrack(chunk, messages);
            --tracksDue;
        }
    }
    return musicOfMessages(std::move(messages), static_cast<int>(readBigEndian(header, 2)));
}

Bytes writeMidi(const Music& music) {
    ByteWriter tempo;
    tempo.bytes(Bytes{midiMeta, 0x51, 3});
    writeBigEndian(tempo, microsecondsPerBeat, 3);
    std::vector<TimedMessage> messages{{0, tempo.finish()}};
    for (const MusicEvent& event : music.events) {
        messages.push_back({event.tick, event.message});
        if (event.isNote()) {
            const auto status = static_cast<std::uint8_t>(midi::noteOff | event.channel());
            messages.push_back({event.tick + event.duration, {status, event.message[1], 64}});
        }
    }
    // Stable, so that a note ends before the next on its key begins.
    std::ranges::stable_sort(messages, {}, &TimedMessage::time);
    messages.push_back({std::max<std::int64_t>(music.length, messages.back().time), toBytes(endOfTrack())});

    ByteWriter track;
    std::int64_t time = 0;
    for (const TimedMessage& timed : messages) {
        writeVariableLength(track, static_cast<int>(timed.time - time));
        track.bytes(timed.message);
        time = timed.time;
    }
    ByteWriter file;
    writeTag(file, "MThd");
    writeBigEndian(file, 6, 4);
    for (const int word : {0, 1, Music::ticksPerSecond / 2}) { // The type, the tracks, and the ticks of a beat.
        writeBigEndian(file, word, 2);
    }
    writeTag(file, "MTrk");
    writeBigEndian(file, track.size(), 4);
    file.bytes(track.finish());
    return file.finish();
}

} // namespace stygian
