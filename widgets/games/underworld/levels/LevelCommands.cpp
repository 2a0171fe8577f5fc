#include "widgets/games/underworld/levels/LevelCommands.h"

#include "editor-core/games/Games.h"
#include "editor-core/games/underworld/features/levels/LevelEdits.h"
#include "editor-core/games/underworld/project/Worlds.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/levels/LevelsFeature.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QMainWindow>

namespace stygian {
namespace {

using LevelSlots = std::vector<uw::UwLevel*>;

/// Asks for one level slot from each of some lists.
class SlotDialog final : public QDialog {
public:
    SlotDialog(QWidget& parent, const QString& title) : QDialog(&parent), m_form(new QFormLayout(this)) {
        setWindowTitle(title);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        m_form->addRow(buttons);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    /// The first empty slot is chosen at first. The result tells which is chosen when it is called.
    std::function<uw::UwLevel&()> addList(const QString& name, const QString& label, const LevelSlots& levels) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->setMaxVisibleItems(20);
        for (const uw::UwLevel* level : levels) {
            QStringList parts{level->project().levelName(level->id())};
            if (level->edition() == uw::Edition::Uw2) {
                parts += uw::worldName(level->id());
            }
            parts +=
                level->exists() ? Tr::tr("%n open tile(s)", nullptr, level->openCellCount()) : Tr::tr("empty slot");
            box->addItem(parts.join(QStringLiteral(" · ")));
        }
        if (const auto empty = std::ranges::find(levels, false, &uw::UwLevel::exists); empty != levels.end()) {
            box->setCurrentIndex(static_cast<int>(empty - levels.begin()));
        }
        m_form->insertRow(m_form->rowCount() - 1, label, box);
        return [box, levels]() -> uw::UwLevel& { return *levels.at(box->currentIndex()); };
    }

private:
    QFormLayout* m_form;
};

void copyIntoSlot(Workbench& workbench, const QString& step, const uw::UwLevel& source, const uw::UwLevel& target) {
    uw::UwProject& project = target.project();
    if (target.exists() &&
        showMessage(&workbench.window(), QMessageBox::Question,
                    Tr::tr("Replace %1?").arg(project.levelName(target.id())),
                    Tr::tr("Its tiles, objects and textures give way to the copy. Undo brings them back."),
                    QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes) {
        return;
    }
    if (workbench.editor().perform(step, [&] { uw::copyLevel(source, project, target.id()); })) {
        workbench.editor().showLevel(target.id());
    }
}

void askToAddLevel(Workbench& workbench, uw::UwLevel& shown) {
    LevelSlots empty = uw::levelSlots(shown.project());
    std::erase_if(empty, [](const uw::UwLevel* level) { return level->exists(); });
    if (empty.empty()) {
        workbench.editor().inform(Tr::tr("Every level slot is in use. Clear a level to start it afresh."));
        return;
    }
    SlotDialog dialog(workbench.window(), Tr::tr("Add a level"));
    const auto target = dialog.addList("target", Tr::tr("&Slot:"), empty);
    if (dialog.exec() == QDialog::Accepted &&
        workbench.editor().perform(Tr::tr("Add a level"), [&] { uw::addLevel(shown.project(), target().id()); })) {
        workbench.editor().showLevel(target().id());
    }
}

void askToDuplicateLevel(Workbench& workbench, uw::UwLevel& shown) {
    LevelSlots others = uw::levelSlots(shown.project());
    std::erase(others, &shown);
    if (others.empty()) {
        workbench.editor().inform(Tr::tr("This file has room for one level only."));
        return;
    }
    SlotDialog dialog(workbench.window(), Tr::tr("Duplicate %1").arg(shown.project().levelName(shown.id())));
    const auto target = dialog.addList("target", Tr::tr("&Into:"), others);
    if (dialog.exec() == QDialog::Accepted) {
        copyIntoSlot(workbench, Tr::tr("Duplicate a level"), shown, target());
    }
}

void askToClearLevel(Workbench& workbench, uw::UwLevel& shown) {
    if (showMessage(&workbench.window(), QMessageBox::Question,
                    Tr::tr("Clear %1?").arg(shown.project().levelName(shown.id())),
                    Tr::tr("It becomes rock without objects, and keeps its textures. Undo brings it back."),
                    QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes) {
        workbench.editor().perform(Tr::tr("Clear a level"), [&] { uw::clearLevel(shown); });
    }
}

void askToImportLevel(Workbench& workbench, uw::UwLevel& shown) {
    const uw::UwProject& project = shown.project();
    const QString path = QFileDialog::getOpenFileName(
        &workbench.window(), Tr::tr("Import from the level file of a game or a save"), project.levelFolder().path(),
        Tr::tr("Level files (*.ark *.ARK *.st *.ST);;All files (*)"));
    std::unique_ptr<Project> other;
    const auto open = [&] {
        other = openProject(path, {.salvage = true});
        if (other->gameId() != project.gameId()) {
            throw Error(Tr::tr("That file is from %1, and this is %2.").arg(other->gameName(), project.gameName()));
        }
    };
    if (path.isEmpty() || !attempt(&workbench.window(), Tr::tr("No level can be imported from there."), open)) {
        return;
    }
    LevelSlots offered = uw::levelSlots(*UwWorkbench::projectOf(other.get()));
    std::erase_if(offered, [](const uw::UwLevel* level) { return !level->exists(); });
    SlotDialog dialog(workbench.window(), Tr::tr("Import from %1").arg(other->title()));
    const auto source = dialog.addList("source", Tr::tr("&Level:"), offered);
    const auto target = dialog.addList("target", Tr::tr("&Into:"), uw::levelSlots(project));
    if (dialog.exec() == QDialog::Accepted) {
        copyIntoSlot(workbench, Tr::tr("Import a level"), source(), target());
    }
}

} // namespace

void installLevelCommands(UwWorkbench game) {
    const auto add = [game](const ActionSpec& spec, void (*ask)(Workbench&, uw::UwLevel&)) {
        addToLevelList(game.workbench(), game.addLevelAction(Menu::Level, spec, ask));
    };
    add({"level.add", Tr::tr("&Add Level…")}, askToAddLevel);
    add({"level.duplicate", Tr::tr("&Duplicate Level…")}, askToDuplicateLevel);
    add({"level.clear", Tr::tr("&Clear Level…")}, askToClearLevel);
    add({"level.import", Tr::tr("&Import Level…")}, askToImportLevel);
}

} // namespace stygian
