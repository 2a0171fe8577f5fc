#pragma once

#include "editor-core/games/underworld/project/ObjectForm.h"

namespace stygian::uw {

/// The field "wording": the text itself of a book, a writing or a message trap. `numberField` is the row of the form
/// that says which string of `block` that is. An object that has no string to itself is given a free one.
void addWordingField(ObjectForm& form, const ThingField& numberField, int block);

} // namespace stygian::uw
