#include "app/cli/Commands.h"
#include "editor-core/document/Saving.h"
#include "editor-core/io/Tr.h"

namespace stygian::cli {

Command exportCommand() {
    return {"export", Tr::tr("Write the levels to an .ark file, or the whole project to a folder"),
            projectParameters({{"--to", "OUT", Tr::tr("A file that ends in .ark, or a folder"), true},
                               {"--recompress", {}, Tr::tr("Pack every compressed block again")}}),
            [](const Arguments& arguments) {
                exportProject(*openFromArguments(arguments), outputOf(arguments),
                              arguments.has("--recompress") ? Packing::Recompress : Packing::KeepUnedited);
                return ExitStatus::Fine;
            }};
}

} // namespace stygian::cli
