#include "editor-core/games/underworld/formats/StringsFile.h"

#include "editor-core/io/Files.h"
#include "tests/support/Samples.h"
#include "tests/support/TestEnvironment.h"

#include <rapidcheck.h>

namespace stygian::test {
namespace {

using namespace uw;

/// With a = 0, b = 10 and | = 11, block 7 holds "ab", "" and "bbbba".
Bytes threeStrings() {
    // clang-format off
    return {5, 0, 'a', 4, 255, 255, 'b', 3, 255, 255, '|', 3, 255, 255, 0, 4, 1, 2, 0, 255, 0, 3,
            1, 0, 7, 0, 30, 0, 0, 0,
            3, 0, 0, 0, 1, 0, 2, 0, 0b01011000, 0b11000000, 0b10101010, 0b01100000};
    // clang-format on
}

std::map<int, QStringList> allStringBlocks(const StringsFile& file) {
    std::map<int, QStringList> blocks;
    for (const int number : file.blockNumbers()) {
        blocks[number] = file.block(number);
    }
    return blocks;
}

} // namespace

TEST(StringsFile, WalksTheTreeFromItsLastNode) {
    const StringsFile file(threeStrings());
    EXPECT_EQ(file.block(7), (QStringList{"ab", "", "bbbba"}));
    EXPECT_TRUE(file.block(8).isEmpty());
}

TEST(StringsFile, RefusesWhatIsCutOff) {
    const Bytes whole = threeStrings();
    for (std::size_t size = 0; size < whole.size(); ++size) {
        EXPECT_THROW(StringsFile(toBytes(ByteView(whole).first(size))).block(7), FormatError) << size;
    }
}

TEST(StringsFile, RefusesADamagedTree) {
    Bytes bytes = threeStrings();
    bytes[21] = 9;
    EXPECT_THAT(errorOf([&] { StringsFile{bytes}.block(7); }), testing::HasSubstr("tree"));
    bytes[20] = bytes[21] = 4;
    EXPECT_THROW(StringsFile(bytes).block(7), FormatError);
}

TEST(StringsFile, WritesParentsForOtherEditors) {
    const Bytes bytes = writeStringsFile({});
    EXPECT_EQ(bytes, (Bytes{3, 0, ' ', 2, 255, 255, '|', 2, 255, 255, 0, 255, 0, 1, 0, 0}));
}

TEST(StringsFile, KeepsToTheLimitsOfTheGame) {
    QString symbols = " ";
    for (char16_t code = 0x80; symbols.size() < 127; ++code) {
        symbols += QChar(code);
    }
    EXPECT_EQ(StringsFile(writeStringsFile({{1, {symbols}}})).block(1), QStringList{symbols});
    EXPECT_THROW(writeStringsFile({{1, {symbols + 'a'}}}), FormatError);
    EXPECT_THROW(writeStringsFile({{1, {"a|b"}}}), FormatError);
    EXPECT_THROW(writeStringsFile({{1, {QString(QChar(0x100))}}}), FormatError);
    EXPECT_THROW(writeStringsFile({{0x7C, {"a"}}}), FormatError);
    EXPECT_THAT(errorOf([&] {
                    writeStringsFile({{1, QStringList(512, symbols + symbols)}});
                }),
                testing::HasSubstr("64 KiB"));
}

TEST(StringsFile, GivesBackWhatWasWritten) {
    EXPECT_TRUE(rc::check([] {
        const auto text = rc::gen::container<std::string>(rc::gen::inRange<char>('\n', '|'));
        std::map<int, QStringList> blocks;
        for (const std::string& line : *rc::gen::container<std::vector<std::string>>(text)) {
            blocks[*rc::gen::element(1, 4, 0xE01)].append(QString::fromStdString(line));
        }
        RC_ASSERT(allStringBlocks(StringsFile(writeStringsFile(blocks))) == blocks);
    }));
}

SUITE_ON_SAMPLE_AND_REAL(WholeStringsFile);

TEST_P(WholeStringsFile, IsReadAndRewritten) {
    const auto blocks = allStringBlocks(StringsFile(readFile(uw1Strings())));
    qsizetype count = 0;
    for (const auto& [number, strings] : blocks) {
        count += strings.size();
    }
    if (isReal()) {
        EXPECT_EQ(blocks.size(), 122U);
        EXPECT_EQ(count, 10984);
    }
    EXPECT_TRUE(blocks.at(string_block::itemNames).at(0).contains(isReal() ? "machad" : "axe", Qt::CaseInsensitive));
    EXPECT_TRUE(allStringBlocks(StringsFile(writeStringsFile(blocks))) == blocks);
}

} // namespace stygian::test
