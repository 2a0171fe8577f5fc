#pragma once

#include "editor-core/document/Project.h"

class QWidget;

namespace stygian {

/// Saves, once the user has agreed to each file that it writes outside what was opened. A file is asked about
/// once while the project is open. Returns the sentence that names what was written, or nothing if the user declined
/// or has been told of a failure.
std::optional<QString> saveWithConsent(QWidget* parent, Project& project);

} // namespace stygian
