#pragma once

#include "editor-core/games/underworld/formats/conversations/Program.h"

namespace stygian::uw::cnv {

/// A function that the game offers to conversations.
struct GameFunction {
    QString name;
    /// In the order in which they are pushed. "$" marks a string, "?" one that may be left out, and "+" one
    /// that only UW2 takes.
    QStringList parameters;
    Word resultType = Import::voidType;
    bool isUw2Only = false;
    QString help;

    int fewestArguments(Edition edition) const;
    bool takesText(int parameter) const { return parameters.value(parameter).startsWith('$'); }
    /// Such as "get_quest(quest)".
    QString signature(Edition edition) const;
};

const std::vector<GameFunction>& gameFunctions();
/// Null for a name that neither game knows.
const GameFunction* gameFunction(const QString& name);

/// The first function that the code calls with too few arguments, or null.
const GameFunction* shortCallIn(const Program& program, Edition edition);

/// The variables that the game fills in, at the addresses that a new conversation gives them.
const std::vector<Import>& gameVariables();

/// The two menus are called with a count of 0, whatever their arguments.
inline bool isMenuFunction(const QString& name) {
    return name == "babl_menu" || name == "babl_fmenu";
}

} // namespace stygian::uw::cnv
