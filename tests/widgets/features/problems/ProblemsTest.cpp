#include "tests/widgets/WindowRig.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/features/problems/ProblemCounter.h"
#include "widgets/features/problems/ProblemsPanel.h"

#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeView>

namespace stygian::test {

class ProblemsWindowTest : public testing::Test, public WindowRig {
protected:
    /// As the panel shows it once the checks have run.
    QTreeView& list() const {
        auto& problems = static_cast<ProblemsPanel&>(panel("problems"));
        problems.requestRefresh();
        problems.flush();
        return problems.view();
    }

    void expectCount(const QString& text) const {
        const auto& counter = find<ProblemCounter>();
        EXPECT_TRUE(QTest::qWaitFor([&] { return counter.isVisible() && counter.text() == text; }))
            << counter.text().toStdString();
    }

    void breakTile(Cell cell) const {
        editor().perform("Break", [&] { level().tiles().set(cell, uw::tileBits::wall, 60); });
    }
};

TEST_F(ProblemsWindowTest, AProblemAppearsLeadsToItsPlaceAndIsFixedInOneStep) {
    // The start tile of this game is solid.
    expectCount("No problems");
    ASSERT_EQ(list().model()->rowCount(), 1);
    EXPECT_EQ(list().model()->index(0, 0).data().toString(), "1 warning from before");
    EXPECT_FALSE(list().isExpanded(list().model()->index(0, 0)));

    editor().perform("Open", [&] { level().tiles().set({0, 5}, uw::tileBits::type, 1); });
    breakTile({12, 14});
    expectCount("1 error, 1 warning");
    editor().showLevel(LevelId{2});
    clickRow(list(), list().model()->index(0, 0));
    EXPECT_EQ(level().id(), LevelId{1});
    EXPECT_EQ(editor().selection(), Selection::of(Area::of({12, 14})));

    const Bytes broken = bytes();
    click(find<QPushButton>("fixProblem"));
    expectCount("1 warning");
    editor().undo();
    EXPECT_EQ(bytes(), broken);

    expectCount("1 error, 1 warning");
    list();
    click(find<QPushButton>("fixAllProblems"));
    expectCount("No problems");
    EXPECT_TRUE(level().tiles().isSolid(uw::startTile(uw::Edition::Uw1)));
    editor().undo();
    EXPECT_EQ(bytes(), broken);
}

TEST_F(ProblemsWindowTest, ALostObjectIsPutOnTheTileThatTheUserNames) {
    const uw::Slot arrows = put(uw::ItemId{0x12}, {12, 12});
    editor().perform("Lose", [&] { level().tiles().set({12, 12}, uw::tileBits::firstObject, 0); });
    clickRow(list(), list().model()->index(0, 0));
    auto& button = find<QPushButton>("otherFixes");
    ASSERT_TRUE(button.isVisible());
    button.menu()->popup({});
    withDialog([&] { mouse(QTest::MouseClick, *button.menu(), button.menu()->rect().center()); },
               [&](QWidget& dialog) {
                   find<QSpinBox>("tileX", &dialog).setValue(15);
                   find<QSpinBox>("tileY", &dialog).setValue(16);
                   QTest::keyClick(&dialog, Qt::Key_Return);
               });
    EXPECT_EQ(level().objects().onTile({15, 16}), std::vector{arrows});
    expectCount("No problems");
}

TEST_F(ProblemsWindowTest, FixAllSaysWhyItLeavesAProblem) {
    editor().perform("Raise", [&] { level().tiles().set({12, 12}, uw::tileBits::height, 15); });
    breakTile({12, 14});
    list();
    click(find<QPushButton>("fixAllProblems"));
    EXPECT_THAT(toast(), testing::HasSubstr("1 problem cannot be fixed without your decision"));
}

TEST_F(ProblemsWindowTest, TheCountOpensThePanel) {
    expectCount("No problems");
    EXPECT_TRUE(find<ProblemsPanel>().visibleRegion().isEmpty());
    click(find<ProblemCounter>());
    EXPECT_TRUE(QTest::qWaitFor([&] { return find<ProblemsPanel>().view().model()->rowCount() == 1; }));
}

TEST_F(ProblemsWindowTest, WritingAsksAboutNewErrorsOnly) {
    breakTile({12, 14});
    for (const char* action : {"file.save", "file.saveAs", "file.export"}) {
        EXPECT_THAT(answer(QMessageBox::Cancel, [&] { trigger(action); }), testing::HasSubstr("1 error"));
    }
    EXPECT_EQ(readFile(ark), original);
    answer(QMessageBox::Yes, [&] { trigger("file.save"); });
    EXPECT_EQ(readFile(ark), bytes());

    ASSERT_TRUE(window->files().open(game.folder.path()));
    put(uw::ItemId{0x80}, {12, 12});
    trigger("file.save");
    EXPECT_EQ(readFile(ark), bytes());
}

} // namespace stygian::test
