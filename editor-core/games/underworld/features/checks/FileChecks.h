#pragma once

#include "editor-core/document/Buffer.h"
#include "editor-core/document/Problem.h"
#include "editor-core/games/underworld/formats/LevelArchive.h"

namespace stygian::uw {

class UwProject;

/// Faults of the level file that lie outside what the levels' models hold. A fix only notes that its fault is to be
/// mended whenever the file is written, so it can be undone like any edit.
class FileChecks {
public:
    explicit FileChecks(UwProject& project);

    std::vector<Problem> problems();
    /// Mends what has been fixed.
    void applyFixes(LevelArchive& archive) const;

private:
    Problem problemOf(std::size_t index);
    Fix fixOf(std::size_t index, const QString& label);

    UwProject& m_project;
    std::vector<LevelArchive::BlockFault> m_faults;
    /// A byte for each of the faults, and a last one for the rooms.
    Buffer m_isFixed;
};

} // namespace stygian::uw
