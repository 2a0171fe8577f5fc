#include "editor-core/games/wolf3d/project/Fields.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/wolf3d/model/Placing.h"
#include "editor-core/games/wolf3d/project/WolfProject.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian::wolf {
namespace {

/// Walls without a picture would stop the game, so they are offered only to a map that has them.
std::vector<Choice> wallChoices(const WolfLevel& level) {
    const Looks& looks = level.project().looks();
    const Plan plan = level.plan();
    std::set<WallCode> codes;
    std::ranges::transform(mapCells(), std::inserter(codes, codes.end()), [&](Cell cell) { return plan.wall(cell); });
    for (int number = 1; number <= raw(walls::lastArea); ++number) {
        const auto code = static_cast<WallCode>(number);
        const bool hasPicture =
            looks.art().isAvailable() ? looks.art().has(WolfArt::pageOf(number, Facing::NorthSouth)) : true;
        const bool hasKey = isDoor(code) && lockOf(code) != Lock::Third && lockOf(code) != Lock::Fourth;
        if (isWall(code) ? number <= wallCountOf(plan.family()) && hasPicture : hasKey || isFloor(code)) {
            codes.insert(code);
        }
    }
    std::vector<Choice> choices;
    choices.reserve(codes.size());
    for (const WallCode code : codes) {
        choices.push_back(
            {raw(code), nameOf(code, plan.family()), {}, [&looks, code] { return &looks.pictureOf(code); }});
    }
    return choices;
}

QString wordsFor(const Placed& placed) {
    QStringList words{placed.name()};
    if (placed.type.hasHeading()) {
        words += headingName(placed.heading);
    }
    if (placed.type.role == Role::Enemy) {
        words += {placed.patrols ? Tr::tr("patrolling") : Tr::tr("standing"), nameOf(placed.difficulty)};
    }
    return words.join(", ");
}

std::vector<Choice> codeChoices(const WolfLevel& level) {
    constexpr int highestKnown = 259;
    const Looks& looks = level.project().looks();
    std::vector<Choice> choices{{0, Tr::tr("nothing")}};
    for (int code = 1; code <= highestKnown; ++code) {
        if (const Placed placed = decode(static_cast<ThingCode>(code), level.plan().family());
            placed.type.role != Role::Unknown) {
            choices.push_back({code, wordsFor(placed), {}, [&looks, placed] { return &looks.pictureOf(placed); }});
        }
    }
    return choices;
}

std::vector<Choice> kindChoices(const WolfProject& project, bool ofDoors) {
    std::vector<Choice> choices;
    for (const Kind& kind : project.kinds()) {
        if ((kind.category == Category::Door) == ofDoors) {
            choices.push_back(
                {raw(kind.id), kind.name, {}, [&project, id = kind.id] { return &project.pictureOf(id); }});
        }
    }
    return choices;
}

std::vector<Choice> headingChoices(int step) {
    std::vector<Choice> choices;
    for (int eighths = 0; eighths < 8; eighths += step) {
        choices.push_back({eighths, headingName(static_cast<Heading>(eighths))});
    }
    return choices;
}

Cell cellOfThing(const WolfLevel& level, ThingId id) {
    return level.placeOf(id).first;
}

/// One part of an object's code.
ThingField partField(WolfLevel& level, FieldInfo info, const std::function<int(const Placed&)>& get,
                     const std::function<void(Placed&, int)>& set) {
    return {std::move(info), [&level, get](ThingId id) { return get(level.plan().thing(cellOfThing(level, id))); },
            [&level, set](ThingId id, const FieldValue& value) {
                const Cell cell = cellOfThing(level, id);
                Placed placed = level.plan().thing(cell);
                set(placed, value.number());
                level.map().setThing(cell, placed.code());
            }};
}

ThingField slotField() {
    return {{.id = "slot", .label = Tr::tr("Number"), .maximum = UINT16_MAX, .isRaw = true},
            [](ThingId id) { return raw(id); }};
}

std::vector<ThingField> enemyFields(WolfLevel& level) {
    const auto difficulties = [] {
        return std::vector<Choice>{{0, nameOf(Difficulty::Easy), "easy"},
                                   {1, nameOf(Difficulty::Medium), "medium"},
                                   {2, nameOf(Difficulty::Hard), "hard"}};
    };
    return {
        partField(
            level, {"difficulty", Tr::tr("Appears on"), FieldKind::Choice, 0, 2, difficulties},
            [](const Placed& placed) { return raw(placed.difficulty); },
            [](Placed& placed, int value) { placed.difficulty = static_cast<Difficulty>(value); }),
        partField(
            level,
            {"patrols",
             Tr::tr("Patrols"),
             FieldKind::Flag,
             0,
             1,
             {},
             Tr::tr("It walks ahead, and follows patrol turns")},
            [](const Placed& placed) { return int(placed.patrols); },
            [](Placed& placed, int value) { placed.patrols = value != 0; }),
        {{"ambush",
          Tr::tr("In ambush"),
          FieldKind::Flag,
          0,
          1,
          {},
          Tr::tr("It ignores noise, and wakes only on sight")},
         [&level](ThingId id) { return int(level.plan().wall(cellOfThing(level, id)) == walls::ambush); },
         [&level](ThingId id, const FieldValue& value) {
             const Cell cell = cellOfThing(level, id);
             level.map().setWall(cell, value.number() != 0 ? walls::ambush : floorFor(level.plan(), cell));
         }},
    };
}

} // namespace

