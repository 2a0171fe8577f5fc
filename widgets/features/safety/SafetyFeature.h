#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

class FileCommands;

/// The dialog that lists and restores backups.
void installBackups(Workbench& workbench, FileCommands& files);
/// Offers to reload when another program changes an open file.
void installDiskWatch(Workbench& workbench, FileCommands& files);
/// Keeps unsaved edits, and offers back those of an editor that died.
void installRecovery(Workbench& workbench, FileCommands& files);
/// When the Application has caught an exception: takes back the drag that is under way, tells the user, and calls
/// `keepEdits`.
void installExceptionReport(Workbench& workbench, const std::function<void()>& keepEdits);

} // namespace stygian
