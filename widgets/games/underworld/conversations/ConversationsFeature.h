#pragma once

namespace stygian {

class Workbench;

/// The pages "conversations" and "globals", and the commands for a selected critter.
void installConversations(Workbench& workbench);

} // namespace stygian
