#include "widgets/workbench/controls/FieldEditor.h"

#include "editor-core/editing/ToolBox.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/workbench/controls/TextBox.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <QListView>
#include <QPointer>
#include <QSpinBox>
#include <QToolButton>
#include <QWheelEvent>

namespace stygian {
namespace {

/// Scrolling a form must not change the values that pass under the pointer.
template <typename Control>
class WheelNeedsFocus : public Control {
public:
    WheelNeedsFocus() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (this->hasFocus()) {
            Control::wheelEvent(event);
        } else {
            event->ignore();
        }
    }
};

class NumberEditor final : public FieldEditor {
public:
    explicit NumberEditor(const FieldInfo& field)
        : m_box(new WheelNeedsFocus<QSpinBox>), m_minimum(field.minimum), m_maximum(field.maximum) {
        embed(m_box);
        m_box->setKeyboardTracking(false);
        m_box->setRange(m_minimum, m_maximum);
        connect(m_box->findChild<QLineEdit*>(), &QLineEdit::textEdited, this, [this] { m_isTyping = true; });
        connect(m_box, &QSpinBox::editingFinished, this, &NumberEditor::commitTyping);
        connect(m_box, &QSpinBox::valueChanged, this,
                [this](int value) { emit edited(value, !std::exchange(m_isTyping, false)); });
    }

    void show(const std::optional<FieldValue>& value) override {
        if (m_isTyping) {
            return;
        }
        const QSignalBlocker blocker(m_box);
        // A file can hold a value that the editor would not write. Show it as it is.
        const int number = value ? value->number() : m_minimum - 1;
        m_box->setRange(std::min(m_minimum, number), std::max(m_maximum, number));
        m_box->setSpecialValueText(value ? QString() : noValue());
        m_box->setValue(number);
    }

    void commitTyping() override {
        if (m_isTyping) {
            m_box->interpretText();
            m_isTyping = false;
        }
    }

private:
    QSpinBox* m_box;
    int m_minimum;
    int m_maximum;
    bool m_isTyping = false;
};

class FlagEditor final : public FieldEditor {
public:
    FlagEditor() : m_box(new QCheckBox) {
        embed(m_box);
        connect(m_box, &QCheckBox::clicked, this, [this](bool isChecked) { emit edited(int(isChecked), false); });
    }

    void show(const std::optional<FieldValue>& value) override {
        m_box->setCheckState(!value ? Qt::PartiallyChecked : value->number() != 0 ? Qt::Checked : Qt::Unchecked);
        m_box->setTristate(!value);
    }

private:
    QCheckBox* m_box;
};

class ChoiceEditor final : public FieldEditor {
public:
    explicit ChoiceEditor(const FieldInfo& field) : m_choices(field.choices), m_box(new WheelNeedsFocus<QComboBox>) {
        constexpr int longestBrowsedList = 70;
        embed(m_box);
        m_box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_box->setMinimumContentsLength(7);
        m_box->setMaxVisibleItems(20);

        m_box->view()->setMinimumWidth(240);
        listChoices();
        if (m_box->count() > longestBrowsedList) {
            m_box->setEditable(true);
            m_box->setInsertPolicy(QComboBox::NoInsert);
            m_box->completer()->setCompletionMode(QCompleter::PopupCompletion);
            m_box->completer()->setFilterMode(Qt::MatchContains);
        }
        connect(m_box, &QComboBox::activated, this,
                [this](int index) { emit edited(m_box->itemData(index).toInt(), false); });
    }

    void show(const std::optional<FieldValue>& value) override {
        listChoices();
        if (value && m_box->findData(value->number()) < 0) {
            m_box->addItem(FieldEditor::tr("unknown (%1)").arg(value->number()), value->number());
        }
        m_box->setPlaceholderText(noValue());
        m_box->setCurrentIndex(value ? m_box->findData(value->number()) : -1);
        m_box->setToolTip(plainToolTip(m_box->currentText()));
        if (m_box->isEditable() && !m_box->hasFocus()) {
            m_box->lineEdit()->setCursorPosition(0);
        }
    }

    void commitTyping() override {
        if (m_box->isEditable() && m_box->lineEdit()->isModified()) {
            m_box->lineEdit()->setModified(false);
            if (const int index = m_box->findText(m_box->currentText().simplified(), Qt::MatchFixedString);
                index >= 0) {
                emit edited(m_box->itemData(index).toInt(), false);
            }
        }
    }

