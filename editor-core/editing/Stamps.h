#pragma once

#include "editor-core/editing/Brush.h"

namespace stygian {

/// A clip that is kept under a name.
struct Stamp {
    QString name;
    Clip clip;
    /// Empty for one that is built in.
    QString path;
    /// Why its file cannot be read, naming file and cause.
    QString failure;
};

/// Shapes of our own, carved with the brush's height and textures.
std::vector<Stamp> builtInStamps(const Level& model, const Brush& brush);

// The user's library: a file for each stamp, among the editor's own data. These throw FileError.

/// By name. A file that cannot be read is listed with its failure.
std::vector<Stamp> savedStamps();
/// Writes a new file or, if it has a path, replaces that one.
void saveStamp(const Stamp& stamp);
void deleteStamp(const Stamp& stamp);

} // namespace stygian
