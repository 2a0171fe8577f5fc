#pragma once

class QObject;

namespace stygian {

/// Gives plain keys to an open menu for as long as `owner` lives. Qt would otherwise run a pane's shortcuts from the
/// menu bar, since their actions are in it too.
void keepPlainKeysInMenus(QObject& owner);

} // namespace stygian
