#pragma once

namespace stygian::u7 {

class U7Project;
struct GameFolders;

/// Gives an opened project its sheets, checks and other abilities. Each is made on first use.
void addFeatures(U7Project& project, const GameFolders& folders);

} // namespace stygian::u7
