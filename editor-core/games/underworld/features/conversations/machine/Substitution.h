#pragma once

#include <QString>

namespace stygian::uw::cnv {

class Machine;

/// Puts in the variables that terms such as "@GS8" name, as the running frame has them. Throws Fault.
QString substitute(const QString& text, const Machine& machine);

} // namespace stygian::uw::cnv
