#include "editor-core/games/ultima7/project/Eggs.h"

#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

enum class EggType : std::uint8_t {
    None,
    Monster,
    Music,
    Sound,
    Speech,
    Usecode,
    Missile,
    Teleport,
    Weather,
    Path,
    Button,
    OtherMap
};

int lowOf(std::uint16_t word) {
    return word & 0xFF;
}

QString effectOf(const Egg& egg, const Looks& looks) {
    const int number = lowOf(egg.data[0]);
    switch (static_cast<EggType>(egg.type())) {
    case EggType::Monster:
        return Tr::tr("makes %1 × %2")
            .arg(std::max(number >> 2, 1))
            .arg(looks.nameOf(static_cast<ShapeId>(egg.data[2] != 0 ? egg.data[2] : egg.data[1] & 0x3FF)));
    case EggType::Music:
        return Tr::tr("plays tune %1").arg(number);
    case EggType::Sound:
        return Tr::tr("plays sound %1").arg(number);
    case EggType::Speech:
        return Tr::tr("plays speech %1").arg(number);
    case EggType::Usecode:
        return Tr::tr("runs usecode function %1").arg("0x" + QString::number(egg.data[1], 16).toUpper());
    case EggType::Missile:
        return Tr::tr("fires %1").arg(looks.nameOf(static_cast<ShapeId>(egg.data[0])));
    case EggType::Teleport:
    case EggType::OtherMap:
        if (const auto destination = destinationOf(egg, {})) {
            return Tr::tr("teleports the party to %1").arg(destination->second.cell().text());
        }
        return Tr::tr("teleports the party to path egg %1").arg(number);
    case EggType::Weather:
        return Tr::tr("brings weather %1").arg(number);
    case EggType::Path:
        return Tr::tr("marks point %1 of a path").arg(number);
    case EggType::Button:
        return Tr::tr("sets off the eggs within %n tile(s)", nullptr, number);
    default:
        return Tr::tr("does nothing that is known");
    }
}

} // namespace

QStringList eggTypeNames() {
    return {Tr::tr("egg"),         Tr::tr("monster egg"), Tr::tr("music egg"),   Tr::tr("sound egg"),
            Tr::tr("speech egg"),  Tr::tr("usecode egg"), Tr::tr("missile egg"), Tr::tr("teleport egg"),
            Tr::tr("weather egg"), Tr::tr("path egg"),    Tr::tr("button egg"),  Tr::tr("egg to another map")};
}

QStringList eggTriggerNames() {
    return {Tr::tr("its area is loaded"),     Tr::tr("the party comes near"),      Tr::tr("the Avatar comes near"),
            Tr::tr("the Avatar goes away"),   Tr::tr("the Avatar steps on it"),    Tr::tr("the party steps on it"),
            Tr::tr("something is put on it"), Tr::tr("something else sets it off")};
}

QString nameOfEgg(const Egg& egg) {
    return eggTypeNames().value(egg.type(), Tr::tr("egg"));
}

QString describeEgg(const Egg& egg, const Looks& looks) {
    return Tr::tr("When %1, it %2.").arg(eggTriggerNames().at(egg.trigger()), effectOf(egg, looks));
}

std::optional<std::pair<LevelId, TilePlace>> destinationOf(const Egg& egg, LevelId own) {
    constexpr int toPlace = 255;
    const auto type = static_cast<EggType>(egg.type());
    const int superchunk = egg.data[0] >> 8;
    if (superchunk >= superchunkCount ||
        (type != EggType::OtherMap && (type != EggType::Teleport || lowOf(egg.data[0]) != toPlace))) {
        return std::nullopt;
    }
    return std::pair(type == EggType::OtherMap ? static_cast<LevelId>(lowOf(egg.data[0]) + 1) : own,
                     TilePlace::within(static_cast<Superchunk>(superchunk), lowOf(egg.data[1]), egg.data[1] >> 8));
}

} // namespace stygian::u7
