#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian::wolf {

/// A view of AUDIOT's chunks: every effect for the PC speaker, the same for AdLib, as many unused chunks, and the
/// music. Everything here throws FormatError.
class AudioArchive {
public:
    AudioArchive(ByteView head, ByteView data);

    int chunkCount() const { return static_cast<int>(m_offsets.size()) - 1; }
    /// Of each kind. No file says it, so it is told from the unused chunks.
    int effectCount() const { return m_effectCount; }
    int firstAdLibEffect() const { return m_effectCount; }
    int firstTrack() const { return 3 * m_effectCount; }
    int trackCount() const { return chunkCount() - firstTrack(); }

    /// Empty for one that is left out.
    ByteView chunk(int number) const;

private:
    bool isLeftOut(int number) const;
    int findEffectCount() const;

    ByteView m_data;
    std::vector<std::size_t> m_offsets;
    int m_effectCount = 0;
};

/// The content of AUDIOHED and AUDIOT.
struct AudioFiles {
    Bytes head;
    Bytes data;
};

AudioFiles writeAudio(const std::vector<Bytes>& chunks);

} // namespace stygian::wolf
