#include "editor-core/games/wolf3d/formats/media/AudioArchive.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {

AudioArchive::AudioArchive(ByteView head, ByteView data) : m_data(data) {
    constexpr std::size_t mostOffsets = 4096;
    for (ByteReader reader(head); reader.remaining() >= 4 && m_offsets.size() < mostOffsets;) {
        m_offsets.push_back(reader.u32());
    }
    m_effectCount = findEffectCount();
}

bool AudioArchive::isLeftOut(int number) const {
    // The last chunk of a kind ends in a mark of four letters.
    return m_offsets[number + 1] - m_offsets[number] <= 4;
}

int AudioArchive::findEffectCount() const {
    // Wolfenstein and Spear of Destiny. A mod of either may have emptied tracks, which would mislead the search.
    if (chunkCount() == 288 || chunkCount() == 267) {
        return chunkCount() == 288 ? 87 : 81;
    }
    for (int count = chunkCount() / 3; count > 0; --count) {
        int number = 2 * count;
        while (number < 3 * count && isLeftOut(number)) {
            ++number;
        }
        if (number == 3 * count) {
            return count;
        }
    }
    throw FormatError(Tr::tr("AUDIOHED does not divide it into effects and music"));
}

ByteView AudioArchive::chunk(int number) const {
    if (number < 0 || number >= chunkCount()) {
        throw FormatError(Tr::tr("it has no chunk %1").arg(number));
    }
    const std::size_t start = m_offsets[number];
    const std::size_t end = m_offsets[number + 1];
    if (start > end || end > m_data.size()) {
        throw FormatError(Tr::tr("AUDIOHED puts chunk %1 outside the file").arg(number));
    }
    return isLeftOut(number) ? ByteView() : m_data.subspan(start, end - start);
}

AudioFiles writeAudio(const std::vector<Bytes>& chunks) {
    ByteWriter head;
    ByteWriter data;
    for (const Bytes& chunk : chunks) {
        head.u32(data.size());
        data.bytes(chunk);
    }
    head.u32(data.size());
    return {head.finish(), data.finish()};
}

} // namespace stygian::wolf
