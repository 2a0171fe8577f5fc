#include "editor-core/games/underworld/features/tables/GameTables.h"

#include "editor-core/document/Saving.h"
#include "tests/games/underworld/features/text/SampleRig.h"

#include <random>

namespace stygian::test {
namespace {

using namespace uw;
using testing::HasSubstr;

class Tables : public testing::TestWithParam<Edition> {
protected:
    /// A file of zeros with these bytes at their offsets.
    void put(const QString& name, std::size_t size, const std::map<int, Bytes>& runs) {
        Bytes file(size);
        for (const auto& [offset, bytes] : runs) {
            std::ranges::copy(bytes, file.begin() + offset);
        }
        rig.replace(name, file);
    }
    const RowField& field(const QString& sheet, const QString& id) {
        return *findField(rig.project->sheet(sheet)->fields, id);
    }
    /// The values of the fields, in words.
    std::string read(const QString& sheet, int row, const QString& ids) {
        QStringList words;
        for (const QString& id : ids.split(' ')) {
            words += field(sheet, id).format(field(sheet, id).get(static_cast<RowId>(row)));
        }
        return words.join(", ").toStdString();
    }
    void set(const QString& sheet, int row, const QString& id, int value) {
        rig.edit([&] { field(sheet, id).assign(static_cast<RowId>(row), value); });
    }
    bool hasProblem(const QString& rule) {
        return std::ranges::count(rig.project->problems(), rule, &Problem::rule) > 0;
    }

