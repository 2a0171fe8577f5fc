#pragma once

#include "editor-core/editing/Editor.h"
#include "widgets/common/Refresher.h"

namespace stygian {

class FieldForm;

/// Some fields of one row as a form, which edits them and keeps itself up to date. It must go before the project does.
class SheetFields : public QWidget {
    Q_OBJECT

public:
    /// `subject` is what an undo step calls the row.
    SheetFields(Editor& editor, QString subject);

    void setFields(std::vector<RowField> fields, RowId row = {});
    void setFields(const Sheet& sheet, const QStringList& ids);
    /// The form is left alone while this is false, as when its row has gone.
    void setPrecondition(std::function<bool()> holds) { m_precondition = std::move(holds); }
    void commitTyping();

private:
    void refresh();
    void assign(const QString& id, const FieldValue& value, bool isStep);

    Editor& m_editor;
    QString m_subject;
    std::vector<RowField> m_fields;
    RowId m_row{};
    std::function<bool()> m_precondition = [] { return true; };
    FieldForm* m_form = nullptr;
    Refresher m_refresher;
};

/// In bold, above a group of controls.
QWidget* groupHeading(const QString& text);
/// In place of a page that has nothing to show.
QWidget* emptyPage(const QString& advice);

} // namespace stygian
