#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/exchange/compare/NewErrors.h"
#include "editor-core/games/Games.h"
#include "tests/support/OtherGames.h"
#include "tests/support/Samples.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/common/Refresher.h"
#include "widgets/features/files/FileCommands.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QDockWidget>
#include <QPointer>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTimer>

namespace stygian::test {
namespace {

/// Uses the window without any plan. Whatever dialog or menu that opens is dismissed.
class RandomUser {
public:
    RandomUser(const WindowRig& rig, quint32 seed) : m_rig(rig), m_random(seed) {
        // These leave the project or the window.
        const QRegularExpression leaves("^(file|play|help|page|theme)[.]|Conversation$");
        m_actions = rig.window->workbench().actions();
        m_actions.removeIf([&](const QAction* action) { return action->objectName().contains(leaves); });
        QObject::connect(&m_dismisser, &QTimer::timeout, dismiss);
        m_dismisser.start(5);
    }

    void act() {
        const int roll = m_random.bounded(100);
        if (roll < 30) {
            useMap();
        } else if (roll < 62) {
            trigger(*oneOf(m_actions));
        } else if (roll < 80) {
            clickInPanel();
        } else if (roll < 86) {
            m_rig.editor().tools().setKind(oneOf(m_rig.editor().project()->kinds()).id);
            m_rig.trigger("tool.place");
            useMap();
        } else if (roll < 91) {
            m_rig.trigger("tool.select");
            useMap();
        } else {
            trigger(m_rig.find<QAction>(roll < 97 ? "edit.undo" : "edit.redo"));
        }
        QApplication::processEvents();
        dismiss();
        // Without waiting for their timers, so that a seed goes the same way on any machine.
        QList<QPointer<Refresher>> stale;
        for (QObject* object : m_rig.window->findChildren<QObject*>()) {
            auto* refresher = dynamic_cast<Refresher*>(object);
            if (refresher != nullptr && !static_cast<QWidget*>(object->parent())->visibleRegion().isEmpty()) {
                stale += refresher;
            }
        }
        for (const QPointer<Refresher>& refresher : std::as_const(stale)) {
            refresher->flush();
        }
    }

private:
    static void dismiss() {
        for (QWidget* open : {QApplication::activePopupWidget(), QApplication::activeModalWidget()}) {
            if (open != nullptr) {
                open->close();
            }
        }
    }

    static void trigger(QAction& action) {
        if (action.isVisible() && action.isEnabled()) {
            action.trigger();
        }
    }

    template <typename List>
    const typename List::value_type& oneOf(const List& list) {
        return list.at(m_random.bounded(static_cast<int>(list.size())));
    }

    QPoint pointIn(QRect rect) {
        return rect.topLeft() + QPoint{m_random.bounded(rect.width()), m_random.bounded(rect.height())};
    }

    void useMap() {
        const std::vector<Thing>& things = m_rig.editor().level()->things();
        const QPoint anywhere = pointIn(m_rig.canvas().rect());
        const QPoint onThing =
            things.empty() ? anywhere : m_rig.canvas().toWidget(oneOf(things).position.toPointF()).toPoint();
        const QPoint from = m_random.bounded(2) == 0 && m_rig.canvas().rect().contains(onThing) ? onThing : anywhere;
        if (m_random.bounded(2) == 0) {
            m_rig.clickMap(from, m_random.bounded(4) == 0 ? Qt::ShiftModifier : Qt::NoModifier);
        } else {
            WindowRig::drag(m_rig.canvas(), from, from + pointIn({-60, -60, 120, 120}));
        }
    }

    void clickInPanel() {
        QList<QWidget*> targets;
        for (const QDockWidget* dock : m_rig.window->findChildren<QDockWidget*>()) {
            targets += dock->widget()->findChildren<QWidget*>();
        }
        targets.removeIf(
            [](const QWidget* each) { return each->visibleRegion().isEmpty() || each->focusPolicy() == Qt::NoFocus; });
        if (!targets.isEmpty()) {
            QWidget& target = *oneOf(targets);
            WindowRig::mouse(QTest::MouseClick, target, pointIn(target.visibleRegion().boundingRect()));
            const Qt::Key key = oneOf(std::array{Qt::Key_Up, Qt::Key_Down, Qt::Key_Return, Qt::Key_3, Qt::Key_Delete});
            QTest::keyClick(m_rig.window->windowHandle(), key);
        }
    }

    const WindowRig& m_rig;
    QRandomGenerator m_random;
    QList<QAction*> m_actions;
    QTimer m_dismisser;
};

int differingPixels(const QImage& one, const QImage& other) {
    int count = 0;
    for (int y = one == other ? one.height() : 0; y < one.height(); ++y) {
        for (int x = 0; x < one.width(); ++x) {
            count += int(one.pixel(x, y) != other.pixel(x, y));
        }
    }
    return count;
}

class RandomUse : public testing::TestWithParam<std::pair<QString, int>> {};

TEST_P(RandomUse, BreaksNothingAndIsUndoneWhole) {
    const QString& gameId = GetParam().first;
    const int stepCount = rounds(GetParam().second);
    const WindowRig rig;
    const QTemporaryDir folder;
    copySample(gameId, folder.path());
    const bool isUnderworld = gameId.startsWith("uw");
    ASSERT_TRUE(rig.window->files().open(isUnderworld ? folder.filePath("SAVE1") : folder.path()));
    Project& project = *rig.editor().project();
    const std::map<QString, Bytes> original = contentOf(project);
    const QStringList knownErrors = errorSignatures(project);

    RandomUser user(rig, 1992 + qEnvironmentVariableIntValue("STYGIAN_TEST_SEED"));
    for (int step = 1; step <= stepCount; ++step) {
        user.act();
        if (step % 10 == 0) {
            // What was redrawn piece by piece equals a fresh picture, but for smoothed lines at a piece's edge.
            const QImage patched = rig.canvas().grab().toImage();
            emit rig.editor().view().optionsChanged();
            ASSERT_LE(differingPixels(rig.canvas().grab().toImage(), patched), 6) << "at step " << step;
        }
        if (isUnderworld && step % 250 == 0) {
            rig.editor().settle();
            ASSERT_THAT(slotFaults(rig.bytes()), testing::IsEmpty()) << "by step " << step;
        }
    }
    rig.editor().settle();
    // Half-built designs, which the tools must allow on the way to a whole one. Any other error is damage.
    const QStringList unfinished{"teleport-without-landing",
                                 "teleport-into-rock",
                                 "teleport-to-missing-level",
                                 "trap-loop",
                                 "start-missing",
                                 "door-without-floor",
                                 "floor-without-area",
                                 "picture-missing",
                                 "object-in-wall",
                                 "dog-standing",
                                 "too-many-doors"};
    for (const Problem& error : errorsBeyond(project, knownErrors)) {
        EXPECT_TRUE(unfinished.contains(error.rule)) << signatureOf(error).toStdString();
    }
    RecordProperty("undoSteps", project.history().stack().index());
    EXPECT_GT(project.history().stack().index(), stepCount / 40);
    while (project.history().stack().canUndo()) {
        rig.trigger("edit.undo");
    }
    EXPECT_TRUE(contentOf(project) == original);
}

INSTANTIATE_TEST_SUITE_P(Games, RandomUse,
                         testing::Values(std::pair(QString("uw1"), 2000), std::pair(QString("uw2"), 1000),
                                         std::pair(QString("wolf3d"), 500), std::pair(QString("ultima7"), 500)),
                         [](const auto& info) { return info.param.first.toStdString(); });

} // namespace
} // namespace stygian::test
