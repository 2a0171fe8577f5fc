#include "editor-core/games/underworld/features/graph/ChainDiagram.h"
#include "editor-core/games/underworld/features/graph/ChainEdits.h"
#include "editor-core/games/underworld/features/graph/LayeredLayout.h"
#include "tests/support/TestLevel.h"

#include <rapidcheck.h>

namespace stygian::test {

using namespace uw;

namespace {

constexpr QSizeF nodeSize{100, 40};
constexpr QSizeF nodeGap{30, 10};

std::vector<LayoutEdge> randomEdges(std::size_t nodeCount) {
    std::vector<LayoutEdge> edges(*rc::gen::inRange<std::size_t>(0, 2 * nodeCount));
    const auto anyNode = rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, nodeCount));
    for (LayoutEdge& edge : edges) {
        edge = {*anyNode, *anyNode};
    }
    return edges;
}

} // namespace

TEST(LayeredLayoutTest, NoNodeLiesOnAnotherOrOnAWireWhateverTheEdges) {
    EXPECT_TRUE(rc::check([] {
        const auto count = *rc::gen::inRange<std::size_t>(1, 30);
        const LayeredLayout places = layOutInLayers(count, randomEdges(count), nodeSize, nodeGap);
        for (const QRectF& node : places.nodes) {
            RC_ASSERT(std::ranges::count_if(places.nodes, [&](QRectF other) { return node.intersects(other); }) == 1);
            for (const QPolygonF& route : places.routes) {
                for (qsizetype i = 1; i < route.size(); ++i) {
                    const QRectF stretch = QRectF(route[i - 1], route[i]).normalized().adjusted(-1, -1, 1, 1);
                    RC_ASSERT(!stretch.intersects(node.adjusted(2, 2, -2, -2)));
                }
            }
        }
    }));
}

TEST(LayeredLayoutTest, WithoutLoopsEveryEdgeRunsToTheRight) {
    EXPECT_TRUE(rc::check([] {
        const auto count = *rc::gen::inRange<std::size_t>(1, 30);
        std::vector<LayoutEdge> edges = randomEdges(count);
        std::erase_if(edges, [](const LayoutEdge& edge) { return edge.from * 7 % 31 <= edge.to * 7 % 31; });
        const LayeredLayout places = layOutInLayers(count, edges, nodeSize, nodeGap);
        for (const LayoutEdge& edge : edges) {
            RC_ASSERT(places.nodes[edge.from].right() < places.nodes[edge.to].left());
        }
    }));
}

class ChainGraphTest : public testing::TestWithParam<Edition>, public TestLevel {
public:
    ChainGraphTest() : TestLevel(GetParam()) {}

    Slot add(TrapKind kind, Slot after) const {
        Slot added{};
        edit([&] { added = addNode(level(), itemOf(GetParam(), kind), after, {12, 12}); });
        return added;
    }
};

INSTANTIATE_TEST_SUITE_P(Both, ChainGraphTest, bothEditions, editionName);

TEST_P(ChainGraphTest, AddedStepsFollowWhileThereIsRoom) {
    const Slot lever = place(items::lever, {10, 12});
    const Slot test = add(TrapKind::CheckVariable, lever);
    const Slot yes = add(TrapKind::Damage, test);
    const Slot no = add(TrapKind::Text, test);
    const Slot third = add(TrapKind::Text, test);
    expectSound(bytes());
    EXPECT_TRUE(level().traps().reaches(test, yes) && level().traps().reaches(test, no));
    EXPECT_THAT(objects().onTile({12, 12}), testing::ElementsAre(third));

    const ChainDiagram diagram = ChainDiagram::of(level(), 16);
    EXPECT_EQ(diagram.nodeOf(lever)->rect.left(), 0);
    EXPECT_EQ(diagram.nodeOf(test)->ports.at(0).label, "yes");
    EXPECT_EQ(diagram.nodeOf(test)->ports.at(1).label, "no");
    EXPECT_TRUE(diagram.chainRect(no).contains(diagram.nodeOf(lever)->rect));
    EXPECT_FALSE(diagram.chainRect(no).intersects(diagram.nodeOf(third)->rect));
}

TEST_P(ChainGraphTest, RemovingAStepKeepsTheTrapsAfterIt) {
    const Slot test = add(TrapKind::CheckVariable, Slot::None);
    const Slot yes = add(TrapKind::Damage, test);
    const Slot no = add(TrapKind::Text, test);
    edit([&] { removeNodes(level(), {test}); });
    expectSound(bytes());
    EXPECT_THAT(objects().index().held(), testing::UnorderedElementsAre(yes, no));
}

} // namespace stygian::test
