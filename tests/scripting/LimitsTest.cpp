#include "editor-core/document/Recovery.h"
#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/games/underworld/features/text/translation/Translation.h"
#include "editor-core/io/JsonNode.h"
#include "editor-core/io/JsonObject.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/TextLimits.h"
#include "tests/scripting/ScriptRig.h"

namespace stygian::test {

using testing::HasSubstr;

namespace {

QByteArray objectWithKeys(int count) {
    QByteArrayList members;
    for (int key = 0; key < count; ++key) {
        members += '"' + QByteArray::number(key) + "\":0";
    }
    return '{' + members.join(',') + '}';
}

QByteArray listOfZeros(int count) {
    return '[' + QByteArray("0,").repeated(count - 1) + "0]";
}

QByteArray nestedLists(int depth) {
    return QByteArray(depth, '[') + QByteArray(depth, ']');
}

} // namespace

TEST(Limits, BothReadersOfJsonRefuseAlikeNamingFileAndLimit) {
    const QByteArray longest = listOfZeros(textLimits::jsonEntriesInList);
    const std::map<std::string, QByteArray> cases{
        {"it is nested too deeply: the limit is 32 levels", nestedLists(33)},
        {"an object in it has too many keys: the limit is 1000", objectWithKeys(1001)},
        {"a list in it has too many entries: the limit is 2000000", listOfZeros(2'000'001)},
        {"it has too many values: the limit is 5000000", '[' + longest + ',' + longest + ',' + longest + ']'}};
    const QTemporaryDir folder;
    const QString path = folder.filePath("big.json");
    for (const auto& [cause, json] : cases) {
        writeFileAtomically(path, Bytes(json.begin(), json.end()));
        EXPECT_THAT(errorOf([&] { readMod(path); }), HasSubstr("big.json: " + cause));
        EXPECT_THAT(errorOf([&] { readJsonObject(path); }), HasSubstr("big.json: " + cause));
    }
}

TEST(Limits, JsonAtTheLimitIsRead) {
    EXPECT_EQ(JsonNode::parse(nestedLists(32), "a").items().size(), 1);
    EXPECT_EQ(JsonNode::parse(objectWithKeys(1000).chopped(1) + ", /* no more */ }", "a").members().size(), 1000);
    EXPECT_EQ(parseJsonObject(objectWithKeys(1000)).size(), 1000);
}

TEST(Limits, BracketsInTextsAndCommentsDoNotCount) {
    const QString brackets(40, '[');
    const JsonNode json = JsonNode::parse(QString("[\"\\\"%1\", // %1\n /*/ %1 */ 1]").arg(brackets), "a");
    EXPECT_EQ(json.items().size(), 2);
}

TEST(Limits, AKeyMayReturnInAnotherObjectAndNotInItsOwn) {
    EXPECT_EQ(JsonNode::parse(R"([{"a": {"a": 1}}, {"a": 2}])", "a").items().size(), 2);
    EXPECT_THAT(errorOf([] { JsonNode::parse(R"({"a": {"a": 1, "b": 1}, "a": 2})", "a"); }), HasSubstr("given twice"));
}

TEST(Limits, RunsOfTilesInAModAreCountedBeforeTheyAreUnrolled) {
    const auto modOf = [](const QByteArray& values, int runs) {
        const QByteArray run = R"({"change": "tile", "count": 64, "set": )" + values + "},";
        return R"({"format": "stygian-mod", "version": 1, "name": "", "game": "uw1", "edits": [)" + run.repeated(runs) +
               "]}";
    };
    EXPECT_THAT(errorOf([&] { parseMod(modOf("{}", 15'626), "m"); }),
                HasSubstr("too many edits: the limit is 1000000"));
    EXPECT_THAT(errorOf([&] { parseMod(modOf(objectWithKeys(1000), 79), "m"); }), HasSubstr("too many values"));
}

TEST(Limits, AManifestCannotListFilesWithoutEnd) {
    const QTemporaryDir text;
    writeFileAtomically(text.filePath("stygian.json"),
                        utf8Of(R"({"format": "stygian-text", "version": 1, "levelFiles": [)" +
                               QString("\"A\",").repeated(10'001) + "]}"));
    EXPECT_THAT(errorOf([&] { pack(games(), text.path()); }), HasSubstr("stygian.json:1: it lists too many files"));
}

TEST(Limits, ARecoveryFileCannotListFilesWithoutEnd) {
    Snapshot snapshot;
    for (int part = 0; part <= textLimits::listedFiles; ++part) {
        snapshot.buffers[QString::number(part)] = {};
    }
    EXPECT_THAT(errorOf([&] { Snapshot::fromBytes(snapshot.toBytes()); }), HasSubstr("too many files"));
}

TEST(Limits, ScriptsAndTranslationsHaveASizeAndACountOfLines) {
    const QTemporaryDir folder;
    writeFileAtomically(folder.filePath("a.js"), Bytes((16 << 20) + 1, ' '));
    EXPECT_THAT(errorOf([&] { readScript(folder.filePath("a.js")); }),
                HasSubstr("a.js: it is too large: the limit is 16 MB"));
    EXPECT_THAT(errorOf([] { uw::readTranslation(Bytes(500'001, '\n'), "a.po"); }),
                HasSubstr("a.po: it has too many lines"));
    EXPECT_THAT(errorOf([] { uw::readTranslation(utf8Of("block,index,text\n" + QString(16'384, ',')), "a.csv"); }),
                HasSubstr("a.csv:2: the row has too many cells"));
}

} // namespace stygian::test
