#include "app/cli/Commands.h"
#include "editor-core/document/Saving.h"
#include "editor-core/exchange/text/HandEdits.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/Tr.h"

namespace stygian::cli {
namespace {

ExitStatus packFolder(const Arguments& arguments) {
    if (arguments.has("--to")) {
        requireOutside(arguments.text("DIR"), arguments.text("--to"));
    }
    const Packed packed = pack(games(), arguments.text("DIR"));
    printWarnings(packed.notes);
    if (!packed.newErrors.isEmpty() && !arguments.has("--force")) {
        std::ranges::for_each(packed.newErrors, printError);
        throw Error(Tr::tr("nothing was written, because this can break the game. --force writes it all the same"));
    }
    printWarnings(packed.newErrors);
    if (arguments.has("--to")) {
        printWarnings(packed.result.project->warnings());
        exportProject(*packed.result.project, arguments.text("--to"), Packing::KeepUnedited);
        noteAsSafe(Folder(arguments.text("DIR")), packed.contents);
    } else {
        printError(Tr::tr("the text has no mistake. Nothing was written: give --to for that"));
    }
    return ExitStatus::Fine;
}

} // namespace

Command packCommand() {
    return {"pack",
            Tr::tr("Turn a text form back into the game's files"),
            {{"DIR", {}, Tr::tr("A folder that unpack wrote"), true},
             {"--to", "OUT", Tr::tr("A file that ends in .ark, or a folder")},
             {"--force", {}, Tr::tr("Write it even if the edits bring errors that check would report")}},
            packFolder};
}

} // namespace stygian::cli
