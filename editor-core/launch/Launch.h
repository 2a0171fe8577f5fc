#pragma once

#include <QStringList>

namespace stygian {

enum class Runner : std::uint8_t { DosBox, Exult };

/// How a copy of a game is started.
struct Launch {
    /// For DOSBox: the name of a file in the copy.
    QString program;
    /// For that program, or else for the runner, which starts in the copy.
    QStringList arguments;
    /// What to do in the game to see the edits.
    QString instruction;
};

} // namespace stygian
