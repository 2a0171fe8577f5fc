#include "editor-core/editing/Reach.h"
#include "editor-core/exchange/compare/Wording.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Objects.h"
#include "editor-core/scripting/Session.h"
#include "editor-core/scripting/Values.h"

namespace stygian {
namespace {

QJSValue addObjectToLevel(LevelObject& self, const Call& arguments) {
    Level& level = *self.level();
    const ScriptValue given = arguments[0];
    const bool isInside = given.keys().contains("inside");
    const Cell cell = isInside ? level.thing(given["inside"].thingIn(level))->cell : given.cellIn(level);
    return addThingFrom(self.session(), level, cell, given, isInside ? QStringList() : QStringList{"x", "y"});
}

QJSValue capacitiesOfLevel(LevelObject& self) {
    QJSValueList list;
    for (const Capacity& capacity : capacitiesOf(*self.level())) {
        list += record(self.session(), {{"name", capacity.name}, {"free", capacity.free}, {"total", capacity.total}});
    }
    return listOf(self.session(), list);
}

QJSValue totalsOfLevel(LevelObject& self, const Call& arguments) {
    std::vector<std::pair<QString, QJSValue>> totals;
    for (const Tally& tally : talliesOf(*self.level(), arguments[0].isMissing() ? ThingFilter::everyTier
                                                                                : arguments[0].number(0, UINT8_MAX))) {
        totals.emplace_back(tally.id, tally.count);
    }
    return record(self.session(), totals);
}

Members ownLevelMembers() {
    using Self = LevelObject;
    return {
        {"number", property<Self>([](Self& self) { return raw(self.level()->id()); })},
        {"name", property<Self>([](Self& self) { return self.session().project().levelName(self.level()->id()); })},
        {"width", property<Self>([](Self& self) { return self.level()->bounds().width; })},
        {"height", property<Self>([](Self& self) { return self.level()->bounds().height; })},
        {"capacities", property<Self>(capacitiesOfLevel)},
        {"totals", method<Self>(1, totalsOfLevel)},
        {"objects", property<Self>([](Self& self) {
             return thingsWhere(self.session(), *self.level(), [](const Thing&) { return true; });
         })},
        {"sheets", property<Self>([](Self& self) { return sheetIdsOf(self.session(), self.level()->id()); })},
        {"sheet", method<Self>(1,
                               [](Self& self, const Call& arguments) {
                                   return sheetValue(self.session(), arguments[0].text(), self.level());
                               })},
        {"tile", method<Self>(2,
                              [](Self& self, const Call& arguments) {
                                  return self.session().tileValue(*self.level(), arguments.cellIn(*self.level(), 0));
                              })},
        {"object", method<Self>(1,
                                [](Self& self, const Call& arguments) {
                                    return self.session().thingValue(
                                        *self.level(), static_cast<ThingId>(arguments[0].number(0, INT_MAX)));
                                })},
        {"addObject", onlyAdding(method<Self>(1, addObjectToLevel))},
        {"reachable", method<Self>(0,
                                   [](Self& self, const Call&) {
                                       return tileList(self.session(), *self.level(),
                                                       reachableCells(self.session().project())[self.level()->id()]);
                                   })},
    };
}

} // namespace

QString LevelObject::title() const {
    return levelInWords(m_level.id());
}

Members commonLevelMembers() {
    Members merged = ownLevelMembers();
    merged.merge(drawingMembers());
    merged.merge(regionMembers());
    merged.emplace("recipes", property<LevelObject>([](LevelObject& self) { return listOf(self.session(), {}); }));
    return merged;
}

const Members& LevelObject::members() const {
    static const Members common = commonLevelMembers();
    const GameScripting* game = session().gameScripting();
    return game != nullptr ? game->levelMembers : common;
}

QString TileObject::title() const {
    return tileInWords(m_cell);
}

std::vector<BoundField> TileObject::fields(const QString& onlyId) {
    return bindFields(m_level.cellFields(), m_cell, onlyId);
}

const Members& TileObject::members() const {
    using Self = TileObject;
    static const Members all{
        {"x", property<Self>([](Self& self) { return self.cell().x; })},
        {"y", property<Self>([](Self& self) { return self.cell().row(); })},
        {"level", property<Self>([](Self& self) { return self.session().levelValue(*self.level()); })},
        {"fields", property<Self>(fieldDescriptions)},
        {"objects", property<Self>([](Self& self) {
             std::vector<ThingId> ids;
             for (const Thing* thing : self.level()->thingsIn(Area::of(self.cell()))) {
                 if (!thing->holder) {
                     ids.push_back(thing->id);
                 }
             }
             std::ranges::sort(ids);
             return thingList(self.session(), *self.level(), ids);
         })},
        {"linkTo", method<Self>(1,
                                [](Self& self, const Call& arguments) {
                                    Level& level = *self.level();
                                    return self.session().thingValue(
                                        level,
                                        requireLinks(level).link({self.cell()}, linkEndFrom(arguments[0], level)));
                                })},
    };
    return all;
}

} // namespace stygian