    SampleRig rig{GetParam()};
};

TEST_P(Tables, ObjectsDatReadsAsTheFormatSays) {
    put("OBJECTS.DAT", 0xDE2,
        {{0x00A, {9, 4, 2, 80, 15, 200, 4, 0xFF}},
         {0x088, {6, 0, 0xC0}},
         {0x09D, {3, 0, 2}},
         {0x0B6, {4, 25, 0, 1}},
         {0x162, {1, 2, 3, 4, 35, 17, 0, 0, 0b001'10'011, 0, 0b1'0'0'010'0'1, 2, 9, 0x53, 0x71}},
         {0x162 + 0x19, {11, 12, 13, 0x40, 0x21, 0x43}},
         {0x162 + 0x20, {0x07, 0, 0x35, 0x0B, 0, 0, 0x92, 0x38, 0x34, 0x12, 0, 0, 0, 0x15, 8}},
         {0xD32, {125, 0xFF, 0xFF, 0, 0x01, 0x02, 0, 0xB3, 0x00}},
         {0xD6C, {3, 2}},
         {0xD82, {64, 0xF8}},
         {0xD94, {4}},
         {0xDC6, {0x21, 0, 5, 4}}});
    EXPECT_EQ(read("weapons", 0x01, "slash bash stab leastCharge chargeSpeed fullCharge skill durability"),
              "9, 4, 2, 80, 15, 200, axe, 255");
    EXPECT_EQ(read("rangedWeapons", 0x12, "damage ammunition"), "6, is ammunition");
    EXPECT_EQ(read("rangedWeapons", 0x19, "damage ammunition"), "3, arrow");
    EXPECT_EQ(read("armour", 0x21, "protection durability wornOn"), "4, 25, torso");
    EXPECT_EQ(read("critters", 0x41, "torsoArmour armArmour legArmour headArmour hitPoints strength deathSound blood"),
              "1, 2, 3, 4, 35, 17, 3, 2");
    EXPECT_EQ(read("critters", 0x41, "isPassive corpse swims flies slowSpeed fastSpeed level appraisal greed patience"),
              "yes, skull, no, yes, 2, 9, 3, 5, 1, 7");
    EXPECT_EQ(read("critters", 0x41, "attack3ToHit attack3Damage attack3Chance range noise visibility hearing sight"),
              "11, 12, 13, 4, 1, 2, 3, 4");
    EXPECT_EQ(read("critters", 0x41, "gear1 gear1Drops loot1 loot1Chance treasure treasureChance food foodChance"),
              "dagger, yes, apple, 5, 2, 9, apple, 8");
    EXPECT_EQ(read("critters", 0x41, "experience castsSpells castingSkill doorSkill"), "4660, yes, 10, 8");
    EXPECT_EQ(read("containers", 0x80, "capacity accepts"), "125, anything");
    EXPECT_EQ(read("containers", 0x81, "accepts") + read("containers", 0x82, "accepts"), "missilesapple");
    EXPECT_EQ(read("lights", 0x95, "burnTime brightness"), "3, 2");
    EXPECT_EQ(read("food", 0xB0, "nutrition") + read("food", 0xB1, "nutrition"), "64-8");
    EXPECT_EQ(read("triggerEvents", 0x1A2, "event"), "use");
    EXPECT_EQ(read("animations", 0x1C9, "cycles vanishes firstFrame frameCount"), "yes, yes, 5, 4");
}

TEST_P(Tables, ComobjAndTerrainReadAsTheFormatSays) {
    put("COMOBJ.DAT", 5634, {{2 + 11 * 511, {24, 0x82, 0x01, 0x62, 0x2C, 0x01, 0x6E, 0xB4, 0x49, 0x0E, 0x13}}});
    EXPECT_EQ(read("items", 511, "height radius mass isSolid isPortable neverStacks value"),
              "24, 2, 24, yes, yes, yes, 300");
    EXPECT_EQ(read("items", 511, "reactsToTouch isUsable qualityClass bounce landing canBeTaken canBeOwned"),
              "no, yes, 3, 3, 10, yes, yes");
    EXPECT_EQ(read("items", 511, "magicResistance resistsFire resistsPoison resistsMissiles drawnAs persistence"),
              "1, yes, no, yes, model or door, 3");
    EXPECT_EQ(read("items", 511, "conditionWords isDescribed"), "3, yes");

    if (GetParam() == Edition::Uw1) {
        put("TERRAIN.DAT", 0x400, {{6, {4, 0}}, {0x202, {0x20, 0}}});
        EXPECT_EQ(read("wallTerrain", 3, "terrain") + read("floorTerrain", 1, "terrain"), "stairs downlava");
    } else {
        put("TERRAIN.DAT", 0x200, {{6, {0xF8, 0, 0x43, 0}}});
        EXPECT_EQ(read("terrain", 3, "terrain currentOrGrip feature"), "ice, 7, none");
        EXPECT_EQ(read("terrain", 4, "terrain feature"), "water, stairs up");
    }
}

TEST_P(Tables, UnusedCombinationsArePaddedAsTheGameDoes) {
    const Bytes original = readFile(rig.pathOf("CMB.DAT"));
    EXPECT_EQ(toBytes(ByteView(original).first(6)), (Bytes{0xB4, 0x80, 0x95, 0x00, 0xB7, 0x00}));
    EXPECT_EQ(original.at(59), GetParam() == Edition::Uw1 ? 0x00 : 0xFF);
    EXPECT_EQ(read("combinations", 9, "first result usesUpFirst"), "none, none, no");
    EXPECT_THAT(errorOf([&] { set("combinations", 9, "usesUpSecond", 1); }), HasSubstr("items first"));
    set("combinations", 9, "result", 0x12B);
    const Bytes edited = rig.contentOf("CMB.DAT");
    EXPECT_EQ(toBytes(ByteView(edited).last(6)), (Bytes{0x00, 0x80, 0x00, 0x00, 0x2B, 0x01}));
    set("combinations", 9, "usesUpFirst", 0);
    EXPECT_TRUE(hasProblem("combination-does-nothing"));
    set("combinations", 9, "second", -1);
    EXPECT_EQ(rig.contentOf("CMB.DAT"), original);
}

TEST_P(Tables, TheFieldsCarryEveryBitToAnotherGame) {
    SampleRig source(GetParam());
    std::mt19937 random(1);
    const QStringList names{"OBJECTS.DAT", "COMOBJ.DAT", "CMB.DAT", "TERRAIN.DAT"};
    for (const QString& name : names) {
        Bytes bytes = readFile(source.pathOf(name));
        std::generate(bytes.begin() + 2, bytes.end(), [&] { return static_cast<std::uint8_t>(random()); });
        source.replace(name, bytes);
    }
    rig.edit([&] {
        for (const Sheet* from : source.project->part<GameTables>().sheets()) {
            const Sheet& to = *rig.project->sheet(from->id);
            for (const RowId row : from->rows()) {
                for (std::size_t i = 0; i < from->fields.size(); ++i) {
                    to.fields[i].restore(row, from->fields[i].get(row));
                }
            }
        }
    });
    save(*rig.project);
    for (const QString& name : names) {
        EXPECT_TRUE(readFile(rig.pathOf(name)) == readFile(source.pathOf(name))) << name.toStdString();
    }
}

TEST_P(Tables, NewObjectsTakeTheirDefaultsFromEditsOfTheSameStep) {
    const auto place = [&](int item) {
        const Spot spot{startTile(GetParam()).centre()};
        return rig.level().objects().record(slotOf(rig.level().addThing(static_cast<KindId>(item), spot)));
    };
    rig.edit([&] {
        EXPECT_EQ(place(0x40).get(mobileBits::hitPoints), 6);
        EXPECT_FALSE(place(0x03).has(objectBits::isQuantity));
        field("critters", "hitPoints").assign(RowId{0x40}, 99);
        field("items", "neverStacks").assign(RowId{0x03}, 0);
        EXPECT_EQ(place(0x40).get(mobileBits::hitPoints), 99);
        EXPECT_TRUE(place(0x03).has(objectBits::isQuantity));
    });
    rig.undo();
    EXPECT_EQ(rig.project->art().averageHitPoints(ItemId{0x40}), 6);
}

TEST_P(Tables, ACutOffFileKeepsItsWholeRowsAndIsAProblem) {
    EXPECT_FALSE(hasProblem("table-unreadable"));
    put("OBJECTS.DAT", 0x132 + 2 * 48 + 5, {});
    EXPECT_EQ(rig.project->sheet("critters")->rows().size(), 2U);
    EXPECT_TRUE(rig.project->sheet("food")->rows().empty());
    EXPECT_THAT(errorOf([&] { set("critters", 0x42, "hitPoints", 1); }), HasSubstr("no row 66"));
    EXPECT_TRUE(hasProblem("table-unreadable"));
}

INSTANTIATE_TEST_SUITE_P(, Tables, bothEditions, editionName);

} // namespace
} // namespace stygian::test
