#pragma once

namespace stygian::uw {

class UwProject;

/// Gives an opened project its sheets, checks and other abilities. Each is made on first use.
void addFeatures(UwProject& project);

} // namespace stygian::uw