    void forgetChoices() override { m_listed.clear(); }

private:
    /// Names can change with any edit, as when a key is moved.
    void listChoices() {
        const std::vector<Choice> choices = m_choices();
        const auto isSame = [](const Choice& a, const Choice& b) { return a.value == b.value && a.label == b.label; };
        if (!std::ranges::equal(choices, m_listed, isSame)) {
            m_listed = choices;
            m_box->clear();
            for (const Choice& choice : choices) {
                m_box->addItem(pictureIcon(choice.picture), choice.label, choice.value);
            }
        }
    }

    std::function<std::vector<Choice>()> m_choices;
    std::vector<Choice> m_listed;
    QComboBox* m_box;
};

/// Text and tiles are typed. Tiles, areas and things can be pointed out on the map.
class LineEditor final : public FieldEditor {
public:
    LineEditor(const FieldInfo& field, Editor& editor) : m_field(field), m_editor(editor), m_line(new QLineEdit) {
        embed(m_line);
        m_line->setReadOnly(field.kind == FieldKind::Area || field.kind == FieldKind::Thing);
        connect(m_line, &QLineEdit::editingFinished, this, &LineEditor::commitTyping);
        if (field.kind == FieldKind::Text) {
            return;
        }
        auto* button = new QToolButton;
        button->setIcon(lineIcon("pick"));
        button->setToolTip(FieldEditor::tr("Point it out on the map"));
        button->setAccessibleName(button->toolTip());
        layout()->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this] {
            const auto deliver = [self = QPointer<LineEditor>(this)](const FieldValue& value) {
                if (self) {
                    emit self->edited(value, false);
                }
            };
            m_editor.tools().pick({m_field.kind, m_field.label, deliver});
        });
    }

    void show(const std::optional<FieldValue>& value) override {
        if (m_line->isModified()) {
            return;
        }
        const auto thing = value && m_field.kind == FieldKind::Thing ? value->thing() : std::nullopt;
        m_shown = thing ? m_editor.level()->nameOf(*thing) : value ? m_field.format(*value) : QString();
        m_line->setText(m_shown);
        m_line->setPlaceholderText(value ? QString() : noValue());
    }

    void commitTyping() override {
        if (!m_line->isModified()) {
            return;
        }
        const QString text = m_line->text();
        m_line->setText(m_shown);
        if (m_field.kind == FieldKind::Text) {
            emit edited(text, false);
        } else if (const auto cell = Cell::fromText(text)) {
            emit edited(*cell, false);
        } else {
            emit m_editor.refused(FieldEditor::tr("“%1” is not a tile. Type it as x,y.").arg(text));
        }
    }

private:
    FieldInfo m_field;
    Editor& m_editor;
    QLineEdit* m_line;
    QString m_shown;
};

class LongTextEditor final : public FieldEditor {
public:
    explicit LongTextEditor(Editor& editor) : m_box(new TextBox(editor)) {
        constexpr int lines = 4;
        embed(m_box);
        m_box->setFixedHeight(lines * fontMetrics().lineSpacing() + 12);
        connect(m_box, &TextBox::entered, this, [this](const QString& text) { emit edited(text, true); });
    }

    void show(const std::optional<FieldValue>& value) override {
        m_box->showText(value ? value->text() : QString());
        m_box->setPlaceholderText(value ? FieldEditor::tr("Type it here.") : noValue());
    }

    void commitTyping() override { m_box->commitTyping(); }

private:
    TextBox* m_box;
};

} // namespace

FieldEditor* FieldEditor::create(const FieldInfo& field, Editor& editor, const QString& noValue) {
    FieldEditor* created = nullptr;
    switch (field.kind) {
    case FieldKind::Number:
        created = new NumberEditor(field);
        break;
    case FieldKind::Flag:
        created = new FlagEditor;
        break;
    case FieldKind::Choice:
    case FieldKind::Texture:
        created = new ChoiceEditor(field);
        break;
    default:
        if (isLongText(field)) {
            created = new LongTextEditor(editor);
        } else {
            created = new LineEditor(field, editor);
        }
    }
    created->m_noValue = noValue;
    created->setObjectName(field.id);
    created->setToolTip(plainToolTip(field.help));
    created->focusProxy()->setAccessibleName(field.label);
    return created;
}

void FieldEditor::embed(QWidget* control) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(control, 1);
    setFocusProxy(control);
}

} // namespace stygian
