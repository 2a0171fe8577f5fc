#include "editor-core/document/Field.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian {

bool FieldValue::isOfKind(FieldKind kind) const {
    switch (kind) {
    case FieldKind::Tile:
        return std::holds_alternative<Cell>(m_value);
    case FieldKind::Area:
        return std::holds_alternative<Area>(m_value);
    case FieldKind::Thing:
        return std::holds_alternative<std::optional<ThingId>>(m_value);
    case FieldKind::Text:
        return std::holds_alternative<QString>(m_value);
    default:
        return std::holds_alternative<int>(m_value);
    }
}

QString FieldInfo::format(const FieldValue& value) const {
    switch (kind) {
    case FieldKind::Number:
        break;
    case FieldKind::Flag:
        return value.number() != 0 ? Tr::tr("yes") : Tr::tr("no");
    case FieldKind::Choice:
    case FieldKind::Texture:
        for (const Choice& choice : choices()) {
            if (choice.value == value.number()) {
                return choice.label;
            }
        }
        break;
    case FieldKind::Tile:
        return value.cell().text();
    case FieldKind::Area:
        return Tr::tr("%1 to %2").arg(value.area().first().text(), value.area().last().text());
    case FieldKind::Thing:
        return value.thing() ? Tr::tr("object %1").arg(raw(*value.thing())) : Tr::tr("none");
    case FieldKind::Text:
        return value.text();
    }
    return QString::number(value.number());
}

void FieldInfo::validate(const FieldValue& value) const {
    if (!value.isOfKind(kind)) {
        throw Refusal(Tr::tr("“%1” cannot take this kind of value.").arg(label));
    }
    if (isNumeric() && (value.number() < minimum || value.number() > maximum)) {
        throw Refusal(
            Tr::tr("“%1” must be from %2 to %3, not %4.").arg(label).arg(minimum).arg(maximum).arg(value.number()));
    }
}

void FieldInfo::refuseAsReadOnly() const {
    throw Refusal(Tr::tr("“%1” is kept by the editor and cannot be set.").arg(label));
}

std::vector<Choice> numberedChoices(const QStringList& labels) {
    std::vector<Choice> choices;
    for (const QString& label : labels) {
        choices.push_back({static_cast<int>(choices.size()), label});
    }
    return choices;
}

QString labelAmong(const std::vector<Choice>& choices, int value) {
    const auto found = std::ranges::find(choices, value, &Choice::value);
    return found == choices.end() ? QString() : found->label;
}

} // namespace stygian
