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

uw::cnv::Conversations* conversationsOf(Project* project) {
    auto* underworld = dynamic_cast<uw::UwProject*>(project);
    return underworld != nullptr ? &underworld->part<uw::cnv::Conversations>() : nullptr;
}

ConversationPage& showConversations(Workbench& workbench) {
    return static_cast<ConversationPage&>(*workbench.showPage("conversations"));
}

void startConversation(Workbench& workbench) {
    Editor& editor = workbench.editor();
    if (!selectedTalker(editor)) {
        editor.inform(Tr::tr("Select one critter first."));
    } else if (conversationsOf(editor.project())->archive() == nullptr) {
        showConversations(workbench); // It says what is missing.
    } else if (const auto slot = askForNewConversation(editor, &workbench.window())) {
        showConversations(workbench).open(*slot);
    }
}

/// A critter that has none is offered one.
void openConversation(Workbench& workbench) {
    if (const auto slot = selectedConversation(workbench.editor())) {
        showConversations(workbench).open(*slot);
    } else {
        startConversation(workbench);
    }
}

void addInspectorButton(Workbench& workbench, QAction* open, QAction* create) {
    Editor& editor = workbench.editor();
    auto* button = new QPushButton(lineIcon("talk"), {});
    button->setObjectName("critterConversation");
    workbench.window().findChild<Inspector*>()->addBelowSummary(button);
    const auto follow = [&editor, button, open, create] {
        const bool isShown = selectedTalker(editor) && conversationsOf(editor.project())->archive() != nullptr;
        button->setVisible(isShown);
        if (isShown) {
            button->setText((selectedConversation(editor) ? open : create)->text().remove('&'));
        }
    };
    follow();
    QObject::connect(&editor, &Editor::selectionChanged, button, follow);
    QObject::connect(&editor, &Editor::edited, button, follow);
    QObject::connect(button, &QPushButton::clicked, open, &QAction::trigger);
}

bool mayWriteWithoutDrafts(Workbench& workbench) {
    auto* page = workbench.window().findChild<ConversationPage*>();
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
        if (auto* page = workbench.window().findChild<ConversationPage*>()) {
            page->openChanged();
        }
        showConversations(workbench);
    } else if (change.files == std::set<QString>{uw::cnv::ConversationGlobals::valuesFileName}) {
        workbench.showPage("globals");
    }
}

} // namespace

void installConversations(Workbench& workbench) {
    Editor& editor = workbench.editor();
    workbench.addPage({"conversations",
                       Tr::tr("Conversations"),
                       {},
                       [](Project& project) { return dynamic_cast<uw::UwProject*>(&project) != nullptr; },
                       [&workbench] { return new ConversationPage(workbench); }});
    workbench.addPage(
        {"globals",
         Tr::tr("Conversation Globals"),
         {},
         [](Project& project) { return conversationsOf(&project) && conversationsOf(&project)->savedGlobals(); },
         [&editor] { return makeGlobalsPage(editor); }});

    QAction* open = workbench.addAction(Menu::Object,
                                        {.id = "object.openConversation",
                                         .text = Tr::tr("Open Con&versation"),
                                         .icon = "talk",
                                         .keys = {QKeySequence("Ctrl+Shift+T")},
                                         .inToolBar = false},
                                        [&workbench] { openConversation(workbench); });
    QAction* create = workbench.addAction(Menu::Object, {"object.newConversation", Tr::tr("Ne&w Conversation…")},
                                          [&workbench] { startConversation(workbench); });
    addInspectorButton(workbench, open, create);
    workbench.addWriteGuard([&workbench] { return mayWriteWithoutDrafts(workbench); });
    QObject::connect(&editor, &Editor::projectChanged, open, [&workbench, open, create] {
        Project* project = workbench.editor().project();
        const bool isUnderworld = dynamic_cast<uw::UwProject*>(project) != nullptr;
        open->setVisible(project == nullptr || isUnderworld);
        create->setVisible(project == nullptr || isUnderworld);
        if (isUnderworld) {
            QObject::connect(
                &project->history(), &History::revisited, open, [&workbench, project](const Change& change) {
                    // Showing a page settles the editor, which must not happen within a step of the history.
                    QTimer::singleShot(0, project, [&workbench, change] { showRevisited(workbench, change); });
                });
        }
    });
}

} // namespace stygian
