#pragma once

#include "editor-core/games/underworld/formats/conversations/Program.h"

#include <map>

namespace stygian::uw::cnv {

/// What a source is compiled for.
struct Target {
    Edition edition = Edition::Uw1;
    TalkSlot slot{};
    /// Strings that are among these keep their numbers.
    QStringList formerStrings;
    /// For the source of code that exists already, and has to come back as it is: takes calls with too few arguments.
    bool isLenient = false;
};

struct Compiled {
    Program program;
    /// The line of each statement, by the address of its first word.
    std::map<int, int> statementLines;
    /// In the order of the source.
    std::vector<int> functionStarts;
    /// The conversation's own globals, by address.
    std::map<int, QString> globalNames;

    /// Of the statement that the word belongs to, or 0.
    int lineOf(int address) const;
};

/// Takes the language and assembly alike. Throws LineError. The game's limits are left to `brokenLimit`.
Compiled compile(const QString& source, const Target& target);

} // namespace stygian::uw::cnv
