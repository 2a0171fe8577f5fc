#include "editor-core/document/History.h"

#include "tests/support/TestLevel.h"

namespace stygian::test {

class HistoryTest : public testing::Test {
protected:
    void commit(std::size_t offset, int value, const QString& mergeKey = {}) {
        Transaction transaction(history);
        buffer.set({offset}, value);
        transaction.commit("Set", mergeKey);
    }
    Bytes content() const { return toBytes(buffer.bytes()); }

    History history;
    std::vector<std::size_t> described;
    Buffer buffer{history, Bytes(4), [this](ByteRange range, Change&) { described.push_back(range.offset); }};
};

TEST_F(HistoryTest, AnUncommittedEditLeavesNothing) {
    {
        const Transaction transaction(history);
        buffer.set({1}, 7);
        buffer.assign(Bytes{1, 2});
    }
    EXPECT_EQ(content(), Bytes(4));
    EXPECT_EQ(history.stack().count(), 0);
}

TEST_F(HistoryTest, WritingNeedsATransaction) {
    EXPECT_THROW(buffer.set({0}, 1), std::logic_error);
}

TEST_F(HistoryTest, AnInnerFailureKeepsTheOuterEdit) {
    Transaction outer(history);
    buffer.set({0}, 1);
    {
        const Transaction inner(history);
        buffer.set({0}, 2);
        buffer.set({3}, 2);
    }
    outer.commit("Outer");
    EXPECT_EQ(content(), (Bytes{1, 0, 0, 0}));
    EXPECT_EQ(history.stack().count(), 1);
}

TEST_F(HistoryTest, AnEditThatEndsWhereItBeganIsNoStep) {
    Transaction transaction(history);
    buffer.set({0}, 1);
    buffer.set({0}, 0);
    transaction.commit("Nothing");
    EXPECT_TRUE(history.stack().isClean());
}

TEST_F(HistoryTest, ChangesOfSizeUndoAndRedo) {
    Transaction transaction(history);
    buffer.set({0}, 9);
    buffer.assign(Bytes{5, 6});
    buffer.set({1}, 7);
    transaction.commit("Resize");
    history.stack().undo();
    EXPECT_EQ(content(), Bytes(4));
    EXPECT_FALSE(buffer.differsFromOpened());
    history.stack().redo();
    EXPECT_EQ(content(), (Bytes{5, 7}));
}

TEST_F(HistoryTest, StepsWithOneKeyMerge) {
    commit(0, 1, "spin");
    commit(0, 2, "spin");
    commit(1, 3, "other");
    ASSERT_EQ(history.stack().count(), 2);
    history.stack().setIndex(0);
    EXPECT_EQ(content(), Bytes(4));
    history.stack().redo();
    EXPECT_EQ(content(), (Bytes{2, 0, 0, 0}));
}

TEST_F(HistoryTest, ViewsHearOfEachChangeOnce) {
    commit(2, 1);
    history.stack().undo();
    EXPECT_THAT(described, testing::ElementsAre(2, 2));
}

TEST(Cell, ReadsTheWaysPeopleTypeATile) {
    for (const char* text : {"12,40", " 12 , 40 ", "12 40", "(12, 40)", "12;40", "１２，４０", "12,\u00A040"}) {
        EXPECT_EQ(Cell::fromText(text), (Cell{12, 40})) << text;
    }
    for (const char* text : {"", "12", "12,40,3", "-1,4", "1.5,2", "99999999999,1"}) {
        EXPECT_EQ(Cell::fromText(text), std::nullopt) << text;
    }
}

} // namespace stygian::test
