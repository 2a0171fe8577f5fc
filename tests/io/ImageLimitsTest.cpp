#include "editor-core/games/Games.h"
#include "editor-core/io/Images.h"
#include "tests/support/Layouts.h"
#include "tests/support/Samples.h"
#include "tests/support/TestEnvironment.h"

#include <QtEndian>

namespace stygian::test {

class ImageLimitsTest : public testing::Test {
protected:
    using Files = std::vector<std::pair<QString, Bytes>>;

    std::string errorOfOpening(const Files& files, ImageFormat format = ImageFormat::Zip) const {
        writeImage(path, format, files);
        return errorOf([&] { openProject(path); });
    }

    /// Overwrites a number in every record of the zip that has this signature.
    template <typename Number>
    void restate(const char* signature, int offset, Number value) const {
        const Bytes bytes = readFile(path);
        QByteArray zip(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
        for (qsizetype at = zip.indexOf(signature); at >= 0; at = zip.indexOf(signature, at + 1)) {
            qToLittleEndian(value, zip.data() + at + offset);
        }
        writeFileAtomically(path, Bytes(zip.begin(), zip.end()));
    }

    QTemporaryDir root;
    const QString path = root.filePath("big.zip");
};

TEST_F(ImageLimitsTest, AGameIsFoundAmongThousandsOfFoldersInAnyCase) {
    Files files = filesBelow(Folder(sampleSavegame("uw1")).parent().folder("DATA"), "Games/Mine/data/");
    for (int number = 0; number < 5000; ++number) {
        files.emplace_back(QString("Games/%1/data/readme").arg(number), Bytes());
    }
    writeImage(path, ImageFormat::Zip, files);
    EXPECT_EQ(openProject(path)->path(), path + "/Games/Mine");
    EXPECT_EQ(Folder(path).folder("GAMES").folderNames().size(), 5001);
    EXPECT_EQ(Folder(path).pathOf("games/MINE/DATA/lev.ark"), path + "/Games/Mine/data/LEV.ARK");
}

TEST_F(ImageLimitsTest, ManyFilesAreReadInOnePass) {
    writeImage(path, ImageFormat::Zip, {{"c", {3}}, {"unwanted", {9}}, {"in/a", {1}}, {"b", {2}}});
    std::vector<std::pair<qsizetype, int>> received;
    const auto receive = [&](qsizetype index, const Bytes& content) { received.emplace_back(index, content.at(0)); };
    readFiles({path + "/in/a", path + "/b", path + "/c", path + "/b"}, receive);
    EXPECT_EQ(received, (decltype(received){{2, 3}, {0, 1}, {1, 2}, {3, 2}}));
    EXPECT_THAT(errorOf([&] {
                    readFiles({path + "/b", path + "/d"}, receive);
                }),
                testing::HasSubstr("big.zip/d: there is no such file"));
}

TEST_F(ImageLimitsTest, ThousandsOfFilesAreCopiedWithoutTwinsInAnotherCase) {
    Files files{{"data/lev.ark", {1}}, {"Twin", {2}}, {"twin", {2}}};
    for (int number = 5000; number > 0; --number) {
        files.emplace_back(QString("many/%1").arg(number), Bytes(number % 7));
    }
    writeImage(path, ImageFormat::Zip, files);
    const Folder copy(root.filePath("copy"));
    writeFileAtomically(copy.pathOf("DATA/LEV.ARK"), Bytes{9});
    Folder(path).copyTo(copy);
    EXPECT_EQ(copy.folderNames(), (QStringList{"DATA", "many"}));
    EXPECT_EQ(copy.fileNames(), QStringList{"Twin"});
    EXPECT_EQ(copy.folder("DATA").fileNames(), QStringList{"LEV.ARK"});
    for (const auto& [name, content] : files) {
        ASSERT_EQ(copy.read(name), content) << name.toStdString();
    }
}

TEST_F(ImageLimitsTest, TooManyEntriesAreRefusedWhateverTheZipStates) {
    Files files;
    for (int number = 0; number <= mostImageEntries; ++number) {
        files.emplace_back(QString::number(number), Bytes());
    }
    const auto namesTheLimit = testing::HasSubstr("big.zip: it holds more than 50000 files and folders");
    EXPECT_THAT(errorOfOpening(files), namesTheLimit);
    EXPECT_THAT(errorOf([&] { unzip(readFile(path)); }), testing::HasSubstr("more than 50000"));
    restate<quint32>("PK\x05\x06", 8, 0x10001);
    EXPECT_THAT(errorOf([&] { openProject(path); }), namesTheLimit);
}

TEST_F(ImageLimitsTest, NestingIsLimited) {
    const QString deepest = QString("a/").repeated(deepestImageNesting - 1) + 'b';
    EXPECT_THAT(errorOfOpening({{deepest, {}}}), testing::HasSubstr("holds no levels"));
    EXPECT_THAT(errorOfOpening({{"a/" + deepest, {}}}),
                testing::HasSubstr("big.zip: a path in it has more than 32 parts"));
}

TEST_F(ImageLimitsTest, StatedSizesAreRefusedWithoutUnpacking) {
    const auto stateSizes = [&](quint32 size) {
        writeImage(path, ImageFormat::Zip, {{"LEV.ARK", {1}}, {"b", {1}}, {"c", {1}}});
        restate("PK\x01\x02", 24, size);
        restate("PK\x03\x04", 22, size);
        return errorOf([&] { openProject(path); });
    };
    EXPECT_THAT(stateSizes(largestFileSize + 1), testing::HasSubstr("LEV.ARK: it is too large"));
    EXPECT_THAT(stateSizes(0x7000'0000), testing::HasSubstr("big.zip: its files come to more than 4 GB"));
}

TEST_F(ImageLimitsTest, TheNumberOfGamesIsLimited) {
    Files files;
    for (int number = 0; number <= 16; ++number) {
        files.emplace_back(QString("G%1/DATA/LEV.ARK").arg(number), Bytes{1});
    }
    EXPECT_THAT(errorOfOpening(files, ImageFormat::Iso), testing::HasSubstr("big.zip: it holds more than 16 games"));
}

} // namespace stygian::test
