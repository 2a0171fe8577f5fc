#include "widgets/play/PlayFeature.h"

#include "editor-core/editing/ViewState.h"
#include "editor-core/io/Tr.h"
#include "editor-core/play/DosBox.h"
#include "editor-core/underworld/install/PlayCopy.h"
#include "widgets/common/Banner.h"
#include "widgets/common/PlainText.h"

#include <QFileDialog>
#include <QMainWindow>
#include <QSettings>

namespace stygian {
namespace {

constexpr auto dosBoxSetting = "play/dosbox";

class Player final : public QObject {
public:
    explicit Player(Workbench& workbench)
        : QObject(&workbench), m_workbench(workbench), m_banner(new Banner("playBanner")) {
        workbench.addBanner(m_banner);
        m_banner->addButton(Tr::tr("Stop"), [this] { stop(); });
    }

    void play(bool fromHere) {
        Editor& editor = m_workbench.editor();
        QWidget* window = &m_workbench.window();
        const QString failure = Tr::tr("The game cannot be started.");
        editor.settle();
        auto& project = static_cast<uw::UwProject&>(*editor.project());
        std::optional<QString> dosBox;
        if (!attempt(window, failure, [&] { dosBox = dosBoxFor(uw::playableInstall(project)); }) || !dosBox ||
            !m_workbench.mayWrite()) {
            return;
        }
        attempt(window, failure, [&] {
            auto session = std::make_unique<DosSession>();
            const uw::PlayCopy copy =
                uw::makePlayCopy(project, session->drive(), fromHere ? std::optional(chosenPlace()) : std::nullopt);
            stop();
            session->start(*dosBox, copy.program);
            m_session = std::move(session);
            connect(m_session.get(), &DosSession::ended, this, &Player::reportEnd, Qt::QueuedConnection);
            m_banner->say(Tr::tr("The game is running on a copy. %1").arg(copy.instruction));
        });
    }

    void chooseDosBox() {
        const QString path = QFileDialog::getOpenFileName(&m_workbench.window(), Tr::tr("Choose the DOSBox program"),
                                                          QSettings().value(dosBoxSetting).toString());
        if (!path.isEmpty()) {
            QSettings().setValue(dosBoxSetting, path);
        }
    }

private:
    std::optional<QString> dosBoxFor(const uw::Install& install) {
        const auto find = [&] { return findDosBox(QSettings().value(dosBoxSetting).toString(), {install.home}); };
        if (!find() && showMessage(&m_workbench.window(), QMessageBox::Information,
                                   Tr::tr("Playing needs DOSBox, and none was found."),
                                   Tr::tr("Install DOSBox, DOSBox Staging or DOSBox-X; on Debian the package is "
                                          "“dosbox”. If you have one already, choose Open and point it out."),
                                   QMessageBox::Open | QMessageBox::Cancel) == QMessageBox::Open) {
            chooseDosBox();
        }
        return find();
    }

    /// The selected tile or, without one, where the 3D camera is. The player faces as the camera does.
    PlayerPlace chosenPlace() const {
        const Editor& editor = m_workbench.editor();
        Pose pose = editor.view().camera();
        if (!editor.selection().isEmpty()) {
            const QPointF centre = editor.selectedArea().centre();
            pose.position = QVector3D(centre);
        }
        return {editor.level()->id(), pose};
    }

    void stop() {
        m_session.reset();
        m_banner->say({});
    }

    void reportEnd(const QString& failure) {
        if (m_session && !m_session->isRunning()) {
            stop();
            if (!failure.isEmpty()) {
                emit m_workbench.editor().refused(failure);
            }
        }
    }

    Workbench& m_workbench;
    Banner* m_banner;
    std::unique_ptr<DosSession> m_session;
};

} // namespace

void installPlay(Workbench& workbench) {
    auto* player = new Player(workbench);
    workbench.endGroup(Menu::Level);
    workbench.addAction(Menu::Level, {"play.start", Tr::tr("Pla&y"), "play", {Qt::Key_F5}},
                        [player] { player->play(false); });
    workbench.addAction(Menu::Level, {"play.fromHere", Tr::tr("Play from &Here"), {}, {QKeySequence("Shift+F5")}},
                        [player] { player->play(true); });
    workbench.addAction(Menu::Level,
                        {.id = "play.chooseDosBox", .text = Tr::tr("Choose DOSBo&x…"), .needsProject = false},
                        [player] { player->chooseDosBox(); });
}

} // namespace stygian
