#include "editor-core/games/underworld/features/conversations/assembly/GameImports.h"

#include "editor-core/games/underworld/features/conversations/assembly/Instruction.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

constexpr Word nothing = Import::voidType;
constexpr Word aNumber = Import::numberType;
constexpr Word aText = Import::textType;

std::vector<GameFunction> describeGameFunctions() {
    std::vector<GameFunction> all;
    bool isUw2Only = false;
    const auto add = [&](const char* name, const char* parameters, Word result, const QString& help) {
        all.push_back({name, QString(parameters).split(' ', Qt::SkipEmptyParts), result, isUw2Only, help});
    };
    add("babl_menu", "strings", aNumber, Tr::tr("Offers a list that ends in 0, and gives the position chosen"));
    add("babl_fmenu", "flags strings", aNumber, Tr::tr("Offers the flagged strings, and gives the one chosen"));
    add("babl_ask", "", aText, Tr::tr("The text that the player types"));
    add("print", "$text", nothing, Tr::tr("Shows narration"));
    add("pause", "time", nothing, Tr::tr("Waits"));
    add("sex", "$male $female", aText, Tr::tr("The text that suits the player"));
    add("plural", "count $one $many", aText, Tr::tr("The text that suits the count"));
    add("compare", "$a $b", aNumber, Tr::tr("1 if they are equal in any letter case"));
    add("contains", "$word $text", aNumber, Tr::tr("1 if the text has the whole word"));
    add("append", "$head $tail", aText, Tr::tr("Both texts as one"));
    add("copy", "$text", aText, Tr::tr("A new text with the same words"));
    add("length", "$text", aNumber, Tr::tr("The number of its characters"));
    add("val", "$text", aNumber, Tr::tr("The number that it spells"));
    add("find", "array count value", aNumber, Tr::tr("The value's position from 1, or 0"));
    add("random", "highest", aNumber, Tr::tr("A number from 1 to the highest"));
    add("get_quest", "quest", aNumber, Tr::tr("Reads a quest flag"));
    add("set_quest", "quest value", nothing, Tr::tr("Sets a quest flag"));
    add("x_traps", "variable value", aNumber,
        Tr::tr("Sets a variable of the traps, or reads it for a value over 1023"));
    add("x_skills", "skill value", aNumber, Tr::tr("Sets a skill to 0 to 30, trains it for 10000, or else reads it"));
    add("show_inv", "items objects", aNumber, Tr::tr("Lists what the player offers, and gives the count"));
    add("find_barter", "item", aNumber, Tr::tr("The offered object of that item, or 0"));
    add("find_inv", "item ofPlayer", aNumber, Tr::tr("The carried object of that item, or 0"));
    add("find_barter_total", "item matches objects quantity", aNumber, Tr::tr("1 if the player offers that item"));
    add("give_to_npc", "count objects", aNumber, Tr::tr("Takes offered objects from the player; 1 if done"));
    add("give_ptr_npc", "object quantity", aNumber, Tr::tr("Takes one object from the player; 1 if done"));
    add("take_from_npc", "item", aNumber, Tr::tr("Hands an item to the player: 0 none, 1 given, 2 dropped, 3 failed"));
    add("take_id_from_npc", "object", aNumber, Tr::tr("Hands an object over: 0 none, 1 given, 2 dropped, 3 failed"));
    add("take_from_npc_inv", "position", aNumber, Tr::tr("The talker's object at that position, from 0"));
    add("add_to_npc_inv", "object", nothing, Tr::tr("Gives an object to the talker"));
    add("do_inv_create", "item", aNumber, Tr::tr("Makes an object for the talker to carry"));
    add("do_inv_delete", "item", aNumber, Tr::tr("Destroys an item of the talker's; 1 if there was one"));
    add("count_inv", "object", aNumber, Tr::tr("The size of the stack"));
    add("check_inv_quality", "object", aNumber, Tr::tr("Its quality"));
    add("set_inv_quality", "object quality", nothing, Tr::tr("Sets its quality"));
    add("identify_inv", "object withArticle name lore", aNumber, Tr::tr("Names an object, and gives its value"));
    add("set_likes_dislikes", "likes dislikes", nothing, Tr::tr("Sets two lists of items, each ending in -1"));
    add("do_offer", "$accepted $tooLittle $worse $fedUp $nothing", aNumber, Tr::tr("Weighs an offer; 1 on a deal"));
    add("do_demand", "$nothing+ $yields $refuses", aNumber,
        Tr::tr("The player demands the goods; 1 if the talker yields"));
    add("setup_to_barter", "", nothing, Tr::tr("Lays out the talker's goods"));
    add("end_barter", "", nothing, Tr::tr("Puts the goods away"));
    add("do_decline", "", nothing, Tr::tr("The player declines the deal"));
    add("do_judgement", "", nothing, Tr::tr("The player appraises the deal"));
    add("remove_talker", "", nothing, Tr::tr("Takes the talker off the map"));
    add("gronk_door", "x y action", aNumber, Tr::tr("0 opens, 1 closes and 2 toggles a door; 0 if there is none"));
    add("place_object", "object x y", aNumber, Tr::tr("Puts an object on a tile; 1 if done"));
    add("set_attitude", "identity attitude", nothing, Tr::tr("Sets someone's attitude, from 0 hostile to 3 friendly"));
    add("set_race_attitude", "race attitude range", nothing, Tr::tr("Sets the attitude of the talker's kind nearby"));
    add("x_obj_stuff", "object write heading owner flags link bit10 bit9 quality", nothing,
        Tr::tr("Reads or writes an object's fields; -1 skips one"));
    add("x_obj_pos", "object mode x y z", nothing, Tr::tr("1 moves an object within its tile, and 2 reads the tile"));
    isUw2Only = true;
    add("x_clock", "clock value", aNumber, Tr::tr("Sets a clock, or reads it for a value over 256"));
    add("x_exp", "points", nothing, Tr::tr("Awards experience"));
    add("teleport_player", "x y level", nothing, Tr::tr("Moves the player once the conversation ends"));
    add("teleport_talker", "x y", nothing, Tr::tr("Moves the talker once the conversation ends"));
    add("switch_pic", "identity", nothing, Tr::tr("Shows another portrait"));
    add("set_sequence", "identity sequence frame", nothing, Tr::tr("Sets someone's animation"));
    add("transform_talker", "item identity powerful unknown", nothing, Tr::tr("Changes the talker; -1 keeps a field"));
    add("give_all_stuff", "", nothing, Tr::tr("The talker gives up the goods laid out"));
    add("babl_hack", "a? b? c? mode", aNumber, Tr::tr("Special cases, such as the pit fights"));
    return all;
}

