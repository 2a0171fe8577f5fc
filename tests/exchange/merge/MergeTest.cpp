#include "tests/exchange/merge/MergeRig.h"

#include <random>

namespace stygian::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST_F(MergeTest, TheLaterModGetsFreeNumbersAndSaysSo) {
    const Mod first = modOf("A", "locked(1, 10); puzzle(1, 10)");
    const Mod second = modOf("B", "locked(2, 10); puzzle(2, 10)");
    for (const std::vector<Mod>& mods : {std::vector{first, second}, {asVersion1(first), asVersion1(second)}}) {
        const ModReport report = apply(mods);
        EXPECT_THAT(report.conflicts(), IsEmpty());
        EXPECT_THAT(report.notes,
                    ElementsAre("“B”: It gets key 62, because key 63 is in use for something else.",
                                "“B”: It gets variable 62, because variable 63 is in use for something else."));
        EXPECT_EQ(facts()["key 1:19,10"], "1:20,10 ");
        EXPECT_EQ(facts()["key 2:19,10"], "2:20,10 ");
        EXPECT_EQ(facts()["sets 2:15,10"], "2:18,10 ");
        editor.undo();
    }
}

TEST_F(MergeTest, AKeyForALockOfTheBaseKeepsItsNumber) {
    change("locked(1, 10)");
    save(project());
    const QString spare = "Object.assign(project.level(2).addObject({ item: 0x102, x: %1, y: 12 }), { keyNumber: 63 })";
    const ModReport report = apply({modOf("A", spare.arg(12)), modOf("B", spare.arg(13))});
    EXPECT_THAT(report.conflicts() + report.notes, IsEmpty());
    EXPECT_EQ(facts()["key 2:13,12"], "1:20,10 ");
}

TEST_F(MergeTest, WithoutAFreeNumberThereIsAConflict) {
    const Mod mod = modOf("A", "locked(1, 10)");
    change("for (let n = 1; n < 64; ++n) project.level(2).addObject({ item: 0x102, x: 12, y: 12 }).keyNumber = n");
    EXPECT_THAT(apply({mod}).conflicts().join(' ').toStdString(), HasSubstr("It needs key 63"));
}

TEST_F(MergeTest, TwoLocksInOneDoorAreAConflict) {
    const QString source = "level.addObject({ item: 0x102, x: %1, y: 12 }).linkTo(door(11))";
    EXPECT_THAT(apply({modOf("A", source.arg(12)), modOf("B", source.arg(13))}).conflicts().join(' ').toStdString(),
                HasSubstr("tile 13,15 would have two objects"));
}

TEST_F(MergeTest, AnEntryThatOneModPaintsWithAndAnotherTakesServesBoth) {
    const Mod paints = modOf("A", "level.tile(12, 12).wallTexture = 47");
    const Mod takes = modOf("B", "paint(13, 12, 100)");
    for (const std::vector<Mod>& mods : {std::vector{paints, takes},
                                         {takes, paints},
                                         {asVersion1(paints), asVersion1(takes)},
                                         {asVersion1(takes), asVersion1(paints)}}) {
        const ModReport report = apply(mods);
        EXPECT_THAT(report.conflicts(), IsEmpty());
        EXPECT_EQ(report.notes.size(), 1);
        EXPECT_EQ(facts()["wall 1:12,12"], "47");
        EXPECT_EQ(facts()["wall 1:13,12"], "100");
        editor.undo();
    }
}

TEST_F(MergeTest, ANewLookForAnEntryInUseReachesTheOtherModsWalls) {
    change("level.tile(11, 11).wallTexture = 5");
    save(project());
    const Mod paints = modOf("A", "level.tile(12, 12).wallTexture = 5");
    const Mod replaces = modOf("B", "level.replaceTexture('wallTexture', 5, 100)");
    for (const std::vector<Mod>& mods : {std::vector{paints, replaces}, {replaces, paints}}) {
        EXPECT_THAT(apply(mods).conflicts(), IsEmpty());
        EXPECT_EQ(facts()["wall 1:12,12"], "100");
        editor.undo();
    }
}

