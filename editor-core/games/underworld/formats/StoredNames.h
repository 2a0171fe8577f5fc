#pragma once

#include <QString>

// The game stores a name as "article_singular&plural", where the article and the plural are optional.

namespace stygian::uw {

/// For a person, who has no plural: "um_morcego" is "morcego".
inline QString bareName(const QString& stored) {
    return stored.mid(stored.indexOf('_') + 1).simplified();
}

inline QString bareSingular(const QString& stored) {
    return bareName(stored.section('&', 0, 0));
}

} // namespace stygian::uw
