#include "widgets/features/objects/FindPanel.h"

#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/features/objects/FieldPicker.h"
#include "widgets/workbench/controls/ThingRows.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace stygian {

FindPanel::FindPanel(Editor& editor)
    : OutlinePanel(editor, new OutlineModel({tr("Object"), tr("Tile")}), {}), m_words(searchField(tr("Name"))),
      m_category(new QComboBox), m_test(new QComboBox), m_condition(new FieldPicker(editor, tr("Any field"), m_test)),
      m_replacement(new FieldPicker(editor, tr("Field to set"), new QLabel(tr("to")))), m_count(hintLabel()),
      m_replaceButton(new QPushButton(tr("Replace All"))) {
    m_category->setAccessibleName(tr("Kind"));
    m_category->addItem(tr("Any kind"));
    for (const Category category : allCategories) {
        m_category->addItem(categoryName(category));
    }
    m_test->addItems({tr("is"), tr("is not"), tr("is below"), tr("is above")});
    m_replacement->setObjectName("replacement");
    m_replaceButton->setObjectName("replaceAll");
    setFocusProxy(m_words);

    auto* findRow = new QHBoxLayout;
    findRow->addWidget(m_words, 1);
    findRow->addWidget(m_category);
    findRow->addWidget(m_condition);
    auto* replaceRow = new QHBoxLayout;
    m_count->setIndent(4);
    replaceRow->addWidget(m_count, 1);
    replaceRow->addWidget(m_replacement);
    replaceRow->addWidget(m_replaceButton);
    column().insertLayout(0, findRow);
    column().addLayout(replaceRow);

    connect(m_words, &QLineEdit::textChanged, this, &FindPanel::requestRefresh);
    connect(m_category, &QComboBox::currentIndexChanged, this, &FindPanel::requestRefresh);
    connect(m_test, &QComboBox::currentIndexChanged, this, &FindPanel::requestRefresh);
    connect(m_condition, &FieldPicker::changed, this, &FindPanel::requestRefresh);
    connect(m_replacement, &FieldPicker::changed, this, &FindPanel::requestRefresh);
    connect(&editor, &Editor::edited, this, &FindPanel::requestRefresh);
    connect(m_replaceButton, &QPushButton::clicked, this, &FindPanel::replaceAll);
}

ThingQuery FindPanel::query() const {
    const int category = m_category->currentIndex() - 1;
    return {m_words->text(), category < 0 ? std::nullopt : std::optional(allCategories[category]),
            m_condition->fieldId(), static_cast<ThingQuery::Test>(m_test->currentIndex()), m_condition->value()};
}

std::vector<OutlineRow> FindPanel::buildRows() {
    Project& project = *editor().project();
    m_condition->setFields(fieldsAmong(findThings(project, {query().words, query().category})));
    const std::vector<SearchResult> found =
        query().isEmpty() ? std::vector<SearchResult>() : findThings(project, query());
    std::vector<const ThingField*> settable = fieldsAmong(found);
    std::erase_if(settable, [](const ThingField* field) { return !field->set; });
    m_replacement->setFields(settable);
    m_replaceButton->setEnabled(!m_replacement->fieldId().isEmpty());
    m_count->setText(found.empty() ? QString() : tr("%n object(s) found", nullptr, static_cast<int>(found.size())));
    setEmptyText(query().isEmpty() ? tr("Type a name, or choose a kind or a field, to search all levels.")
                                   : tr("Nothing matches."));

    std::vector<OutlineRow> rows;
    constexpr std::size_t mostListed = 10'000;
    if (found.size() > mostListed) {
        m_count->setText(tr("%1; the first %2 are listed").arg(m_count->text()).arg(mostListed));
    }
    for (const auto [level, thing] : std::span(found).first(std::min(found.size(), mostListed))) {
        if (rows.empty() || rows.back().children.back().level != level->id()) {
            rows.push_back({.key = quint64(level->id()),
                            .texts = {project.levelName(level->id())},
                            .isDimmed = true,
                            .startsExpanded = true});
        }
        rows.back().children.push_back(rowOfThing(*level, thing));
    }
    return rows;
}

void FindPanel::replaceAll() {
    int count = 0;
    const auto replace = [&] {
        count = replaceIn(findThings(*editor().project(), query()), m_replacement->fieldId(), m_replacement->value());
    };
    if (editor().perform(tr("Replace in the search results"), replace)) {
        editor().inform(tr("Changed %n object(s).", nullptr, count));
    }
}

} // namespace stygian
