#include "editor-core/exchange/json/FieldText.h"

#include "editor-core/io/Bytes.h"
#include "editor-core/io/JsonNode.h"
#include "editor-core/io/JsonText.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

constexpr int farthestCoordinate = 0xFFFF;

QString jsonLines(const QString& text) {
    QStringList lines = text.split('\n');
    std::ranges::transform(lines, lines.begin(), jsonQuoted);
    return lines.size() == 1 ? lines.front() : jsonList(lines);
}

} // namespace

const std::vector<Choice>& ChoiceNames::choicesOf(const FieldInfo& field) {
    const auto [entry, isNew] = m_choices.try_emplace(&field);
    if (isNew && field.choices) {
        entry->second = field.choices();
    }
    return entry->second;
}

const Choice* ChoiceNames::of(const FieldInfo& field, int value) {
    const std::vector<Choice>& choices = choicesOf(field);
    const auto found = std::ranges::find(choices, value, &Choice::value);
    return found == choices.end() ? nullptr : &*found;
}

std::optional<int> ChoiceNames::valueNamed(const FieldInfo& field, const QString& name) {
    const std::vector<Choice>& choices = choicesOf(field);
    const QString wanted = name.trimmed();
    for (const auto word : {&Choice::id, &Choice::label}) {
        for (const Choice& choice : choices) {
            if (!wanted.isEmpty() && wanted.compare(choice.*word, Qt::CaseInsensitive) == 0) {
                return choice.value;
            }
        }
    }
    return std::nullopt;
}

QString ChoiceNames::complaintAbout(const FieldInfo& field, const QString& name) {
    constexpr int mostListed = 12;
    QStringList known;
    for (const Choice& choice : choicesOf(field)) {
        known += choice.id.isEmpty() ? choice.label : choice.id;
    }
    const QString complaint = Tr::tr("“%1” is not one of the choices for “%2”.").arg(name, field.id);
    return known.size() > mostListed ? complaint : Tr::tr("%1 They are: %2.").arg(complaint, known.join(", "));
}

QString jsonOf(const FieldInfo& field, const FieldValue& value, ChoiceNames& names) {
    switch (field.kind) {
    case FieldKind::Flag:
        return value.number() != 0 ? "true" : "false";
    case FieldKind::Choice:
        if (const Choice* choice = names.of(field, value.number()); choice != nullptr && !choice->id.isEmpty()) {
            return jsonQuoted(choice->id);
        }
        break;
    case FieldKind::Number:
    case FieldKind::Texture:
        break;
    case FieldKind::Tile:
        return jsonOf(value.cell());
    case FieldKind::Area:
        return jsonOf(value.area());
    case FieldKind::Thing:
        return value.thing() ? QString::number(raw(*value.thing())) : "null";
    case FieldKind::Text:
        return jsonLines(value.text());
    }
    return QString::number(value.number());
}

FieldValue valueFrom(const JsonNode& json, const FieldInfo& field, ChoiceNames& names) {
    switch (field.kind) {
    case FieldKind::Flag:
        return json.type() == JsonNode::Type::Whole ? json.number(0, 1) : int(json.flag());
    case FieldKind::Choice:
    case FieldKind::Texture:
        if (json.type() == JsonNode::Type::Text) {
            const std::optional<int> value = names.valueNamed(field, json.text());
            if (!value) {
                json.fail(names.complaintAbout(field, json.text()));
            }
            return *value;
        }
        break;
    case FieldKind::Number:
        break;
    case FieldKind::Tile:
        return cellFrom(json);
    case FieldKind::Area:
        return areaFrom(json);
    case FieldKind::Thing:
        return json.type() == JsonNode::Type::Null ? std::nullopt
                                                   : std::optional(static_cast<ThingId>(json.number(0, INT_MAX)));
    case FieldKind::Text:
        return json.text();
    }
    // A file may hold a number that its field would not accept as new.
    return json.type() == JsonNode::Type::Whole ? json.number(INT_MIN, INT_MAX)
                                                : json.number(field.minimum, field.maximum);
}

QString jsonOf(Cell cell) {
    return JsonMembers().add("x", cell.x).add("y", cell.y).onOneLine();
}

QString jsonOf(Area area) {
    return JsonMembers()
        .add("x", area.x)
        .add("y", area.y)
        .add("width", area.width)
        .add("height", area.height)
        .onOneLine();
}

Cell cellFrom(const JsonNode& json) {
    return {json[u"x"].number(-farthestCoordinate, farthestCoordinate),
            json[u"y"].number(-farthestCoordinate, farthestCoordinate)};
}

Cell cellWithin(const JsonNode& json, Area bounds) {
    const Area all = bounds.numbers();
    return bounds.fromNumbers(Cell{json[u"x"].number(all.x, all.last().x), json[u"y"].number(all.y, all.last().y)});
}

Area areaFrom(const JsonNode& json) {
    const Cell corner = cellFrom(json);
    return {corner.x, corner.y, json[u"width"].number(0, farthestCoordinate),
            json[u"height"].number(0, farthestCoordinate)};
}

} // namespace stygian
