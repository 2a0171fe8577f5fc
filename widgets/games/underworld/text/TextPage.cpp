#include "widgets/games/underworld/text/TextPage.h"

#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/TextUses.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/common/keys/PanelKeys.h"
#include "widgets/games/underworld/text/BlockTree.h"
#include "widgets/games/underworld/text/StringPane.h"
#include "widgets/games/underworld/text/TextFiles.h"

#include <QAction>
#include <QCheckBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>

namespace stygian {

TextPage::TextPage(Workbench& workbench, uw::UwProject& project)
    : m_editor(workbench.editor()), m_project(project), m_model(m_project), m_blocks(new BlockTree(m_project)),
      m_search(searchField(tr("Find"))), m_matchesCase(new QCheckBox(tr("Match case"))),
      m_isWholeWords(new QCheckBox(tr("Whole words"))), m_showsEmpty(new QCheckBox(tr("Empty strings"))),
      m_replacement(new QLineEdit), m_list(new QTreeView), m_emptyLabel(hintLabel()),
      m_pane(new StringPane(workbench, project)), m_refresher(*this, [this] { listStrings(true); }) {
    auto* listAndPane = new QSplitter(Qt::Vertical);
    listAndPane->addWidget(m_list);
    listAndPane->addWidget(m_pane);
    listAndPane->setStretchFactor(0, 1);
    listAndPane->setChildrenCollapsible(false);
    listAndPane->setSizes({400, 180});
    auto* right = new QVBoxLayout(new QWidget);
    right->setContentsMargins({});
    right->addLayout(makeControls());
    right->addWidget(listAndPane, 1);
    auto* sides = new QSplitter;
    sides->addWidget(m_blocks);
    sides->addWidget(right->parentWidget());
    sides->setStretchFactor(1, 1);
    sides->setSizes({240, 800});
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(sides);
    setUpList();

    const auto relist = [this] { listStrings(false); };
    connect(m_blocks, &BlockTree::currentItemChanged, this, relist);
    connect(m_search, &QLineEdit::textChanged, this, relist);
    connect(m_matchesCase, &QCheckBox::toggled, this, relist);
    connect(m_isWholeWords, &QCheckBox::toggled, this, relist);
    connect(m_showsEmpty, &QCheckBox::toggled, this, relist);
    connect(m_search, &QLineEdit::returnPressed, m_list, qOverload<>(&QWidget::setFocus));
    connect(m_replacement, &QLineEdit::returnPressed, m_replace, &QPushButton::click);
    connect(&m_editor, &Editor::edited, this, [this] { m_refresher.request(); });
    connect(&m_project, &Project::artChanged, this, [this] { m_refresher.request(); });
    connect(bindKeys(addAction(QString()), PanelKey::Search), &QAction::triggered, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    m_refresher.flush();
    m_search->setFocus();
}

QLayout* TextPage::makeControls() {
    auto* grid = new QGridLayout;
    const auto addButton = [&](const char* name, const QString& text, int row, int column, auto run) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, run);
        grid->addWidget(button, row, column);
        return button;
    };
    m_search->setObjectName("search");
    m_replacement->setObjectName("replacement");
    m_replacement->setPlaceholderText(tr("Replace with"));
    m_replacement->setAccessibleName(m_replacement->placeholderText());
    grid->addWidget(m_search, 0, 0);
    grid->addWidget(m_matchesCase, 0, 1);
    grid->addWidget(m_isWholeWords, 0, 2);
    grid->addWidget(m_replacement, 1, 0);
    grid->addWidget(m_showsEmpty, 1, 4);
    m_replace = addButton("replace", tr("Replace"), 1, 1, [this] { replace(false); });
    m_replaceAll = addButton("replaceAll", tr("Replace All"), 1, 2, [this] { replace(true); });
    m_add = addButton("addString", tr("Add String"), 1, 5, [this] { addString(); });
    addButton("exportText", tr("Export…"), 0, 4, [this] {
        exportTextFile(m_editor, m_project, *this);
    })->setToolTip(tr("All text, as CSV or PO"));
    addButton("importText", tr("Import…"), 0, 5, [this] {
        importTextFile(m_editor, m_project, *this);
    })->setToolTip(tr("A translation, as CSV or PO"));
    m_replace->setToolTip(tr("In the chosen string, and go on to the next"));
    m_replaceAll->setToolTip(tr("In all strings that are listed"));
    m_add->setToolTip(tr("Takes a free string in the block that is chosen at the left"));
    m_showsEmpty->setToolTip(tr("Also list the empty strings of the block that is chosen at the left"));
    grid->setColumnStretch(0, 1);
    grid->setColumnMinimumWidth(3, 24);
    return grid;
}

void TextPage::setUpList() {
    m_list->setObjectName("strings");
    m_list->setAccessibleName(tr("Strings"));
    m_list->setModel(&m_model);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAlternatingRowColors(true);
    m_list->setAllColumnsShowFocus(true);
    m_list->setColumnWidth(StringListModel::Number, fontMetrics().horizontalAdvance("0000/000") + 16);
    m_list->setColumnWidth(StringListModel::Meaning, 220);
    m_emptyLabel->setAlignment(Qt::AlignCenter);
    (new QVBoxLayout(m_list->viewport()))->addWidget(m_emptyLabel);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this] { m_pane->showString(currentString()); });
    connect(m_list, &QTreeView::activated, m_pane, qOverload<>(&QWidget::setFocus));
}

