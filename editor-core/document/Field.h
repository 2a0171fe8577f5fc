#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Ids.h"

#include <functional>
#include <variant>

namespace stygian {

class Picture;

enum class FieldKind : std::uint8_t {
    Number,
    Flag,
    /// A number that `choices` names: an enumeration, an item, a spell or a string of the game.
    Choice,
    /// A choice that is picked by its picture.
    Texture,
    Tile,
    Area,
    /// Another thing of the level, or none.
    Thing,
    Text,
};

/// The value of a field. Which accessor applies follows from the field's kind.
class FieldValue {
public:
    FieldValue(int number = 0) : m_value(number) {}
    FieldValue(Cell cell) : m_value(cell) {}
    FieldValue(Area area) : m_value(area) {}
    FieldValue(std::optional<ThingId> thing) : m_value(thing) {}
    FieldValue(QString text) : m_value(std::move(text)) {}

    /// For Number, Flag, Choice and Texture.
    int number() const { return std::get<int>(m_value); }
    Cell cell() const { return std::get<Cell>(m_value); }
    Area area() const { return std::get<Area>(m_value); }
    std::optional<ThingId> thing() const { return std::get<std::optional<ThingId>>(m_value); }
    const QString& text() const { return std::get<QString>(m_value); }

    bool isOfKind(FieldKind kind) const;
    bool operator==(const FieldValue&) const = default;

private:
    std::variant<int, Cell, Area, std::optional<ThingId>, QString> m_value;
};

struct Choice {
    int value = 0;
    QString label;
    /// What scripts and the text form call it. Where it is empty they use the number.
    QString id;
    /// May be null. It is asked only when the choice is shown, since long lists would load every picture.
    std::function<const Picture*()> picture;
};

/// All that can be said of a field without knowing what it belongs to.
struct FieldInfo {
    /// Stable, since scripts and the text form use it.
    QString id;
    QString label;
    FieldKind kind = FieldKind::Number;
    int minimum = 0;
    int maximum = 0;
    std::function<std::vector<Choice>()> choices;
    QString help;
    /// A field as the file stores it, for experts. Other fields give its meaning.
    bool isRaw = false;
    /// It says in a handier way what other fields of its sheet say, so comparison and the text form leave it out.
    bool isDerived = false;

    bool isNumeric() const { return FieldValue(0).isOfKind(kind); }
    /// The value in words.
    QString format(const FieldValue& value) const;
    /// Throws Refusal for a value of the wrong kind or out of range.
    void validate(const FieldValue& value) const;
    [[noreturn]] void refuseAsReadOnly() const;
};

/// One editable property, described once for the inspector, the tools, scripts and comparison.
template <typename Subject>
struct Field : FieldInfo {
    std::function<FieldValue(Subject)> get;
    /// Null for a read-only field. Callers use `assign`.
    std::function<void(Subject, const FieldValue&)> set;
    /// Where `set` brings other changes along: sets this value alone. Callers use `restore`.
    std::function<void(Subject, const FieldValue&)> store;

    /// For a value that comes from another project, along with whatever it brought about there.
    void restore(Subject subject, const FieldValue& value) const {
        if (!store) {
            assign(subject, value);
        } else if (get(subject) != value) {
            validate(value);
            store(subject, value);
        }
    }

    void assign(Subject subject, const FieldValue& value) const {
        if (!set) {
            refuseAsReadOnly();
        }
        validate(value);
        if (get(subject) != value) {
            set(subject, value);
        }
    }
};

using CellField = Field<Cell>;
using ThingField = Field<ThingId>;

template <typename Subject>
const Field<Subject>* findField(const std::vector<Field<Subject>>& fields, QAnyStringView id) {
    for (const Field<Subject>& field : fields) {
        if (QAnyStringView(field.id) == id) {
            return &field;
        }
    }
    return nullptr;
}

/// Choices valued 0, 1, 2 and so on.
std::vector<Choice> numberedChoices(const QStringList& labels);
/// Empty if no choice has the value.
QString labelAmong(const std::vector<Choice>& choices, int value);

} // namespace stygian