QStringList parametersIn(Edition edition, QStringList parameters) {
    parameters.removeIf([edition](const QString& each) { return edition != Edition::Uw2 && each.endsWith('+'); });
    return parameters;
}

} // namespace

int GameFunction::fewestArguments(Edition edition) const {
    return static_cast<int>(std::ranges::count_if(parametersIn(edition, parameters),
                                                  [](const QString& each) { return !each.endsWith('?'); }));
}

QString GameFunction::signature(Edition edition) const {
    return name + '(' + parametersIn(edition, parameters).join(", ").remove('$').remove('?').remove('+') + ')';
}

const GameFunction* shortCallIn(const Program& program, Edition edition) {
    const std::vector<Instruction> code = decode(program.code);
    for (auto call = code.begin(); call != code.end(); ++call) {
        const Import* import = call->is(Op::CallImport) ? program.functionNumbered(call->operand) : nullptr;
        const GameFunction* known = import != nullptr ? gameFunction(import->name) : nullptr;
        if (known == nullptr) {
            continue;
        }
        // The caller pops its arguments and their count, which itself is not always true.
        const auto pops =
            std::find_if(call + 1, code.end(), [](const Instruction& each) { return !each.is(Op::Pop); }) - (call + 1);
        if (pops > 0 && pops - 1 < known->fewestArguments(edition)) {
            return known;
        }
    }
    return nullptr;
}

const std::vector<GameFunction>& gameFunctions() {
    static const std::vector<GameFunction> all = describeGameFunctions();
    return all;
}

const GameFunction* gameFunction(const QString& name) {
    const auto found = std::ranges::find(gameFunctions(), name, &GameFunction::name);
    return found == gameFunctions().end() ? nullptr : &*found;
}

const std::vector<Import>& gameVariables() {
    static const std::vector<Import> all = [] {
        const QString names =
            "play_hunger play_health play_arms play_power play_hp play_mana play_level new_player_exp "
            "play_name play_poison play_drawn play_sex npc_xhome npc_yhome npc_whoami npc_hunger "
            "npc_health npc_hp npc_arms npc_power npc_goal npc_attitude npc_gtarg npc_talkedto "
            "npc_level npc_name dungeon_level riddlecounter game_time game_days game_mins";
        std::vector<Import> imports;
        for (const QString& name : names.split(' ')) {
            imports.push_back({.name = name,
                               .id = static_cast<Word>(imports.size()),
                               .type = name.endsWith("_name") ? aText : aNumber});
        }
        return imports;
    }();
    return all;
}

} // namespace stygian::uw::cnv
