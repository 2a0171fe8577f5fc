#include "editor-core/games/underworld/formats/media/XmiFile.h"

#include "editor-core/assets/media/Chunks.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <array>
#include <optional>
#include <set>

namespace stygian::uw {
namespace {

constexpr int longestXmiDelay = 0x7F;
constexpr std::size_t chunkHeaderSize = 8;

/// The content of the first chunk with this tag, and with this kind as the start of its content.
std::optional<ByteView> findChunk(ByteView chunks, std::string_view tag, std::string_view kind = {}) {
    for (ByteReader reader(chunks); reader.remaining() >= chunkHeaderSize;) {
        const bool hasWantedTag = takeTag(reader, tag);
        const ByteView content = reader.take(readBigEndian(reader, 4));
        if (hasWantedTag && hasTag(content, kind)) {
            return content;
        }
        reader.skip(std::min(content.size() % 2, reader.remaining()));
    }
    return std::nullopt;
}

/// The pieces are in a catalogue, except in a file of one piece alone.
ByteView firstPiece(ByteView file) {
    const auto catalogue =
        hasTag(file, "FORM") || hasTag(file, "CAT ") ? findChunk(file, "CAT ", "XMID") : std::nullopt;
    const auto piece = catalogue || hasTag(file, "FORM")
                           ? findChunk(catalogue ? catalogue->subspan(4) : file, "FORM", "XMID")
                           : std::nullopt;
    return piece ? *piece : throw FormatError(Tr::tr("it is not an XMI file"));
}

Bytes xmiChunk(std::string_view tag, std::string_view kind, std::initializer_list<ByteView> parts) {
    ByteWriter content;
    writeTag(content, kind);
    for (const ByteView part : parts) {
        content.bytes(part);
    }
    content.zeros(content.size() % 2);
    ByteWriter chunk;
    writeTag(chunk, tag);
    writeBigEndian(chunk, content.size(), 4);
    chunk.bytes(content.finish());
    return chunk.finish();
}

/// The instruments that the game must load before it plays, each as patch and bank.
Bytes timbreList(const Music& music) {
    constexpr int bankController = 114;
    constexpr int drumBank = 127;
    std::array<int, 16> banks{};
    std::set<std::pair<int, int>> timbres;
    for (const MusicEvent& event : music.events) {
        if (event.type() == midi::controller && event.message[1] == bankController) {
            banks[event.channel()] = event.message[2];
        } else if (event.type() == midi::programChange) {
            timbres.emplace(event.message[1], banks[event.channel()]);
        } else if (event.isNote() && event.channel() == midi::percussionChannel) {
            timbres.emplace(event.message[1], drumBank);
        }
    }
    ByteWriter list;
    list.u16(timbres.size());
    for (const auto& [patch, bank] : timbres) {
        list.u8(patch);
        list.u8(bank);
    }
    return list.finish();
}

Bytes xmiPiece(const Music& music) {
    ByteWriter events;
    int now = 0;
    const auto waitUntil = [&](int tick) {
        while (now < tick) {
            const int delay = std::min(tick - now, longestXmiDelay);
            events.u8(delay);
            now += delay;
        }
    };
    for (const MusicEvent& event : music.events) {
        waitUntil(event.tick);
        events.bytes(event.message);
        if (event.isNote()) {
            writeVariableLength(events, event.duration);
        }
    }
    waitUntil(music.length);
    events.bytes(endOfTrack());
    return xmiChunk("FORM", "XMID",
                    {xmiChunk("TIMB", {}, {timbreList(music)}), xmiChunk("EVNT", {}, {events.finish()})});
}

Bytes xmiFileOf(ByteView directory, const Music& music, ByteView otherPieces) {
    ByteWriter file;
    file.bytes(directory);
    file.bytes(xmiChunk("CAT ", "XMID", {xmiPiece(music), otherPieces}));
    return file.finish();
}

} // namespace

Music readXmi(ByteView file) {
    const auto events = findChunk(firstPiece(file).subspan(4), "EVNT");
    ByteReader reader(events ? *events : throw FormatError(Tr::tr("it holds no notes")));
    Music music;
    int now = 0;
    while (!reader.atEnd()) {
        const std::uint8_t status = reader.u8();
        if (status <= longestXmiDelay) {
            now = checkedTick(now + status);
            continue;
        }
        MusicEvent event{now, readMidiMessage(status, reader)};
        if (isEndOfTrack(event.message)) {
            break;
        }
        event.duration = event.isNote() ? readVariableLength(reader) : 0;
        music.length = std::max(music.length, checkedTick(now + event.duration));
        // The tempo is in the delays already.
        if (!isTempo(event.message) && event.type() != midi::noteOff) {
            music.events.push_back(std::move(event));
        }
    }
    music.length = std::max(music.length, now);
    return music;
}

Bytes writeXmi(const Music& music) {
    return xmiFileOf(xmiChunk("FORM", "XDIR", {xmiChunk("INFO", {}, {Bytes{1, 0}})}), music, {});
}

Bytes withXmiMusic(ByteView file, const Music& music) {
    try {
        const ByteView piece = firstPiece(file);
        if (const auto catalogue = findChunk(file, "CAT ", "XMID")) {
            const std::size_t pieceEnd = piece.data() - catalogue->data() + piece.size() + piece.size() % 2;
            return xmiFileOf(file.first(catalogue->data() - file.data() - chunkHeaderSize), music,
                             catalogue->subspan(std::min(pieceEnd, catalogue->size())));
        }
    } catch (const FormatError&) {
        return writeXmi(music);
    }
    return writeXmi(music);
}

} // namespace stygian::uw
