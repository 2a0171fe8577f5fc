#pragma once

#include "editor-core/editing/Editor.h"

#include <QWidget>

namespace stygian {

/// The control for one field, whatever its kind.
class FieldEditor : public QWidget {
    Q_OBJECT

public:
    /// Its object name is the field's id.
    static FieldEditor* create(const FieldInfo& field, Editor& editor, const QString& noValue = {});

    /// Whether it is a text with a `maximum` length of more than a line. Its control needs the whole width.
    static bool isLongText(const FieldInfo& field) { return field.kind == FieldKind::Text && field.maximum > 100; }

    /// Without a value it shows `noValue`. It leaves alone what the user is typing.
    virtual void show(const std::optional<FieldValue>& value) = 0;
    /// Emits `edited` for what has been typed and not yet entered.
    virtual void commitTyping() {}
    /// The next `show` fetches their pictures again, also where the names are the same.
    virtual void forgetChoices() {}

signals:
    /// `isStep` is set for one of a run of small changes, such as a click on a spin box's arrow.
    void edited(const stygian::FieldValue& value, bool isStep);

protected:
    void embed(QWidget* control);
    const QString& noValue() const { return m_noValue; }

private:
    QString m_noValue;
};

} // namespace stygian
