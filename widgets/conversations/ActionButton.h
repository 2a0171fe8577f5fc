#pragma once

#include "widgets/common/Icons.h"

#include <QAction>
#include <QToolButton>

namespace stygian {

/// An action of the widget's own. Its keys work throughout the window while the widget is shown.
inline QAction* addOwnAction(QWidget& owner, const QString& name, const QString& text, const QString& icon,
                             const QString& help, const QKeySequence& keys = {}) {
    auto* action = new QAction(icon.isEmpty() ? QIcon() : lineIcon(icon), text, &owner);
    action->setObjectName(name);
    action->setShortcut(keys);
    action->setToolTip(keys.isEmpty() ? help
                                      : QAction::tr("%1 (%2)").arg(help, keys.toString(QKeySequence::NativeText)));
    owner.addAction(action);
    return action;
}

inline QToolButton* actionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setObjectName(action->objectName());
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
    return button;
}

} // namespace stygian
