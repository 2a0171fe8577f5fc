#include "editor-core/games/underworld/project/Worlds.h"

#include "editor-core/io/Tr.h"

#include <array>

namespace stygian::uw {

QString worldName(LevelId level) {
    constexpr int levelsPerWorld = 8;
    constexpr std::array names{QT_TRANSLATE_NOOP("Stygian", "Britannia"),
                               QT_TRANSLATE_NOOP("Stygian", "Prison Tower"),
                               QT_TRANSLATE_NOOP("Stygian", "Killorn Keep"),
                               QT_TRANSLATE_NOOP("Stygian", "Ice Caverns"),
                               QT_TRANSLATE_NOOP("Stygian", "Talorus"),
                               QT_TRANSLATE_NOOP("Stygian", "Scintillus Academy"),
                               QT_TRANSLATE_NOOP("Stygian", "Tomb of Praecor Loth"),
                               QT_TRANSLATE_NOOP("Stygian", "Pits of Carnage"),
                               QT_TRANSLATE_NOOP("Stygian", "Ethereal Void"),
                               QT_TRANSLATE_NOOP("Stygian", "Outside the worlds")};
    return Tr::tr(names.at((raw(level) - 1) / levelsPerWorld));
}

} // namespace stygian::uw
