#pragma once

#include "editor-core/exchange/compare/CompareSources.h"

// A project as JSON that people can read, edit and keep in git. docs/text-form.md describes it.

namespace stygian {

/// The files of the text form, with paths relative to its folder.
std::vector<FileContent> textFormOf(Project& project);
/// Writes them, and removes the files of an earlier text form that it has no more. Edits there that were never packed
/// go among the backups, and the result says where. Throws Error, also rather than replace a file that is not ours.
QStringList unpack(Project& project, const QString& folder);

struct Packed {
    ComparedProject result;
    /// What followed from the edits, such as contents that went with their holder, and which kept files were altered.
    /// Each names its file.
    QStringList notes;
    /// The errors of the game's checks that the edits brought. Each names file and line, where it has any.
    QStringList newErrors;
    /// What it was packed from, for `noteAsSafe` once the result is written.
    QStringList contents;
};

/// Throws LineError for a mistake in the text, and FileError.
Packed pack(const Games& games, const QString& folder);

} // namespace stygian
