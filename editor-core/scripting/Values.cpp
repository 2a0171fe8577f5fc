#include "editor-core/scripting/Values.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/exchange/json/FieldText.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Objects.h"
#include "editor-core/scripting/Session.h"

#include <QJSValueIterator>

#include <cmath>

namespace stygian {
namespace {

/// More than any level has tiles, so that a sparse list of enormous length is refused and not walked.
constexpr quint32 longestList = 1 << 24;

QString shownInComplaint(const QJSValue& value) {
    constexpr int longest = 40;
    return value.isString()   ? Tr::tr("the text “%1”").arg(value.toString().left(longest))
           : value.isArray()  ? Tr::tr("a list")
           : value.isObject() ? Tr::tr("another kind of object")
                              : value.toString();
}

} // namespace

void ScriptValue::refuse(const QString& wanted) const {
    throw Refusal(Tr::tr("%1 must be %2, not %3.").arg(m_name, wanted, shownInComplaint(m_value)));
}

ScriptObject* ScriptValue::object() const {
    return m_session.objectOf(m_value);
}

int ScriptValue::number(int lowest, int highest) const {
    const double number = m_value.isNumber() ? m_value.toNumber() : NAN;
    if (number != std::floor(number) || number < lowest || number > highest) {
        refuse(lowest == INT_MIN ? Tr::tr("a whole number")
                                 : Tr::tr("a whole number from %1 to %2").arg(lowest).arg(highest));
    }
    return static_cast<int>(number);
}

bool ScriptValue::flag() const {
    if (!m_value.isBool() && !m_value.strictlyEquals(0) && !m_value.strictlyEquals(1)) {
        refuse(Tr::tr("true or false"));
    }
    return m_value.toBool();
}

QString ScriptValue::text() const {
    if (!m_value.isString()) {
        refuse(Tr::tr("a text"));
    }
    return m_value.toString();
}

Cell ScriptValue::cell() const {
    if (const auto* tile = dynamic_cast<TileObject*>(object())) {
        return {tile->cell().x, tile->cell().row()};
    }
    if (!m_value.isObject()) {
        refuse(Tr::tr("a tile or { x, y }"));
    }
    constexpr int farthest = 0xFFFF;
    return {(*this)["x"].number(-farthest, farthest), (*this)["y"].number(-farthest, farthest)};
}

Cell ScriptValue::cellIn(const Level& level) const {
    return requireInside(level, cell());
}

Area ScriptValue::area() const {
    if (!m_value.isObject() || object() != nullptr) {
        refuse(Tr::tr("{ x, y, width, height }"));
    }
    requireKeysAmong({"x", "y", "width", "height"});
    constexpr int widest = 0xFFFF;
    const Cell corner = cell();
    return {corner.x, corner.y, (*this)["width"].number(1, widest), (*this)["height"].number(1, widest)};
}

CellSet ScriptValue::cellsIn(const Level& level) const {
    if (!m_value.isArray()) {
        return CellSet(requireInside(level, area()));
    }
    std::vector<Cell> cells;
    for (const QJSValue& item : itemsOfList(m_value)) {
        cells.push_back(ScriptValue(m_session, Tr::tr("Each entry"), item).cellIn(level));
    }
    return CellSet(std::move(cells));
}

ThingId ScriptValue::thingIn(const Level& level) const {
    const auto* thing = dynamic_cast<ThingObject*>(object());
    if (thing == nullptr || thing->level() != &level) {
        refuse(Tr::tr("an object of the same level"));
    }
    return thing->id();
}

Level& ScriptValue::level() const {
    const auto* level = dynamic_cast<LevelObject*>(object());
    if (level == nullptr) {
        refuse(Tr::tr("a level"));
    }
    return *level->level();
}

FieldValue ScriptValue::valueOf(const FieldInfo& field, const Level* level) const {
    switch (field.kind) {
    case FieldKind::Flag:
        return int(flag());
    case FieldKind::Choice:
    case FieldKind::Texture:
        if (m_value.isString()) {
            ChoiceNames names;
            const std::optional<int> value = names.valueNamed(field, text());
            return value ? *value : throw Refusal(names.complaintAbout(field, text()));
        }
        break;
    case FieldKind::Number:
        break;
    case FieldKind::Tile:
        return cell();
    case FieldKind::Area:
        return area();
    case FieldKind::Thing:
        return m_value.isNull() || level == nullptr ? std::nullopt : std::optional(thingIn(*level));
    case FieldKind::Text:
        return text();
    }
    return number(field.minimum, field.maximum);
}

ScriptValue ScriptValue::operator[](const QString& key) const {
    return {m_session, Tr::tr("“%1”").arg(key), m_value.isObject() ? m_value.property(key) : QJSValue()};
}

QStringList ScriptValue::keys() const {
    if (!isMissing() && (!m_value.isObject() || m_value.isArray() || object() != nullptr)) {
        refuse(Tr::tr("values in braces"));
    }
    QStringList all;
    for (QJSValueIterator member(m_value); member.next();) {
        all += member.name();
    }
    return all;
}

void ScriptValue::requireKeysAmong(const QStringList& known) const {
    for (const QString& key : keys()) {
        if (!known.contains(key)) {
            throw Refusal(Tr::tr("%1 has no “%2”. It has: %3.").arg(m_name, key, known.join(", ")));
        }
    }
}

ScriptValue Call::operator[](int index) const {
    return {m_session, Tr::tr("Argument %1 of %2()").arg(index + 1).arg(m_function), m_values.value(index)};
}

Cell Call::cellIn(const Level& level, int index) const {
    return requireInside(level, Cell{(*this)[index].number(), (*this)[index + 1].number()});
}

void Call::requireAtMost(int count) const {
    if (m_values.size() > count) {
        throw Refusal(Tr::tr("%1() takes %n argument(s) at most.", nullptr, count).arg(m_function));
    }
}

Cell requireInside(const Level& level, Cell numbers) {
    const Area all = level.bounds().numbers();
    if (numbers.x < all.x || numbers.y < all.y || !all.contains(numbers)) {
        throw Refusal(Tr::tr("Tile %1 is outside the map, which runs from %2 to %3.")
                          .arg(QString("%1,%2").arg(numbers.x).arg(numbers.y), all.first().text(), all.last().text()));
    }
    return level.bounds().fromNumbers(numbers);
}

Area requireInside(const Level& level, Area numbers) {
    constexpr int mostCells = 512 * 512;
    const Area area = Area::spanning(requireInside(level, numbers.first()), requireInside(level, numbers.last()));
    return area.width * area.height <= mostCells
               ? area
               : throw Refusal(Tr::tr("That is more than %1 tiles. Take them a part at a time.").arg(mostCells));
}

BoundField requireField(ScriptObject& object, const QString& name) {
    std::vector<BoundField> fields = name.isEmpty() ? std::vector<BoundField>() : object.fields(name);
    if (fields.empty()) {
        throw Refusal(Tr::tr("%1 has no property “%2”.").arg(capitalised(object.title()), name));
    }
    return std::move(fields.front());
}

void assignFromScript(ScriptObject& object, const QString& name, const QJSValue& value) {
    if (object.members().contains(name)) {
        throw Refusal(Tr::tr("“%1” of %2 cannot be set.").arg(name, object.title()));
    }
    const BoundField field = requireField(object, name);
    const FieldValue wanted =
        ScriptValue(object.session(), Tr::tr("“%1”").arg(name), value).valueOf(*field.info, object.level());
    field.assign(wanted);
    // The inspector may round to what the game can store. A script must hear of it.
    if (const FieldValue stored = field.get(); stored != wanted && field.info->kind != FieldKind::Text) {
        throw Refusal(Tr::tr("“%1” of %2 cannot be %3. It would become %4.")
                          .arg(name, object.title(), field.info->format(wanted), field.info->format(stored)));
    }
}

QJSValue valueForScript(const ScriptObject& object, const FieldInfo& field, const FieldValue& value) {
    Session& session = object.session();
    switch (field.kind) {
    case FieldKind::Flag:
        return value.number() != 0;
    case FieldKind::Choice:
        if (const QString id = session.choiceId(field, value.number()); !id.isEmpty()) {
            return id;
        }
        break;
    case FieldKind::Number:
    case FieldKind::Texture:
        break;
    case FieldKind::Tile:
        return session.frozen(record(session, {{"x", value.cell().x}, {"y", value.cell().y}}));
    case FieldKind::Area: {
        const Area area = value.area();
        return session.frozen(
            record(session, {{"x", area.x}, {"y", area.y}, {"width", area.width}, {"height", area.height}}));
    }
    case FieldKind::Thing:
        return object.level() != nullptr ? session.thingValue(*object.level(), value.thing()) : QJSValue::NullValue;
    case FieldKind::Text:
        return value.text();
    }
    return value.number();
}

QJSValueList itemsOfList(const QJSValue& list) {
    const quint32 count = list.property("length").toUInt();
    if (count > longestList) {
        throw Refusal(Tr::tr("That list is too long."));
    }
    QJSValueList items;
    for (quint32 index = 0; index < count; ++index) {
        items += list.property(index);
    }
    return items;
}

QJSValue listOf(Session& session, const QJSValueList& items) {
    QJSValue list = session.engine().newArray(items.size());
    for (quint32 index = 0; index < items.size(); ++index) {
        list.setProperty(index, items[index]);
    }
    return list;
}

QJSValue record(Session& session, const std::vector<std::pair<QString, QJSValue>>& members) {
    QJSValue object = session.engine().newObject();
    for (const auto& [name, value] : members) {
        object.setProperty(name, value);
    }
    return object;
}

QJSValue textList(Session& session, const QStringList& texts) {
    return listOf(session, QJSValueList(texts.begin(), texts.end()));
}

QJSValue tileList(Session& session, Level& level, const CellSet& cells) {
    QJSValueList tiles;
    for (const Cell cell : cells.byNumbers()) {
        tiles += session.tileValue(level, cell);
    }
    return listOf(session, tiles);
}

QJSValue thingList(Session& session, Level& level, const std::vector<ThingId>& things) {
    QJSValueList objects;
    for (const ThingId id : things) {
        objects += session.thingValue(level, id);
    }
    return listOf(session, objects);
}

} // namespace stygian
