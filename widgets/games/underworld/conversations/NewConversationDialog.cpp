#include "widgets/games/underworld/conversations/NewConversationDialog.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "editor-core/games/underworld/features/conversations/NewConversations.h"
#include "editor-core/games/underworld/features/conversations/WrittenSources.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace stygian {
namespace {

/// A critter that has a conversation of its own does not lose it to a hasty Enter.
QCheckBox* givingBox(UwWorkbench game) {
    auto* box = new QCheckBox(Tr::tr("Give it to the selected critter (there is none)"));
    const auto talker = selectedTalker(game);
    box->setEnabled(talker.has_value());
    if (talker) {
        const auto slot = selectedConversation(game);
        const bool hasOwn = slot && raw(*slot) < uw::cnv::firstGenericSlot;
        const QString text =
            hasOwn ? Tr::tr("Give it to the selected %1, in place of its own") : Tr::tr("Give it to the selected %1");
        const uw::UwLevel& level = *game.level();
        box->setText(plainCaption(text.arg(level.art().itemName(level.objects().item(talker->critter)))));
        box->setChecked(!hasOwn);
    }
    return box;
}

} // namespace

std::optional<uw::cnv::TalkSlot> selectedConversation(UwWorkbench game) {
    const auto talker = selectedTalker(game);
    if (!talker) {
        return std::nullopt;
    }
    const uw::UwLevel& level = *game.level();
    const uw::cnv::ConversationArchive* archive = level.project().part<uw::cnv::Conversations>().archive();
    const auto slot = uw::cnv::talkSlotOf(level.edition(), level.objects().record(talker->critter));
    return slot && archive != nullptr && archive->programs().contains(*slot) ? slot : std::nullopt;
}

std::optional<uw::cnv::Talker> selectedTalker(UwWorkbench game) {
    const auto* level = game.level();
    const std::vector<ThingId>& things = game.editor().selection().things;
    if (level == nullptr || things.size() != 1) {
        return std::nullopt;
    }
    const uw::Slot slot = uw::slotOf(things.front());
    const bool isCritter = uw::layout::isMobile(slot) && uw::isCritter(level->objects().item(slot));
    return isCritter ? std::optional(uw::cnv::Talker{level->id(), slot}) : std::nullopt;
}

std::optional<uw::cnv::TalkSlot> askForNewConversation(UwWorkbench game, uw::UwProject& project, QWidget* parent) {
    const std::vector<uw::cnv::ConversationTemplate> templates = uw::cnv::conversationTemplates();
    const auto talker = selectedTalker(game);

    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("New Conversation"));
    dialog.setMinimumWidth(440);
    auto* form = new QFormLayout(&dialog);
    auto* name = new QLineEdit;
    name->setPlaceholderText(Tr::tr("As the game shows it"));
    auto* kind = new QComboBox;
    QLabel* description = hintLabel(templates.front().description);
    for (const uw::cnv::ConversationTemplate& each : templates) {
        kind->addItem(each.title);
    }
    QObject::connect(kind, &QComboBox::currentIndexChanged, description,
                     [&](int index) { description->setText(templates.at(index).description); });
    QCheckBox* gives = givingBox(game);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(Tr::tr("&Name"), name);
    form->addRow(Tr::tr("&Template"), kind);
    form->addRow(QString(), description);
    form->addRow(QString(), gives);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }

    const QString source = templates.at(kind->currentIndex()).source;
    uw::cnv::TalkSlot slot{};
    const bool isMade = game.editor().perform(Tr::tr("New conversation"), [&] {
        slot = uw::cnv::addConversation(project, source, name->text().trimmed(),
                                        gives->isChecked() ? talker : std::nullopt);
    });
    if (!isMade) {
        return std::nullopt;
    }
    uw::cnv::keepDraft(project.path(), slot, {});
    uw::cnv::rememberSource(project.part<uw::cnv::Conversations>().program(slot).value_or(uw::cnv::Program()), source);
    return slot;
}

} // namespace stygian
