#pragma once

#include "editor-core/document/Level.h"

namespace stygian {

/// Remembers how a level's things were drawn, since an edit does not tell where a thing was before.
class DrawnThings {
public:
    /// Covers the cells of the things that have come, gone or changed since the last call.
    Area update(const Level& level);

private:
    /// Sorted.
    std::vector<std::pair<std::size_t, Cell>> m_looks;
};

} // namespace stygian
