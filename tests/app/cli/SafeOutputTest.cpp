#include "editor-core/games/Games.h"
#include "editor-core/io/FileKinds.h"
#include "editor-core/io/PlainWrite.h"
#include "tests/app/cli/Cli.h"
#include "tests/support/OtherGames.h"
#include "tests/support/Samples.h"

#ifdef Q_OS_LINUX
#include <sys/resource.h>

#include <csignal>
#endif

namespace stygian::test {

TEST_F(CliTest, NoFileIsReplacedByOneOfAnotherKind) {
    copySample("uw2", work.filePath("game"));
    const auto before = filesBelow(work.filePath("game"));
    for (const char* target : {"game/DATA/LEV.ARK", "game/DATA/lev.ark", "game/DATA/PALS.DAT"}) {
        expectFailure({"render", "game/SAVE1", "--level", "1", "--tile-size", "2", "--to", target},
                      "not a PNG picture");
    }
    for (const char* target : {"game/DATA/CNV.ARK", "game/DATA/scd.ark"}) {
        expectFailure({"export", "game/SAVE1", "--to", target}, "not a level file");
    }
    expectFailure({"mod", "create", "game/SAVE1", "game/DATA/LEV.ARK", "--to", "game/DATA/PALS.DAT"}, "PALS.DAT");
    EXPECT_THAT(errorOf([&] { requireSameKind(work.filePath("game/SAVE1/DESC"), FileKind::Script, {}); }),
                testing::HasSubstr("not a script"));
    EXPECT_TRUE(filesBelow(work.filePath("game")) == before);
}

TEST_F(CliTest, AGamesLevelsAreNotReplacedByTheOtherGames) {
    writeSample("uw1", work.filePath("one"));
    writeSample("uw2", work.filePath("two"));
    Folder(work.filePath("two/SAVE1")).copyTo(Folder(work.filePath("two/spare")));
    const auto before = std::pair(filesBelow(work.filePath("one")), filesBelow(work.filePath("two")));
    for (const char* target : {"two/DATA/LEV.ARK", "two/SAVE1/lev.ark", "two/spare/LEV.ARK", "two/SAVE1", "two/DATA"}) {
        expectFailure({"export", "one/SAVE1", "--to", target}, "other Underworld game");
    }
    expectFailure({"export", "two", "--to", "one"}, "other Underworld game");
    expectFailure({"check", "two", "--fix", "--to", "one/DATA/LEV.ARK"}, "other Underworld game");
    EXPECT_TRUE(std::pair(filesBelow(work.filePath("one")), filesBelow(work.filePath("two"))) == before);

    for (const char* target : {"LEV.ARK", "one/DATA/mine.ark"}) {
        writeFilePlainly(work.filePath(target), file("one/SAVE1/LEV.ARK"));
        EXPECT_EQ(run({"export", "two/SAVE1", "--to", target}).status, 0);
        EXPECT_TRUE(file(target) == file("two/SAVE1/LEV.ARK"));
    }
}

TEST_F(CliTest, AFileOfTheSameKindIsReplacedWhateverItsName) {
    copySample("uw1", work.filePath("game"));
    for (const char* size : {"1", "2"}) {
        EXPECT_EQ(run({"render", "game/SAVE1", "--level", "1", "--tile-size", size, "--to", "map"}).status, 0);
    }
    EXPECT_EQ(QImage(work.filePath("map"), "png").width(), 128);
    EXPECT_EQ(run({"export", "game/SAVE1", "--to", "game/DATA/LEV.ARK"}).status, 0);
    EXPECT_EQ(file("game/DATA/LEV.ARK"), file("game/SAVE1/LEV.ARK"));
}

#ifdef Q_OS_LINUX
TEST_F(CliTest, OutputThatDoesNotArriveFailsTheCommand) {
    copySample("wolf3d", work.filePath("game"));
    const std::string much = "for (let i = 0; i < 3000; i++) console.log('line'); console.warn('done')";
    writeFileAtomically(work.filePath("much.js"), Bytes(much.begin(), much.end()));
    for (const QString command :
         {"info game --json", "check game", "run much.js game", "extract game --to art", "--help"}) {
        QProcess process;
        process.setWorkingDirectory(work.path());
        process.setStandardOutputFile("/dev/full");
        process.start(STYGIAN_CLI, command.split(' '));
        process.waitForFinished();
        EXPECT_EQ(process.exitCode(), 2) << command.toStdString();
        EXPECT_THAT(process.readAllStandardError().toStdString(),
                    testing::HasSubstr("standard output: it cannot be written (No space left on device)"));
    }
}

TEST(Files, AWriteThatRunsOutOfRoomGivesTheCause) {
    const QTemporaryDir root;
    const QString path = root.filePath("file");
    writeFileAtomically(path, Bytes{1});
    // Like a full disk, a limit on the size lets the first bytes through.
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{1000, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    const std::vector<std::string> errors{errorOf([&] { writeFileAtomically(path, Bytes(2000)); }),
                                          errorOf([&] { writeFileAtomically(path, Bytes(200'000)); }),
                                          errorOf([&] { writeFilePlainly(path + '2', Bytes(200'000)); })};
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_THAT(errors, testing::Each(testing::HasSubstr("cannot be written (File too large)")));
    EXPECT_EQ(readFile(path), Bytes{1});
}
#endif

} // namespace stygian::test
