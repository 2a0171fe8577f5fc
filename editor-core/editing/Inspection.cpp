#include "editor-core/editing/Inspection.h"

#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

template <typename Subjects, typename FieldOf>
std::optional<FieldValue> commonValue(const Subjects& subjects, const FieldOf& fieldOf) {
    std::optional<FieldValue> common;
    for (const auto subject : subjects) {
        const auto* field = fieldOf(subject);
        if (field == nullptr || (common && *common != field->get(subject))) {
            return std::nullopt;
        }
        common = field->get(subject);
    }
    return common;
}

const ThingField* fieldOfThing(Level& level, ThingId thing, const QString& id) {
    return level.thing(thing) != nullptr ? findField(level.thingFields(thing), id) : nullptr;
}

} // namespace

Inspection::Inspection(Editor& editor) : Inspection(editor, editor.level(), editor.selection()) {}

Inspection::Inspection(Editor& editor, Level* level, Selection selection)
    : m_editor(&editor), m_level(level), m_selection(std::move(selection)) {
    if (!m_selection.things.empty()) {
        m_selection.cells = {};
    }
}

std::optional<ThingId> Inspection::singleThing() const {
    return m_selection.things.size() == 1 ? std::optional(m_selection.things.front()) : std::nullopt;
}

QString Inspection::title() const {
    if (const auto thing = singleThing()) {
        return m_level->nameOf(*thing);
    }
    if (!m_selection.things.empty()) {
        return Tr::tr("%n object(s)", nullptr, static_cast<int>(m_selection.things.size()));
    }
    return m_selection.cells.count() == 1 ? Tr::tr("tile %1").arg(m_selection.cells.begin()->text())
                                          : Tr::tr("%n tile(s)", nullptr, m_selection.cells.count());
}

std::vector<Inspection::Entry> Inspection::entries() const {
    std::vector<Entry> entries;
    if (!m_selection.cells.isEmpty()) {
        for (const CellField& field : m_level->cellFields()) {
            entries.push_back({&field, !field.set});
        }
    } else if (!isEmpty()) {
        for (const ThingField& field : m_level->thingFields(m_selection.things.front())) {
            const auto hasIt = [&](ThingId thing) {
                const ThingField* own = fieldOfThing(*m_level, thing, field.id);
                return own != nullptr && own->kind == field.kind;
            };
            if (std::ranges::all_of(m_selection.things, hasIt)) {
                entries.push_back({&field, !field.set});
            }
        }
    }
    return entries;
}

std::optional<FieldValue> Inspection::value(const QString& id) const {
    if (m_selection.things.empty()) {
        return commonValue(m_selection.cells, [field = findField(m_level->cellFields(), id)](Cell) { return field; });
    }
    return commonValue(m_selection.things, [&](ThingId thing) { return fieldOfThing(*m_level, thing, id); });
}

void Inspection::assign(const QString& id, const FieldValue& value, bool merges) const {
    const CellField* cellField = m_selection.cells.isEmpty() ? nullptr : findField(m_level->cellFields(), id);
    const FieldInfo* described = cellField;
    if (!m_selection.things.empty()) {
        described = fieldOfThing(*m_level, m_selection.things.front(), id);
    }
    if (described == nullptr) {
        return;
    }
    const QString label = Tr::tr("Change “%1” of %2").arg(described->label, title());
    const int subject = m_selection.things.empty() ? m_selection.cells.begin()->x << 16 | m_selection.cells.begin()->y
                                                   : raw(m_selection.things.front());
    // The edit can replace this inspection, so it works on a copy.
    const auto edit = [level = m_level, selection = m_selection, cellField, id, value] {
        for (const Cell cell : selection.cells) {
            cellField->assign(cell, value);
        }
        for (const ThingId thing : selection.things) {
            if (const ThingField* field = fieldOfThing(*level, thing, id)) {
                field->assign(thing, value);
            }
        }
    };
    m_editor->perform(label, edit,
                      merges ? QString("%1 %2 %3").arg(label).arg(raw(m_level->id())).arg(subject) : QString());
}

} // namespace stygian
