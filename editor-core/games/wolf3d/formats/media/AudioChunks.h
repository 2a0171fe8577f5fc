#pragma once

#include "editor-core/games/wolf3d/formats/media/OplScore.h"

#include <QString>

#include <array>

// What AUDIOT's chunks hold. An effect is a tone for each 140th of a second, where 0 is silence. Everything here
// throws FormatError.
namespace stygian::wolf {

/// The modulator's and the carrier's character, level, attack, sustain and waveform, by turns.
using OplInstrument = std::array<std::uint8_t, 10>;

/// Sets it up for one of the first three channels.
std::vector<OplWrite> instrumentWrites(const OplInstrument& instrument, int channel);

Sound readSpeakerEffect(ByteView chunk);
Bytes writeSpeakerEffect(ByteView tones);

OplScore readAdLibEffect(ByteView chunk);
Bytes writeAdLibEffect(const OplInstrument& instrument, int octave, ByteView tones);

/// Without writes for a track that the release leaves out.
OplScore readImf(ByteView chunk);
/// The name that the composer's program put after the music. Empty if there is none. It does not throw.
QString imfTitle(ByteView chunk);
Bytes writeImf(const OplScore& score, const QString& title);

} // namespace stygian::wolf
