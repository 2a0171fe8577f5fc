#include "editor-core/games/underworld/model/StoredNumber.h"

namespace stygian::uw {

StoredNumber::StoredNumber(BitField bits) : StoredNumber(joined({bits})) {}

StoredNumber StoredNumber::joined(std::vector<BitField> parts) {
    int width = 0;
    for (const BitField part : parts) {
        width += part.width;
    }
    const auto get = [parts](const ObjectRecord& record) {
        int value = 0;
        for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
            value = value << part->width | record.get(*part);
        }
        return value;
    };
    const auto set = [parts](ObjectRecord& record, int value) {
        for (const BitField part : parts) {
            record.set(part, value & part.maximum());
            value >>= part.width;
        }
    };
    return {get, set, (1 << width) - 1};
}

} // namespace stygian::uw
