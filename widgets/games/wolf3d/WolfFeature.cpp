#include "widgets/games/wolf3d/WolfFeature.h"

#include "editor-core/games/wolf3d/model/LoadedMap.h"
#include "editor-core/games/wolf3d/project/MapEdits.h"
#include "editor-core/io/Tr.h"
#include "widgets/features/levels/LevelsFeature.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QMainWindow>

namespace stygian {
namespace {

/// Asks for a name and, if there are `slots`, for one of them.
class MapDialog final : public QDialog {
public:
    MapDialog(Workbench& workbench, const QString& title, const QString& name, const wolf::WolfProject& project,
              std::vector<LevelId> places)
        : QDialog(&workbench.window()), m_places(std::move(places)), m_name(new QLineEdit(name)),
          m_place(new QComboBox) {
        setWindowTitle(title);
        m_name->setObjectName("mapName");
        m_name->setMaxLength(static_cast<int>(wolf::MapName().size()));
        m_name->selectAll();
        m_place->setObjectName("mapSlot");
        m_place->setMaxVisibleItems(20);
        for (const LevelId id : m_places) {
            m_place->addItem(project.slotName(id));
        }
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        auto* form = new QFormLayout(this);
        form->addRow(Tr::tr("&Name:"), m_name);
        form->addRow(Tr::tr("&Place:"), m_place);
        form->setRowVisible(m_place, !m_places.empty());
        form->addRow(buttons);
        setMinimumWidth(320);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    QString name() const { return m_name->text().trimmed(); }
    LevelId place() const { return m_places.at(m_place->currentIndex()); }

private:
    std::vector<LevelId> m_places;
    QLineEdit* m_name;
    QComboBox* m_place;
};

void askForNewMap(Workbench& workbench, wolf::WolfProject& project, const QString& title, const QString& name,
                  const std::function<void(LevelId, const QString&)>& make) {
    const std::vector<LevelId> places = freeSlotsOf(project);
    if (places.empty()) {
        workbench.editor().inform(Tr::tr("The game has no place for another map. Remove one first."));
        return;
    }
    MapDialog dialog(workbench, title, name, project, places);
    if (dialog.exec() == QDialog::Accepted &&
        workbench.editor().perform(title, [&] { make(dialog.place(), dialog.name()); })) {
        workbench.editor().showLevel(dialog.place());
    }
}

void askToAddMap(Workbench& workbench, wolf::WolfLevel& shown) {
    askForNewMap(workbench, shown.project(), Tr::tr("Add a map"), Tr::tr("New map"),
                 [&](LevelId id, const QString& name) { addStarterMap(shown.project(), id, name); });
}

void askToDuplicateMap(Workbench& workbench, wolf::WolfLevel& shown) {
    askForNewMap(workbench, shown.project(), Tr::tr("Duplicate a map"), shown.map().name(),
                 [&](LevelId id, const QString& name) {
                     duplicateMap(shown.project(), shown.id(), id);
                     shown.project().slot(id).map().rename(name);
                 });
}

void askToRenameMap(Workbench& workbench, wolf::WolfLevel& shown) {
    MapDialog dialog(workbench, Tr::tr("Rename a map"), shown.map().name(), shown.project(), {});
    if (dialog.exec() == QDialog::Accepted && dialog.name() != shown.map().name()) {
        workbench.editor().perform(dialog.windowTitle(), [&] { shown.map().rename(dialog.name()); });
    }
}

void removeMap(Workbench& workbench, wolf::WolfLevel& shown) {
    const QString name = shown.project().levelName(shown.id());
    if (workbench.editor().perform(Tr::tr("Remove a map"), [&] { shown.project().removeLevel(shown.id()); })) {
        workbench.editor().inform(Tr::tr("Removed “%1”. Undo brings it back.").arg(name));
    }
}

template <int Steps>
void shiftMap(Workbench& workbench, wolf::WolfLevel& shown) {
    const auto target = static_cast<LevelId>(raw(shown.id()) + Steps);
    if (workbench.editor().perform(Tr::tr("Reorder the maps"),
                                   [&] { swapMaps(shown.project(), shown.id(), target); })) {
        workbench.editor().showLevel(target);
        QStringList words{Tr::tr("Its place is now: %1.").arg(shown.project().slotName(target))};
        if (std::max(raw(target), raw(shown.id())) > wolf::loadedSlots) {
            words += Tr::tr("The game loads only the first %1 maps.").arg(wolf::loadedSlots);
        }
        workbench.editor().inform(words.join(' '));
    }
}

void assignCodes(Workbench& workbench, wolf::WolfLevel& shown) {
    wolf::FloorCodes assigned;
    if (!workbench.editor().perform(Tr::tr("Assign floor codes"), [&] { assigned = assignFloorCodes(shown.map()); })) {
        return;
    }
    QStringList words{Tr::tr("The map has %n room(s).", nullptr, assigned.roomCount),
                      Tr::tr("%n tile(s) got another floor code.", nullptr, static_cast<int>(assigned.codes.size()))};
    if (assigned.sharingCount > 0) {
        words += Tr::tr("The game has too few codes, so %n room(s) must share with one far away.", nullptr,
                        assigned.sharingCount);
    }
    workbench.editor().inform(words.join(' '));
}

using WolfWorkbench = GameWorkbench<wolf::WolfProject, wolf::WolfLevel>;

void addMapCommands(WolfWorkbench game) {
    const auto add = [game](const ActionSpec& spec, void (*run)(Workbench&, wolf::WolfLevel&)) {
        addToLevelList(game.workbench(), game.addLevelAction(Menu::Level, spec, run));
    };
    add({"map.add", Tr::tr("&Add Map…")}, askToAddMap);
    add({"map.duplicate", Tr::tr("&Duplicate Map…")}, askToDuplicateMap);
    add({"map.rename", Tr::tr("&Rename Map…"), {}, {Qt::Key_F2}}, askToRenameMap);
    add({"map.earlier", Tr::tr("Move Map &Up"), {}, {QKeySequence("Ctrl+Shift+PgUp")}}, shiftMap<-1>);
    add({"map.later", Tr::tr("Move Map Do&wn"), {}, {QKeySequence("Ctrl+Shift+PgDown")}}, shiftMap<1>);
    add({"map.remove", Tr::tr("Re&move Map")}, removeMap);
    add({"map.assignFloorCodes", Tr::tr("Assign Floor &Codes"), {}, {Qt::Key_F7}}, assignCodes);
}

} // namespace

void installWolfenstein(Workbench& workbench, InstallStage stage) {
    const WolfWorkbench game(workbench);
    if (stage == InstallStage::Files) {
        game.setProfile({.layoutSetting = "window/layout-wolf3d", .manualPage = "wolfenstein.md"});
    } else if (stage == InstallStage::Levels) {
        addMapCommands(game);
    }
}

} // namespace stygian
