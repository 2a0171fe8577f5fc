#include "editor-core/games/ultima7/features/install/PlayCopy.h"

#include "editor-core/document/Saving.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <QDir>

namespace stygian::u7 {

void requirePlayable(const U7Project& project) {
    const Folder files = project.root().folder(project.staticName());
    if (!files.hasFile("initgame.dat")) {
        throw FileError(files.pathOf("initgame.dat"),
                        Tr::tr("there is no such file, and Exult needs it to start a game"));
    }
}

Launch makePlayCopy(U7Project& project, const Folder& destination) {
    requirePlayable(project);
    const Folder patch = destination.folder("patch");
    project.root().folder(project.staticName()).copyTo(destination.folder("static"), [](const QString& name) {
        return name.toLower() != "patch";
    });
    project.root().folder(project.patchName()).copyTo(patch);
    const auto put = [&](const QString& name, ByteView bytes) {
        writeFileAtomically(patch.pathOf(name.mid(project.patchName().size() + 1)), bytes);
    };
    for (const ProjectFile& file : project.files()) {
        if (file.content) {
            put(file.name, file.content(Packing::KeepUnedited));
        }
    }
    for (const SideFile* file : project.editedSideFiles()) {
        if (const auto name = project.nameOf(*file)) {
            put(*name, file->content());
        }
    }
    // Its paths are relative, so no name of the user's has to survive Exult's reading of them.
    const QString settings = destination.pathOf("exult.cfg");
    writeFileAtomically(settings,
                        utf8Of("<config><disk><game><stygian>\n<path>.</path>\n<savegame_path>./saves</savegame_path>\n"
                               "<gamedat_path>./gamedat</gamedat_path>\n</stygian></game></disk>\n"
                               "<video><fullscreen>no</fullscreen></video></config>\n"));
    return {{},
            {"-c", QDir::toNativeSeparators(settings), "--game", "stygian"},
            Tr::tr("Start a new game to see the edits.")};
}

} // namespace stygian::u7