TEST_F(MergeTest, ANewLeverWorksTheDoorThatAnotherModHasMoved) {
    const Mod moves = modOf("A", "door(11).moveTo(12, 18)");
    for (const char* source : {"lever(21, 12).linkTo(trapOf(11))", "lever(21, 12).linkTo(door(11))"}) {
        const Mod adds = modOf("B", source);
        for (const std::vector<Mod>& mods : {std::vector{moves, adds},
                                             {adds, moves},
                                             {asVersion1(moves), asVersion1(adds)},
                                             {asVersion1(adds), asVersion1(moves)}}) {
            EXPECT_THAT(apply(mods).conflicts(), IsEmpty());
            EXPECT_EQ(facts()["lever 1:21,12"], "11") << source;
            EXPECT_EQ(facts()["lever 1:10,15"], "11");
            EXPECT_EQ(change("level.tile(13, 15).objects.length"), "0");
            editor.undo();
        }
    }
}

TEST_F(MergeTest, ALeverForADoorThatAnotherModRemovesIsAConflict) {
    const Mod removes = modOf("A", "door(11).remove()");
    const Mod adds = modOf("B", "lever(21, 12).linkTo(door(11))");
    EXPECT_THAT(apply({removes}).conflicts(), IsEmpty());
    editor.undo();
    for (const std::vector<Mod>& mods : {std::vector{removes, adds}, {adds, removes}}) {
        EXPECT_THAT(apply(mods).conflicts().join(' ').toStdString(), HasSubstr("21,12 would no longer work"));
        editor.undo();
    }
}

class TakeOverTest : public MergeTest {
protected:
    QStringList take(const QString& source, const QString& sentence) const {
        const std::vector<Difference> differences = compareProjects(project(), *variant(source));
        const auto chosen = std::ranges::find_if(
            differences, [&](const Difference& difference) { return difference.sentence().contains(sentence); });
        QStringList remarks;
        edit([&] { remarks = takeOver(project(), differences, {std::size_t(chosen - differences.begin())}); });
        return remarks;
    }
};

TEST_F(TakeOverTest, AWallComesWithItsTexture) {
    change("level.tile(12, 12).wallTexture = 47");
    EXPECT_EQ(take("paint(13, 12, 100)", "tile 13,12").size(), 1);
    EXPECT_EQ(facts()["wall 1:12,12"], "47");
    EXPECT_EQ(facts()["wall 1:13,12"], "100");
}

TEST_F(TakeOverTest, ADoorComesWithItsKeyUnderAFreeNumber) {
    change("locked(1, 10)");
    take("locked(2, 10)", "level 2, door at 20,10");
    EXPECT_EQ(facts()["key 1:19,10"], "1:20,10 ");
    EXPECT_EQ(facts()["key 2:19,10"], "2:20,10 ");
}

TEST_F(TakeOverTest, LeversKeepTheirDoor) {
    const QString source = "door(11).moveTo(12, 18); lever(21, 12).linkTo(door(11))";
    take(source, "switch at 21,12: added");
    EXPECT_EQ(facts()["lever 1:21,12"], "11");
    editor.undo();
    take(source, "door at 13,15: moved");
    EXPECT_EQ(facts()["lever 1:10,15"], "11");
}

