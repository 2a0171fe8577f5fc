#include "editor-core/games/wolf3d/features/catalogue/SoundNames.h"

#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

constexpr int wolfensteinEffectCount = 87;
constexpr int spearEffectCount = 81;

QString deathCry(int number) {
    return Tr::tr("death cry %1").arg(number);
}

// clang-format off
QStringList wolfensteinEffectNames() {
    return {
        Tr::tr("bumping a wall"), Tr::tr("choosing a weapon"), Tr::tr("choosing an item"), Tr::tr("heartbeat"),
        Tr::tr("menu cursor 2"), Tr::tr("menu cursor 1"), Tr::tr("blocked"), Tr::tr("enemy hits"),
        Tr::tr("syringe thrown"), Tr::tr("player dies"), Tr::tr("dog dies"), Tr::tr("chain gun"), Tr::tr("key taken"),
        Tr::tr("nothing to use"), Tr::tr("step 1"), Tr::tr("step 2"), Tr::tr("player hurt"), Tr::tr("game over"),
        Tr::tr("door opens"), Tr::tr("door closes"), Tr::tr("nothing happens"), Tr::tr("guard alerted"), deathCry(2),
        Tr::tr("knife"), Tr::tr("pistol"), deathCry(3), Tr::tr("machine gun"), Tr::tr("enemy hit"),
        Tr::tr("door shot"), deathCry(1), Tr::tr("machine gun taken"), Tr::tr("ammunition taken"),
        Tr::tr("menu choice"), Tr::tr("food taken"), Tr::tr("first aid taken"), Tr::tr("cross taken"),
        Tr::tr("chalice taken"), Tr::tr("chest taken"), Tr::tr("chain gun taken"), Tr::tr("menu left"),
        Tr::tr("level done"), Tr::tr("dog barks"), Tr::tr("tally counting"), Tr::tr("tally done"),
        Tr::tr("extra life"), Tr::tr("crown taken"), Tr::tr("push wall"), Tr::tr("no bonus"), Tr::tr("full marks"),
        Tr::tr("boss awakes"), Tr::tr("Hans dies"), Tr::tr("SS alerted"), Tr::tr("mutant dies"),
        Tr::tr("Hitler alerted"), Tr::tr("Hitler dies"), Tr::tr("Hans alerted"), Tr::tr("SS dies"),
        Tr::tr("Hitler's armour breaks"), Tr::tr("guard fires"), Tr::tr("boss fires"), Tr::tr("SS fires"),
        Tr::tr("slurping"), Tr::tr("fake Hitler alerted"), Tr::tr("Schabbs dies"), Tr::tr("Schabbs alerted"),
        Tr::tr("fake Hitler dies"), Tr::tr("officer alerted"), Tr::tr("officer dies"), Tr::tr("dog bites"),
        Tr::tr("flame thrower"), Tr::tr("armoured step"), Tr::tr("unused effect"), Tr::tr("victory cry"), deathCry(4),
        deathCry(5), deathCry(6), deathCry(7), deathCry(8), deathCry(9), Tr::tr("Giftmacher dies"),
        Tr::tr("Giftmacher alerted"), Tr::tr("Fettgesicht alerted"), Tr::tr("Gretel alerted"), Tr::tr("Gretel dies"),
        Tr::tr("Fettgesicht dies"), Tr::tr("rocket fired"), Tr::tr("rocket hits"),
    };
}

/// Where it differs from Wolfenstein.
std::map<int, QString> spearEffectNames() {
    return {
        {1, Tr::tr("rocket hits")}, {3, Tr::tr("spectre alerted")}, {8, Tr::tr("rocket fired")}, {50, deathCry(4)},
        {53, deathCry(5)}, {54, deathCry(7)}, {55, deathCry(8)}, {57, deathCry(6)}, {62, Tr::tr("spectre fades")},
        {63, deathCry(9)}, {64, Tr::tr("ammunition box taken")}, {65, Tr::tr("Angel alerted")},
        {69, Tr::tr("Angel fires")}, {70, Tr::tr("Trans alerted")}, {71, Tr::tr("Trans dies")},
        {72, Tr::tr("Wilhelm alerted")}, {73, Tr::tr("Wilhelm dies")}, {74, Tr::tr("Ubermutant dies")},
        {75, Tr::tr("Death Knight alerted")}, {76, Tr::tr("Death Knight dies")}, {77, Tr::tr("Angel dies")},
        {78, Tr::tr("Death Knight fires")}, {79, Tr::tr("spear taken")}, {80, Tr::tr("Angel tires")},
    };
}
// clang-format on

/// The effect that each digitised sound is played for.
std::vector<int> digitisedEffects(Family family) {
    if (family == Family::Spear) {
        return {21, 41, 19, 18, 26, 24, 11, 51, 59, 60, 29, 22, 16, 46, 10, 52, 56, 58, 61, 66,
                67, 68, 40, 50, 53, 57, 54, 55, 63, 70, 71, 72, 73, 74, 75, 76, 65, 77, 38, 79};
    }
    return {21, 41, 19, 18, 26, 24, 11, 51, 55, 50, 59, 60, 29, 22, 16, 46, 10, 52, 53, 54, 56, 58, 61,
            62, 63, 64, 65, 66, 67, 68, 40, 70, 72, 57, 73, 74, 79, 80, 81, 75, 76, 77, 78, 82, 83, 84};
}

QStringList effectNamesOf(Family family) {
    QStringList names = wolfensteinEffectNames();
    if (family == Family::Spear) {
        names.resize(spearEffectCount);
        for (const auto& [number, name] : spearEffectNames()) {
            names[number] = name;
        }
    }
    return names;
}

} // namespace

QStringList effectNames(Family family, int effectCount) {
    const int usualCount = family == Family::Spear ? spearEffectCount : wolfensteinEffectCount;
    return effectCount == usualCount ? effectNamesOf(family) : QStringList();
}

QStringList digitisedNames(Family family, int soundCount) {
    const QStringList effects = effectNamesOf(family);
    QStringList names;
    for (const int effect : digitisedEffects(family)) {
        names += effects[effect];
    }
    return names.size() == soundCount ? names : QStringList();
}

} // namespace stygian::wolf
