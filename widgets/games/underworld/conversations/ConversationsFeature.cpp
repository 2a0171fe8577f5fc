#include "widgets/games/underworld/conversations/ConversationsFeature.h"

#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/inspector/Inspector.h"
#include "widgets/games/underworld/conversations/ConversationPage.h"
#include "widgets/games/underworld/conversations/GlobalsPage.h"
#include "widgets/games/underworld/conversations/NewConversationDialog.h"
#include "widgets/workbench/Workbench.h"

#include <QApplication>
#include <QMainWindow>
#include <QPushButton>

namespace stygian {
namespace {

bool hasConversations(uw::UwProject& project) {
    return project.part<uw::cnv::Conversations>().archive() != nullptr;
}

ConversationPage& showConversations(Workbench& workbench) {
    return *workbench.showPage<ConversationPage>("conversations");
}

void startConversation(UwWorkbench game) {
    Workbench& workbench = game.workbench();
    if (!selectedTalker(game)) {
        game.editor().inform(Tr::tr("Select one critter first."));
    } else if (!hasConversations(*game.project())) {
        showConversations(workbench); // It says what is missing.
    } else if (const auto slot = askForNewConversation(game, *game.project(), &workbench.window())) {
        showConversations(workbench).open(*slot);
    }
}

/// A critter that has none is offered one.
void openConversation(UwWorkbench game) {
    if (const auto slot = selectedConversation(game)) {
        showConversations(game.workbench()).open(*slot);
    } else {
        startConversation(game);
    }
}

void addInspectorButton(UwWorkbench game, QAction* open, QAction* create) {
    Editor& editor = game.editor();
    auto* button = new QPushButton(lineIcon("talk"), {});
    button->setObjectName("critterConversation");
    game.workbench().service<Inspector>().addBelowSummary(button);
    const auto follow = [game, button, open, create] {
        const bool isShown = selectedTalker(game) && hasConversations(*game.project());
        button->setVisible(isShown);
        if (isShown) {
            button->setText((selectedConversation(game) ? open : create)->text().remove('&'));
        }
    };
    follow();
    QObject::connect(&editor, &Editor::selectionChanged, button, follow);
    QObject::connect(&editor, &Editor::edited, button, follow);
    QObject::connect(button, &QPushButton::clicked, open, &QAction::trigger);
}

bool mayWriteWithoutDrafts(Workbench& workbench) {
    auto* page = workbench.findService<ConversationPage>();
    const QStringList names = page != nullptr ? page->unappliedNames() : QStringList();
    return names.isEmpty() ||
           showMessage(
               QApplication::activeWindow(), QMessageBox::Warning,
               Tr::tr("What you typed for %1 could not be applied. Go on without it?").arg(names.join(", ")),
               Tr::tr("The game gets the conversation as it was before. Your text is kept on the Conversations page."),
               QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes;
}

/// An undo that changes a level too shows its place on the map.
void showRevisited(Workbench& workbench, const Change& change) {
    if (!change.levels.empty()) {
        return;
    }
    if (change.files.contains(uw::cnv::Conversations::fileName)) {
        if (auto* page = workbench.findService<ConversationPage>()) {
            page->openChanged();
        }
        showConversations(workbench);
    } else if (change.files == std::set<QString>{uw::cnv::ConversationGlobals::valuesFileName}) {
        workbench.showPage("globals");
    }
}

} // namespace

void installConversations(UwWorkbench game) {
    Workbench& workbench = game.workbench();
    game.addPage("conversations", Tr::tr("Conversations"), [game](uw::UwProject& project) {
        return game.workbench().provide(new ConversationPage(game, project));
    });
    game.addPage("globals", Tr::tr("Conversation Globals"), std::bind_front(makeGlobalsPage, std::ref(game.editor())),
                 [](uw::UwProject& project) {
                     return static_cast<bool>(project.part<uw::cnv::Conversations>().savedGlobals());
                 });
    QAction* open = workbench.addAction(Menu::Object,
                                        {.id = "object.openConversation",
                                         .text = Tr::tr("Open Con&versation"),
                                         .icon = "talk",
                                         .keys = {QKeySequence("Ctrl+Shift+T")},
                                         .inToolBar = false},
                                        [game] { openConversation(game); });
    QAction* create = workbench.addAction(Menu::Object, {"object.newConversation", Tr::tr("Ne&w Conversation…")},
                                          [game] { startConversation(game); });
    addInspectorButton(game, open, create);
    workbench.addWriteGuard([&workbench] { return mayWriteWithoutDrafts(workbench); });
    QObject::connect(&game.editor(), &Editor::projectChanged, open, [game, open, create] {
        const bool isShown = game.editor().project() == nullptr || game.project() != nullptr;
        open->setVisible(isShown);
        create->setVisible(isShown);
    });
    game.onProjectOpened([&workbench](uw::UwProject& project) {
        QObject::connect(
            &project.history(), &History::revisited, &workbench, [&workbench, &project](const Change& change) {
                // Showing a page settles the editor, which must not happen within a step of the history.
                QTimer::singleShot(0, &project, [&workbench, change] { showRevisited(workbench, change); });
            });
    });
}

} // namespace stygian
