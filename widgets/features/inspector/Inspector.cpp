#include "widgets/features/inspector/Inspector.h"

#include "editor-core/io/Tr.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/inspector/RelationLinks.h"
#include "widgets/features/inspector/TileTable.h"
#include "widgets/workbench/controls/FieldForm.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace stygian {

Inspector::Inspector(Editor& editor)
    : Inspector(editor, nullptr, tr("Click a tile or an object, on the map or in 3D, to see and change its fields.")) {
    connect(&editor, &Editor::selectionChanged, this, &Inspector::leaveSelection);
    connect(&editor, &Editor::levelEdited, this, [this] { m_refresher.request(); });
    connect(&editor, &Editor::levelChanged, this, &Inspector::dropForms);
}

Inspector::Inspector(Editor& editor, Level& inventory, const QString& advice) : Inspector(editor, &inventory, advice) {
    connect(&editor, &Editor::edited, this, [this] {
        std::erase_if(m_carried.things, [this](ThingId id) { return m_inventory->thing(id) == nullptr; });
        m_refresher.request();
    });
    connect(editor.project(), &Project::artChanged, this, &Inspector::dropForms);
}

Inspector::Inspector(Editor& editor, Level* inventory, QString advice)
    : m_editor(editor), m_inventory(inventory), m_advice(std::move(advice)), m_icon(new QLabel), m_title(plainLabel()),
      m_summary(plainLabel()), m_relations(new RelationLinks(editor)), m_rawToggle(new QToolButton),
      m_column(new QVBoxLayout(this)), m_refresher(*this, [this] { refresh(); }) {
    QFont bold = font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_title->setObjectName("title");
    m_summary->setObjectName("summary");
    m_rawToggle->setObjectName("rawToggle");
    m_rawToggle->setText(tr("Raw fields"));
    m_rawToggle->setCheckable(true);
    m_rawToggle->setAutoRaise(true);
    m_rawToggle->setArrowType(Qt::RightArrow);
    m_rawToggle->setIconSize({10, 10});
    m_rawToggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    auto* header = new QHBoxLayout;
    header->addWidget(m_icon);
    header->addWidget(m_title, 1);
    m_column->setContentsMargins(6, 4, 6, 4);
    m_column->addLayout(header);
    m_column->addWidget(m_summary);
    m_column->addWidget(m_relations);
    m_column->addWidget(m_rawToggle);
    m_column->addStretch();

    connect(m_rawToggle, &QToolButton::toggled, this, [this](bool isOpen) {
        m_rawToggle->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        commitTyping();
        dropForms();
        refresh();
    });
    connect(&editor, &Editor::settling, this, &Inspector::commitTyping);
    connect(&editor, &Editor::projectClosing, this, &Inspector::dropForms);
}

void Inspector::inspect(Selection selection) {
    m_carried = std::move(selection);
    leaveSelection();
}

void Inspector::addSection(QWidget* section) {
    m_column->insertWidget(m_column->indexOf(m_rawToggle), section);
}

void Inspector::commitTyping() {
    for (FieldForm* form : std::vector(m_forms)) {
        form->commitTyping();
    }
}

void Inspector::addBelowSummary(QWidget* control) {
    m_column->insertWidget(m_column->indexOf(m_summary) + 1, control);
}

void Inspector::leaveSelection() {
    commitTyping();
    m_refresher.request();
}

void Inspector::dropForms() {
    for (FieldForm* form : std::exchange(m_forms, {})) {
        form->discard();
    }
    m_entries.clear();
    m_inspection.reset();
    m_refresher.request();
}

void Inspector::addForm(bool isRaw) {
    std::vector<FieldForm::Row> rows;
    for (const auto& [field, isReadOnly] : m_entries) {
        if (field->isRaw == isRaw) {
            rows.push_back({field, isReadOnly});
        }
    }
    auto* form = new FieldForm(rows, m_editor, tr("mixed"));
    connect(form, &FieldForm::edited, this, [this](const QString& id, const FieldValue& value, bool isStep) {
        m_inspection->assign(id, value, isStep);
        m_refresher.request(); // A refused value must leave its box too.
    });
    m_column->insertWidget(isRaw ? m_column->indexOf(m_rawToggle) + 1 : m_column->indexOf(m_relations), form);
    m_forms.push_back(form);
}

void Inspector::refresh() {
    const Inspection inspection =
        m_inventory != nullptr ? Inspection(m_editor, m_inventory, m_carried) : Inspection(m_editor);
    const Level* level = m_inventory != nullptr ? m_inventory : m_editor.level();
    const std::vector<Inspection::Entry> entries = inspection.entries();
    if (entries != m_entries) {
        dropForms();
        m_entries = entries;
        addForm(false);
        if (m_rawToggle->isChecked()) {
            addForm(true);
        }
    }
    m_inspection = inspection;
    for (FieldForm* form : m_forms) {
        form->show([&](const QString& id) { return inspection.value(id); });
    }

    const auto thing = inspection.singleThing();
    m_title->setText(inspection.isEmpty() ? QString() : capitalised(inspection.title()));
    // Relations lead to places on the map.
    m_relations->show(thing && m_inventory == nullptr ? level->relations(*thing) : std::vector<Relation>());
    m_title->setVisible(!inspection.isEmpty());
    m_icon->setVisible(thing.has_value());
    if (thing) {
        m_icon->setPixmap(pictureIcon(level->thing(*thing)->icon).pixmap(QSize(28, 28), devicePixelRatio()));
    }
    m_summary->setText(inspection.isEmpty() ? m_advice : thing ? level->describe(*thing) : QString());
    m_summary->setForegroundRole(inspection.isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
    m_summary->setVisible(!m_summary->text().isEmpty());
    m_rawToggle->setVisible(!inspection.isEmpty());
    emit refreshed(thing);
}

void installInspector(Workbench& workbench) {
    workbench.addDock("inspector", Inspector::tr("Inspector"),
                      scrollable(workbench.provide(new Inspector(workbench.editor()))), DockPlace::TopRight);
    workbench.addDock("tileTable", Inspector::tr("Tile Table"), new TileTable(workbench.editor()), DockPlace::Bottom,
                      false);
}

} // namespace stygian
