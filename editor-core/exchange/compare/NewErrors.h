#pragma once

#include "editor-core/document/Project.h"

namespace stygian {

/// Names an error in a way that stays the same from one run of the program to the next.
QString signatureOf(const Problem& problem);
QStringList errorSignatures(Project& project);
/// The errors that are not among those known.
std::vector<Problem> errorsBeyond(Project& project, const QStringList& known);

} // namespace stygian
