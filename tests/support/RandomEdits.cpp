#include "tests/support/RandomEdits.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/ObjectClip.h"
#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::test {

using namespace uw;

int RandomEdits::run(int count) {
    int done = 0;
    for (int i = 0; i < count; ++i) {
        try {
            Transaction transaction(m_level.project().history());
            edit();
            transaction.commit("Random edit");
            ++done;
        } catch (const Refusal&) {
            continue;
        }
    }
    return done;
}

ItemId RandomEdits::anyItem() {
    constexpr std::array<std::pair<int, int>, 8> ranges{
        {{0, 0x1D0}, {0x40, 8}, {0x80, 4}, {0x140, 16}, {0x170, 4}, {0x180, 0x19}, {0x1A0, 13}, {0x18B, 4}}};
    const auto [first, count] = ranges.at(below(ranges.size()));
    return static_cast<ItemId>(first + below(count));
}

Slot RandomEdits::anyObject() {
    const std::vector<Slot>& held = m_level.objects().index().held();
    return held[below(held.size())];
}

void RandomEdits::setField(Slot slot) {
    const std::vector<ThingField>& fields = m_level.thingFields(thingOf(slot));
    const ThingField& field = fields[below(fields.size())];
    if (field.kind == FieldKind::Tile) {
        field.assign(thingOf(slot), anyCell());
    } else if (field.kind == FieldKind::Area) {
        const Cell corner = anyCell();
        field.assign(thingOf(slot), Area::spanning(corner, anyCell()));
    } else if (field.kind == FieldKind::Thing) {
        field.assign(thingOf(slot), std::optional(thingOf(anyObject())));
    } else if (field.isNumeric()) {
        field.assign(thingOf(slot),
                     field.id == "link" ? raw(anyObject()) : field.minimum + below(field.maximum - field.minimum + 1));
    }
}

void RandomEdits::copy(Slot slot) {
    ObjectTable& objects = m_level.objects();
    const Holder holder = Holder::tile(anyCell());
    pasteObjects(objects, copyObjects(objects, {slot, anyObject()}),
                 {[holder](const CopiedObject&) { return holder; }, [](Cell) { return std::nullopt; }, below(2) == 0});
}

void RandomEdits::edit() {
    const int choice = below(16);
    if (choice < 5 || m_level.things().empty()) {
        const ItemId item = anyItem();
        m_level.addThing(static_cast<KindId>(item), {anyCell().centre()});
        return;
    }
    const Slot slot = anyObject();
    const Slot other = anyObject();
    const Cell cell = anyCell();
    if (choice < 9) {
        m_level.link({cell, choice == 5 ? std::nullopt : std::optional(thingOf(slot))}, {cell, thingOf(other)});
    } else if (choice == 9) {
        m_level.moveThing(thingOf(slot), {cell.centre()});
    } else if (choice == 10) {
        m_level.objects().move(slot, Holder::inside(other));
    } else if (choice == 11) {
        m_level.removeThing(thingOf(slot));
    } else if (choice == 12) {
        copy(slot);
    } else if (choice == 13) {
        const CellField& field = m_level.cellFields()[below(m_level.cellFields().size())];
        field.assign(cell, below(field.maximum + 1));
    } else {
        setField(slot);
    }
}

} // namespace stygian::test
