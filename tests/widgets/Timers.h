#pragma once

class QObject;

namespace stygian::test {

/// Makes the short timers that are running below `owner` time out at once. Returns whether there were any.
bool fireShortTimers(const QObject& owner);
/// Delivers what is pending in the program and on the display, and runs the refreshes that panels have put off.
void settleWindows();

} // namespace stygian::test
