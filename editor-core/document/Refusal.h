#pragma once

#include "editor-core/io/Error.h"

namespace stygian {

/// An edit cannot be done. It unwinds the Transaction, so nothing of the edit remains.
class Refusal : public Error {
public:
    using Error::Error;
};

} // namespace stygian
