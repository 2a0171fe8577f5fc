#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QString>

namespace stygian::uw {

/// A string on its way to a translator.
struct SourceString {
    StringId id;
    QString context;
    QString text;
};

/// A string on its way back.
struct TranslatedString {
    StringId id;
    QString text;
    /// Of its file, from 1.
    int line = 0;
};

} // namespace stygian::uw
