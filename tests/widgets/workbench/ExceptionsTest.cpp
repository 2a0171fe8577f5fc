#include "editor-core/document/Recovery.h"
#include "editor-core/editing/ToolBox.h"
#include "tests/widgets/WindowRig.h"

#include <QDirIterator>
#include <QLabel>
#include <QPushButton>
#include <QTimer>

namespace stygian::test {
namespace {

using testing::HasSubstr;

[[noreturn]] void failAsPlanned() {
    throw std::out_of_range("planned failure");
}

/// Raises a floor at the press, and fails when it is dragged.
class FailingTool final : public Tool {
public:
    using Tool::Tool;

    QString name() const override { return "Failing"; }
    QString hint() const override { return {}; }
    void press(const Pointer& pointer) override {
        Brush brush;
        brush[cellField::height] = {true, {9}, {}};
        brush.paint(*editor().level(), CellSet(Area::of(pointer.cell())), 0);
    }
    void drag(const Pointer& /*pointer*/) override { failAsPlanned(); }
    ToolPreview preview(const Pointer& /*pointer*/) const override { return {}; }
};

class FailingPanel final : public QWidget {
public:
    int paintCount = 0;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        ++paintCount;
        failAsPlanned();
    }
};

class ExceptionsTest : public testing::Test, public WindowRig {
protected:
    ExceptionsTest() {
        put(uw::ItemId{0x80}, {12, 12});
        finished = bytes();
        canvas().setFocus();
    }

    void failWithinAnEdit() const {
        editor().perform("Half", [this] {
            level().removeThing(level().things().front().id);
            failAsPlanned();
        });
    }

    bool isKeptForRecovery() const {
        QDirIterator files(dataHome(), {"*.recovery"}, QDir::Files, QDirIterator::Subdirectories);
        while (files.hasNext()) {
            if (Snapshot::fromBytes(readFile(files.next())).buffers == Snapshot::of(project()).buffers) {
                return true;
            }
        }
        return false;
    }

    void expectReportAndNoLoss(const std::function<void()>& act) {
        EXPECT_THAT(answer(QMessageBox::Ok, act), HasSubstr("planned failure"));
        EXPECT_EQ(bytes(), finished);
        EXPECT_FALSE(project().history().isEditing());
        EXPECT_EQ(project().history().stack().count(), 1);
        EXPECT_TRUE(isKeptForRecovery());
        press(QKeySequence("Ctrl+S"));
        EXPECT_EQ(readFile(ark), finished);
    }

    Bytes finished;
};

TEST_F(ExceptionsTest, AnActionThatThrowsIsRolledBack) {
    window->workbench().addAction(Menu::Edit, {"test.fail", "Fail", {}, {Qt::Key_F12}}, [this] { failWithinAnEdit(); });
    expectReportAndNoLoss([] { press(Qt::Key_F12); });
}

TEST_F(ExceptionsTest, AButtonsSlotThatThrowsIsRolledBack) {
    auto* button = new QPushButton("Fail");
    window->workbench().addBanner(button);
    QObject::connect(button, &QPushButton::clicked, [this] { failWithinAnEdit(); });
    ASSERT_TRUE(QTest::qWaitFor([&] { return button->isVisible(); }));
    expectReportAndNoLoss([&] { click(*button); });
}

TEST_F(ExceptionsTest, ADragThatThrowsIsRolledBackAndNotCommittedByTheRelease) {
    ToolBox& tools = editor().tools();
    tools.setCurrent(tools.add(std::make_unique<FailingTool>(editor())));
    mouse(QTest::MousePress, canvas(), pointOf(Cell{14, 14}));
    ASSERT_NE(bytes(), finished);
    expectReportAndNoLoss([&] {
        mouse(QTest::MouseMove, canvas(), pointOf(Cell{17, 14}));
        mouse(QTest::MouseRelease, canvas(), pointOf(Cell{17, 14}));
    });
}

TEST_F(ExceptionsTest, ATimerThatThrowsIsRolledBack) {
    expectReportAndNoLoss([this] { QTimer::singleShot(0, window.get(), [this] { failWithinAnEdit(); }); });
}

TEST_F(ExceptionsTest, AViewThatThrowsWhileAnEditIsTakenBackDoesNotEndTheProgram) {
    editor().tools().setCurrent(ToolId::Eraser);
    mouse(QTest::MousePress, canvas(), pointOf(Cell{14, 14}));
    ASSERT_NE(bytes(), finished);
    const QObject view;
    QObject::connect(&editor(), &Editor::edited, &view, [] { failAsPlanned(); });
    expectReportAndNoLoss([&] {
        press(Qt::Key_Escape);
        mouse(QTest::MouseRelease, canvas(), pointOf(Cell{14, 14}));
    });
}

TEST_F(ExceptionsTest, APaintThatKeepsThrowingOpensOneDialog) {
    auto* failing = new FailingPanel;
    failing->setMinimumHeight(20);
    expectReportAndNoLoss([&] { window->workbench().addBanner(failing); });
    const int before = failing->paintCount;
    failing->repaint();
    EXPECT_GT(failing->paintCount, before);
    EXPECT_TRUE(QTest::qWaitFor([&] { return find<QLabel>("statusMessage").text().contains("planned failure"); }));
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
}

} // namespace
} // namespace stygian::test
