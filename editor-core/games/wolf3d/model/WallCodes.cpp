#include "editor-core/games/wolf3d/model/WallCodes.h"

#include "editor-core/io/Tr.h"

#include <array>

namespace stygian::wolf {
namespace {

constexpr std::array wallNames{
    QT_TRANSLATE_NOOP("Stygian", "grey stone 1"),
    QT_TRANSLATE_NOOP("Stygian", "grey stone 2"),
    QT_TRANSLATE_NOOP("Stygian", "grey stone with a flag"),
    QT_TRANSLATE_NOOP("Stygian", "grey stone with a portrait"),
    QT_TRANSLATE_NOOP("Stygian", "cell"),
    QT_TRANSLATE_NOOP("Stygian", "grey stone with an eagle"),
    QT_TRANSLATE_NOOP("Stygian", "cell with a skeleton"),
    QT_TRANSLATE_NOOP("Stygian", "blue stone 1"),
    QT_TRANSLATE_NOOP("Stygian", "blue stone 2"),
    QT_TRANSLATE_NOOP("Stygian", "wood with an eagle"),
    QT_TRANSLATE_NOOP("Stygian", "wood with a portrait"),
    QT_TRANSLATE_NOOP("Stygian", "wood"),
    QT_TRANSLATE_NOOP("Stygian", "false lift door"),
    QT_TRANSLATE_NOOP("Stygian", "steel with a sign"),
    QT_TRANSLATE_NOOP("Stygian", "steel"),
    QT_TRANSLATE_NOOP("Stygian", "view outside"),
    QT_TRANSLATE_NOOP("Stygian", "red brick"),
    QT_TRANSLATE_NOOP("Stygian", "red brick with a wreath"),
    QT_TRANSLATE_NOOP("Stygian", "purple stone"),
    QT_TRANSLATE_NOOP("Stygian", "red brick with a shield"),
    QT_TRANSLATE_NOOP("Stygian", "lift switch"),
    QT_TRANSLATE_NOOP("Stygian", "thrown lift switch"),
    QT_TRANSLATE_NOOP("Stygian", "wood with a cross"),
    QT_TRANSLATE_NOOP("Stygian", "mossy stone 1"),
    QT_TRANSLATE_NOOP("Stygian", "purple stone with blood"),
    QT_TRANSLATE_NOOP("Stygian", "mossy stone 2"),
    QT_TRANSLATE_NOOP("Stygian", "grey stone 3"),
    QT_TRANSLATE_NOOP("Stygian", "grey stone with a sign"),
    QT_TRANSLATE_NOOP("Stygian", "brown rock"),
    QT_TRANSLATE_NOOP("Stygian", "brown rock with blood 1"),
    QT_TRANSLATE_NOOP("Stygian", "brown rock with blood 2"),
    QT_TRANSLATE_NOOP("Stygian", "brown rock with blood 3"),
    QT_TRANSLATE_NOOP("Stygian", "stained glass"),
    QT_TRANSLATE_NOOP("Stygian", "blue brick with a skull"),
    QT_TRANSLATE_NOOP("Stygian", "grey brick"),
    QT_TRANSLATE_NOOP("Stygian", "blue brick with an emblem"),
    QT_TRANSLATE_NOOP("Stygian", "grey brick with a vent"),
    QT_TRANSLATE_NOOP("Stygian", "mottled brick"),
    QT_TRANSLATE_NOOP("Stygian", "cracked grey brick"),
    QT_TRANSLATE_NOOP("Stygian", "blue brick"),
    QT_TRANSLATE_NOOP("Stygian", "blue stone with a sign"),
    QT_TRANSLATE_NOOP("Stygian", "brown marble 1"),
    QT_TRANSLATE_NOOP("Stygian", "grey brick with a map"),
    QT_TRANSLATE_NOOP("Stygian", "brown stone 1"),
    QT_TRANSLATE_NOOP("Stygian", "brown stone 2"),
    QT_TRANSLATE_NOOP("Stygian", "brown marble 2"),
    QT_TRANSLATE_NOOP("Stygian", "brown marble with a flag"),
    QT_TRANSLATE_NOOP("Stygian", "wood panel"),
    QT_TRANSLATE_NOOP("Stygian", "grey brick with a portrait"),
    QT_TRANSLATE_NOOP("Stygian", "rough stone 1"),
    QT_TRANSLATE_NOOP("Stygian", "rough stone 2"),
    QT_TRANSLATE_NOOP("Stygian", "rough stone with a flag"),
    QT_TRANSLATE_NOOP("Stygian", "rough stone with a wreath"),
    QT_TRANSLATE_NOOP("Stygian", "light concrete"),
    QT_TRANSLATE_NOOP("Stygian", "dark concrete"),
    QT_TRANSLATE_NOOP("Stygian", "bloody wall"),
    QT_TRANSLATE_NOOP("Stygian", "concrete"),
    QT_TRANSLATE_NOOP("Stygian", "rampart 1"),
    QT_TRANSLATE_NOOP("Stygian", "rampart 2"),
    QT_TRANSLATE_NOOP("Stygian", "lift wall"),
    QT_TRANSLATE_NOOP("Stygian", "white panel"),
    QT_TRANSLATE_NOOP("Stygian", "brown concrete"),
    QT_TRANSLATE_NOOP("Stygian", "purple brick"),
};

} // namespace

QString nameOf(Lock lock) {
    constexpr std::array names{QT_TRANSLATE_NOOP("Stygian", "door"),
                               QT_TRANSLATE_NOOP("Stygian", "door for the gold key"),
                               QT_TRANSLATE_NOOP("Stygian", "door for the silver key"),
                               QT_TRANSLATE_NOOP("Stygian", "door with lock 3"),
                               QT_TRANSLATE_NOOP("Stygian", "door with lock 4"),
                               QT_TRANSLATE_NOOP("Stygian", "lift door")};
    return Tr::tr(names.at(raw(lock)));
}

QString nameOf(WallCode code, Family family) {
    if (isWall(code)) {
        return raw(code) <= wallCountOf(family) ? Tr::tr(wallNames.at(raw(code) - 1))
                                                : Tr::tr("wall %1").arg(raw(code));
    }
    if (isDoor(code)) {
        return (leadsEastWest(code) ? Tr::tr("%1, east to west") : Tr::tr("%1, north to south"))
            .arg(nameOf(lockOf(code)));
    }
    if (code == walls::secretExit) {
        return Tr::tr("floor of the secret lift");
    }
    if (isArea(code)) {
        return Tr::tr("floor of area %1").arg(raw(code) - raw(walls::firstArea));
    }
    return code == walls::ambush ? Tr::tr("ambush floor") : Tr::tr("unknown code %1").arg(raw(code));
}

} // namespace stygian::wolf
