#include "widgets/workbench/MenuKeys.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QMenuBar>

namespace stygian {
namespace {

class MenuKeyFilter final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride) {
            return false;
        }
        const bool isInMenu = qobject_cast<QMenu*>(watched) != nullptr || qobject_cast<QMenuBar*>(watched) != nullptr;
        const bool isPlain = !static_cast<QKeyEvent*>(event)->modifiers().testAnyFlags(
            Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
        if (isInMenu && isPlain) {
            event->accept();
        }
        return isInMenu && isPlain;
    }
};

} // namespace

void keepPlainKeysInMenus(QObject& owner) {
    QApplication::instance()->installEventFilter(new MenuKeyFilter(&owner));
}

} // namespace stygian
