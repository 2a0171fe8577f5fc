#include "widgets/games/underworld/savegame/SavegameFeature.h"

#include "editor-core/editing/ViewState.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleSheets.h"
#include "editor-core/games/underworld/features/savegame/sheets/Savegame.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"
#include "widgets/features/canvas/Canvas.h"
#include "widgets/games/underworld/savegame/AutomapPage.h"
#include "widgets/games/underworld/savegame/InventoryPage.h"
#include "widgets/games/underworld/savegame/PlayerHandle.h"
#include "widgets/games/underworld/savegame/PlayerPage.h"
#include "widgets/games/underworld/savegame/SchedulesPage.h"
#include "widgets/games/underworld/savegame/SheetFields.h"

#include <QAction>

namespace stygian {
namespace {

/// Keeps the map and the 3D view with the player, and shows the place of what an undo changes in the savegame.
class SavegameFollower final : public QObject {
public:
    explicit SavegameFollower(UwWorkbench game)
        : QObject(&game.workbench()), m_workbench(game.workbench()), m_editor(game.editor()) {
        game.onProjectOpened([this](uw::UwProject& project) {
            m_project = &project;
            m_now = m_before = look();
            connect(&project.history(), &History::changed, this, &SavegameFollower::follow);
            connect(&project.history(), &History::revisited, this, &SavegameFollower::reveal);
        });
    }

private:
    struct State {
        PlayerPlace place;
        std::uint64_t inventoryRevision = 0;
    };

    State look() const {
        const uw::UwLevel* inventory = m_project->inventory();
        return {m_project->isSavegame() ? m_project->savedPlayer()->place() : PlayerPlace(),
                inventory != nullptr ? inventory->revision() - m_project->artRevision() : 0};
    }

    bool hasMoved() const {
        return m_now.place.level != m_before.place.level || m_now.place.pose != m_before.place.pose;
    }

    void follow() {
        m_before = std::exchange(m_now, look());
        if (!hasMoved() || m_editor.level() == nullptr) {
            return;
        }
        m_workbench.canvas().update();
        // The 3D view opens through the player's eyes, and stays there until the user moves it.
        const QVector3D eyes(0, 0, m_editor.level()->space().eyeHeight);
        const bool looksThroughEyes = m_editor.view().camera().position == m_before.place.pose.position + eyes;
        if (m_now.place.level == m_editor.level()->id() &&
            (looksThroughEyes || m_now.place.level != m_before.place.level)) {
            m_editor.view().setCamera({m_now.place.pose.position + eyes, m_now.place.pose.yaw});
        }
    }

    /// Empty for a change that is not of the savegame alone.
    QString pageOf(const Change& change) const {
        const auto isOnly = [&](QStringView file) {
            return change.levels.empty() && change.files == std::set{file.toString()};
        };
        // Nothing else of a level changes without any view having to be drawn again.
        const auto isOfAutomap = [](const auto& level) {
            return !level.second.whole && !level.second.things && level.second.cells.isEmpty();
        };
        if (isOnly(uw::SavedPlayer::fileName) || isOnly(uw::Savegame::descriptionFile)) {
            return m_now.inventoryRevision != m_before.inventoryRevision ? "inventory" : "player";
        }
        if (change.files.empty() && !change.levels.empty() && std::ranges::all_of(change.levels, isOfAutomap)) {
            return "automap";
        }
        return isOnly(uw::ScheduleSheets::fileName) ? "schedules" : "";
    }

    void reveal(const Change& change) {
        const QString page = pageOf(change);
        if (page.isEmpty()) {
            return;
        }
        // Later, since showing a page or a level can commit typing, and the history is in the middle of a step.
        QTimer::singleShot(0, m_project, [this, page, isMove = hasMoved()] {
            if (isMove) {
                revealPlayer(m_editor);
            } else {
                m_workbench.showPage(page);
            }
        });
    }

    Workbench& m_workbench;
    Editor& m_editor;
    uw::UwProject* m_project = nullptr;
    State m_before;
    State m_now;
};

QWidget* adviceToOpenSavegame() {
    return emptyPage(Tr::tr("Only a savegame has a player. Open one with File > Switch Savegame."));
}

QWidget* makePlayerPage(Editor& editor, uw::UwProject& project) {
    auto& savegame = project.part<uw::Savegame>();
    return project.isSavegame() ? new PlayerPage(editor, *savegame.player(), savegame.description())
                                : adviceToOpenSavegame();
}

QWidget* makeInventoryPage(Editor& editor, uw::UwProject& project) {
    if (!project.isSavegame()) {
        return adviceToOpenSavegame();
    }
    uw::SavedPlayer& player = *project.savedPlayer();
    return player.inventory() != nullptr
               ? new InventoryPage(editor, player)
               : emptyPage(player.inventoryFailure() + '\n' +
                           Tr::tr("The inventory is kept as it is. Look under File > Backups."));
}

QWidget* makeSchedulesPage(Editor& editor, uw::UwProject& project) {
    const auto& schedules = project.part<uw::ScheduleSheets>();
    if (schedules.file() != nullptr) {
        return new SchedulesPage(editor, project);
    }
    return emptyPage(!schedules.failure().isEmpty()
                         ? schedules.failure()
                         : Tr::tr("There is no SCD.ARK beside these levels. Open the game's folder or a savegame."));
}

void addMovePlayerAction(UwWorkbench game) {
    Workbench& workbench = game.workbench();
    Editor& editor = game.editor();
    QAction* action =
        workbench.addAction(Menu::Level, {"level.movePlayer", Tr::tr("&Move Player Here")}, [game, &editor] {
            editor.settle();
            if (editor.selection().isEmpty()) {
                editor.inform(Tr::tr("Select a tile first, or drag the player's green arrow."));
            } else {
                movePlayerTo(game, Cell::containing(editor.selectedArea().centre()));
            }
        });
    workbench.addToMapMenu(MapMenuGroup::Place, action);
    QObject::connect(&editor, &Editor::projectChanged, action, [game, action] {
        const auto* project = game.project();
        action->setVisible(project != nullptr && project->isSavegame());
    });
}

} // namespace

void installSavegame(UwWorkbench game) {
    Editor& editor = game.editor();
    const auto isFullGame = [](uw::UwProject& project) { return !project.store().isDemo(); };
    game.addPage("player", Tr::tr("Player"), std::bind_front(makePlayerPage, std::ref(editor)), isFullGame);
    game.addPage("inventory", Tr::tr("Inventory"), std::bind_front(makeInventoryPage, std::ref(editor)), isFullGame);
    game.addPage(
        "automap", Tr::tr("Automap"), [game](uw::UwProject& project) { return new AutomapPage(game, project); },
        isFullGame);
    game.addPage(
        "schedules", Tr::tr("Schedules"), std::bind_front(makeSchedulesPage, std::ref(editor)),
        [isFullGame](uw::UwProject& project) { return isFullGame(project) && project.edition() == uw::Edition::Uw2; });
    addMovePlayerAction(game);
    new PlayerHandle(game, game.workbench().service<Canvas>());
    new SavegameFollower(game);
}

} // namespace stygian
