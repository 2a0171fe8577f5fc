#include "widgets/features/tools/BrushBar.h"

#include "editor-core/editing/ToolBox.h"
#include "widgets/workbench/controls/FieldEditor.h"

#include <QCheckBox>
#include <QLabel>
#include <QLayout>
#include <QSpinBox>

namespace stygian {
namespace {

/// Stands in a list of entries for a texture of the brush that the level lacks.
constexpr int unmappedTexture = -1;

/// What the bar shows for a property: nothing where it paints at random.
std::optional<int> shownValue(const Editor& editor, const QString& id) {
    const Brush::Property property = Brush(editor.tools().brush())[id];
    if (property.textures.empty()) {
        return property.values.size() == 1 ? std::optional(property.values.front()) : std::nullopt;
    }
    if (property.textures.size() > 1) {
        return std::nullopt;
    }
    const CellField& field = *findField(editor.level()->cellFields(), id);
    for (int value = field.minimum; value <= field.maximum; ++value) {
        if (textureOf(*editor.level(), field, value) == property.textures.front()) {
            return value;
        }
    }
    return unmappedTexture;
}

std::vector<Choice> brushTextureChoices(const Editor& editor, const QString& id) {
    const CellField& field = *findField(editor.level()->cellFields(), id);
    std::vector<Choice> choices = field.choices();
    if (shownValue(editor, id) == unmappedTexture) {
        const TextureId texture = editor.tools().brush().properties.at(id).textures.front();
        const auto* list = editor.level()->ability<TextureList>();
        choices
            .emplace_back(list != nullptr ? list->textureChoice(field, texture) : Choice{0, field.format(raw(texture))})
            .value = unmappedTexture;
    }
    return choices;
}

} // namespace

BrushBar::BrushBar(Editor& editor) : QToolBar(tr("Brush bar")), m_editor(editor) {
    setObjectName("brushBar");
    setMovable(false);
    layout()->setSpacing(5);
    connect(&editor, &Editor::projectClosing, this, &BrushBar::removeControls);
    connect(&editor, &Editor::levelChanged, this, &BrushBar::followLevel);
    connect(&editor.tools(), &ToolBox::brushChanged, this, &BrushBar::showBrush);
}

void BrushBar::removeControls() {
    m_properties.clear();
    m_size = nullptr;
    qDeleteAll(actions());
}

/// A project's levels all have the same fields. New controls would have the whole window laid out again.
void BrushBar::followLevel() {
    if (m_editor.level() == nullptr) {
        removeControls();
        return;
    }
    if (m_size == nullptr) {
        build();
    }
    for (const Property& property : m_properties) {
        property.value->forgetChoices();
    }
    showBrush();
}

void BrushBar::build() {
    m_size = new QSpinBox;
    m_size->setObjectName("brushSize");
    m_size->setRange(1, Brush::largestSize);
    m_size->setAccessibleName(tr("Brush size"));
    auto* label = new QLabel(tr("Brush size"));
    label->setIndent(4);
    addWidget(label);
    addWidget(m_size);
    connect(m_size, &QSpinBox::valueChanged, this, [this](int size) {
        Brush brush = m_editor.tools().brush();
        brush.size = size;
        m_editor.tools().setBrush(brush);
    });
    for (const CellField& field : m_editor.level()->cellFields()) {
        if (!field.isRaw && field.set) {
            addProperty(field);
        }
    }
}

void BrushBar::addProperty(const CellField& field) {
    // On its own, a flag's box would look like a second tick.
    FieldInfo shown = field;
    if (field.kind == FieldKind::Flag) {
        shown.kind = FieldKind::Choice;
        shown.choices = [] { return numberedChoices({tr("off"), tr("on")}); };
    } else if (field.kind == FieldKind::Texture) {
        shown.choices = [this, id = field.id] { return brushTextureChoices(m_editor, id); };
    } else if (field.choices) {
        shown.choices = [this, id = field.id] { return findField(m_editor.level()->cellFields(), id)->choices(); };
    }
    const Property property{field.id, new QCheckBox(field.label),
                            FieldEditor::create(shown, m_editor, tr("at random"))};
    property.tick->setObjectName(field.id + "Tick");
    property.tick->setToolTip(tr("Whether the painting tools change this"));
    property.tick->setFocusPolicy(Qt::TabFocus);
    // Underworld's many fields leave little room.
    const int listLetters = m_editor.project()->has(Trait::Heights) ? 24 : 40;
    const int letters = field.kind == FieldKind::Flag ? 8 : field.kind == FieldKind::Number ? 7 : listLetters;
    property.value->setFixedWidth(letters * fontMetrics().averageCharWidth());
    addSeparator();
    addWidget(property.tick);
    addWidget(property.value);
    m_properties.push_back(property);

    connect(property.tick, &QCheckBox::clicked, this, [this, id = field.id](bool isTicked) {
        Brush brush = m_editor.tools().brush();
        brush[id].isTicked = isTicked;
        m_editor.tools().setBrush(brush);
    });
    connect(property.value, &FieldEditor::edited, this, [this, id = field.id](const FieldValue& value) {
        Brush brush = m_editor.tools().brush();
        if (value.number() != unmappedTexture) {
            brush[id] = {true, {value.number()}};
        }
        m_editor.tools().setBrush(brush);
    });
    connect(&m_editor, &Editor::settling, property.value, &FieldEditor::commitTyping);
}

void BrushBar::showBrush() {
    Brush brush = m_editor.tools().brush();
    for (const Property& property : m_properties) {

        property.tick->setChecked(brush[property.id].isTicked);
        property.value->show(shownValue(m_editor, property.id));
    }
    if (m_size != nullptr) {
        m_size->setValue(brush.size);
    }
}

} // namespace stygian
