#pragma once

#include "editor-core/assets/media/Sound.h"

namespace stygian {

class ByteReader;
class ByteWriter;

namespace midi {
// The high half of a status byte. The low half is the channel.
constexpr int noteOff = 0x80;
constexpr int noteOn = 0x90;
constexpr int controller = 0xB0;
constexpr int programChange = 0xC0;
constexpr int percussionChannel = 9;
} // namespace midi

struct MusicEvent {
    int tick = 0;
    /// As in a MIDI file, from the status byte on. Never a note-off, a tempo or the end of a track.
    Bytes message;
    /// Of a note, in ticks.
    int duration = 0;

    int type() const { return message[0] & 0xF0; }
    int channel() const { return message[0] & 0x0F; }
    bool isNote() const { return type() == midi::noteOn; }
    bool operator==(const MusicEvent&) const = default;
};

struct Music {
    static constexpr int ticksPerSecond = 120;
    /// An hour. Readers refuse more.
    static constexpr int mostTicks = 3600 * ticksPerSecond;

    /// In the order of their ticks.
    std::vector<MusicEvent> events;
    /// In ticks, to the end of the last note or rest.
    int length = 0;

    double seconds() const { return static_cast<double>(length) / ticksPerSecond; }
    bool operator==(const Music&) const = default;
};

/// Takes standard MIDI files of one or several tracks, and follows their changes of tempo. Throws FormatError.
Music readMidi(ByteView file);
Bytes writeMidi(const Music& music);

/// The first minutes in plain tones: enough to know the tune by.
Sound sketchOf(const Music& music);

// For the formats that derive from MIDI. The readers throw FormatError.

int readVariableLength(ByteReader& reader);
void writeVariableLength(ByteWriter& writer, int value);
/// The whole message, of which the status byte has been read.
Bytes readMidiMessage(std::uint8_t status, ByteReader& reader);
bool isTempo(ByteView message);
bool isEndOfTrack(ByteView message);
ByteView endOfTrack();
/// Throws FormatError beyond Music::mostTicks.
int checkedTick(double tick);

} // namespace stygian
