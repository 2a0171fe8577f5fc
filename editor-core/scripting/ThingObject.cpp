#include "editor-core/document/Refusal.h"
#include "editor-core/exchange/compare/Wording.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Objects.h"
#include "editor-core/scripting/Session.h"
#include "editor-core/scripting/Values.h"

namespace stygian {
namespace {

const char* categoryId(Category category) {
    constexpr std::array ids{"item", "creature", "door", "fixture", "scenery", "trap", "trigger"};
    return ids.at(raw(category));
}

KindId kindFrom(const ScriptValue& given, const Project& project) {
    const auto choices = [&project] {
        std::vector<Choice> all;
        for (const Kind& kind : project.kinds()) {
            all.push_back({raw(kind.id), kind.name});
        }
        return all;
    };
    return static_cast<KindId>(given.valueOf({"item", {}, FieldKind::Choice, 0, INT_MAX, choices}, nullptr).number());
}

/// It keeps its place within the tile.
void moveThingTo(ThingObject& self, const Call& arguments) {
    const Thing thing = self.thing();
    const Cell cell = arguments.cellIn(*self.level(), 0);
    self.level()->moveThing(thing.id, {thing.holder ? cell.centre() : thing.spot() + (cell - thing.cell).corner()});
}

QJSValue duplicateThing(ThingObject& self, const Call& arguments) {
    const Cell offset = arguments[0].isMissing() ? Cell() : arguments.cellIn(*self.level(), 0) - self.thing().cell;
    const auto [copies, notes] = self.level()->duplicateThings({self.id()}, offset);
    self.session().warn(notes);
    return self.session().thingValue(*self.level(), copies.empty() ? std::nullopt : std::optional(copies.front()));
}

QJSValue contentsOfThing(ThingObject& self) {
    return thingList(self.session(), *self.level(), self.level()->thingStore()->thingsIn({{}, self.id()}));
}

QJSValue levelOfThing(ThingObject& self) {
    return self.level()->id() == inventoryId ? QJSValue::NullValue : self.session().levelValue(*self.level());
}

Members ownThingMembers() {
    using Self = ThingObject;
    return {
        {"x", property<Self>([](Self& self) { return self.thing().cell.x; })},
        {"y", property<Self>([](Self& self) { return self.thing().cell.row(); })},
        {"name", property<Self>([](Self& self) { return self.level()->nameOf(self.id()); })},
        {"description", property<Self>([](Self& self) { return self.level()->describe(self.id()); })},
        {"category", property<Self>([](Self& self) { return categoryId(self.thing().category); })},
        {"level", property<Self>(levelOfThing)},
        {"holder",
         property<Self>([](Self& self) { return self.session().thingValue(*self.level(), self.thing().holder); })},
        {"contents", property<Self>(contentsOfThing)},
        {"fields", property<Self>(fieldDescriptions)},
        {"moveTo", method<Self>(2, moveThingTo)},
        {"duplicate", method<Self>(2, duplicateThing)},
        {"putInside", method<Self>(1,
                                   [](Self& self, const Call& arguments) {
                                       putInside(*self.level(), self.id(), arguments[0].thingIn(*self.level()));
                                   })},
        {"turn", method<Self>(1,
                              [](Self& self, const Call& arguments) {
                                  self.level()->turnThing(self.id(),
                                                          arguments[0].isMissing() ? 1 : arguments[0].number(-8, 8));
                              })},
        {"linkTo", method<Self>(1,
                                [](Self& self, const Call& arguments) {
                                    Level& level = *self.level();
                                    const ThingId firing = requireLinks(level).link({self.thing().cell, self.id()},
                                                                                    linkEndFrom(arguments[0], level));
                                    return self.session().thingValue(level, firing);
                                })},
        {"remove", method<Self>(0,
                                [](Self& self, const Call&) {
                                    self.session().invalidate(self);
                                    self.level()->removeThing(self.id());
                                })},
    };
}

} // namespace

QString ThingObject::title() const {
    return Tr::tr("the %1").arg(thingInWords(session().project(), m_level, m_id));
}

void ThingObject::requireAlive() const {
    // What is part of the ground goes with an edit of its tile, or of another that shares its chunk.
    if (m_level.thing(m_id) == nullptr) {
        throw Refusal(Tr::tr("That has been removed, so it cannot be used any more."));
    }
}

std::vector<BoundField> ThingObject::fields(const QString& onlyId) {
    return bindFields(m_level.thingFields(m_id), m_id, onlyId);
}

Members commonThingMembers() {
    return ownThingMembers();
}

const Members& ThingObject::members() const {
    static const Members common = commonThingMembers();
    const GameScripting* game = session().gameScripting();
    return game != nullptr ? game->thingMembers : common;
}

LinkEnd linkEndFrom(const ScriptValue& given, Level& level) {
    Level* named = given.object() != nullptr ? given.object()->level() : nullptr;
    Level& own = named != nullptr ? *named : level;
    const std::optional<LevelId> other = &own != &level ? std::optional(own.id()) : std::nullopt;
    if (dynamic_cast<ThingObject*>(given.object()) == nullptr) {
        return {given.cellIn(own), std::nullopt, other};
    }
    const ThingId id = given.thingIn(own);
    return {own.thing(id)->cell, id, other};
}

QJSValue thingsWhere(Session& session, Level& level, const std::function<bool(const Thing&)>& isWanted) {
    std::vector<ThingId> ids;
    for (const Thing& thing : level.things()) {
        if (isWanted(thing)) {
            ids.push_back(thing.id);
        }
    }
    std::ranges::sort(ids);
    return thingList(session, level, ids);
}

QJSValue addThingFrom(Session& session, Level& level, Cell cell, const ScriptValue& given,
                      const QStringList& placeKeys) {
    ThingObject added(session, level, level.addThing(kindFrom(given["item"], session.project()), {cell.centre()}));
    for (const QString& key : given.keys()) {
        if (key == "inside") {
            putInside(level, added.id(), given[key].thingIn(level));
        } else if (key != "item" && !placeKeys.contains(key)) {
            assignFromScript(added, key, given[key].value());
        }
    }
    return session.thingValue(level, added.id());
}

} // namespace stygian
