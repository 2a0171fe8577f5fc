#include "editor-core/editing/ViewState.h"
#include "tests/widgets/WindowRig.h"

#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace stygian::test {

using namespace uw;

class DryRunPanelTest : public testing::Test, public WindowRig {
public:
    /// A lever that opens a door while variable 1 is zero.
    DryRunPanelTest() {
        const Slot door = put(items::door, {15, 12});
        const Slot test = put(itemOf(Edition::Uw1, TrapKind::CheckVariable), {15, 12});
        const Slot lever = put(items::lever, {10, 12});
        editor().perform("Test", [&] {
            level().wiring().connect(lever, test);
            level().wiring().connect(test, door);
        });
    }

    QStringList marks() const {
        QStringList labels;
        for (const MapMark& mark : editor().view().marks().at("dryRun")) {
            labels += mark.label;
        }
        return labels;
    }
    void push(const char* name) const {
        click(find<QPushButton>(name));
        settle();
    }
};

TEST_F(DryRunPanelTest, MarksLastWhileItIsInSightAndNothingIsEdited) {
    press(Qt::Key_F6);
    settle();
    EXPECT_THAT(marks(), testing::Contains("door opens"));
    panel("graph");
    EXPECT_TRUE(marks().isEmpty());
    panel("dryRun");
    EXPECT_THAT(marks(), testing::Contains("door opens"));
    put(items::key, {11, 11});
    EXPECT_TRUE(marks().isEmpty());
    EXPECT_EQ(find<QListWidget>({}, &panel("dryRun")).count(), 0);
}

TEST_F(DryRunPanelTest, ATypedVariableCountsUntilReset) {
    click(find<QSpinBox>({}, &panel("dryRun")));
    press(QKeySequence::SelectAll);
    type("7");
    push("dryRunStep");
    EXPECT_EQ(marks(), QStringList{"switch on"});
    push("dryRunRun");
    EXPECT_EQ(marks(), QStringList{"switch on"});
    EXPECT_NO_THROW(rowWith(find<QListWidget>({}, &panel("dryRun")), "If variable 1 is 0: no."));
    push("dryRunReset");
    push("dryRunRun");
    EXPECT_THAT(marks(), testing::Contains("door opens"));
    editor().setProject(nullptr);
    EXPECT_TRUE(marks().isEmpty());
}

} // namespace stygian::test