uw::TextQuery TextPage::query() const {
    return {m_search->text(), m_matchesCase->isChecked(), m_isWholeWords->isChecked()};
}

std::optional<uw::StringId> TextPage::currentString() const {
    const QModelIndex index = m_list->currentIndex();
    return index.isValid() ? std::optional(uw::stringOfRow(m_model.strings().at(index.row()))) : std::nullopt;
}

void TextPage::listStrings(bool keepsCurrent) {
    if (!keepsCurrent) {
        m_pane->commitTyping();
    }
    uw::GameText& text = m_project.part<uw::GameText>();
    const std::vector<uw::StringId> found = uw::findText(text, query());
    m_blocks->showCounts(found);
    const auto block = m_blocks->chosenBlock();
    const auto current = currentString();

    m_showsEmpty->setEnabled(block && m_search->text().isEmpty());
    const bool listsAll = m_showsEmpty->isEnabled() && m_showsEmpty->isChecked();
    std::set<RowId> listed;
    for (int index = 0; block && listsAll && index < text.block(*block).size(); ++index) {
        listed.insert(listed.end(), uw::rowOfString({*block, index}));
    }
    for (const uw::StringId id : found) {
        if (m_blocks->isChosen(id.block)) {
            listed.insert(listed.end(), uw::rowOfString(id));
        }
    }
    const bool hasMatches = !listed.empty() && !m_search->text().isEmpty();
    if (keepsCurrent && current && text.get(*current)) {
        listed.insert(uw::rowOfString(*current));
    }
    m_model.setStrings({listed.begin(), listed.end()}, !block);
    if (!m_list->currentIndex().isValid()) {
        const QModelIndex kept = current ? m_model.indexOf(*current) : QModelIndex();
        m_list->setCurrentIndex(kept.isValid() ? kept : m_model.index(0, StringListModel::Text));
    }
    m_pane->showString(currentString());

    const auto hasMeaning = [this](RowId row) {
        return !uw::meaningOfString(m_project, uw::stringOfRow(row)).isEmpty();
    };
    m_list->setColumnHidden(StringListModel::Meaning, block && std::ranges::none_of(listed, hasMeaning));
    m_replace->setEnabled(hasMatches);
    m_replaceAll->setEnabled(hasMatches);
    m_add->setEnabled(block.has_value());
    m_emptyLabel->setVisible(listed.empty());
    m_emptyLabel->setText(found.empty() ? tr("No string has these words. Try fewer.")
                                        : tr("Nothing here. Choose “All text” to see what the other blocks have."));
}

void TextPage::select(uw::StringId id) {
    listStrings(false);
    if (!m_model.indexOf(id).isValid()) {
        m_search->clear();
        m_blocks->choose(id.block);
        m_showsEmpty->setChecked(!m_model.indexOf(id).isValid() || m_showsEmpty->isChecked());
    }
    if (const QModelIndex index = m_model.indexOf(id); index.isValid()) {
        m_list->setCurrentIndex(index);
        m_list->scrollTo(index);
    }
}

void TextPage::replace(bool isAll) {
    m_editor.settle();
    m_refresher.flush();
    uw::GameText& text = m_project.part<uw::GameText>();
    const int row = m_list->currentIndex().row();
    std::vector<uw::StringId> strings;
    for (int each = 0; each < m_model.rowCount(); ++each) {
        const uw::StringId id = uw::stringOfRow(m_model.strings()[each]);
        if ((isAll || each == row) && query().indexIn(text.get(id).value_or(QString())) >= 0) {
            strings.push_back(id);
        }
    }
    if (!m_editor.perform(tr("Replace “%1” with “%2”").arg(m_search->text(), m_replacement->text()),
                          [&] { uw::replaceText(text, strings, query(), m_replacement->text()); })) {
        return;
    }
    if (!isAll && row + 1 < m_model.rowCount()) {
        m_list->setCurrentIndex(m_model.index(row + 1, StringListModel::Text));
    }
    m_editor.inform(tr("Replaced in %n string(s).", nullptr, static_cast<int>(strings.size())));
}

void TextPage::addString() {
    uw::GameText& text = m_project.part<uw::GameText>();
    const int block = m_blocks->chosenBlock().value();
    const QStringList strings = text.block(block);
    const std::map<int, int> uses = uw::wordingCounts(m_project, block);
    uw::StringId id{block, strings.isEmpty() ? 0 : 1};
    while (id.index < strings.size() && (!strings[id.index].isEmpty() || uses.contains(id.index))) {
        ++id.index;
    }
    if (m_editor.perform(tr("Add string %1").arg(uw::keyOfString(id)), [&] { text.set(id, {}); })) {
        select(id);
        m_pane->setFocus();
    }
}

} // namespace stygian
