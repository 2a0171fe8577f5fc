#include "app/cli/Commands.h"
#include "editor-core/document/Saving.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/io/Tr.h"

namespace stygian::cli {

Command unpackCommand() {
    return {"unpack", Tr::tr("Write a project as JSON that can be read, edited and kept in git"),
            projectParameters({{"--to", "DIR", Tr::tr("The folder for the text form"), true}}),
            [](const Arguments& arguments) {
                const std::unique_ptr<Project> project = openFromArguments(arguments);
                requireOutsideProject(*project, outputOf(arguments));
                printWarnings(unpack(*project, outputOf(arguments)));
                return ExitStatus::Fine;
            }};
}

} // namespace stygian::cli
