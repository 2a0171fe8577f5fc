#pragma once

#include "editor-core/document/Field.h"
#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

class ObjectTable;
class UwLevel;

/// Objects with the same key have the same list of fields.
std::uint32_t objectFormKey(const ObjectTable& objects, Slot slot);

std::vector<ThingField> objectFields(UwLevel& level, Slot example);

} // namespace stygian::uw
