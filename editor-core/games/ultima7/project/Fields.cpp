#include "editor-core/games/ultima7/project/Fields.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/ultima7/project/Eggs.h"
#include "editor-core/games/ultima7/project/U7Project.h"
#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

std::vector<Choice> chunkChoices(const U7Level& level) {
    std::vector<Choice> choices;
    const QString label = Tr::tr("chunk %1");
    choices.reserve(level.project().world().chunks().count());
    for (int id = 0; id < level.project().world().chunks().count(); ++id) {
        choices.push_back({id, label.arg(id), {}, [&level, id] {
                               return &level.project().looks().pictureOf(static_cast<ChunkId>(id), level.scenery());
                           }});
    }
    return choices;
}

std::vector<Choice> shapeChoices(const U7Project& project) {
    std::vector<Choice> choices;
    for (const Kind& kind : project.kinds()) {
        choices.push_back({raw(kind.id), kind.name, {}, [&project, id = kind.id] { return &project.pictureOf(id); }});
    }
    return choices;
}

/// One part of a ground tile.
CellField groundPart(U7Level& level, FieldInfo info, const std::function<int(ShapeFrame)>& get,
                     const std::function<ShapeFrame(ShapeFrame, int)>& with) {
    info.isDerived = true;
    const auto groundAt = [&level](Cell cell) {
        return level.project().world().groundAt(level.map(), TilePlace::of(cell));
    };
    return {std::move(info), [get, groundAt](Cell cell) { return get(groundAt(cell)); },
            [&level, with, groundAt](Cell cell, const FieldValue& value) {
                level.project().world().setGround(level.map(), TilePlace::of(cell),
                                                  with(groundAt(cell), value.number()), level.project().sharing());
            }};
}

/// What a fixed object stores, apart from its place.
struct ObjectPart {
    FieldInfo info;
    int (*get)(const WorldObject&);
    void (*set)(WorldObject&, int);
};

std::vector<ObjectPart> objectPartsOf(const U7Project& project) {
    return {{{"item", Tr::tr("Shape"), FieldKind::Choice, 0, UINT16_MAX, [&project] { return shapeChoices(project); }},
             [](const WorldObject& object) { return raw(object.look.shape); },
             [](WorldObject& object, int value) { object.look.shape = static_cast<ShapeId>(value); }},
            {{"frame",
              Tr::tr("Frame"),
              FieldKind::Number,
              0,
              UINT8_MAX,
              {},
              Tr::tr("32 more is the same frame, reflected")},
             [](const WorldObject& object) { return int{object.look.frame}; },
             [](WorldObject& object, int value) { object.look.frame = value; }},
            {{liftField.toString(),
              Tr::tr("Lift"),
              FieldKind::Number,
              0,
              UINT8_MAX,
              {},
              Tr::tr("Its height above the ground. A storey has 5")},
             [](const WorldObject& object) { return int{object.lift}; },
             [](WorldObject& object, int value) { object.lift = value; }}};
}

std::vector<ThingField> eggFieldsOf(const U7Level& level) {
    std::vector<ThingField> fields;
    const auto add = [&](FieldInfo info, const std::function<int(const Egg&)>& get) {
        info.maximum = UINT16_MAX;
        fields.push_back(
            {std::move(info), [&level, get](ThingId id) { return get(*level.scenery().movable(id)->egg); }});
    };
    add({.id = "eggType",
         .label = Tr::tr("Kind"),
         .kind = FieldKind::Choice,
         .choices = [] { return numberedChoices(eggTypeNames()); }},
        &Egg::type);
    add({.id = "trigger",
         .label = Tr::tr("When"),
         .kind = FieldKind::Choice,
         .choices = [] { return numberedChoices(eggTriggerNames()); }},
        &Egg::trigger);
    add({"distance", Tr::tr("Distance")}, &Egg::distance);
    add({"probability", Tr::tr("Chance in percent")}, &Egg::probability);
    add({"nocturnal", Tr::tr("Only at night"), FieldKind::Flag}, &Egg::isNocturnal);
    add({"once", Tr::tr("Only once"), FieldKind::Flag}, &Egg::hatchesOnce);
    add({"hatched", Tr::tr("Has hatched"), FieldKind::Flag}, &Egg::hasHatched);
    add({"resets", Tr::tr("Resets itself"), FieldKind::Flag}, &Egg::resets);
    for (const int index : {0, 1, 2}) {
        add({.id = QString("data%1").arg(index + 1), .label = Tr::tr("Data %1").arg(index + 1), .isRaw = true},
            [index](const Egg& egg) { return egg.data.at(index); });
    }
    return fields;
}

class FixedObjectStore final : public ThingStore {
public:
    explicit FixedObjectStore(U7Level& level) : m_level(level), m_parts(objectPartsOf(level.project())) {
        std::ranges::transform(m_parts, std::back_inserter(m_fields), &ObjectPart::info);
    }

    bool holds(ThingId id) const override { return sourceOf(id) == Source::Fixed; }
    const std::vector<FieldInfo>& fields() const override { return m_fields; }
    bool isPosition(const QString& field) const override { return field == liftField; }
    bool canBecome(KindId /*from*/, KindId /*to*/) const override { return true; }

    FieldValues valuesOf(ThingId id) const override {
        const WorldObject object = m_level.standing(id).object;
        FieldValues values;
        for (const ObjectPart& part : m_parts) {
            values.emplace(part.info.id, part.get(object));
        }
        return values;
    }