namespace {

/// What one author does, in rows of the room that are that author's alone.
struct RandomWork {
    RandomWork(std::mt19937& random, int side, int topEntry) {
        const int y = side == 0 ? 10 : 21;
        const int inward = side == 0 ? 1 : -1;
        const auto chance = [&] { return random() % 2 == 0; };
        const auto level = [&] { return 1 + int(random() % 2); };
        source = QString("level.tile(21, %1).height = 5;").arg(y);
        for (const char* recipe : {"locked", "puzzle"}) {
            source += chance() ? QString("%1(%2, %3);").arg(recipe).arg(level()).arg(y) : QString();
        }
        for (int x = 11; x < 14; ++x) {
            source += chance()
                          ? QString("paint(%1, %2, %3);").arg(x).arg(y).arg(100 + random() % 3)
                          : QString("level.tile(%1, %2).wallTexture = %3;").arg(x).arg(y).arg(topEntry - random() % 3);
        }
        for (const int tag : {11, 12}) {
            if (chance()) {
                linked.insert(tag);
                source += QString("lever(21, %1).linkTo(%2(%3));")
                              .arg(y + inward * (tag - 10))
                              .arg(chance() ? "door" : "trapOf")
                              .arg(tag);
            }
            if (const auto roll = random() % 8; roll < 3) {
                moved.insert(tag);
                source += QString("door(%1).moveTo(%1, %2);").arg(tag).arg(y + 2 * inward);
            } else if (roll == 3 && !linked.contains(tag)) {
                removed.insert(tag);
                source += QString("door(%1).remove();").arg(tag);
            }
        }
    }

    bool contradicts(const RandomWork& other) const {
        return std::ranges::any_of(std::array{11, 12}, [&](int tag) {
            return (moved.contains(tag) && other.moved.contains(tag)) ||
                   (removed.contains(tag) && (other.moved.contains(tag) || other.linked.contains(tag)));
        });
    }

    QString source;
    std::set<int> moved;
    std::set<int> removed;
    std::set<int> linked;
};

} // namespace

class RandomMergeTest : public testing::TestWithParam<uw::Edition> {};
INSTANTIATE_TEST_SUITE_P(Editions, RandomMergeTest, bothEditions, editionName);

TEST_P(RandomMergeTest, AMergeGivesWhatBothAuthorsMeantOrAConflict) {
    const MergeRig rig(GetParam());
    const MergeRig::Facts base = rig.facts();
    const int topEntry = rig.level().mapping().entryCount(uw::TextureRole::Wall) - 1;
    int merges = 0;
    for (std::uint32_t seed = 1; seed <= 16; ++seed) {
        std::mt19937 random(seed + 100 * raw(GetParam()));
        const std::array works{RandomWork(random, 0, topEntry), RandomWork(random, 1, topEntry)};
        SCOPED_TRACE((works[0].source + '\n' + works[1].source).toStdString());
        MergeRig::Facts meant = base;
        std::vector<Mod> mods;
        for (const RandomWork& work : works) {
            const std::unique_ptr<Project> changed = rig.variant(work.source);
            mods.push_back(rig.modOf(mods.empty() ? "A" : "B", *changed));
            for (const auto& [subject, fact] : MergeRig::factsOf(*changed)) {
                if (!base.contains(subject) || base.at(subject) != fact) {
                    meant[subject] = fact;
                }
            }
        }
        for (int order = 0; order < 2; ++order, std::ranges::reverse(mods)) {
            const Transaction neverCommitted(rig.project().history());
            // Version 1 needs both mods at once. The others are applied one by one, as on different days.
            const bool isOld = seed % 3 == 0;
            QStringList conflicts =
                isOld ? rig.apply({MergeRig::asVersion1(mods[0]), MergeRig::asVersion1(mods[1])}).conflicts()
                      : rig.apply({mods[0]}).conflicts();
            conflicts += isOld ? QStringList() : rig.apply({mods[1]}).conflicts();
            if (!conflicts.isEmpty()) {
                EXPECT_TRUE(works[0].contradicts(works[1]) || works[1].contradicts(works[0]))
                    << conflicts.join('\n').toStdString();
                continue;
            }
            ++merges;
            MergeRig::Facts found = rig.facts();
            EXPECT_EQ(found.size(), meant.size());
            for (const auto& [subject, fact] : meant) {
                EXPECT_EQ(found[subject], fact) << subject << ", order " << order;
            }
            const Bytes once = rig.bytes();
            EXPECT_THAT(slotFaults(once), IsEmpty());
            rig.apply({mods[1]});
            EXPECT_TRUE(rig.bytes() == once) << "applied again, order " << order;
        }
    }
    EXPECT_GE(merges, 12);
}

} // namespace stygian::test
