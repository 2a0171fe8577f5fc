#include "tests/app/cli/Cli.h"
#include "tests/games/underworld/features/checks/CheckRig.h"

namespace stygian::test {

TEST_F(CliTest, CheckReportsAndFixesAndWritesOnlyWhereTold) {
    CheckRig rig;
    rig.setBits(rig.place(CheckRig::sword, CheckRig::there), uw::objectBits::z, 0);
    const uw::Slot looped = rig.place(CheckRig::sack, {12, 13});
    rig.corrupt(looped, uw::objectBits::next, raw(looped));
    rig.reopen();
    const QString game = rig.folder.path();
    const Bytes damaged = readFile(rig.ark());

    const CliRun checked = run({"check", game, "--json"});
    EXPECT_EQ(checked.status, 1);
    const QJsonValue first = checked.json()["problems"][0];
    EXPECT_EQ(first["rule"].toString(), "chain-loop");
    EXPECT_EQ(first["severity"].toString(), "error");
    EXPECT_EQ(first["level"].toInt(), 1);
    EXPECT_EQ((Cell{first["x"].toInt(), first["y"].toInt()}), (Cell{12, 13}));
    EXPECT_EQ(first["slot"].toInt(), raw(looped));

    EXPECT_THAT(run({"check", game, "--fix"}).out, testing::HasSubstr("Cut the loop"));
    expectFailure({"check", game, "--to", "out.ark"}, "--fix");
    expectFailure({"check", game, "--fix", "--to", rig.ark()}, "outside");
    EXPECT_FALSE(exists("out.ark"));

    const CliRun fixed = run({"check", game, "--fix", "--to", "out.ark", "--json"});
    EXPECT_EQ(fixed.status, 0);
    EXPECT_EQ(fixed.json()["fixes"].toArray().size(), 1);
    EXPECT_EQ(fixed.json()["problems"].toArray().size(), 1);
    EXPECT_EQ(fixed.json()["problems"][0]["rule"].toString(), "under-floor");
    EXPECT_EQ(readFile(rig.ark()), damaged);
    expectSound(file("out.ark"));
    EXPECT_EQ(run({"check", "out.ark"}).status, 0);
}

TEST_F(CliTest, CheckStillFailsWhereAnErrorHasNoFix) {
    CheckRig rig;
    rig.setBits(rig.triggerAndTrap(uw::TrapKind::Teleport).second, uw::objectBits::z, 7);
    rig.reopen();
    const CliRun result = run({"check", rig.folder.path(), "--fix", "--to", "out.ark"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.out, testing::HasSubstr("teleport-to-missing-level"));
    EXPECT_EQ(file("out.ark"), readFile(rig.ark()));
}

} // namespace stygian::test
