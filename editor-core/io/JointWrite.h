#pragma once

#include "editor-core/io/Files.h"

#include <functional>

namespace stygian {

/// Called between the steps of a write. Tests fail or kill the program from it.
using WriteStepHook = std::function<void()>;

/// Replaces all of the files or none. Each is first written beside its target and read back. A journal then records
/// the decision to go ahead, so that `finishInterruptedWrites` can complete the job if the program dies.
/// Throws FileError, and then every file is as it was.
void writeJointly(const std::vector<FileContent>& files, const WriteStepHook& onStep = {});

/// Completes or clears away the writes of programs that died. Call it before reading anything that they might have
/// written.
void finishInterruptedWrites();

} // namespace stygian
