#pragma once

#include "editor-core/io/Tr.h"

namespace stygian {

/// A label as it reads within a sentence. A language that writes its nouns large, as German does, keeps it as it is.
inline QString uncapitalised(const QString& label) {
    const QString noun = Tr::tr("noun", "The word itself, as it is written within a sentence");
    return noun.front().isUpper() ? label : label.toLower();
}

} // namespace stygian
