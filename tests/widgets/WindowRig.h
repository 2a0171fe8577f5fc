#pragma once

#include "editor-core/io/Files.h"
#include "tests/support/TestLevel.h"
#include "tests/widgets/Timers.h"
#include "widgets/features/canvas/Canvas.h"
#include "widgets/window/MainWindow.h"

#include <QMessageBox>
#include <QTest>

class QAbstractItemView;

namespace stygian::test {

/// The real main window on a TestLevel's files, driven by input events that enter where the platform's would.
class WindowRig {
public:
    explicit WindowRig(uw::Edition edition = uw::Edition::Uw1, bool shows3d = false);

    Editor& editor() const { return window->editor(); }
    uw::UwProject& project() const { return static_cast<uw::UwProject&>(*editor().project()); }
    uw::UwLevel& level() const { return static_cast<uw::UwLevel&>(*editor().level()); }
    Bytes bytes() const { return levelArchiveOf(project(), Packing::KeepUnedited); }
    Canvas& canvas() const { return find<Canvas>("canvas"); }
    /// As an undo step, without the mouse.
    uw::Slot put(uw::ItemId item, Cell cell) const;

    template <typename Widget>
    Widget& find(const QString& name = {}, const QObject* parent = nullptr) const {
        auto* found = (parent != nullptr ? parent : window.get())->findChild<Widget*>(name);
        return found != nullptr ? *found : throw std::invalid_argument("no widget " + name.toStdString());
    }
    /// Brings a dock to the front, and returns its content.
    QWidget& panel(const QString& id) const;
    void trigger(const QString& actionId) const;
    /// Lets the panels catch up.
    static void settle() { settleWindows(); }
    void activate() const;

    static void mouse(QTest::MouseAction action, QWidget& widget, QPoint point, Qt::MouseButton button = Qt::LeftButton,
                      Qt::KeyboardModifiers modifiers = {});
    static void click(QWidget& widget) { mouse(QTest::MouseClick, widget, widget.rect().center()); }
    static void drag(QWidget& widget, QPoint from, QPoint to);
    QPoint pointOf(Cell cell) const { return canvas().toWidget(cell.centre()).toPoint(); }
    QPoint pointOf(uw::Slot slot) const {
        return (rectOfThing(*level().thing(uw::thingOf(slot)), canvas().view()).center() / canvas().devicePixelRatio())
            .toPoint();
    }
    void clickMap(QPoint point, Qt::KeyboardModifiers modifiers = {}) const {
        mouse(QTest::MouseClick, canvas(), point, Qt::LeftButton, modifiers);
    }
    static QModelIndex rowWith(const QAbstractItemView& view, const QString& text);
    static void clickRow(QAbstractItemView& view, const QModelIndex& index);

    /// To whatever has the focus.
    static void press(const QKeySequence& keys);
    static void type(const QString& text);
    /// Searches the object palette, takes the first match and clicks the map. Returns what was placed.
    uw::Slot placeFromPalette(const QString& name, Cell cell) const;

    /// Runs `act`, and `inDialog` once that has opened a modal dialog. Fails the test if none opens.
    void withDialog(const std::function<void()>& act, const std::function<void(QWidget&)>& inDialog) const;
    /// The same for a message box. Returns its text.
    std::string answer(QMessageBox::StandardButton button, const std::function<void()>& act) const;
    std::string toast() const;

    TestLevel game;
    const QString ark = game.folder.filePath("DATA/LEV.ARK");
    const Bytes original = readFile(ark);
    Editor windowsEditor;
    std::unique_ptr<MainWindow> window;
};

} // namespace stygian::test
