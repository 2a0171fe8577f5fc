#include "widgets/features/play/PlayFeature.h"

#include "editor-core/editing/ViewState.h"
#include "editor-core/io/Tr.h"
#include "editor-core/launch/PlaySession.h"
#include "editor-core/launch/Playing.h"
#include "editor-core/launch/Runners.h"
#include "widgets/common/Banner.h"
#include "widgets/common/PlainText.h"

#include <QFileDialog>
#include <QMainWindow>
#include <QSettings>

namespace stygian {
namespace {

QString adviceOn(Runner runner) {
    return runner == Runner::DosBox
               ? Tr::tr(
                     "Install DOSBox, DOSBox Staging or DOSBox-X; on Debian the package is “dosbox”. If you have one "
                     "already, choose Open and point it out.")
               : Tr::tr("Install Exult; on Debian the package is “exult”. If you have it already, choose Open and "
                        "point it out.");
}

class Player final : public QObject {
public:
    explicit Player(Workbench& workbench)
        : QObject(&workbench), m_workbench(workbench), m_banner(new Banner("playBanner")) {
        workbench.addBanner(m_banner);
        m_banner->addButton(Tr::tr("Stop"), [this] { stop(); });
    }

    void play(bool fromHere) {
        Editor& editor = m_workbench.editor();
        editor.settle();
        attempt(&m_workbench.window(), Tr::tr("The game cannot be started."), [&] {
            Playing& playing = *editor.project()->ability<Playing>();
            const std::optional<QString> runner = runnerFor(playing.runner(), playing.requireGame());
            if (!runner || !m_workbench.mayWrite()) {
                return;
            }
            auto session = std::make_unique<PlaySession>();
            const Launch launch =
                playing.copy(session->drive(), {editor.level()->id(), editor.view().options().tier,
                                                fromHere ? std::optional(chosenPose()) : std::nullopt});
            stop();
            session->start(playing.runner(), *runner, launch);
            m_session = std::move(session);
            connect(m_session.get(), &PlaySession::ended, this, &Player::reportEnd, Qt::QueuedConnection);
            m_banner->say(Tr::tr("The game is running on a copy. %1").arg(launch.instruction));
        });
    }

    void choose(Runner runner) {
        const QString path =
            QFileDialog::getOpenFileName(&m_workbench.window(), Tr::tr("Choose the %1 program").arg(nameOf(runner)),
                                         QSettings().value(settingOf(runner)).toString());
        if (!path.isEmpty()) {
            QSettings().setValue(settingOf(runner), path);
        }
    }

private:
    std::optional<QString> runnerFor(Runner runner, const Folder& home) {
        const auto find = [&] { return findRunner(runner, QSettings().value(settingOf(runner)).toString(), {home}); };
        if (!find() && showMessage(&m_workbench.window(), QMessageBox::Information,
                                   Tr::tr("Playing needs %1, and none was found.").arg(nameOf(runner)),
                                   adviceOn(runner), QMessageBox::Open | QMessageBox::Cancel) == QMessageBox::Open) {
            choose(runner);
        }
        return find();
    }

    /// The selected tile or, without one, where the 3D camera is. The player faces as the camera does.
    Pose chosenPose() const {
        const Editor& editor = m_workbench.editor();
        Pose pose = editor.view().camera();
        if (!editor.selection().isEmpty()) {
            pose.position = QVector3D(editor.selectedArea().centre());
        }
        return pose;
    }

    void stop() {
        m_session.reset();
        m_banner->say({});
    }

    void reportEnd(const QString& failure) {
        if (m_session && !m_session->isRunning()) {
            stop();
            if (!failure.isEmpty()) {
                showMessage(&m_workbench.window(), QMessageBox::Warning, Tr::tr("The game stopped with an error."),
                            failure + "\n\n" + Tr::tr("It ran on a copy, so your files and edits are unchanged."));
            }
        }
    }

    Workbench& m_workbench;
    Banner* m_banner;
    std::unique_ptr<PlaySession> m_session;
};

} // namespace

QString settingOf(Runner runner) {
    return "play/" + nameOf(runner).toLower();
}

void installPlay(Workbench& workbench) {
    auto* player = new Player(workbench);
    const ProjectFilter needsExult = [](Project& project) {
        return project.ability<Playing>()->runner() == Runner::Exult;
    };
    workbench.endGroup(Menu::Level);
    workbench.addAction(Menu::Level, {"play.start", Tr::tr("Pla&y"), "play", {Qt::Key_F5}},
                        [player] { player->play(false); });
    workbench.addOnlyFor(std::not_fn(needsExult), [&] {
        QAction* fromHere = workbench.addAction(
            Menu::Level, {"play.fromHere", Tr::tr("Play from &Here"), {}, {QKeySequence("Shift+F5")}},
            [player] { player->play(true); });
        workbench.addToMapMenu(MapMenuGroup::Place, fromHere);
        workbench.addAction(Menu::Level, {"play.chooseDosBox", Tr::tr("Choose DOSBo&x…")},
                            [player] { player->choose(Runner::DosBox); });
    });
    workbench.addOnlyFor(needsExult, [&] {
        workbench.addAction(Menu::Level, {"play.chooseExult", Tr::tr("Choose E&xult…")},
                            [player] { player->choose(Runner::Exult); });
    });
}

} // namespace stygian
