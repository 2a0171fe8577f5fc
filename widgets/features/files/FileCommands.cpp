#include "widgets/features/files/FileCommands.h"

#include "editor-core/document/Saving.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/games/EarlyOpening.h"
#include "editor-core/games/Games.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/files/Chooser.h"
#include "widgets/features/files/SaveQuestion.h"
#include "widgets/features/files/StartPage.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMainWindow>
#include <QMenu>
#include <QMimeData>
#include <QTimer>

namespace stygian {
namespace {

QString startFolder() {
    const QStringList recent = RecentPaths::all();
    return recent.isEmpty() ? QDir::homePath() : QFileInfo(recent.front()).path();
}

bool mayReplaceFilesIn(const QString& path, const Project& project, QWidget* window) {
    const auto isThere = [&](const ProjectFile& file) { return Folder(path).hasFile(file.name); };
    return std::ranges::none_of(project.files(), isThere) ||
           showMessage(window, QMessageBox::Warning,
                       FileCommands::tr("Replace the game files in %1?").arg(Folder(path).name()),
                       FileCommands::tr("Their first originals are kept as backups."),
                       QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes;
}

} // namespace

FileCommands::FileCommands(Workbench& workbench)
    : QObject(&workbench), m_workbench(workbench), m_editor(workbench.editor()), m_recent(workbench.window()) {
    workbench.addAction(
        Menu::File,
        {.id = "file.new", .text = tr("&New Dungeon…"), .keys = {QKeySequence("Ctrl+N")}, .needsProject = false},
        [this] { newDungeon(); });
    workbench.addAction(Menu::File,
                        {.id = "file.open",
                         .text = tr("&Open Game or Save…"),
                         .icon = "open",
                         .keys = {QKeySequence("Ctrl+O")},
                         .needsProject = false},
                        [this] { chooseFolderToOpen(); });
    workbench.addAction(Menu::File,
                        {.id = "file.openFile",
                         .text = tr("Open &File or Disc Image…"),
                         .keys = {QKeySequence("Ctrl+Shift+O")},
                         .needsProject = false},
                        [this] { chooseFileToOpen(); });
    workbench.addAction(Menu::File, {"file.switch", tr("S&witch Savegame…"), {}, {QKeySequence("Ctrl+Alt+O")}},
                        [this] { switchSavegame(); });
    QMenu* recent = workbench.menu(Menu::File).addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    QMenu& sampleMenu = *workbench.menu(Menu::File).addMenu(tr("Open Sa&mple"));
    for (const Sample& sample : samples()) {
        workbench.addAction(sampleMenu,
                            {.id = "file.sample." + sample.gameId,
                             .text = tr("Sample for %1").arg(sample.gameName),
                             .needsProject = false},
                            [this, id = sample.gameId] { openSample(id); });
    }
    workbench.menu(Menu::File).addSeparator();
    workbench.addAction(Menu::File, {"file.save", tr("&Save"), "save", {QKeySequence("Ctrl+S")}}, [this] { save(); });
    workbench.addAction(Menu::File, {"file.saveAs", tr("Save &As…"), {}, {QKeySequence("Ctrl+Shift+S")}},
                        [this] { saveAs(); });

    workbench.addOnlyFor(std::not_fn(workbench.gamesWith(&GameProfile::hasOwnExport)), [&] {
        workbench.addAction(Menu::File,
                            {"file.exportFolder", tr("&Export to a Folder…"), "export", {QKeySequence("Ctrl+E")}},
                            [this] { exportToFolder(); });
    });

    workbench.setStartPage(new StartPage(*this));
    workbench.addCloseGuard([this] { return mayDiscardProject(); });
    workbench.window().setAcceptDrops(true);
    workbench.window().installEventFilter(this);
    connect(&m_editor, &Editor::projectChanged, this, &FileCommands::followProject);
    connect(&m_editor, &Editor::projectChanged, this, [this] {
        const bool hasSavegames =
            m_editor.project() == nullptr || m_workbench.profileOf(*m_editor.project()).hasSavegames;
        m_workbench.rename("file.switch", hasSavegames ? tr("S&witch Savegame…") : tr("S&witch Set or Mod…"));
    });
    followProject();
}

void FileCommands::addClosingActions() {
    m_workbench.endGroup(Menu::File);
    m_workbench.addAction(Menu::File, {"file.close", tr("&Close"), {}, {QKeySequence("Ctrl+W")}}, [this] {
        if (mayDiscardProject()) {
            m_editor.setProject(nullptr);
        }
    });
    m_workbench.addAction(
        Menu::File, {.id = "file.quit", .text = tr("&Quit"), .keys = {QKeySequence("Ctrl+Q")}, .needsProject = false},
        [this] { m_workbench.window().close(); });
}

void FileCommands::followProject() {
    QMainWindow& window = m_workbench.window();
    Project* project = m_editor.project();
    if (project == nullptr) {
        window.setWindowModified(false);
        window.setWindowTitle({});
        return;
    }
    const auto showTitle = [&window, project] {
        const QString parent = project->root().parent().name();
        // Qt puts the mark for unsaved edits where "[*]" is, and reads it doubled as plain text.
        const auto escaped = [](QString text) { return text.replace("[*]", "[*][*]"); };
        window.setWindowTitle(
            tr("%1[*] in %2 (%3)").arg(escaped(project->title()), escaped(parent), project->gameName()));
        window.setWindowModified(project->isModified());
    };
    connect(project, &Project::relocated, project, showTitle);
    connect(&project->history().stack(), &QUndoStack::cleanChanged, project, showTitle);
    showTitle();
}

bool FileCommands::mayDiscardProject() {
    m_editor.settle();
    if (m_editor.project() == nullptr || !m_editor.project()->isModified()) {
        return true;
    }
    const auto answer = showMessage(
        &m_workbench.window(), QMessageBox::Warning, tr("Save the changes to %1?").arg(m_editor.project()->title()),
        tr("They are lost if you do not."), QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::open(const QString& path) {
    std::unique_ptr<Project> project;
    const auto read = [&] {
        return attempt(&m_workbench.window(), tr("This cannot be opened."),
                       [&] { project = openProject(path, {.salvage = true}); });
    };
    m_editor.settle();
    const bool hadEdits = m_editor.project() != nullptr && m_editor.project()->isModified();
    // Find out that it opens before asking to give anything up, and read again if that may have saved over it.
    if (!read() || !mayDiscardProject() || (hadEdits && !read())) {
        return false;
    }
    adopt(std::move(project));
    return true;
}

void FileCommands::adopt(std::unique_ptr<Project> project) {
    m_recent.add(project->openPath());
    m_editor.setProject(std::move(project));
}

bool FileCommands::openOrChoose(const QString& path, bool isExact) {
    std::vector<Offer> offers;
    if (!attempt(&m_workbench.window(), tr("This cannot be opened."), [&] { offers = offersAround(path); })) {
        return false;
    }
    const std::optional<QString> meant = clearChoice(offers, path, isExact);
    const std::optional<QString> chosen = meant ? meant : chooseOffer(&m_workbench.window(), offers);
    return chosen && open(*chosen);
}

void FileCommands::switchSavegame() {
    std::vector<Offer> offers;
    for (const Folder& folder : {m_editor.project()->root(), m_editor.project()->root().parent()}) {
        if (offers.empty() && !attempt(&m_workbench.window(), tr("This cannot be opened."),
                                       [&] { offers = offersAround(folder.path()); })) {
            return;
        }
    }
    if (offers.empty()) {
        m_editor.inform(tr("These levels lie in no game's folder."));
    } else if (const auto chosen = chooseOffer(&m_workbench.window(), offers)) {
        open(*chosen);
    }
}

bool FileCommands::reload() {
    const std::optional<LevelId> shown =
        m_editor.level() != nullptr ? std::optional(m_editor.level()->id()) : std::nullopt;
    return attempt(&m_workbench.window(), tr("This cannot be opened."), [&] {
        m_editor.setProject(openProject(m_editor.project()->openPath(), {.salvage = true}));
        m_editor.showLevel(shown.value_or(LevelId{}));
    });
}

bool FileCommands::openSample(const QString& gameId) {
    QString path;
    return attempt(&m_workbench.window(), tr("The sample cannot be written."),
                   [&] { path = installedSample(gameId); }) &&
           open(path);
}

void FileCommands::newDungeon() {
    const QString path = m_createDungeon(m_workbench.window(), [this] { return mayDiscardProject(); });
    if (!path.isEmpty() &&
        attempt(&m_workbench.window(), tr("This cannot be opened."), [&] { m_editor.setProject(openProject(path)); })) {
        m_recent.add(m_editor.project()->path());
        m_editor.tools().setCurrent(ToolId::Room);
        m_editor.inform(tr("The player starts in this room. Drag on the rock to carve the next one."));
    }
}

void FileCommands::chooseFolderToOpen() {
    const QString path = QFileDialog::getExistingDirectory(&m_workbench.window(),
                                                           tr("Open a game's folder or a save folder"), startFolder());
    if (!path.isEmpty()) {
        openOrChoose(path);
    }
}

void FileCommands::chooseFileToOpen() {
    const QString path =
        QFileDialog::getOpenFileName(&m_workbench.window(), tr("Open a level file"), startFolder(),
                                     tr("Level files and disc images (*.ark *.ARK *.st *.ST *.iso *.ISO *.gog *.bin "
                                        "*.zip GAMEMAPS.* MAPTEMP.* u7map *.cfg);;All files (*)"));
    if (!path.isEmpty()) {
        openOrChoose(path);
    }
}

bool FileCommands::save() {
    m_editor.settle();
    Project& project = *m_editor.project();
    if (const QString reason = project.readOnlyReason(); !reason.isEmpty()) {
        return showMessage(&m_workbench.window(), QMessageBox::Information, tr("Save somewhere else?"), reason,
                           QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes &&
               saveAs();
    }
    if (const QStringList changed = project.filesChangedOnDisk(); !changed.isEmpty()) {
        if (showMessage(&m_workbench.window(), QMessageBox::Warning,
                        tr("Replace what another program has written to %1?").arg(changed.join(", ")),
                        tr("If you have played and saved since opening it, its levels would go back to the older ones "
                           "that you edited. What is there now is kept as a backup."),
                        QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes) {
            return false;
        }
        project.acceptFilesOnDisk();
    }
    if (!m_workbench.mayWrite()) {
        return false;
    }
    const std::optional<QString> outcome = saveWithConsent(&m_workbench.window(), project);
    if (outcome) {
        m_editor.inform(*outcome);
        emit m_workbench.statusMessage(*outcome);
    }
    return outcome.has_value();
}

bool FileCommands::saveAs() {
    if (!m_workbench.mayWrite()) {
        return false;
    }
    Project& project = *m_editor.project();
    QWidget* window = &m_workbench.window();
    const QString path = project.isSingleFile() ? QFileDialog::getSaveFileName(window, tr("Save as"), project.path())
                                                : QFileDialog::getExistingDirectory(window, tr("Save into a folder"),
                                                                                    project.root().parent().path());
    if (path.isEmpty()) {
        return false;
    }
    if (resolvedPath(path) == resolvedPath(project.path()) && project.readOnlyReason().isEmpty()) {
        return save();
    }
    if (!project.isSingleFile() && !mayReplaceFilesIn(path, project, window)) {
        return false;
    }
    if (!attempt(window, tr("The changes could not be saved. They are still here."),
                 [&] { stygian::saveAs(project, path); })) {
        return false;
    }
    m_recent.add(project.openPath());
    return true;
}

void FileCommands::exportToFolder() {
    const Project& project = *m_editor.project();
    QWidget* window = &m_workbench.window();
    const QString path = m_workbench.mayWrite() ? QFileDialog::getExistingDirectory(window, tr("Export into a folder"),
                                                                                    project.root().parent().path())
                                                : QString();
    if (!path.isEmpty() && mayReplaceFilesIn(path, project, window) &&
        attempt(window, tr("Nothing was exported."),
                [&] { exportProject(project, Folder(path).path(), Packing::KeepUnedited); })) {
        m_editor.inform(tr("Exported to %1.").arg(QDir::toNativeSeparators(path)));
    }
}

void FileCommands::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : RecentPaths::all()) {
        menu.addAction(plainCaption(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("Nothing yet"))->setEnabled(false);
    }
}

bool FileCommands::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    const QString path = drop->mimeData()->urls().value(0).toLocalFile();
    if (path.isEmpty()) {
        return false;
    }
    // Never accept a move, after which the source would delete the file.
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (event->type() == QEvent::Drop) {
        // A question during the drop would hold up the program that it came from.
        QTimer::singleShot(0, this, [this, path] { openOrChoose(path); });
    }
    return true;
}

} // namespace stygian
