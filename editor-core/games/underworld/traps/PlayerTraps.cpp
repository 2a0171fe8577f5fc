#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/traps/TrapKinds.h"

// Traps that act on the player, or on whoever set them off.

namespace stygian::uw {
namespace {

namespace bits = objectBits;

TrapDescriptor damageTrap() {
    return {.kind = TrapKind::Damage,
            .values = {{"amount", Phrase::tr("Amount"), Role::Number, bits::quality},
                       {"poisons", Phrase::tr("Poisons"), Role::Flag, bits::owner,
                        Phrase::tr("Poison is 15 at the strongest.")}},
            .initialise = [](ObjectRecord& trap) { trap.set(bits::quality, 3); },
            .sentence =
                [](const PlacedTrap& trap, const TrapNames&) {
                    const int amount = trap.get(bits::quality);
                    return trap.has(bits::owner) ? Tr::tr("poison the player with strength %1").arg(amount)
                                                 : Tr::tr("deal %n point(s) of damage", nullptr, amount);
                }};
}

QString teleportWords(const PlacedTrap& trap, const TrapNames& /*names*/) {
    const int level = trap.get(bits::z);
    const QString tile = trap.namedTile().text();
    const QString phrase = level == 0 ? Tr::tr("teleport the player to %1").arg(tile)
                                      : Tr::tr("teleport the player to level %1 at %2").arg(level).arg(tile);
    const bool turns = trap.edition() == Edition::Uw2 && trap.has(teleportBits::turnsPlayer);
    return turns ? Tr::tr("%1, facing %2").arg(phrase, headingName(trap.heading())) : phrase;
}

TrapDescriptor teleportTrap(Edition edition) {
    StoredNumber level(bits::z);
    level.maximum = layout::levelCount(edition);
    std::vector<TrapValue> values{{"destinationLevel", Phrase::tr("To level"), Role::Level, level},
                                  {"destination", Phrase::tr("To tile"), Role::Destination}};
    if (edition == Edition::Uw2) {
        values.insert(values.end(),
                      {{"turnsPlayer", Phrase::tr("Turns the player"), Role::Flag, teleportBits::turnsPlayer},
                       {"arrivalFacing", Phrase::tr("To face"), Role::ArrivalDirection, bits::heading},
                       {"dropsPlayer", Phrase::tr("From the ceiling"), Role::Flag, teleportBits::dropsPlayer},
                       {"losesMap", Phrase::tr("Automap is lost"), Role::Flag, teleportBits::losesMap}});
    }
    return {.kind = TrapKind::Teleport,
            .values = values,
            .initialise = [](ObjectRecord& trap) { trap.set(bits::x, 0).set(bits::y, 0); },
            .sentence = teleportWords,
            .effect =
                [](const PlacedTrap& trap, TrapWorld& world) {
                    world.teleportPlayer(trap);
                    return QString();
                }};
}

TrapDescriptor spellTrap() {
    return {.kind = TrapKind::Spell,
            .values = {{"spell", Phrase::tr("Spell"), Role::Spell, StoredNumber::joined({bits::owner, bits::quality})}},
            .sentence = [](const PlacedTrap& trap, const TrapNames& names) {
                const int spellClass = trap.get(bits::quality);
                const int effect = trap.get(bits::owner);
                const QString spell = names.name(Role::Spell, 64 * spellClass + effect);
                return spell.isEmpty() ? Tr::tr("cast effect %1 of spell class %2").arg(effect).arg(spellClass)
                                       : Tr::tr("cast “%1”").arg(spell);
            }};
}

TrapDescriptor textTrap() {
    return {.kind = TrapKind::Text,
            .values = {{"message", Phrase::tr("Message"), Role::Message, {wideNumberOf, setWideNumber, 511}}},
            .sentence = [](const PlacedTrap& trap, const TrapNames& names) {
                const QString words = names.name(Role::Message, wideNumberOf(trap));
                return words.isEmpty() ? Tr::tr("show message %1").arg(wideNumberOf(trap))
                                       : Tr::tr("show “%1”").arg(words);
            }};
}

std::vector<Choice> specialEffectChoices() {
    return {{0, Tr::tr("nothing")},
            {2, Tr::tr("sound, from 100")},
            {4, Tr::tr("shake")},
            {8, Tr::tr("flash, from colour 0")},
            {7, Tr::tr("flash, from colour 64")},
            {6, Tr::tr("flash, from colour 128")},
            {5, Tr::tr("flash, from colour 192")}};
}

QString specialEffectWords(const PlacedTrap& trap, const TrapNames& /*names*/) {
    const int kind = trap.get(bits::quality);
    const int value = trap.get(bits::owner);
    if (kind == 2) {
        return Tr::tr("play sound %1").arg(100 + value);
    }
    if (kind == 4) {
        return Tr::tr("shake the view with strength %1").arg(value);
    }
    return kind >= 5 && kind <= 8 ? Tr::tr("flash the view in colour %1").arg(value + 64 * (8 - kind))
                                  : Tr::tr("do nothing");
}

TrapDescriptor specialEffectTrap() {
    return {.kind = TrapKind::Effect,
            .values = {{"effect", Phrase::tr("Effect"), Role::Number, bits::quality, {}, specialEffectChoices},
                       {"effectValue", Phrase::tr("Value"), Role::Number, bits::owner,
                        Phrase::tr("The sound, the strength or the colour")}},
            .sentence = specialEffectWords};
}

TrapDescriptor wardTrap() {
    constexpr int anyone = 63;
    return {.kind = TrapKind::Ward,
            .values = {{"victimKind", Phrase::tr("Hurts"), Role::Number, bits::quality,
                        Phrase::tr("63 hurts anyone. Otherwise it is a critter's place in its group of 16.")}},
            .initialise = [](ObjectRecord& trap) { trap.set(bits::quality, anyone); },
            .sentence =
                [](const PlacedTrap& trap, const TrapNames&) {
                    const int kind = trap.get(bits::quality);
                    return kind == anyone
                               ? Tr::tr("hurt whoever set this off")
                               : Tr::tr("hurt whoever set this off, if their kind is %1 within its group").arg(kind);
                },
            .endsChain = always};
}

TrapDescriptor experienceTrap() {
    return {.kind = TrapKind::Experience,
            .values = {{"experience",
                        Phrase::tr("Experience"),
                        Role::Number,
                        {experienceOf, setExperience, 255 * 128, -256 * 128}}},
            .initialise = [](ObjectRecord& trap) { setExperience(trap, 0); },
            .sentence =
                [](const PlacedTrap& trap, const TrapNames&) {
                    return (experienceOf(trap) < 0 ? Tr::tr("take %1 experience") : Tr::tr("award %1 experience"))
                        .arg(std::abs(experienceOf(trap)));
                }};
}

TrapDescriptor jumpTrap() {
    return {.kind = TrapKind::Jump,
            .values = {{"upwardSpeed", Phrase::tr("Upward speed"), Role::Number, bits::quality},
                       {"stopsMotion", Phrase::tr("Stops dead"), Role::Flag, bits::owner,
                        Phrase::tr("Otherwise forward speed is halved.")},
                       {"leastSpeed", Phrase::tr("Least speed"), Role::Number, bits::heading}},
            .sentence = [](const PlacedTrap& trap, const TrapNames&) {
                return Tr::tr("throw whoever set this off upwards at speed %1").arg(trap.get(bits::quality));
            }};
}

TrapDescriptor runeTrap() {
    return {.kind = TrapKind::Rune,
            .sentence = [](const PlacedTrap& trap,
                           const TrapNames& names) { return Tr::tr("set off the %1").arg(names.nameOf(trap.slot)); },
            .needsNoTrigger = true};
}

} // namespace

std::vector<TrapDescriptor> playerTraps(Edition edition) {
    return {damageTrap(), teleportTrap(edition), spellTrap(), textTrap(), specialEffectTrap(),
            wardTrap(),   experienceTrap(),      jumpTrap(),  runeTrap()};
}

} // namespace stygian::uw
