#include "tests/widgets/WindowRig.h"

#include "editor-core/editing/ThingOperations.h"
#include "widgets/features/files/FileCommands.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QTimer>

namespace stygian::test {
namespace {

/// A dialog counts as active while its parent has the keyboard, so being active is not enough.
void giveKeyboardTo(QWidget& window) {
    EXPECT_TRUE(QTest::qWaitForWindowExposed(&window));
    window.activateWindow();
    // It asks again and again, since a window that has just opened may take the keyboard in between.
    EXPECT_TRUE(QTest::qWaitFor([&] {
        const bool hasKeyboard = QGuiApplication::focusWindow() == window.windowHandle();
        if (!hasKeyboard) {
            window.activateWindow();
        }
        return hasKeyboard;
    }));
}

} // namespace

WindowRig::WindowRig(uw::Edition edition, bool shows3d) : game(edition) {
    QSettings().clear();
    QSettings().setValue("view.3d", shows3d);
    window = std::make_unique<MainWindow>(windowsEditor);
    window->resize(1366, 768);
    window->files().open(game.folder.path());
    window->show();
    activate();
    settle();
}

void WindowRig::activate() const {
    giveKeyboardTo(*window);
}

uw::Slot WindowRig::put(uw::ItemId item, Cell cell) const {
    placeThing(editor(), static_cast<KindId>(item), {cell.centre()});
    return uw::slotOf(editor().selection().things.at(0));
}

QWidget& WindowRig::panel(const QString& id) const {
    window->workbench().showDock(id);
    settle();
    return find<QWidget>(id);
}

void WindowRig::trigger(const QString& actionId) const {
    find<QAction>(actionId).trigger();
}

void WindowRig::mouse(QTest::MouseAction action, QWidget& widget, QPoint point, Qt::MouseButton button,
                      Qt::KeyboardModifiers modifiers) {
    QTest::mouseEvent(action, widget.window()->windowHandle(), action == QTest::MouseMove ? Qt::NoButton : button,
                      modifiers, widget.mapTo(widget.window(), point));
}

void WindowRig::drag(QWidget& widget, QPoint from, QPoint to) {
    mouse(QTest::MousePress, widget, from);
    mouse(QTest::MouseMove, widget, (from + to) / 2);
    mouse(QTest::MouseMove, widget, to);
    mouse(QTest::MouseRelease, widget, to);
}

QModelIndex WindowRig::rowWith(const QAbstractItemView& view, const QString& text) {
    const QModelIndex found =
        view.model()
            ->match(view.model()->index(0, 0), Qt::DisplayRole, text, 1, Qt::MatchContains | Qt::MatchRecursive)
            .value(0);
    return found.isValid() ? found : throw std::invalid_argument("no row with " + text.toStdString());
}

void WindowRig::clickRow(QAbstractItemView& view, const QModelIndex& index) {
    view.scrollTo(index);
    mouse(QTest::MouseClick, *view.viewport(), view.visualRect(index).center());
}

void WindowRig::press(const QKeySequence& keys) {
    QTest::keySequence(QGuiApplication::focusWindow(), keys);
}

void WindowRig::type(const QString& text) {
    for (const QChar letter : text) {
        QTest::keyClick(QGuiApplication::focusWindow(), letter.toLatin1());
    }
}

uw::Slot WindowRig::placeFromPalette(const QString& name, Cell cell) const {
    click(find<QLineEdit>({}, &panel("palette")));
    press(QKeySequence::SelectAll);
    type(name);
    press(Qt::Key_Return);
    clickMap(pointOf(cell));
    return uw::slotOf(editor().selection().things.at(0));
}

void WindowRig::withDialog(const std::function<void()>& act, const std::function<void(QWidget&)>& inDialog) const {
    const QWidget* outer = QApplication::activeModalWidget();
    bool hasOpened = false;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog != nullptr && dialog != outer) {
            hasOpened = true;
            watch.stop();
            giveKeyboardTo(*dialog);
            inDialog(*dialog);
        }
    });
    watch.start(10);
    act();
    EXPECT_TRUE(QTest::qWaitFor([&] { return hasOpened; }));
    if (outer == nullptr && window->isVisible()) {
        activate();
    }
}

std::string WindowRig::answer(QMessageBox::StandardButton button, const std::function<void()>& act) const {
    QString text;
    withDialog(act, [&](QWidget& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        text = box.text();
        click(*box.button(button));
    });
    return text.toStdString();
}

std::string WindowRig::toast() const {
    return find<QLabel>("toast").text().toStdString();
}

} // namespace stygian::test
