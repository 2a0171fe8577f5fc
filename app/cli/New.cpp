#include "app/cli/Commands.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/Tr.h"

namespace stygian::cli {

Command newCommand() {
    QStringList ids;
    for (const Sample& sample : samples()) {
        ids += sample.gameId;
    }
    return {"new",
            Tr::tr("Write the sample game"),
            {{"--game", ids.join('|'), Tr::tr("Which game's formats it has"), true},
             {"DIR", {}, Tr::tr("A new or empty folder"), true}},
            [](const Arguments& arguments) {
                writeSample(arguments.text("--game"), arguments.text("DIR"));
                return ExitStatus::Fine;
            }};
}

} // namespace stygian::cli
