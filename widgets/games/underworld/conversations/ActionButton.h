#pragma once

#include "widgets/common/Icons.h"
#include "widgets/common/keys/PanelKeys.h"

#include <QAction>
#include <QToolButton>

namespace stygian {

/// An action of the widget's own. Its keys work throughout the window while the widget is shown.
inline QAction* addOwnAction(QWidget& owner, const QString& name, const QString& text, const QString& icon,
                             const QString& help) {
    auto* action = new QAction(icon.isEmpty() ? QIcon() : lineIcon(icon), text, &owner);
    action->setObjectName(name);
    action->setToolTip(help);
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
