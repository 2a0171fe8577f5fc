#include "widgets/games/underworld/conversations/ConversationPage.h"

#include "editor-core/games/underworld/features/conversations/Talkers.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/underworld/conversations/ActionButton.h"
#include "widgets/games/underworld/conversations/ConversationList.h"
#include "widgets/games/underworld/conversations/NewConversationDialog.h"
#include "widgets/games/underworld/conversations/SourcePane.h"
#include "widgets/games/underworld/conversations/TalkPanel.h"
#include "widgets/workbench/Workbench.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMainWindow>
#include <QSplitter>

namespace stygian {

ConversationPage::ConversationPage(UwWorkbench game, uw::UwProject& project)
    : m_game(game), m_conversations(project.part<uw::cnv::Conversations>()),
      m_list(new ConversationList(m_conversations)), m_source(new SourcePane(game.editor(), m_conversations)),
      m_talk(new TalkPanel(m_conversations.project(), *m_source)), m_advice(hintLabel()),
      m_refresher(*this, [this] { refresh(); }) {
    m_advice->setObjectName("conversationAdvice");
    m_advice->setAlignment(Qt::AlignCenter);
    auto* splitter = new QSplitter;
    for (QWidget* pane : std::initializer_list<QWidget*>{listWithButtons(), m_source, m_talk, m_advice}) {
        splitter->addWidget(pane);
    }
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(6);
    splitter->setStretchFactor(1, 1);
    splitter->setStretchFactor(3, 1);
    splitter->setSizes({200, 620, 340, 620});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(splitter);

    connect(m_list, &ConversationList::currentChanged, this, &ConversationPage::followList);
    connect(&game.editor(), &Editor::edited, this, [this] { m_refresher.request(); });
    connect(game.editor().project(), &Project::artChanged, this, [this] { m_refresher.request(); });
    refresh();
}

QWidget* ConversationPage::listWithButtons() {
    m_add = addOwnAction(*this, "newConversation", tr("New…"), {}, tr("Start a conversation from a template"));
    m_remove = addOwnAction(*this, "removeConversation", tr("Remove"), {},
                            tr("Remove this conversation and what it remembers"));
    m_showTalker =
        addOwnAction(*this, "showTalker", tr("On Map"), {}, tr("Select the critter that holds this conversation"));
    connect(m_add, &QAction::triggered, this, [this] {
        if (const auto slot = askForNewConversation(m_game, m_conversations.project(), this)) {
            open(*slot);
        }
    });
    connect(m_remove, &QAction::triggered, this, &ConversationPage::removeCurrent);
    connect(m_showTalker, &QAction::triggered, this, &ConversationPage::showTalker);

    auto* buttons = new QHBoxLayout;
    for (QAction* action : {m_add, m_remove, m_showTalker}) {
        buttons->addWidget(actionButton(action));
    }
    buttons->addStretch();
    auto* column = new QVBoxLayout(new QWidget);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_list, 1);
    column->addLayout(buttons);
    return column->parentWidget();
}

void ConversationPage::open(uw::cnv::TalkSlot slot) {
    refresh();
    m_list->select(slot);
    followList();
}

void ConversationPage::openChanged() {
    if (const uw::cnv::ConversationArchive* archive = m_conversations.archive()) {
        const auto changed = std::ranges::find_if(archive->programs(), [this](const auto& entry) {
            const auto seen = m_seen.find(entry.first);
            return seen == m_seen.end() || seen->second != entry.second;
        });
        if (changed != archive->programs().end()) {
            open(changed->first);
        }
    }
}

QStringList ConversationPage::unappliedNames() const {
    QStringList names;
    for (const uw::cnv::TalkSlot slot : m_source->unappliedSlots()) {
        if (m_conversations.program(slot)) {
            names += m_conversations.nameOf(slot);
        }
    }
    return names;
}

void ConversationPage::refresh() {
    const uw::cnv::ConversationArchive* archive = m_conversations.archive();
    m_seen = archive != nullptr ? archive->programs() : decltype(m_seen)();
    m_add->setEnabled(archive != nullptr);
    m_advice->setText(archive != nullptr ? tr("Nobody talks yet. Select a critter on the map, and choose New.")
                      : m_conversations.failure().isEmpty()
                          ? tr("Conversations are in the game's DATA/CNV.ARK, which was not found. Open the game's "
                               "folder, or a savegame within it.")
                          : m_conversations.failure());
    m_list->refresh();
    followList();
    m_source->refresh();
}

void ConversationPage::followList() {
    const auto slot = m_list->current();
    m_source->open(slot);
    m_advice->setVisible(!slot);
    m_source->setVisible(slot.has_value());
    m_talk->setVisible(slot.has_value());
    m_remove->setEnabled(slot.has_value());
    m_showTalker->setEnabled(slot.has_value());
}

void ConversationPage::removeCurrent() {
    if (const auto slot = m_list->current()) {
        m_game.editor().perform(tr("Remove the conversation of %1").arg(m_conversations.nameOf(*slot)),
                                [&] { m_conversations.remove(*slot); });
    }
}

void ConversationPage::showTalker() {
    Editor& editor = m_game.editor();
    const auto talkers = uw::cnv::talkersOf(m_conversations.project(), m_list->current().value_or(uw::cnv::TalkSlot{}));
    if (talkers.empty()) {
        editor.inform(
            tr("No critter has this conversation. Select one, and choose it under Conversation in the inspector."));
        return;
    }
    // Each press goes on to the next.
    auto next = std::ranges::find_if(talkers, [&](const uw::cnv::Talker& each) {
        return editor.level() != nullptr && editor.level()->id() == each.level &&
               editor.selection().contains(uw::thingOf(each.critter));
    });
    if (next == talkers.end() || ++next == talkers.end()) {
        next = talkers.begin();
    }
    editor.goTo(next->level, Selection::of(uw::thingOf(next->critter)));
    m_game.workbench().window().raise();
    m_game.workbench().window().activateWindow();
}

} // namespace stygian
