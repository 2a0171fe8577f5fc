#pragma once

#include "editor-core/exchange/compare/Wording.h"

namespace stygian {

/// One way in which two projects differ, and the edits that would make the first like the second.
struct Difference {
    Action action = Action::Change;
    std::optional<LevelId> level;
    /// Where to look in the first project, and the thing if that has it.
    std::optional<Cell> cell;
    std::optional<ThingId> thing;
    /// Where the second project has a thing that moved.
    std::optional<Cell> otherCell;
    /// Within its level, such as "tile 14,40". Empty for a whole level.
    QString place;
    QString detail;
    /// Empty for a file that the editor cannot look into.
    std::vector<Edit> edits;

    /// "level 3, tile 14,40: height 4 to 6"
    QString sentence() const;
};

/// Level by level, and then all else. What only one of them has the file for is left out, and so are bytes without
/// meaning, such as those of free slots. Throws Error for projects of different games. It reports its progress.
std::vector<Difference> compareProjects(Project& old, Project& now, Viewpoint viewpoint = Viewpoint::OldToNew);

void requireSameGame(const Project& old, const Project& now);
std::vector<Edit> editsOf(const std::vector<Difference>& differences);

/// Makes the first project like the second in the chosen differences, and in those that they cannot do without: the
/// holder, the contents and the target of a new thing, what it works, and what shares a new number with it. Returns
/// what else it had to do to keep their meaning. Needs an open Transaction, and throws Refusal.
QStringList takeOver(Project& project, const std::vector<Difference>& differences,
                     const std::vector<std::size_t>& chosen);

} // namespace stygian