std::vector<CellField> tileFieldsOf(WolfLevel& level) {
    return {
        {{wallField, Tr::tr("Tile"), FieldKind::Texture, 0, UINT16_MAX, [&level] { return wallChoices(level); },
          Tr::tr("A wall, a door, or the floor of an area")},
         [&level](Cell cell) { return raw(level.plan().wall(cell)); },
         [&level](Cell cell, const FieldValue& value) {
             level.map().setWall(cell, static_cast<WallCode>(value.number()));
         }},
        {{"thing",
          Tr::tr("Object"),
          FieldKind::Choice,
          0,
          UINT16_MAX,
          [&level] { return codeChoices(level); },
          {},
          true},
         [&level](Cell cell) { return raw(level.plan().code(cell)); },
         [&level](Cell cell, const FieldValue& value) {
             level.map().setThing(cell, static_cast<ThingCode>(value.number()));
         }},
    };
}

std::vector<ThingField> objectFieldsOf(WolfLevel& level, Role role) {
    const Family family = level.plan().family();
    std::vector<ThingField> fields{partField(
        level,
        {"item", Tr::tr("Kind"), FieldKind::Choice, 1, UINT16_MAX,
         [&level] { return kindChoices(level.project(), false); }},
        [](const Placed& placed) { return raw(placed.type.code); },
        [family](Placed& placed, int value) {
            placed.type = decode(static_cast<ThingCode>(value), family).type;
            placed.patrols = placed.patrols || placed.type.code == things::dog;
        })};
    if (ThingType{.role = role}.hasHeading()) {
        const int step = role == Role::TurnPoint ? 1 : 2;
        fields.push_back(partField(
            level, {"facing", Tr::tr("Facing"), FieldKind::Choice, 0, 7, [step] { return headingChoices(step); }},
            [](const Placed& placed) { return raw(placed.heading); },
            [](Placed& placed, int value) { placed.heading = static_cast<Heading>(value); }));
    }
    if (role == Role::Enemy) {
        std::ranges::move(enemyFields(level), std::back_inserter(fields));
    }
    fields.push_back(partField(
        level, {.id = "code", .label = Tr::tr("Code"), .minimum = 1, .maximum = UINT16_MAX, .isRaw = true},
        [](const Placed& placed) { return raw(placed.code()); },
        [family](Placed& placed, int value) { placed = decode(static_cast<ThingCode>(value), family); }));
    fields.push_back(slotField());
    return fields;
}

std::vector<ThingField> doorFieldsOf(WolfLevel& level) {
    const auto doorOf = [&level](ThingId id) { return level.plan().wall(cellOfThing(level, id)); };
    const auto ways = [] {
        return std::vector<Choice>{{raw(Heading::North), Tr::tr("north to south")},
                                   {raw(Heading::East), Tr::tr("east to west")}};
    };
    return {
        {{"item", Tr::tr("Kind"), FieldKind::Choice, 1, UINT16_MAX,
          [&level] { return kindChoices(level.project(), true); }},
         [doorOf](ThingId id) { return raw(kindOf(lockOf(doorOf(id)))); },
         [&level, doorOf](ThingId id, const FieldValue& value) {
             const auto lock = lockOfKind(static_cast<KindId>(value.number()));
             if (!lock) {
                 throw Refusal(Tr::tr("A door can only become another door."));
             }
             level.map().setWall(cellOfThing(level, id), doorCode(*lock, leadsEastWest(doorOf(id))));
         }},
        {{"facing", Tr::tr("Leads"), FieldKind::Choice, 0, 7, ways},
         [doorOf](ThingId id) { return raw(leadsEastWest(doorOf(id)) ? Heading::East : Heading::North); },
         [&level, doorOf](ThingId id, const FieldValue& value) {
             level.map().setWall(cellOfThing(level, id), doorCode(lockOf(doorOf(id)), value.number() / 2 % 2 != 0));
         }},
        {{.id = "code",
          .label = Tr::tr("Code"),
          .minimum = raw(walls::firstDoor),
          .maximum = raw(walls::lastDoor),
          .isRaw = true},
         [doorOf](ThingId id) { return raw(doorOf(id)); },
         [&level](ThingId id, const FieldValue& value) {
             level.map().setWall(cellOfThing(level, id), static_cast<WallCode>(value.number()));
         }},
        slotField(),
    };
}

Sheet mapSheetOf(MapSlot& map, LevelId id) {
    return {.id = "map",
            .title = Tr::tr("Map"),
            .level = id,
            .form = SheetForm::Single,
            .fields = {{{"name", Tr::tr("Name"), FieldKind::Text, 0, static_cast<int>(MapName().size())},
                        [&map](RowId) { return map.name(); },
                        [&map](RowId, const FieldValue& value) { map.rename(value.text()); }}}};
}

} // namespace stygian::wolf
