#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Objects.h"
#include "editor-core/scripting/Session.h"
#include "editor-core/scripting/Values.h"

namespace stygian {
namespace {

class InventoryObject final : public ScriptObject {
public:
    InventoryObject(Session& session, Level& carried)
        : ScriptObject(session), m_carried(carried), m_places(inventoryPlacesOf(session.project())) {}

    QString title() const override { return Tr::tr("the inventory"); }

    const Members& members() const override {
        using Self = InventoryObject;
        static const Members all{
            {"places", property<Self>([](Self& self) { return self.placeIds(); })},
            {"objects", property<Self>([](Self& self) {
                 return thingsWhere(self.session(), self.m_carried, [](const Thing&) { return true; });
             })},
            {"at", method<Self>(1,
                                [](Self& self, const Call& arguments) {
                                    return self.session().thingValue(self.m_carried,
                                                                     self.thingAt(self.cellFrom(arguments[0])));
                                })},
            {"addObject", method<Self>(1, [](Self& self, const Call& arguments) { return self.add(arguments[0]); })},
            {"move", method<Self>(2,
                                  [](Self& self, const Call& arguments) {
                                      self.m_carried.moveThing(arguments[0].thingIn(self.m_carried),
                                                               {self.cellFrom(arguments[1]).centre()});
                                  })},
        };
        return all;
    }

private:
    QJSValue placeIds() const {
        QStringList ids;
        std::ranges::transform(m_places, std::back_inserter(ids), &Choice::id);
        return textList(session(), ids);
    }

    Cell cellFrom(const ScriptValue& place) const {
        const FieldInfo field{"place", {}, FieldKind::Choice, 0, m_places.back().value, [this] { return m_places; }};
        return {place.valueOf(field, nullptr).number(), 0};
    }

    std::optional<ThingId> thingAt(Cell cell) const {
        const std::vector<ThingId> things = m_carried.thingStore()->thingsIn({cell});
        return things.empty() ? std::nullopt : std::optional(things.front());
    }

    /// The backpack comes last, and takes anything.
    Cell freeCell() const {
        for (auto place = m_places.rbegin(); place != m_places.rend(); ++place) {
            if (!thingAt({place->value, 0})) {
                return {place->value, 0};
            }
        }
        throw Refusal(Tr::tr("The player has no free place."));
    }

    QJSValue add(const ScriptValue& given) const {
        const Cell cell = given.keys().contains("place") ? cellFrom(given["place"]) : freeCell();
        return addThingFrom(session(), m_carried, cell, given, {"place"});
    }

    Level& m_carried;
    std::vector<Choice> m_places;
};

} // namespace

QJSValue inventoryValue(Session& session) {
    return session.kept("inventory", [&]() -> QJSValue {
        Level* carried = inventoryOf(session.project());
        return carried != nullptr ? session.expose(std::make_unique<InventoryObject>(session, *carried))
                                  : QJSValue::NullValue;
    });
}

} // namespace stygian
