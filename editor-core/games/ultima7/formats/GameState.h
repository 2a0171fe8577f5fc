#pragma once

#include "editor-core/games/ultima7/formats/Places.h"

#include <map>

namespace stygian::u7 {

/// The files of a running game, by their names in lower case, such as "map01/u7ireg00".
using StateFiles = std::map<QString, Bytes>;

/// INITGAME.DAT, as an FLX or a ZIP. Throws FormatError.
StateFiles readInitGame(ByteView file);

struct AvatarPlace {
    /// 0 for the main map.
    int map = 0;
    TilePlace tile;
    int lift = 0;
};

/// From NPC.DAT. Throws FormatError.
AvatarPlace readAvatar(ByteView file);

/// Such as "The Black Gate", from the file "identity".
QString titleOf(const StateFiles& files);

} // namespace stygian::u7
