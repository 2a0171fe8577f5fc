#pragma once

#include "editor-core/document/Level.h"
#include "editor-core/document/Sheet.h"
#include "editor-core/document/ThingStore.h"
#include "editor-core/scripting/ScriptObject.h"

// The classes of resources/scripts/stygian.d.ts.

namespace stygian {

class ScriptValue;

class LevelObject final : public ScriptObject {
public:
    LevelObject(Session& session, Level& level) : ScriptObject(session), m_level(level) {}

    QString title() const override;
    const Members& members() const override;
    Level* level() const override { return &m_level; }

private:
    Level& m_level;
};

class TileObject final : public ScriptObject {
public:
    TileObject(Session& session, Level& level, Cell cell) : ScriptObject(session), m_level(level), m_cell(cell) {}

    Cell cell() const { return m_cell; }
    QString title() const override;
    const Members& members() const override;
    std::vector<BoundField> fields(const QString& onlyId) override;
    Level* level() const override { return &m_level; }
    bool canRemoveThings() const override { return false; }

private:
    Level& m_level;
    Cell m_cell;
};

class ThingObject final : public ScriptObject {
public:
    ThingObject(Session& session, Level& level, ThingId id) : ScriptObject(session), m_level(level), m_id(id) {}

    ThingId id() const { return m_id; }
    /// Valid until the next edit.
    const Thing& thing() const { return *m_level.thing(m_id); }
    QString title() const override;
    const Members& members() const override;
    std::vector<BoundField> fields(const QString& onlyId) override;
    Level* level() const override { return &m_level; }
    void requireAlive() const override;

private:
    Level& m_level;
    ThingId m_id;
};

std::unique_ptr<ScriptObject> projectObject(Session& session);

QJSValue sheetValue(Session& session, const QString& id, Level* level);
// These three give null where the project has no such thing.
QJSValue singleRowValue(Session& session, const QString& sheetId);
QJSValue stringsValue(Session& session);
QJSValue inventoryValue(Session& session);

QJSValue sheetIdsOf(Session& session, std::optional<LevelId> level);
/// The `fields` of a tile, an object or a row.
QJSValue fieldDescriptions(ScriptObject& object);
/// Those that `isWanted`, in the order of their ids.
QJSValue thingsWhere(Session& session, Level& level, const std::function<bool(const Thing&)>& isWanted);
/// Adds the object that `given` describes, and sets the fields that it names besides `placeKeys`.
QJSValue addThingFrom(Session& session, Level& level, Cell cell, const ScriptValue& given,
                      const QStringList& placeKeys);

/// An object or a tile.
LinkEnd linkEndFrom(const ScriptValue& given, Level& level);

Members drawingMembers();
Members regionMembers();
/// What every game's levels and objects have.
Members commonLevelMembers();
Members commonThingMembers();

/// The ability of a game to give its levels and objects further members. Both lists hold the common ones too.
struct GameScripting final {
    Members levelMembers;
    Members thingMembers;
};

} // namespace stygian
