#include "app/cli/Commands.h"
#include "editor-core/exchange/compare/Comparison.h"
#include "editor-core/io/Tr.h"

namespace stygian::cli {

Command diffCommand() {
    return {"diff",
            Tr::tr("Say in words what differs between two projects"),
            {{"OLD", {}, Tr::tr("A game folder, a save folder or a level file"), true},
             {"NEW", {}, Tr::tr("Another"), true},
             {"--save", "N", Tr::tr("In both game folders: this save slot instead of the new-game data")},
             setParameter()},
            [](const Arguments& arguments) {
                const std::unique_ptr<Project> old = openFromArguments(arguments, "OLD");
                const std::vector<Difference> differences = compareProjects(*old, *openFromArguments(arguments, "NEW"));
                for (const Difference& difference : differences) {
                    printLine(difference.sentence());
                }
                return differences.empty() ? ExitStatus::Fine : ExitStatus::Findings;
            }};
}

} // namespace stygian::cli
