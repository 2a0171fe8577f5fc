#include "editor-core/editing/Staging.h"

namespace stygian {

StagedClip stage(const Level& model, const Clip& clip) {
    StagedClip staged{model.scratch()};
    staged.level = staged.project->level(model.id());
    // In the middle, where a trap that reaches beyond the clip has room.
    const Area size = clip.mapTo({})(clip.cells.bounds());
    const Area bounds = model.bounds();
    const Cell corner = bounds.first() + Cell{(bounds.width - size.width) / 2, (bounds.height - size.height) / 2};
    Transaction transaction(staged.project->history());
    staged.level->paste(clip, corner);
    transaction.commit();
    staged.cells = clip.mapTo(corner)(clip.cells);
    return staged;
}

} // namespace stygian
