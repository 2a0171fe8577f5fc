#include "editor-core/io/JointWrite.h"

#include "editor-core/io/Backups.h"
#include "editor-core/io/Folder.h"
#include "tests/support/TestEnvironment.h"

#include <csignal>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace stygian::test {

/// Two files that exist and one that does not yet.
class JointWriteTest : public testing::Test {
protected:
    void reset() const {
        writeFileAtomically(files[0].path, oldState[0]);
        writeFileAtomically(files[1].path, oldState[1]);
        QFile::remove(files[2].path);
    }
    std::vector<Bytes> state() const {
        std::vector<Bytes> contents;
        for (const FileContent& file : files) {
            contents.push_back(QFileInfo::exists(file.path) ? readFile(file.path) : Bytes());
        }
        return contents;
    }
    int stepCount() const {
        int count = 0;
        reset();
        writeJointly(files, [&] { ++count; });
        return count;
    }
    void expectNoTraces() const {
        EXPECT_THAT(QDir(folder.path()).entryList({".*.new", ".*.old"}, QDir::Files | QDir::Hidden),
                    testing::IsEmpty());
        EXPECT_THAT(QDir(dataHome() + "/journal").entryList({"*.json"}), testing::IsEmpty());
    }

    QTemporaryDir folder;
    const std::vector<Bytes> oldState{Bytes(10, 1), Bytes(20, 2), Bytes()};
    const std::vector<Bytes> newState{Bytes(30, 3), Bytes(90'000, 4), Bytes(5, 5)};
    const std::vector<FileContent> files{
        {folder.filePath("A"), newState[0]}, {folder.filePath("B"), newState[1]}, {folder.filePath("C"), newState[2]}};
};

TEST_F(JointWriteTest, AFailureAtAnyStepLeavesEveryFileOld) {
    const int count = stepCount();
    EXPECT_EQ(state(), newState);
    ASSERT_GE(count, 9);
    for (int failing = 1; failing <= count; ++failing) {
        reset();
        int step = 0;
        EXPECT_THROW(writeJointly(files, [&] { ++step == failing ? throw Error("failed") : void(); }), Error);
        EXPECT_EQ(state(), oldState) << "step " << failing;
        expectNoTraces();
    }
}

TEST_F(JointWriteTest, WhatReadsBackWronglyIsNeverInstalled) {
    reset();
    const auto spoilStagedFiles = [&] {
        for (const QString& name : QDir(folder.path()).entryList({".B.*.new"}, QDir::Files | QDir::Hidden)) {
            writeFileAtomically(folder.filePath(name), Bytes{9});
        }
    };
    EXPECT_THAT(errorOf([&] { writeJointly(files, spoilStagedFiles); }),
                testing::HasSubstr("B: what was written reads back differently"));
    EXPECT_EQ(state(), oldState);
}

#ifdef Q_OS_UNIX
namespace {

/// Returns the child's status.
int inChildProcess(const std::function<int()>& run) {
    const pid_t child = fork();
    if (child == 0) {
        _exit(run());
    }
    int status = 0;
    waitpid(child, &status, 0);
    return status;
}

int dieAtStep(const std::vector<FileContent>& files, int fatal) {
    return inChildProcess([&] {
        writeJointly(files, [&, step = 0]() mutable {
            if (++step == fatal) {
                raise(SIGKILL);
            }
        });
        return 0;
    });
}

} // namespace

TEST_F(JointWriteTest, AKillAtAnyStepLeavesEachFileWholeAndThenAllOldOrAllNew) {
    std::vector<std::vector<Bytes>> outcomes;
    for (int fatal = 1, count = stepCount(); fatal <= count; ++fatal) {
        reset();
        ASSERT_TRUE(WIFSIGNALED(dieAtStep(files, fatal)));
        for (std::size_t i = 0; i < files.size(); ++i) {
            EXPECT_THAT(state()[i], testing::AnyOf(oldState[i], newState[i])) << "step " << fatal;
        }
        finishInterruptedWrites();
        EXPECT_TRUE(state() == oldState || state() == newState) << "step " << fatal;
        outcomes.push_back(state());
        expectNoTraces();
    }
    EXPECT_TRUE(outcomes.front() == oldState && outcomes.back() == newState);
}

TEST_F(JointWriteTest, AnInterruptedWriteNeverOverwritesWhatTheGameSavedSince) {
    const int count = stepCount();
    reset();
    dieAtStep(files, count - 2);
    writeFileAtomically(files[1].path, Bytes{7});
    finishInterruptedWrites();
    EXPECT_EQ(state()[1], Bytes{7});
    expectNoTraces();
}

TEST_F(JointWriteTest, ADiskThatFillsLeavesEveryFileOld) {
    reset();
    const int status = inChildProcess([&] {
        const rlimit limit{4096, 4096};
        signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &limit);
        return errorOf([&] { writeJointly(files); }).find("B: it cannot be written") == std::string::npos ? 1 : 0;
    });
    EXPECT_EQ(status, 0);
    EXPECT_EQ(state(), oldState);
    expectNoTraces();
}
#endif

TEST(Backups, TheFirstOriginalAndTheLastTwentySavesAreKept) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("LEV.ARK");
    for (std::uint8_t version = 0; version < 25; ++version) {
        writeFileAtomically(path, Bytes{version});
        PendingBackup({path}).confirm();
        const PendingBackup ofAFailedSave({path});
    }
    const std::vector<Backup> backups = backupsOf({path});
    ASSERT_EQ(backups.size(), 21);
    EXPECT_EQ(readFile(backups[0].copies.at(path)), Bytes{24});
    EXPECT_EQ(readFile(backups[19].copies.at(path)), Bytes{5});
    EXPECT_TRUE(backups[20].isOriginal);
    EXPECT_EQ(readFile(backups[20].copies.at(path)), Bytes{0});
}

} // namespace stygian::test
