#include "editor-core/games/underworld/features/text/translation/Translation.h"

#include "editor-core/games/underworld/features/text/translation/CsvFile.h"
#include "editor-core/games/underworld/features/text/translation/PoFile.h"
#include "editor-core/games/underworld/project/StringSheet.h"
#include "editor-core/io/TextFile.h"
#include "tests/games/underworld/features/text/SampleRig.h"
#include "tests/support/Samples.h"

#include <rapidcheck.h>

namespace stygian::test {
namespace {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;

/// Each as "3/17=text".
std::vector<std::string> translationIn(const QString& content, const QString& path = "in.csv") {
    std::vector<std::string> strings;
    for (const TranslatedString& string : readTranslation(utf8Of(content), path)) {
        strings.push_back((keyOfString(string.id) + '=' + string.text).toStdString());
    }
    return strings;
}

std::string faultIn(const QString& content, const QString& path = "in.csv") {
    return errorOf([&] { translationIn(content, path); });
}

TEST(Translation, AnyTextComesBackFromBothFormats) {
    EXPECT_TRUE(rc::check([] {
        const auto letters = rc::gen::elementOf(std::string("ab \"',;\n\t\\=+-@1.#n"));
        const std::string text = *rc::gen::nonEmpty(rc::gen::container<std::string>(letters));
        const std::vector<SourceString> strings{{{3584, 7}, "Someone", QString::fromStdString(text)}};
        RC_ASSERT(translationIn(writeCsv(strings)) == std::vector{"3584/7=" + text});
        const QString po = writePo(strings, "Game");
        const QString entry = po.mid(po.indexOf("msgctxt")).chopped(QString("msgstr \"\"\n").size());
        RC_ASSERT(translationIn(po).empty());
        RC_ASSERT(translationIn(QString(entry).replace("\nmsgid ", "\nmsgid \"x\"\nmsgstr ")) ==
                  std::vector{"3584/7=" + text});
    }));
}

TEST(Translation, NoExportedCellIsAFormulaOrADate) {
    for (const QString text : {"=1+1", "+x", "-x", "@GS8, hello", " =A1", "\t=A1", "3/4", "007", "TRUE"}) {
        EXPECT_THAT(writeCsv({{{1, 2}, text, text}}).toStdString(),
                    HasSubstr(QString("1,2,\"'%1\",\"'%1\",").arg(text).toStdString()));
    }
}

TEST(Translation, ReadsTablesAsSpreadsheetsSaveThem) {
    EXPECT_THAT(
        translationIn("sep=;\r\nMy work;;\r\n\r\n Index ;BLOCK;Text\r\n1,0;3.584;\"a;\r\nb\"\r\n;;\r\n2;3;'Tis"),
        ElementsAre("3584/1=a;\nb", "3/2='Tis"));
    EXPECT_THAT(translationIn("block\tindex\ttext\ttranslation\n3\t1\t7\n0x3\t2\told\t@GS8, new\n"),
                ElementsAre("3/2=@GS8, new"));
    EXPECT_THAT(translationIn("block, index, text\n3.584E+03, 1, word\n3, 2,  indented"),
                ElementsAre("3584/1=word", "3/2= indented"));
    const QString text = "\uFEFFblock,index,text\n3,1,word\n";
    const Bytes utf16(reinterpret_cast<const std::uint8_t*>(text.utf16()),
                      reinterpret_cast<const std::uint8_t*>(text.utf16() + text.size()));
    EXPECT_EQ(readTranslation(utf16, "in.txt").at(0).text, "word");
}

TEST(Translation, NamesTheLineOfAFaultyTable) {
    EXPECT_THAT(faultIn("3,1,word\n"), HasSubstr("in.csv:1: no row names the columns"));
    EXPECT_THAT(faultIn("block,index,text\n3,1,\"a\nb\"\n3,x,c\n"), HasSubstr("in.csv:4: the column “index”"));
    EXPECT_THAT(faultIn("block,index,text\n3,1,one, two\n"), HasSubstr("in.csv:2: the row has more cells"));
    EXPECT_THAT(faultIn("block,index,text\n3,1,\"open\n"), HasSubstr("never closed"));
    EXPECT_THAT(faultIn("block,index,text\n3,1,\n"), HasSubstr("no row below this header has a text"));
    EXPECT_THAT(faultIn("PK\x03\x04", "in.xlsx"), HasSubstr("Save it as CSV"));
}

TEST(Translation, ReadsCataloguesAsEditorsSaveThem) {
    const QString po = R"(# A comment
msgid ""
msgstr "Language: de\n"

#, fuzzy
msgctxt "3/1"
msgid "a"
msgstr "unsure"

#, fuzzy
#~ msgctxt "3/2"
#~ msgid "b"
#~ msgstr "gone"

msgctxt "3/3"
msgid "c"
msgstr ""
  "\\1one\n"
  "\"two\"\p"
msgctxt "3/4"
msgid "d"
msgstr ""
)";
    EXPECT_THAT(translationIn(po, "any.txt"), ElementsAre("3/3=\\1one\n\"two\"\\p"));
    EXPECT_THAT(faultIn("msgid \"a\"\nmsgstr \"b\"\n", "de.po"), HasSubstr("de.po:2: the entry needs its block"));
    EXPECT_THAT(faultIn("msgctxt \"3/1\"\nmsgid \"a\"\nmsgstr \"b\"c\"\n", "de.po"), HasSubstr("de.po:3:"));
}

TEST(Translation, AnImportIsAllOrNothingAndStraightensPunctuation) {
    const SampleRig rig;
    const auto import = [&](const QString& rows) {
        importText(*rig.project, readTranslation(utf8Of("block,index,translation\n" + rows), "de.csv"), "de.csv");
    };
    const std::string refusal = rig.refusalOf([&] { import("3,1,gut\n3,2,schön\n3,1,anders\n"); });
    EXPECT_THAT(refusal, HasSubstr("de.csv:3: The game's text cannot hold “ö”"));
    EXPECT_THAT(refusal, HasSubstr("de.csv:4: Line 2 has another text"));
    EXPECT_NE(rig.text().get({3, 1}), "gut");
    rig.edit([&] { import("3,1,„Geht’s…“\n"); });
    EXPECT_EQ(rig.text().get({3, 1}), "\"Geht's...\"");
}

SUITE_ON_SAMPLE_AND_REAL(WholeTranslation);

TEST_P(WholeTranslation, ComesBackFromItsExportUnchanged) {
    SampleRig rig;
    rig.replace("STRINGS.PAK", readFile(uw1Strings()));
    const QStringList paths = extractText(*rig.project, Folder(rig.folder.filePath("out")));
    const std::vector<TranslatedString> strings = readTranslation(readFile(paths.at(0)), paths.at(0));
    EXPECT_GT(strings.size(), isReal() ? 7000U : 100U);
    rig.edit([&] { EXPECT_EQ(importText(*rig.project, strings, paths.at(0)), 0); });
    EXPECT_TRUE(readTranslation(readFile(paths.at(1)), paths.at(1)).empty());
}

} // namespace
} // namespace stygian::test
