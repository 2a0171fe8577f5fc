#include "editor-core/io/Files.h"

#include "editor-core/io/Folder.h"
#include "tests/support/TestEnvironment.h"

namespace stygian::test {

TEST(Folder, MatchesEveryPartInAnyCase) {
    const QTemporaryDir root;
    writeFileAtomically(root.filePath("Data/lev.Ark"), Bytes{7});
    const Folder folder(root.path());
    EXPECT_EQ(folder.read("DATA/LEV.ARK"), Bytes{7});

    writeFileAtomically(folder.pathOf("DATA/LEV.ARK"), Bytes{8});
    EXPECT_EQ(folder.folder("DATA").fileNames(), QStringList{"lev.Ark"});
    EXPECT_FALSE(folder.hasFile("DATA"));
}

TEST(Files, ErrorsNameFileAndCause) {
    const QTemporaryDir root;
    QFile huge(root.filePath("huge.ark"));
    ASSERT_TRUE(huge.open(QIODevice::WriteOnly) && huge.resize(largestFileSize + 1));
    EXPECT_THAT(errorOf([&] { readFile(huge.fileName()); }), testing::HasSubstr("huge.ark: it is too large"));
    EXPECT_THAT(errorOf([&] { readFile(root.filePath("gone")); }), testing::HasSubstr("gone: there is no such file"));
    EXPECT_THAT(errorOf([&] { writeFileAtomically(root.filePath("huge.ark/x"), Bytes{}); }),
                testing::HasSubstr("folder cannot be created"));
}

TEST(Files, ContainmentSeesThroughLinksAndDots) {
    const QTemporaryDir root;
    QDir(root.path()).mkpath("game");
    ASSERT_TRUE(QFile::link(root.filePath("game"), root.filePath("alias")));
    EXPECT_TRUE(isSameOrInside(root.filePath("alias/new/out.ark"), root.filePath("game")));
    EXPECT_TRUE(isSameOrInside(root.filePath("other/../game"), root.filePath("game/")));
    EXPECT_FALSE(isSameOrInside(root.filePath("game2"), root.filePath("game")));
}

} // namespace stygian::test
