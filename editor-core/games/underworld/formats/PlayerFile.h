#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QString>

namespace stygian::uw {

/// Fields of a deciphered PLAYER.DAT, at their file offsets.
namespace playerBits {
constexpr std::size_t name = 0x01;
constexpr BitField characterLevel{0x3E};
/// x, y and z are in 1/256 tile, and the heading in 1/65536 turn.
constexpr BitField x{0x55, 0, 16};
constexpr BitField y{0x57, 0, 16};
constexpr BitField z{0x59, 0, 16};
constexpr BitField heading{0x5B, 0, 16};
constexpr BitField level{0x5D, 0, 16};

/// One more than the number of carried objects. The cipher ends here.
constexpr BitField objectCount(Edition edition) {
    return {edition == Edition::Uw1 ? 0xD3U : 0x37EU, 0, 16};
}
constexpr std::size_t playerObject(Edition edition) {
    return objectCount(edition).offset + 2;
}
constexpr std::size_t inventory(Edition edition) {
    return edition == Edition::Uw1 ? 0x130 : 0x3DB;
}
} // namespace playerBits

/// From a deciphered file.
QString playerNameIn(ByteView file);

/// Deciphers a PLAYER.DAT, or enciphers a plain one: the cipher is its own inverse. Throws FormatError.
Bytes applyPlayerCipher(Edition edition, ByteView file);

} // namespace stygian::uw
