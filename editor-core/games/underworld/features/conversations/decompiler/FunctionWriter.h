#pragma once

#include "editor-core/games/underworld/features/conversations/assembly/Listing.h"

namespace stygian::uw::cnv {

struct WrittenFunction {
    /// For Listing::finish.
    QString text;
    /// The addresses of those that it needs declared.
    std::set<int> globals;
};

/// The routine in the language, if it seems to follow its patterns. Only compiling it tells for sure.
std::optional<WrittenFunction> writeFunction(const Listing& listing, const Routine& routine, Edition edition,
                                             int passedCount);

} // namespace stygian::uw::cnv
