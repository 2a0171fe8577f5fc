#include "widgets/games/underworld/traps/RecipePanel.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/map/OverlayPainter.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/workbench/controls/FieldForm.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace stygian {

RecipePanel::RecipePanel(UwWorkbench game)
    : m_game(game), m_editor(game.editor()), m_choice(new QComboBox), m_description(hintLabel()),
      m_pointButton(new QPushButton(lineIcon("pick"), tr("Point Out"))), m_buildButton(new QPushButton(tr("Build"))),
      m_column(new QVBoxLayout(this)) {
    m_choice->setAccessibleName(tr("Recipe"));
    m_choice->setMaxVisibleItems(16);
    m_pointButton->setObjectName("pointOut");
    m_pointButton->setToolTip(tr("Click each of the recipe's tiles on the map, in turn"));
    m_buildButton->setObjectName("build");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_pointButton);
    buttons->addWidget(m_buildButton);
    m_column->setContentsMargins(6, 4, 6, 4);
    m_column->addWidget(m_choice);
    m_column->addWidget(m_description);
    m_column->addLayout(buttons);
    m_column->addStretch();

    connect(m_choice, &QComboBox::activated, this, [this](int index) { start(index); });
    connect(m_pointButton, &QPushButton::clicked, this, [this] { start(m_choice->currentIndex()); });
    connect(m_buildButton, &QPushButton::clicked, this, &RecipePanel::build);
    connect(&m_editor, &Editor::projectChanged, this, &RecipePanel::listRecipes);
}

const uw::Recipe& RecipePanel::recipe() const {
    return m_recipes.at(m_choice->currentIndex());
}

void RecipePanel::listRecipes() {
    auto* project = m_game.project();
    m_recipes = project != nullptr ? uw::recipesFor(*project) : std::vector<uw::Recipe>();
    m_choice->clear();
    for (const uw::Recipe& each : m_recipes) {
        m_choice->addItem(each.name);
    }
    showRecipe();
}

void RecipePanel::showRecipe() {
    if (m_form != nullptr) {
        std::exchange(m_form, nullptr)->discard();
    }
    m_values.clear();
    m_editor.view().setMarks("recipe", {});
    if (m_recipes.empty()) {
        return;
    }
    std::vector<FieldForm::Row> rows;
    for (const uw::RecipeInput& input : recipe().inputs) {
        rows.push_back({&input.field, false});
        if (input.initial) {
            m_values[input.field.id] = *input.initial;
        }
    }
    m_description->setText(recipe().description);
    m_form = new FieldForm(rows, m_editor, tr("not chosen"));
    m_column->insertWidget(2, m_form);
    connect(m_form, &FieldForm::edited, this, &RecipePanel::setValue);
    showValues();
}

void RecipePanel::start(std::size_t index) {
    const bool isSameRecipe = m_form != nullptr && m_description->text() == m_recipes.at(index).description;
    m_choice->setCurrentIndex(static_cast<int>(index));
    if (isSameRecipe) {
        std::erase_if(m_values, [](const auto& entry) { return !entry.second.isOfKind(FieldKind::Number); });
        showValues();
    } else {
        showRecipe();
    }
    askForNextPlace();
}

void RecipePanel::setValue(const QString& id, const FieldValue& value) {
    m_values[id] = value;
    const auto input =
        std::ranges::find(recipe().inputs, id, [](const uw::RecipeInput& each) { return each.field.id; });
    if (!input->field.isNumeric()) {
        m_level = m_editor.level()->id();
    }
    if (!input->levelInput.isEmpty()) {
        m_values[input->levelInput] = raw(m_level);
    }
    showValues();
}

void RecipePanel::askForNextPlace() {
    for (const uw::RecipeInput& input : recipe().inputs) {
        if (!m_values.contains(input.field.id)) {
            const auto onPicked = [this, id = input.field.id](const FieldValue& value) {
                setValue(id, value);
                askForNextPlace();
            };
            m_editor.tools().pick({input.field.kind, input.field.label, onPicked, false});
            return;
        }
    }
    m_editor.inform(tr("That is all it needs. Press Build."));
    m_buildButton->setFocus();
}

void RecipePanel::showValues() {
    const auto valueOf = [this](const QString& id) {
        return m_values.contains(id) ? std::optional(m_values.at(id)) : std::nullopt;
    };
    m_form->show(valueOf);
    m_buildButton->setEnabled(m_values.size() == recipe().inputs.size());
    std::vector<MapMark> marks;
    for (const uw::RecipeInput& input : recipe().inputs) {
        if (const auto value = valueOf(input.field.id); value && !input.field.isNumeric()) {
            const LevelId level =
                input.levelInput.isEmpty() ? m_level : static_cast<LevelId>(m_values.at(input.levelInput).number());
            marks.push_back({level, input.field.kind == FieldKind::Area ? value->area() : Area::of(value->cell()),
                             overlayColours::link, input.field.label});
        }
    }
    m_editor.view().setMarks("recipe", marks);
}

void RecipePanel::build() {
    m_form->commitTyping();
    auto* level = m_game.level(m_level);
    uw::Slot first{};
    if (level != nullptr &&
        m_editor.perform(recipe().name, [&] { first = uw::applyRecipe(recipe(), *level, m_values); })) {
        m_editor.goTo(m_level, Selection::of(uw::thingOf(first)));
        m_editor.inform(tr("Built: %1").arg(recipe().name));
        showRecipe();
    }
}

void RecipePanel::hideEvent(QHideEvent* /*event*/) {
    if (m_form != nullptr) {
        m_editor.view().setMarks("recipe", {});
    }
}

} // namespace stygian
