#pragma once

#include "editor-core/document/Sheet.h"

namespace stygian::uw::cnv {

class Conversations;

/// In both, a row's number is the conversation's slot.
Sheet conversationSheet(Conversations& conversations);
Sheet globalsSheet(Conversations& conversations);

} // namespace stygian::uw::cnv
