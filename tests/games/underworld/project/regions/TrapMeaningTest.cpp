#include "editor-core/games/underworld/features/recipes/Recipes.h"
#include "editor-core/games/underworld/features/simulation/DryRun.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/GameNumbers.h"
#include "editor-core/games/underworld/traps/TextureUses.h"
#include "tests/support/TestLevel.h"

#include <random>

// What a trap does must not change when it is pasted, turned or mirrored.

namespace stygian::test {

using namespace uw;
using testing::HasSubstr;

class TrapMeaningTest : public testing::TestWithParam<Edition>, public TestLevel {
public:
    TrapMeaningTest() : TestLevel(GetParam()) {}

    UwLevel& second() const { return *project().level(LevelId{2}); }
    std::string paste(UwLevel& onto, const Clip& clip, Cell corner) const {
        QStringList notes;
        edit([&] { notes = onto.paste(Clip::fromJson(clip.toJson()), corner); });
        return notes.join(' ').toStdString();
    }
    Clip copy(Area area) const { return level().copy(CellSet(area)); }

    /// The first of the objects on a tile, or within them, that passes.
    static Slot findOn(const UwLevel& level, Cell cell, bool (*passes)(ItemId)) {
        const ObjectTable& objects = level.objects();
        const auto found = std::ranges::find_if(objects.index().held(), [&](Slot slot) {
            return objects.cellOf(slot) == cell && passes(objects.item(slot));
        });
        return found != objects.index().held().end() ? *found : Slot::None;
    }
    static NumberSet numbersWithin(const UwLevel& level, Area area) {
        NumberSet numbers;
        for (const Slot slot : level.objects().index().held()) {
            if (area.contains(level.objects().cellOf(slot))) {
                numbers.merge(numbersOf(level.edition(), level.objects().record(slot)));
            }
        }
        return numbers;
    }
    void buildCombination() const {
        const std::vector<Recipe> recipes = recipesFor(project());
        const Recipe& recipe = *std::ranges::find(recipes, QString("combination"), &Recipe::id);
        edit([&] {
            recipe.build(level(), {{"lever1", Cell{10, 10}},
                                   {"lever2", Cell{10, 11}},
                                   {"lever3", Cell{10, 12}},
                                   {"door", Cell{12, 11}},
                                   {"solution", 5},
                                   {"doorKind", raw(items::portcullis)}});
        });
    }
};
INSTANTIATE_TEST_SUITE_P(, TrapMeaningTest, bothEditions, editionName);

namespace {

ObjectRecord randomTrap(Edition edition, const TrapDescriptor& descriptor, std::mt19937& random) {
    const auto between = [&](int low, int high) { return low + static_cast<int>(random() % (high - low + 1)); };
    ObjectRecord trap = newTrap(edition, descriptor.kind);
    for (const TrapValue& value : descriptor.values) {
        const bool isTexture = value.role == Role::FloorTexture || value.role == Role::WallTexture;
        if (value.role == Role::Action) {
            value.stored.set(trap, descriptor.action);
        } else if (value.role == Role::FirstEntry || value.role == Role::LastEntry) {
            value.stored.set(trap, value.role == Role::FirstEntry ? between(0, 1) : between(2, 3));
        } else if (isTexture || value.role == Role::BridgeSurface) {
            value.stored.set(trap, between(value.stored.minimum, 5));
        } else if (value.role == Role::WrittenVariable || value.role == Role::TestedVariable) {
            value.stored.set(trap, between(1, 20));
        } else if (value.stored.set && value.role != Role::Level) {
            value.stored.set(trap, between(std::max(value.stored.minimum, 0), std::min(value.stored.maximum, 9)));
        }
    }
    if (descriptor.area && descriptor.area->resize) {
        descriptor.area->resize(trap, between(1, 5), between(1, 5));
    }
    return trap;
}

/// What the player sees of a tile, in terms that no mapping changes.
std::string sightOf(const UwLevel& level, Cell cell, Orientation orientation) {
    const TileMap& tiles = level.tiles();
    const auto texture = [&](TextureRole role, int entry) { return raw(level.mapping().texture(role, entry)); };
    QString sight = QString("shape %1 height %2 floor %3 wall %4")
                        .arg(raw(orientation.apply(tiles.shape(cell))))
                        .arg(tiles.height(cell))
                        .arg(texture(TextureRole::Floor, tiles.get(cell, tileBits::floor)))
                        .arg(texture(TextureRole::Wall, tiles.get(cell, tileBits::wall)));
    for (const Slot slot : level.objects().onTile(cell)) {
        const ObjectRecord object = level.objects().record(slot);
        if (isDoor(object.item())) {
            sight += isOpenDoor(object.item()) ? " open door" : " closed door";
        } else if (!isTrapOrTrigger(object.item())) {
            sight += QString(" item %1 at %2").arg(raw(object.item())).arg(object.get(objectBits::z));
            for (const Reference& reference : textureReferencesOf(level.edition(), object, 0)) {
                sight += QString(" in %1").arg(texture(*textureRoleOf(reference.resource), reference.number));
            }
        }
    }
    return sight.toStdString();
}

} // namespace

TEST_P(TrapMeaningTest, EveryDescriptorActsOnTheSamePlacesWithTheSameTexturesOnceItIsPastedAndTurned) {
    const Area region{10, 10, 12, 11};
    const Cell leverTile{10, 10};
    const Cell target{15, 15};
    std::mt19937 random(11);
    edit([&] {
        for (const Cell cell : CellSet(region)) {
            level().tiles().set(cell, tileBits::floor, int(random() % 4));
            level().tiles().set(cell, tileBits::wall, int(random() % 4));
        }
        for (const TextureRole role : {TextureRole::Wall, TextureRole::Floor}) {
            for (int entry = 0; entry < second().mapping().entryCount(role); ++entry) {
                second().mapping().setTexture(role, entry, static_cast<TextureNumber>(50 - entry % 40));
            }
        }
    });
    const Slot lever = place(items::lever, leverTile);
    place(items::door, target);
    const Slot subject = place(ItemId{0x80}, {12, 18});
    const int start = project().history().stack().index();
    int changed = 0;
    for (const TrapDescriptor& descriptor : trapDescriptors(GetParam())) {
        for (int round = 0; round < (descriptor.area || descriptor.changesLevel ? 8 : 2); ++round) {
            SCOPED_TRACE(testing::Message() << "kind " << int(raw(descriptor.kind)) << ", action " << descriptor.action
                                            << ", round " << round);
            Slot trap{};
            edit([&] {
                ObjectRecord record = randomTrap(GetParam(), descriptor, random);
                trap = objects().add(descriptor.has(Role::Destination) ? record.setNamedTile({17, 12}) : record,
                                     Holder::tile(target));
                level().wiring().connect(lever, trap);
                if (descriptor.pointsAtObject() || descriptor.has(Role::Template)) {
                    level().wiring().connect(trap, subject);
                } else if (descriptor.kind == TrapKind::ChangeFrom) {
                    const TrapDescriptor& to = descriptorOf(GetParam(), newTrap(GetParam(), TrapKind::ChangeTo));
                    objects().add(randomTrap(GetParam(), to, random), Holder::inside(trap));
                } else if (descriptor.area && level().traps().continues(trap)) {
                    // This step must stay on the door when the area's corner moves.
                    objects().add(newTrap(GetParam(), TrapKind::Door), Holder::inside(trap));
                }
            });
            Clip clip = copy(region);
            const int turn = descriptor.area ? round : int(random() % 8);
            clip.orientation = {turn >= 4, turn % 4};
            const CellMap map = clip.mapTo({30, 30});
            const std::string notes = paste(second(), clip, map.corner);
            EXPECT_EQ(notes.empty(), !descriptor.hasFixedLayout || turn == 0) << notes;

            const Slot copiedLever = findOn(second(), map(leverTile), isSwitch);
            const ObjectRecord trigger = second().objects().record(second().objects().contents(copiedLever).at(0));
            const ObjectRecord before = objects().record(trap);
            const ObjectRecord after = second().objects().record(trigger.reference());
            if (descriptor.area) {
                EXPECT_EQ(descriptor.area->of(after, trigger.namedTile()), map(descriptor.area->of(before, target)));
            } else {
                EXPECT_EQ(trigger.namedTile(), map(target));
            }
            if (descriptor.has(Role::Destination)) {
                EXPECT_EQ(destinationOf(GetParam(), after, LevelId{2}),
                          (TeleportTarget{LevelId{2}, map(Cell{17, 12})}));
            }
            if (descriptor.has(Role::PlaceX)) {
                EXPECT_EQ(after.heading(), clip.orientation.apply(before.heading()));
                EXPECT_EQ((Cell{after.get(objectBits::x), after.get(objectBits::y)}),
                          clip.orientation.apply({before.get(objectBits::x), before.get(objectBits::y)}, {8, 8}));
            }

            DryRun original(level());
            DryRun pasted(second());
            for (int firing = 0; firing < (descriptor.changesLevel ? 2 : 1); ++firing) {
                original.start(lever);
                original.finish();
                pasted.start(copiedLever);
                pasted.finish();
                for (const Cell cell : CellSet(region)) {
                    ASSERT_EQ(sightOf(pasted.level(), map(cell), {}), sightOf(original.level(), cell, clip.orientation))
                        << cell.text().toStdString();
                }
            }
            changed += int(original.differences().size() > 1);
            project().history().stack().setIndex(start);
        }
    }
    EXPECT_GT(changed, 8);
}

TEST_P(TrapMeaningTest, TheModelKnowsTheSameConditionsAsTheDescriptors) {
    for (const TrapDescriptor& descriptor : trapDescriptors(GetParam())) {
        EXPECT_EQ(bool(descriptor.test), isCondition(descriptor.kind));
    }
    for (int id = 0x180; id < 0x1A0; ++id) {
        EXPECT_EQ(descriptorOf(GetParam(), newTrap(GetParam(), ItemId(id))).kind, trapKind(GetParam(), ItemId(id)));
    }
}

TEST_P(TrapMeaningTest, APastedCombinationGetsAVariableOfItsOwn) {
    buildCombination();
    const Area area{10, 10, 3, 3};
    const int taken = variableMask(GetParam());
    EXPECT_THAT(paste(level(), copy(area), {16, 16}), HasSubstr("variable " + std::to_string(taken - 1)));
    EXPECT_EQ(numbersWithin(level(), area), (NumberSet{{Resource::Variable, taken}}));
    EXPECT_EQ(numbersWithin(level(), {16, 16, 3, 3}), (NumberSet{{Resource::Variable, taken - 1}}));

    DryRun run(level());
    for (const Cell lever : {Cell{10, 11}, Cell{16, 16}, Cell{16, 18}}) {
        run.start(findOn(level(), lever, isSwitch));
        run.finish();
    }
    EXPECT_TRUE(isOpenDoor(run.level().objects().item(findOn(level(), {18, 17}, isDoor))));
    EXPECT_FALSE(isOpenDoor(run.level().objects().item(findOn(level(), {12, 11}, isDoor))));
}

TEST_P(TrapMeaningTest, AVariableWithUsersOutsideTheCopyOrWithoutAnyOthersIsKept) {
    buildCombination();
    const NumberSet original = numbersInUse(project());
    EXPECT_EQ(paste(level(), copy({10, 11, 3, 2}), {16, 16}), "");
    EXPECT_EQ(numbersInUse(project()), original);
    editor.undo();

    const Clip whole = copy({10, 10, 3, 3});
    editor.undo();
    EXPECT_EQ(paste(second(), whole, {16, 16}), "");
    EXPECT_EQ(numbersInUse(project()), original);
}

TEST_P(TrapMeaningTest, AKeyThatComesWithItsLockGetsANumberOfItsOwn) {
    const Slot key = place(items::key, {10, 10});
    const Slot door = place(items::door, {11, 10});
    link(key, door);
    EXPECT_THAT(paste(second(), copy({10, 10, 2, 1}), {16, 16}), HasSubstr("key 62"));
    EXPECT_EQ(numbersWithin(second(), room), (NumberSet{{Resource::Key, 62}}));
    EXPECT_EQ(paste(level(), copy({11, 10, 1, 1}), {16, 16}), "");
    EXPECT_EQ(numbersWithin(level(), room), (NumberSet{{Resource::Key, 63}}));
    editor.undo();
    edit([&] { EXPECT_EQ(level().duplicateThings({thingOf(key), thingOf(door)}, {0, 3}).notes.size(), 1); });
    EXPECT_EQ(numbersWithin(level(), {10, 13, 2, 1}), (NumberSet{{Resource::Key, 61}}));
}

TEST_P(TrapMeaningTest, ATeleportLeadsToItsCopiedDestinationOrElseToTheSamePlace) {
    const Slot teleport = place(TrapKind::Teleport, {10, 10});
    set(teleport, u"destination", Cell{13, 10});
    const auto pastedDestination = [&](Cell cell) {
        return destinationOf(GetParam(), second().objects().record(findOn(second(), cell, isTrap)), LevelId{2});
    };
    EXPECT_THAT(paste(second(), copy({10, 10, 1, 1}), {15, 15}), HasSubstr("leads to 13,10 on level 1"));
    EXPECT_EQ(pastedDestination({15, 15}), (TeleportTarget{LevelId{1}, {13, 10}}));

    Clip stamp = copy({10, 10, 1, 1});
    stamp.content["origin"] = "another game";
    EXPECT_THAT(paste(second(), stamp, {15, 16}), HasSubstr("without its destination"));

    set(teleport, u"destinationLevel", 1);
    EXPECT_EQ(paste(second(), copy({10, 10, 4, 1}), {15, 17}), "");
    EXPECT_EQ(pastedDestination({15, 17}), (TeleportTarget{LevelId{2}, {18, 17}}));
}

TEST_P(TrapMeaningTest, ATriggerThatAimsElsewhereThanItsTrapKeepsThatAim) {
    const Slot lever = place(items::lever, {10, 10});
    const Slot trigger = link(lever, place(TrapKind::Door, {11, 10}));
    edit([&] { objects().update(trigger, objects().record(trigger).setNamedTile({14, 10})); });
    const auto aimAt = [](const UwLevel& on, Cell cell) {
        return on.objects().record(findOn(on, cell, isTrigger)).namedTile();
    };
    paste(level(), copy({10, 10, 5, 1}), {10, 12});
    EXPECT_EQ(aimAt(level(), {10, 12}), (Cell{14, 12}));
    paste(level(), copy({10, 10, 2, 1}), {10, 13});
    EXPECT_EQ(aimAt(level(), {10, 13}), (Cell{14, 10}));
    paste(level(), copy({10, 10, 1, 1}), {10, 14});
    EXPECT_EQ(aimAt(level(), {10, 14}), (Cell{14, 10}));
    EXPECT_THAT(paste(second(), copy({10, 10, 2, 1}), {10, 15}), HasSubstr("aims outside the copied tiles"));
    EXPECT_EQ(aimAt(second(), {10, 15}), (Cell{14, 15}));

    const Area target{14, 10, 1, 1};
    edit([&] { level().rearrange(CellSet(target), CellMap::inPlace(target, {}, {3, 0})); });
    EXPECT_EQ(aimAt(level(), {10, 10}), (Cell{17, 10}));
}

TEST(TrapTextures, WhatThinIceOrAPlateTurnsIntoIsNotTakenForAnotherTexture) {
    const TestLevel rig(Edition::Uw2);
    const auto use = [&](int texture) {
        int entry = 0;
        const CellField& floor = *findField(rig.level().cellFields(), cellField::floorTexture);
        rig.edit([&] { entry = rig.level().mapTextures(floor, {TextureId(texture)}).front(); });
        return entry;
    };
    const Slot ice = rig.place(TrapKind::Action, {12, 12});
    rig.set(ice, u"action", 17);
    const int broken = use(100);
    rig.set(ice, u"brokenFloor", broken);
    rig.set({13, 13}, cellField::floorTexture, broken - 2);
    rig.set(rig.place(TriggerKind::Pressure, {13, 13}), u"stepsTexture", 1);
    EXPECT_EQ(use(101), broken - 3);
    EXPECT_EQ(raw(rig.level().mapping().texture(TextureRole::Floor, broken)), 100);
}

} // namespace stygian::test
