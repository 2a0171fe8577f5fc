#pragma once

#include "editor-core/document/Level.h"
#include "editor-core/scripting/ScriptObject.h"

// Between a script's values and ours. Nothing is rounded, cut or guessed: what does not fit throws Refusal.

namespace stygian {

/// One value that a script gave, and what to call it in a complaint.
class ScriptValue {
public:
    ScriptValue(Session& session, QString name, QJSValue value)
        : m_session(session), m_name(std::move(name)), m_value(std::move(value)) {}

    const QJSValue& value() const { return m_value; }
    bool isMissing() const { return m_value.isUndefined(); }

    /// Null unless it is one of ours.
    ScriptObject* object() const;
    int number(int lowest = INT_MIN, int highest = INT_MAX) const;
    bool flag() const;
    QString text() const;
    /// The numbers of a tile, or of anything else with x and y.
    Cell cell() const;
    Cell cellIn(const Level& level) const;
    Area area() const;
    /// A rectangle, or a list of tiles.
    CellSet cellsIn(const Level& level) const;
    ThingId thingIn(const Level& level) const;
    Level& level() const;
    FieldValue valueOf(const FieldInfo& field, const Level* level) const;

    ScriptValue operator[](const QString& key) const;
    /// Of a plain object. One that is missing has none.
    QStringList keys() const;
    void requireKeysAmong(const QStringList& known) const;
    [[noreturn]] void refuse(const QString& wanted) const;

private:
    Session& m_session;
    QString m_name;
    QJSValue m_value;
};

class Call {
public:
    Call(Session& session, QString function, QJSValueList values)
        : m_session(session), m_function(std::move(function)), m_values(std::move(values)) {}

    ScriptValue operator[](int index) const;
    /// Two arguments, x and y.
    Cell cellIn(const Level& level, int index) const;
    void requireAtMost(int count) const;

private:
    Session& m_session;
    QString m_function;
    QJSValueList m_values;
};

/// These two take a script's numbers, and give the level's cells.
Cell requireInside(const Level& level, Cell numbers);
Area requireInside(const Level& level, Area numbers);
BoundField requireField(ScriptObject& object, const QString& name);
void assignFromScript(ScriptObject& object, const QString& name, const QJSValue& value);
QJSValue valueForScript(const ScriptObject& object, const FieldInfo& field, const FieldValue& value);

QJSValueList itemsOfList(const QJSValue& list);
QJSValue listOf(Session& session, const QJSValueList& items);
QJSValue record(Session& session, const std::vector<std::pair<QString, QJSValue>>& members);
QJSValue textList(Session& session, const QStringList& texts);
QJSValue tileList(Session& session, Level& level, const CellSet& cells);
QJSValue thingList(Session& session, Level& level, const std::vector<ThingId>& things);

} // namespace stygian
