#include "widgets/games/underworld/text/StringPane.h"

#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/StringSheet.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/TextRules.h"
#include "editor-core/games/underworld/project/TextUses.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"
#include "widgets/workbench/controls/TextBox.h"

#include <QGridLayout>
#include <QLabel>
#include <QMainWindow>
#include <QTreeWidget>

namespace stygian {

StringPane::StringPane(Workbench& workbench, uw::UwProject& project)
    : m_workbench(workbench), m_project(project), m_title(plainLabel()), m_length(hintLabel()),
      m_box(new TextBox(workbench.editor())), m_hint(hintLabel()), m_useList(new QTreeWidget), m_noUses(hintLabel()) {
    QFont bold = font();
    bold.setBold(true);
    QLabel* usesTitle = plainLabel(tr("Where used"));
    usesTitle->setFont(bold);
    m_title->setFont(bold);
    m_length->setWordWrap(false);
    m_box->setObjectName("string");
    m_box->setAccessibleName(tr("Text"));
    m_useList->setObjectName("uses");
    m_useList->setAccessibleName(usesTitle->text());
    m_useList->setColumnCount(2);
    m_useList->setHeaderHidden(true);
    m_useList->setRootIsDecorated(false);
    m_useList->setUniformRowHeights(true);
    m_noUses->setAlignment(Qt::AlignCenter);
    (new QVBoxLayout(m_useList->viewport()))->addWidget(m_noUses);
    setFocusProxy(m_box);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 4, 0, 0);
    grid->addWidget(m_title, 0, 0);
    grid->addWidget(m_length, 0, 1);
    grid->addWidget(usesTitle, 0, 2);
    grid->addWidget(m_box, 1, 0, 1, 2);
    grid->addWidget(m_useList, 1, 2);
    grid->addWidget(m_hint, 2, 0, 1, 3);
    grid->setHorizontalSpacing(12);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(2, 1);

    connect(m_box, &TextBox::entered, this, &StringPane::enter);
    connect(m_box, &TextBox::textChanged, this, &StringPane::showLength);
    connect(&workbench.editor(), &Editor::settling, this, &StringPane::commitTyping);
    const auto goToUse = [this](QTreeWidgetItem* item) {
        const Relation use = m_uses.at(m_useList->indexOfTopLevelItem(item));
        m_workbench.editor().goTo(use.level, use.target);
    };
    connect(m_useList, &QTreeWidget::itemClicked, this, goToUse);
    connect(m_useList, &QTreeWidget::itemActivated, this, [this, goToUse](QTreeWidgetItem* item) {
        goToUse(item);
        // This window would cover the place.
        window()->close();
        m_workbench.window().activateWindow();
    });
    showString(std::nullopt);
}

void StringPane::commitTyping() {
    m_box->commitTyping();
}

void StringPane::enter(const QString& text) {
    if (const auto id = m_id) {
        const QString label = tr("Change string %1").arg(uw::keyOfString(*id));
        m_workbench.editor().perform(
            label, [&] { m_project.part<uw::GameText>().set(*id, text); }, label);
    }
}

void StringPane::showString(std::optional<uw::StringId> id) {
    const bool isSame = id && m_id && uw::rowOfString(*id) == uw::rowOfString(*m_id);
    if (!isSame) {
        commitTyping();
    }
    m_id = id;
    const uw::UwProject& project = m_project;
    const QString text = id ? project.art().text(*id).value_or(QString()) : QString();
    if (isSame) {
        m_box->showText(text);
    } else {
        m_box->startOver(text);
    }
    m_box->setEnabled(id.has_value());
    m_box->setPlaceholderText(id ? tr("This string is empty. Type its text.")
                                 : tr("Choose a string above to edit it."));
    m_title->setText(id ? tr("%1 (%2)").arg(uw::contextOfString(project, *id), uw::keyOfString(*id)) : tr("Text"));
    m_hint->setText(hint());
    showLength();
    listUses();
}

void StringPane::showLength() {
    const qsizetype length = m_box->text().size();
    const QString form = length > uw::longestString ? tr("%1 characters: the game cuts it at %2") : tr("%1 of %2");
    m_length->setText(m_id ? form.arg(length).arg(uw::longestString) : QString());
    m_length->setForegroundRole(length > uw::longestString ? QPalette::WindowText : QPalette::PlaceholderText);
}

QString StringPane::hint() const {
    if (m_id && m_id->block == uw::string_block::itemNames) {
        return tr("Write a name as article_singular&plural, such as a_loaf&loaves. Article and plural are optional.");
    }
    if (m_id && uw::groupOfBlock(m_id->block) == uw::BlockGroup::Conversations) {
        return tr("Keep codes such as @GS8. The game puts a name or a number in their place.");
    }
    return tr("\\0 to \\6 set the colour, \\p and \\P pause, and \\m waits for the player.");
}

void StringPane::listUses() {
    std::vector<Relation> uses = m_id ? uw::usesOfString(m_project, *m_id) : std::vector<Relation>();
    m_noUses->setText(m_id ? tr("Nothing on any level shows it. The game's program may.") : QString());
    m_noUses->setVisible(uses.empty());
    if (uses == m_uses) {
        return;
    }
    m_uses = std::move(uses);
    m_useList->clear();
    for (const Relation& use : m_uses) {
        auto* item = new QTreeWidgetItem(m_useList, {use.heading, use.text});
        item->setForeground(0, palette().placeholderText());
        item->setToolTip(1, plainToolTip(tr("Click to select it. Double-click to go back to the map.")));
    }
    m_useList->resizeColumnToContents(0);
}

} // namespace stygian