    /// The contents of a movable container too, which scripts ask for.
    std::vector<ThingId> thingsIn(const ThingList& list) const override {
        const Cell cell = list.holder ? m_level.standing(*list.holder).object.place.cell() : list.cell;
        std::vector<ThingId> ids;
        for (const Thing* thing : m_level.thingsIn(Area::of(cell))) {
            if (list.holder ? thing->holder == list.holder : holds(thing->id)) {
                ids.push_back(thing->id);
            }
        }
        return ids;
    }

    ThingId insert(const FieldValues& values, const ThingList& list, std::optional<std::size_t> /*position*/,
                   std::optional<ThingId> wanted) override {
        WorldObject object{tileOf(list)};
        assign(object, values);
        return m_level.add(object, wanted);
    }

    /// The game draws by position alone, so the order on a tile is not kept.
    void place(ThingId id, const ThingList& list, std::optional<std::size_t> /*position*/) override {
        m_level.change(id, [&](WorldObject& object) { object.place = tileOf(list); });
    }

    void remove(ThingId id) override { m_level.removeThing(id); }

    void store(ThingId id, const FieldValues& values) override {
        m_level.change(id, [&](WorldObject& object) { assign(object, values); });
    }

private:
    static TilePlace tileOf(const ThingList& list) {
        return list.holder ? throw Refusal(Tr::tr("A fixed object cannot lie in a container."))
                           : TilePlace::of(list.cell);
    }

    void assign(WorldObject& object, const FieldValues& values) const {
        for (const ObjectPart& part : m_parts) {
            if (const auto value = values.find(part.info.id); value != values.end()) {
                part.info.validate(value->second);
                part.set(object, value->second.number());
            }
        }
    }

    U7Level& m_level;
    std::vector<ObjectPart> m_parts;
    std::vector<FieldInfo> m_fields;
};

} // namespace

std::vector<CellField> tileFieldsOf(U7Level& level) {
    U7Project& project = level.project();
    const auto chunkAt = [&level](Cell cell) { return level.map().chunkAt(TilePlace::of(cell).chunk()); };
    return {
        groundPart(level,
                   {groundField, Tr::tr("Ground"), FieldKind::Texture, 0,
                    groundNumberOf({ShapeId{UINT16_MAX}, UINT8_MAX}),
                    [&project] { return project.looks().groundChoices(project.world().chunks()); }},
                   groundNumberOf, [](ShapeFrame, int number) { return groundOfNumber(number); }),
        {{chunkField, Tr::tr("Chunk"), FieldKind::Texture, 0, UINT16_MAX, [&level] { return chunkChoices(level); },
          Tr::tr("The pattern of the 16 by 16 tiles around it"), false, true},
         [chunkAt](Cell cell) { return raw(chunkAt(cell)); },
         [&level](Cell cell, const FieldValue& value) {
             if (!level.project().world().chunks().has(static_cast<ChunkId>(value.number()))) {
                 throw Refusal(Tr::tr("There is no chunk %1.").arg(value.number()));
             }
             level.map().setChunk(TilePlace::of(cell).chunk(), static_cast<ChunkId>(value.number()));
         }},
        {{.id = "chunkUses",
          .label = Tr::tr("Chunk uses"),
          .maximum = INT_MAX,
          .help = Tr::tr("How many places share this chunk"),
          .isDerived = true},
         [&project, chunkAt](Cell cell) { return project.world().useOf(chunkAt(cell)).count; }},
        groundPart(
            level, {.id = "shape", .label = Tr::tr("Shape"), .maximum = UINT16_MAX, .isRaw = true},
            [](ShapeFrame look) { return raw(look.shape); },
            [](ShapeFrame look, int shape) {
                return ShapeFrame{static_cast<ShapeId>(shape), look.frame};
            }),
        groundPart(
            level, {.id = "frame", .label = Tr::tr("Frame"), .maximum = UINT8_MAX, .isRaw = true},
            [](ShapeFrame look) { return int{look.frame}; },
            [](ShapeFrame look, int frame) {
                return ShapeFrame{look.shape, static_cast<std::uint8_t>(frame)};
            }),
    };
}

std::vector<ThingField> objectFieldsOf(U7Level& level, Source source, bool isEgg) {
    std::vector<ThingField> fields = isEgg ? eggFieldsOf(level) : std::vector<ThingField>();
    for (const ObjectPart& part : objectPartsOf(level.project())) {
        ThingField& field = fields.emplace_back(
            ThingField{part.info, [&level, get = part.get](ThingId id) { return get(level.standing(id).object); }});
        if (source == Source::Fixed) {
            field.set = [&level, set = part.set](ThingId id, const FieldValue& value) {
                level.change(id, [&](WorldObject& object) { set(object, value.number()); });
            };
        }
    }
    if (source == Source::Movable && !isEgg) {
        fields.push_back({{"quality", Tr::tr("Quality or count"), FieldKind::Number, 0, UINT8_MAX},
                          [&level](ThingId id) { return int{level.scenery().movable(id)->quality}; }});
    }
    fields.push_back(
        {{.id = "movable", .label = Tr::tr("Movable"), .kind = FieldKind::Flag, .maximum = 1, .isRaw = true},
         [source](ThingId) { return int(source == Source::Movable); }});
    fields.push_back({{.id = "slot", .label = Tr::tr("Number"), .maximum = INT_MAX, .isRaw = true},
                      [](ThingId id) { return raw(id); }});
    return fields;
}

std::unique_ptr<ThingStore> fixedObjectStoreOf(U7Level& level) {
    return std::make_unique<FixedObjectStore>(level);
}

} // namespace stygian::u7
