#pragma once

#include "editor-core/editing/Inspection.h"
#include "widgets/common/Refresher.h"
#include "widgets/workbench/Workbench.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace stygian {

class FieldForm;
class RelationLinks;

/// Shows and edits the fields of the selection.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Editor& editor);
    /// For things of the inventory, which `inspect` names. It shows `advice` while there are none.
    Inspector(Editor& editor, Level& inventory, const QString& advice);

    void inspect(Selection selection);

    /// For a feature's own control, which shows and hides itself.
    void addBelowSummary(QWidget* control);
    /// Shows the latest state now instead of soon.
    void flush() { m_refresher.flush(); }
    /// For what another feature says of the selection, below the fields.
    void addSection(QWidget* section);

signals:
    /// With the thing, if just one is shown.
    void refreshed(std::optional<stygian::ThingId> thing);

private:
    Inspector(Editor& editor, Level* inventory, QString advice);

    void leaveSelection();
    void dropForms();
    void refresh();
    void addForm(bool isRaw);
    void commitTyping();

    Editor& m_editor;
    /// Null where it follows the editor's level and selection.
    Level* m_inventory;
    Selection m_carried;
    QString m_advice;
    /// What the forms show, and what a value typed into them is for.
    std::optional<Inspection> m_inspection;
    std::vector<Inspection::Entry> m_entries;
    std::vector<FieldForm*> m_forms;
    QLabel* m_icon;
    QLabel* m_title;
    QLabel* m_summary;
    RelationLinks* m_relations;
    QToolButton* m_rawToggle;
    QVBoxLayout* m_column;
    Refresher m_refresher;
};

void installInspector(Workbench& workbench);

} // namespace stygian
