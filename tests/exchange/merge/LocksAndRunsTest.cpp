#include "tests/exchange/merge/MergeRig.h"

namespace stygian::test {

using testing::IsEmpty;

class LockMergeTest : public testing::TestWithParam<uw::Edition>, public MergeRig {
protected:
    LockMergeTest() : MergeRig(GetParam()) {
        change("level.addObject({ item: 0x146, x: 16, y: 18, quality: 13 })");
        save(project());
    }

    /// How many locks the door on the tile holds after each of its traps has run.
    std::vector<int> locksAfterTraps(Cell cell) const {
        const uw::Slot door = level().traps().doorOn(cell);
        std::vector<int> counts;
        for (const uw::Slot trap : objects().index().held()) {
            if (level().traps().doorOf(trap) == door) {
                const uw::Slot giver = uw::replacesLock(GetParam(), objects().record(trap)) ? trap : door;
                counts.push_back(int(std::ranges::count(objects().contents(giver), uw::items::lock,
                                                        [&](uw::Slot slot) { return objects().item(slot); })));
            }
        }
        return counts;
    }

    void expectLockedInEitherOrder(const Mod& first, const Mod& second, Cell door) {
        for (const std::vector<Mod>& mods : {std::vector{first, second},
                                             {second, first},
                                             {asVersion1(first), asVersion1(second)},
                                             {asVersion1(second), asVersion1(first)}}) {
            EXPECT_THAT(apply(mods).conflicts(), IsEmpty());
            EXPECT_THAT(locksAfterTraps(door), testing::AllOf(testing::Not(IsEmpty()), testing::Each(1)));
            EXPECT_EQ(objects().contents(level().traps().doorOn(door)).size(), 1);
            EXPECT_THAT(slotFaults(bytes()), IsEmpty());
            EXPECT_NE(facts()["lever 1:21,12"], "");
            editor.undo();
        }
    }
};
INSTANTIATE_TEST_SUITE_P(Editions, LockMergeTest, bothEditions, editionName);

TEST_P(LockMergeTest, ANewTrapKeepsTheLockThatAnotherModFits) {
    expectLockedInEitherOrder(modOf("A", "level.addObject({ item: 0x102, x: 12, y: 12 }).linkTo(door(11))"),
                              modOf("B", "lever(21, 12).linkTo(door(11))"), {13, 15});
}

TEST_P(LockMergeTest, TwoLeversForOnePortcullisShareOneLock) {
    expectLockedInEitherOrder(modOf("A", "lever(21, 12).linkTo(door(13))"),
                              modOf("B", "lever(21, 13).linkTo(door(13))"), {16, 18});
}

TEST_P(LockMergeTest, ATrapThatIsMeantToUnlockStaysSo) {
    const QString unlocks = "level.addObject({ item: 0x102, x: 12, y: 12 }).linkTo(door(11));"
                            "level.objects.find(o => o.item === 0x10F && o.holder?.category === 'trap').remove()";
    const std::unique_ptr<Project> meant = variant(unlocks);
    const ModReport report = apply({modOf("A", *meant)});
    EXPECT_THAT(report.conflicts() + report.notes, IsEmpty());
    EXPECT_THAT(locksAfterTraps({13, 15}), testing::ElementsAre(0));
    EXPECT_THAT(apply({modOf("B", "lever(21, 12).linkTo(trapOf(11))")}).conflicts(), IsEmpty());
    EXPECT_THAT(locksAfterTraps({13, 15}), testing::ElementsAre(0));
}

/// An oscillator steps the wall of one tile through entries 60 to 62.
class SteppedMergeTest : public testing::Test, public MergeRig {
protected:
    SteppedMergeTest() : MergeRig(uw::Edition::Uw2) {}

    Mod stepperMod(const QString& more) const {
        const QString source = QString("Object.assign(level.addObject({ item: %1, x: 12, y: 12 }), "
                                       "{ steps: 2, lowerBound: 60, upperBound: 62 });")
                                   .arg(raw(uw::newTrap(uw::Edition::Uw2, uw::TrapKind::Oscillator).item()));
        return modOf("A", source + more);
    }

    /// The textures that it steps through, from the one that its tile shows.
    std::vector<int> steppedTextures() const {
        std::vector<int> textures;
        for (const uw::Slot slot : objects().index().held()) {
            if (objects().trapKindOf(slot) == uw::TrapKind::Oscillator) {
                const int first = get(slot, u"lowerBound").number();
                EXPECT_EQ(get(Cell{12, 12}, u"wallTexture"), first);
                for (int entry = first; entry <= get(slot, u"upperBound").number(); ++entry) {
                    textures.push_back(raw(level().mapping().texture(uw::TextureRole::Wall, entry)));
                }
            }
        }
        return textures;
    }

    /// Paints a tile with an unused entry, and gives that another texture.
    static QString claim(int x, int entry, int texture) {
        return QString("level.tile(%1, 12).wallTexture = %2; level.replaceTexture('wallTexture', %2, %3);")
            .arg(x)
            .arg(entry)
            .arg(texture);
    }
    Mod takerOf(int entry) const { return modOf("B", claim(13, entry, 200)); }
};

TEST_F(SteppedMergeTest, TheEntriesThatATrapStepsThroughStayInARow) {
    for (const QString& own : {QString(), claim(12, 61, 150)}) {
        const Mod steps = stepperMod(own + "level.tile(12, 12).wallTexture = 60");
        apply({steps});
        const std::vector<int> meant = steppedTextures();
        ASSERT_EQ(meant.size(), 3);
        editor.undo();
        for (const int entry : {60, 61, 62}) {
            const Mod takes = takerOf(entry);
            for (const std::vector<Mod>& mods : {std::vector{steps, takes}, {takes, steps}}) {
                SCOPED_TRACE(own.toStdString() + mods[0].info.name.toStdString() + std::to_string(entry));
                const Transaction neverCommitted(project().history());
                EXPECT_THAT(apply(mods).conflicts(), IsEmpty());
                EXPECT_EQ(steppedTextures(), meant);
                EXPECT_EQ(facts()["wall 1:13,12"], "200");
                const Bytes once = bytes();
                apply({mods[1]});
                EXPECT_TRUE(bytes() == once);
            }
        }
    }
}

TEST_F(SteppedMergeTest, ARowThatTheBaseShowsCannotMoveAndIsAConflict) {
    change("level.tile(12, 12).wallTexture = 60");
    save(project());
    EXPECT_THAT(apply({takerOf(61), stepperMod({})}).conflicts().join(' ').toStdString(),
                testing::HasSubstr("It needs entry 61"));
}

} // namespace stygian::test
