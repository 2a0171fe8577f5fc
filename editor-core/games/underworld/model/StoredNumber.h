#pragma once

#include "editor-core/games/underworld/model/ObjectRecord.h"

#include <functional>

namespace stygian::uw {

/// A number that is stored in some way within an object's record.
struct StoredNumber {
    using Getter = std::function<int(const ObjectRecord&)>;
    using Setter = std::function<void(ObjectRecord&, int)>;

    StoredNumber() = default;
    StoredNumber(BitField bits);
    StoredNumber(Getter getter, Setter setter, int largest, int smallest = 0)
        : get(std::move(getter)), set(std::move(setter)), maximum(largest), minimum(smallest) {}
    /// Spread over several fields, the lowest bits first.
    static StoredNumber joined(std::vector<BitField> parts);

    Getter get;
    Setter set;
    int maximum = 0;
    int minimum = 0;
};

} // namespace stygian::uw
