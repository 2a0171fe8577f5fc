#pragma once

#include "editor-core/editing/Editor.h"

namespace stygian {

/// The fields that a selection has in common. It stays with that selection, whatever is selected later.
class Inspection {
public:
    struct Entry {
        const FieldInfo* field;
        bool isReadOnly;

        bool operator==(const Entry&) const = default;
    };

    /// Of the selected things or, if there are none, of the selected cells.
    explicit Inspection(Editor& editor);
    /// The same for a level that the editor does not show, such as the inventory.
    Inspection(Editor& editor, Level* level, Selection selection);

    bool isEmpty() const { return m_selection.isEmpty(); }
    /// The thing, if exactly one is inspected.
    std::optional<ThingId> singleThing() const;
    QString title() const;
    std::vector<Entry> entries() const;

    /// Nothing where the subjects disagree.
    std::optional<FieldValue> value(const QString& id) const;
    /// One undo step for all subjects. With `merges` it joins the step before, if that set the same field.
    void assign(const QString& id, const FieldValue& value, bool merges) const;

private:
    Editor* m_editor;
    Level* m_level;
    Selection m_selection;
};

} // namespace stygian
