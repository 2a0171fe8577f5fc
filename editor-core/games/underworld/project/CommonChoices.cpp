#include "editor-core/games/underworld/project/CommonChoices.h"

#include "editor-core/games/underworld/formats/StoredNames.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/TileFields.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

#include <QRegularExpression>

namespace stygian::uw {

std::vector<Choice> headingChoices() {
    std::vector<Choice> choices(8);
    for (int eighths = 0; eighths < 8; ++eighths) {
        choices[eighths] = {eighths, headingName(static_cast<Heading>(eighths))};
    }
    return choices;
}

std::vector<Choice> itemChoices(const GameArt& art, const std::function<bool(ItemId)>& isOffered) {
    std::vector<Choice> choices;
    for (int id = 0; id < items::count; ++id) {
        if (const auto item = static_cast<ItemId>(id); art.isKnownItem(item) && isOffered(item)) {
            choices.push_back({id, art.itemName(item), {}, [&art, item] { return &art.itemPicture(item); }});
        }
    }
    return choices;
}

std::vector<Choice> levelChoices(const Project& project) {
    std::vector<Choice> choices;
    for (const LevelEntry& entry : project.levelEntries()) {
        choices.push_back(
            {raw(entry.id), entry.group.isEmpty() ? entry.name : Tr::tr("%1 (%2)").arg(entry.name, entry.group)});
    }
    return choices;
}

std::vector<Choice> goalChoices() {
    return {{0, Tr::tr("stand")},
            {1, Tr::tr("go home")},
            {2, Tr::tr("wander")},
            {3, Tr::tr("follow")},
            {4, Tr::tr("guard", "verb")},
            {5, Tr::tr("attack", "verb")},
            {6, Tr::tr("flee")},
            {7, Tr::tr("stand still")},
            {8, Tr::tr("roam near home")},
            {9, Tr::tr("cornered")},
            {10, Tr::tr("talk to the player")},
            {11, Tr::tr("flutter")},
            {12, Tr::tr("stay at home")},
            {15, Tr::tr("paralysed")}};
}

std::vector<Choice> raceChoices(const GameArt& art, Edition edition) {
    constexpr int firstRaceString = 370;
    QStringList names = edition == Edition::Uw1
                            ? Tr::tr("rotworms|slugs|bats|rats|spiders|green goblins|skeletons|imps|gray "
                                     "goblins|mountainmen|lizardmen|lurkers|knights|headlesses|"
                                     "trolls|ghosts|ghouls|gazers|mages|golems|shadow beasts|reapers|fire "
                                     "elementals|wisps|Tyball|the Slasher of Veils|outcasts|creatures")
                                  .split('|')
                            : Tr::tr("worms|slugs|bats|rats|spiders|goblins|skeletons|daemons|mongbats|dragonflies|"
                                     "trilkhai|lurkers|brain creatures|headlesses|"
                                     "trolls|yeti|white worms|snow cats|ice "
                                     "golems|elementals|golems|ghosts|liches|spectres|reapers|oozes|gazers|humans")
                                  .split('|');
    names.prepend(Tr::tr("nobody"));
    for (int race = 1; race < names.size(); ++race) {
        if (const QString own = excerptOf(art, {1, firstRaceString + race}); !own.isEmpty()) {
            names[race] = own;
        }
    }
    return numberedChoices(names);
}

std::vector<Choice> skillChoices() {
    return numberedChoices({Tr::tr("strength"), Tr::tr("dexterity"), Tr::tr("intelligence"), Tr::tr("chance alone"),
                            Tr::tr("attack"),   Tr::tr("defense"),   Tr::tr("unarmed"),      Tr::tr("sword"),
                            Tr::tr("axe"),      Tr::tr("mace"),      Tr::tr("missile"),      Tr::tr("mana"),
                            Tr::tr("lore"),     Tr::tr("casting"),   Tr::tr("traps"),        Tr::tr("search"),
                            Tr::tr("track"),    Tr::tr("sneak"),     Tr::tr("repair"),       Tr::tr("charm"),
                            Tr::tr("picklock"), Tr::tr("acrobat"),   Tr::tr("appraise"),     Tr::tr("swimming")});
}

std::vector<Choice> variableChoices(Edition edition) {
    std::vector<Choice> choices;
    for (const Variable variable : variablesOf(edition)) {
        choices.push_back({variable.code, variable.name()});
    }
    return choices;
}

std::vector<Choice> spellChoices(const GameArt& art) {
    constexpr int cutsceneClass = 14;
    std::vector<Choice> choices;
    for (int spellClass = 0; spellClass <= cutsceneClass; ++spellClass) {
        for (int effect = 0; effect < 16; ++effect) {
            const QString name = spellClass == cutsceneClass ? Tr::tr("cutscene %1").arg(effect)
                                                             : art.spellName(16 * spellClass + effect);
            if (!name.isEmpty()) {
                choices.push_back({64 * spellClass + effect, name});
            }
        }
    }
    return choices;
}

std::vector<Choice> roleChoices(const UwLevel& level, Role role) {
    const Edition edition = level.edition();
    std::vector<Choice> choices;
    switch (role) {
    case Role::Action:
        for (const TrapDescriptor& trap : trapDescriptors(edition)) {
            if (!trap.actionName.isEmpty()) {
                choices.push_back({trap.action, trap.actionName.text()});
            }
        }
        return choices;
    case Role::Level:
        choices = levelChoices(level.project());
        choices.insert(choices.begin(), {0, Tr::tr("this level")});
        return choices;
    case Role::ArrivalDirection:
        return headingChoices();
    case Role::Shape:
        return tileTypeChoices();
    case Role::FloorTexture:
        return mappedTextureChoices(level, TextureRole::Floor);
    case Role::WallTexture:
        return mappedTextureChoices(level, TextureRole::Wall);
    case Role::BridgeSurface:
        return bridgeChoices(level);
    case Role::WrittenVariable:
        return variableChoices(edition);
    case Role::TestedVariable:
        choices = variableChoices(edition);
        std::erase_if(choices, [edition](const Choice& choice) {
            return edition == Edition::Uw1 && Variable{choice.value}.kind() != Variable::Kind::Plain;
        });
        return choices;
    case Role::Message:
        return stringChoices(level.art(), string_block::trapMessages, Tr::tr("message %1"));
    case Role::Item:
    case Role::CarriedItem:
        return itemChoices(level.art(), [](ItemId item) { return item < items::pillar && !isCritter(item); });
    case Role::Spell:
        return spellChoices(level.art());
    case Role::Skill:
        return skillChoices();
    case Role::Race:
        return raceChoices(level.art(), edition);
    case Role::Goal:
        return goalChoices();
    default:
        return {};
    }
}

QString excerptOf(const GameArt& art, StringId id, int longest) {
    static const QRegularExpression escapes(R"(\\[0-6pPm])");
    const QString stored = art.text(id).value_or(QString()).remove(escapes);
    const QString text = id.block == string_block::people ? bareName(stored) : stored.simplified();
    return text.size() > longest ? text.left(longest - 1).trimmed() + u'…' : text;
}

std::vector<Choice> stringChoices(const GameArt& art, int block, const QString& numbered) {
    constexpr int stringsPerBlock = 512;
    std::vector<Choice> choices(stringsPerBlock);
    for (int index = 0; index < stringsPerBlock; ++index) {
        const QString words = excerptOf(art, {block, index});
        choices[index] = {index, words.isEmpty() ? numbered.arg(index) : words};
    }
    return choices;
}

} // namespace stygian::uw
