#pragma once

#include "editor-core/games/underworld/features/conversations/language/Compiler.h"

// The game's files have no place for names and comments. So the editor keeps each source that was applied among its own
// data, filed under the code that it gave, and shows it for as long as it still gives exactly that conversation.

namespace stygian::uw::cnv {

/// A failure to write is ignored, since decompiling loses nothing that the game sees.
void rememberSource(const Program& program, const QString& source);
/// As it was written, or else decompiled. It compiles to the program for `target`, which has the program's strings.
QString readableSource(const Program& program, const Target& target);

/// Typed text that could not be applied outlasts the window too. An empty one is none.
void keepDraft(const QString& projectPath, TalkSlot slot, const QString& text);
QString draftOf(const QString& projectPath, TalkSlot slot);

} // namespace stygian::uw::cnv
