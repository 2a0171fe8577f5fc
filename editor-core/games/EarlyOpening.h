#pragma once

#include "editor-core/document/Game.h"

namespace stygian {

/// Which of the offers around `path` is meant, if that is clear. With `isExact`, a path that can be opened as it is
/// leaves no doubt.
std::optional<QString> clearChoice(const std::vector<Offer>& offers, const QString& path, bool isExact);

/// For the path that the program is started with, before there is a window: the first level's pictures are then drawn
/// while that is built. Null where the user has to be asked or told something.
std::unique_ptr<Project> openEarly(const QString& path);

} // namespace stygian
