#pragma once

namespace stygian::wolf {

class WolfProject;

/// Gives an opened project its sheets, checks and other abilities. Each is made on first use.
void addFeatures(WolfProject& project);

} // namespace stygian::wolf
