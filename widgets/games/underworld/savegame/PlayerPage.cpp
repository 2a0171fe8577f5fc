#include "widgets/games/underworld/savegame/PlayerPage.h"

#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/games/underworld/savegame/SheetFields.h"
#include "widgets/workbench/Workbench.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabWidget>
#include <QToolButton>

namespace stygian {
namespace {

constexpr int playerGroupGap = 12;

/// Shares the ids out among the forms, which are read downwards.
void spreadFields(const std::vector<SheetFields*>& forms, const Sheet& sheet, const QStringList& ids) {
    const qsizetype each = (ids.size() + std::ssize(forms) - 1) / std::ssize(forms);
    for (qsizetype index = 0; index < std::ssize(forms); ++index) {
        forms.at(index)->setFields(sheet, ids.mid(index * each, each));
    }
}

} // namespace

void revealPlayer(Editor& editor) {
    if (const auto player = editor.project()->player()) {
        editor.showLevel(player->level);
        emit editor.revealRequested(Area::of(Cell::containing(player->pose.position.toPointF())));
    }
}

PlayerPage::PlayerPage(Editor& editor, const uw::PlayerSheet& player, const Sheet* description)
    : m_editor(editor), m_player(player) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("playerTabs");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(tabs);

    // Hundreds of controls take a moment to make, so each tab waits until it is looked at.
    const std::vector<std::pair<QString, std::function<QWidget*()>>> makers{
        {tr("Character"), [this, description] { return scrollable(characterTab(description)); }},
        {tr("Quests"), [this] { return searchableTab(uw::PlayerGroup::Quests, tr("Search quests")); }},
        {tr("Variables"), [this] { return searchableTab(uw::PlayerGroup::Variables, tr("Search variables")); }},
        {tr("Raw fields"), [this] { return searchableTab(uw::PlayerGroup::Raw, tr("Search raw fields")); }}};
    connect(tabs, &QTabWidget::currentChanged, this, [tabs, makers](int index) {
        if (index >= 0 && tabs->widget(index)->layout()->count() == 0) {
            tabs->widget(index)->layout()->addWidget(makers.at(index).second());
        }
    });
    for (const auto& [title, make] : makers) {
        auto* holder = new QVBoxLayout(new QWidget);
        holder->setContentsMargins({});
        tabs->addTab(holder->parentWidget(), title);
    }
}

SheetFields* PlayerPage::formOf(const QStringList& ids) const {
    auto* form = new SheetFields(m_editor, tr("the player"));
    form->setFields(m_player.sheet, ids);
    return form;
}

void PlayerPage::addGroup(QBoxLayout& column, const QString& heading, uw::PlayerGroup group) const {
    column.addWidget(groupHeading(heading));
    column.addWidget(formOf(m_player.groups.at(group)));
    column.addSpacing(playerGroupGap);
}

QWidget* PlayerPage::characterTab(const Sheet* description) {
    auto* row = new QHBoxLayout(new QWidget);
    row->setSpacing(2 * playerGroupGap);
    const auto nextColumn = [row](int stretch) -> QBoxLayout& {
        auto* column = new QVBoxLayout;
        column->setSpacing(4);
        row->addLayout(column, stretch);
        return *column;
    };
    QBoxLayout& first = nextColumn(4);
    if (description != nullptr) {
        auto* slot = new SheetFields(m_editor, tr("the savegame"));
        slot->setFields(description->fields);
        first.addWidget(groupHeading(tr("Savegame")));
        first.addWidget(slot);
        first.addSpacing(playerGroupGap);
    }
    addGroup(first, tr("Character"), uw::PlayerGroup::Character);
    addPosition(first);
    QBoxLayout& second = nextColumn(3);
    addGroup(second, tr("Attributes"), uw::PlayerGroup::Attributes);
    addGroup(second, tr("Condition"), uw::PlayerGroup::Condition);
    QBoxLayout& third = nextColumn(3);
    third.addWidget(groupHeading(tr("Skills")));
    auto* skills = new QHBoxLayout;
    skills->setSpacing(playerGroupGap);
    const std::vector halves{formOf({}), formOf({})};
    spreadFields(halves, m_player.sheet, m_player.groups.at(uw::PlayerGroup::Skills));
    std::ranges::for_each(halves, [skills](SheetFields* half) { skills->addWidget(half); });
    third.addLayout(skills);
    third.addSpacing(playerGroupGap);
    addGroup(third, tr("Time"), uw::PlayerGroup::Time);
    QBoxLayout& fourth = nextColumn(3);
    addRunes(fourth);
    for (QBoxLayout* column : {&first, &second, &third, &fourth}) {
        column->addStretch();
    }
    return row->parentWidget();
}

void PlayerPage::addPosition(QBoxLayout& column) {
    SheetFields* form = formOf(m_player.groups.at(uw::PlayerGroup::Position));
    column.addWidget(groupHeading(tr("Position")));
    column.addWidget(form);
    column.addWidget(hintLabel(tr("You can also drag the green arrow on the map.")));
    // The tile that is pointed out must be one of the player's level.
    connect(form->findChild<QWidget*>("position")->findChild<QToolButton*>(), &QToolButton::pressed, this,
            [this] { revealPlayer(m_editor); });
}

void PlayerPage::addRunes(QBoxLayout& column) const {
    const QStringList& ids = m_player.groups.at(uw::PlayerGroup::Runes);
    const QStringList shelf = ids.filter("shelf");
    column.addWidget(groupHeading(tr("Rune bag")));
    auto* bag = new QHBoxLayout;
    const std::vector forms{formOf({}), formOf({})};
    spreadFields(forms, m_player.sheet, ids.mid(shelf.size()));
    std::ranges::for_each(forms, [bag](SheetFields* form) { bag->addWidget(form); });
    column.addLayout(bag);
    column.addSpacing(playerGroupGap);
    column.addWidget(groupHeading(tr("Rune shelf")));
    column.addWidget(formOf(shelf));
}

QWidget* PlayerPage::searchableTab(uw::PlayerGroup group, const QString& placeholder) const {
    const int columnCount = group == uw::PlayerGroup::Variables ? 4 : group == uw::PlayerGroup::Quests ? 3 : 2;
    auto* row = new QHBoxLayout(new QWidget);
    row->setSpacing(2 * playerGroupGap);
    std::vector<SheetFields*> forms;
    for (int index = 0; index < columnCount; ++index) {
        row->addWidget(forms.emplace_back(formOf({})), 1, Qt::AlignTop);
    }
    QLineEdit* search = searchField(placeholder);
    QWidget* list = scrollable(row->parentWidget());
    QWidget* nothing = emptyPage(tr("Nothing matches. Try fewer letters."));
    auto* column = new QVBoxLayout(new QWidget);
    column->addWidget(search);
    column->addWidget(list, 1);
    column->addWidget(nothing, 1);

    const auto show = [&player = m_player, group, forms, list, nothing](const QString& query) {
        QStringList ids = player.groups.at(group);
        ids.removeIf([&](const QString& id) {
            return !findField(player.sheet.fields, id)->label.contains(query.simplified(), Qt::CaseInsensitive);
        });
        spreadFields(forms, player.sheet, ids);
        list->setHidden(ids.isEmpty());
        nothing->setHidden(!ids.isEmpty());
    };
    connect(search, &QLineEdit::textChanged, list, show);
    show({});
    return column->parentWidget();
}

} // namespace stygian
