#pragma once

#include "editor-core/games/underworld/features/conversations/assembly/StringNumbers.h"
#include "editor-core/games/underworld/formats/conversations/Program.h"

namespace stygian::uw::cnv {

/// A source that compiles to exactly this program. A function that would come back with other words stays assembly.
QString decompile(const Program& program, Edition edition, TalkSlot slot,
                  Numbering numbering = Numbering::SelfContained);

} // namespace stygian::uw::cnv
