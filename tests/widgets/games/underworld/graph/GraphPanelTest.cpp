#include "tests/widgets/WindowRig.h"
#include "widgets/games/underworld/graph/GraphView.h"

#include <QGraphicsItem>
#include <QMenu>
#include <QScrollBar>
#include <QToolButton>

namespace stygian::test {

using namespace uw;

class GraphPanelTest : public testing::TestWithParam<Edition>, public WindowRig {
public:
    GraphPanelTest() : WindowRig(GetParam()) {
        press(Qt::CTRL | Qt::Key_T);
        settle();
        view().zoomBy(0.5);
    }

    GraphView& view() const { return find<GraphView>(); }
    const ChainDiagram::Node& node(Slot slot) const {
        settle();
        const auto* found = view().diagram().nodeOf(slot);
        return found != nullptr ? *found : throw std::invalid_argument("no such node");
    }
    QPoint middleOf(Slot slot) const { return view().mapFromScene(node(slot).rect.center()); }
    QPoint middleOfWire() const {
        settle();
        return view().mapFromScene(view().diagram().wires.at(0).route.boundingRect().center());
    }
    void clickAt(QPoint point, Qt::MouseButton button = Qt::LeftButton) const {
        mouse(QTest::MouseClick, *view().viewport(), point, button);
    }
    void wire(Slot from, std::size_t port, Slot to) const {
        const QPointF start = node(from).ports.at(port).position;
        drag(*view().viewport(), view().mapFromScene(start), middleOf(to));
    }
    Slot putTrap(TrapKind kind, Cell cell = {12, 12}) const { return put(itemOf(GetParam(), kind), cell); }

    static void choose(const QStringList& path) {
        for (const QString& text : path) {
            settle();
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            ASSERT_NE(menu, nullptr);
            const QList<QAction*> actions = menu->actions();
            const auto action = std::ranges::find(actions, text, &QAction::text);
            ASSERT_NE(action, actions.end());
            menu->setActiveAction(*action);
            QTest::keyClick(menu, Qt::Key_Return);
        }
    }
};

INSTANTIATE_TEST_SUITE_P(Both, GraphPanelTest, bothEditions, editionName);

TEST_P(GraphPanelTest, WiresBothBranchesAndRefusesALoop) {
    const Slot test = putTrap(TrapKind::CheckVariable);
    const Slot yes = putTrap(TrapKind::Damage);
    const Slot no = putTrap(TrapKind::Text);
    wire(test, 1, no);
    wire(test, 0, yes);
    const std::vector<Step> steps = level().traps().stepsAfter(test);
    ASSERT_EQ(steps.size(), 2U);
    EXPECT_EQ(steps[0].slot, yes);
    EXPECT_TRUE(level().traps().reaches(steps[1].slot, no));
    const Bytes wired = bytes();
    expectSound(wired);
    wire(yes, 0, test);
    EXPECT_THAT(toast(), testing::HasSubstr("loop"));
    EXPECT_EQ(bytes(), wired);
}

TEST_P(GraphPanelTest, UnwiresByKeyAndByMenuAndDeletesNodes) {
    const Slot first = putTrap(TrapKind::Damage);
    const Slot second = putTrap(TrapKind::Text);
    wire(first, 0, second);
    clickAt(middleOfWire());
    press(Qt::Key_Delete);
    EXPECT_FALSE(level().traps().reaches(first, second));

    editor().undo();
    clickAt(middleOfWire(), Qt::RightButton);
    choose({"Unwire"});
    EXPECT_FALSE(level().traps().reaches(first, second));

    activate();
    clickAt(middleOf(first));
    press(Qt::Key_Delete);
    EXPECT_THAT(level().objects().index().held(), testing::ElementsAre(second));
    expectSound(bytes());
}

TEST_P(GraphPanelTest, AddsOnTheSelectedTileAndAfterTheSelectedStep) {
    editor().select(Selection::of(Area::of({14, 15})));
    QTimer::singleShot(0, [] { choose({"Trigger", "Move trigger"}); });
    click(find<QToolButton>("graphAdd"));
    const Slot trigger = level().objects().onTile({14, 15}).at(0);
    activate();
    clickAt(middleOf(trigger), Qt::RightButton);
    choose({"Add", "Trap", "Damage trap"});
    EXPECT_EQ(level().objects().trapKindOf(level().objects().record(trigger).reference()), TrapKind::Damage);
    expectSound(bytes());
}

TEST_P(GraphPanelTest, SharesTheSelectionAndBringsItIntoView) {
    std::vector<Slot> traps;
    for (const Cell cell : CellSet(Area{10, 10, 10, 3})) {
        traps.push_back(putTrap(TrapKind::Damage, cell));
    }
    for (const Slot slot : {traps.front(), traps.back()}) {
        editor().select(Selection::of(thingOf(slot)));
        EXPECT_TRUE(view().viewport()->rect().contains(middleOf(slot)));
        EXPECT_TRUE(view().itemAt(middleOf(slot))->isSelected());
    }
    const Slot neighbour = traps.at(traps.size() - 2);
    clickAt(middleOf(neighbour));
    EXPECT_EQ(editor().selection(), Selection::of(thingOf(neighbour)));

    const int scrolled = view().verticalScrollBar()->value();
    drag(*view().viewport(), {400, 20}, {400, 70});
    EXPECT_EQ(view().verticalScrollBar()->value(), scrolled - 50);
}

} // namespace stygian::test
