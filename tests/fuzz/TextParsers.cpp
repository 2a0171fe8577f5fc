#include "tests/fuzz/TextParsers.h"

#include "editor-core/games/underworld/features/tables/GameTables.h"
#include "editor-core/games/underworld/features/text/translation/Translation.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/games/underworld/sample/SampleTables.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/TextFile.h"

#include <QTemporaryDir>

namespace stygian::test {
namespace {

Bytes fewStrings() {
    return uw::writeStringsFile({{3, {"A book", "", "Two\nlines"}}, {4, {"a_hand axe"}}, {0xE01, {"@GS8, hail"}}});
}

std::unique_ptr<uw::UwProject> gameWith(uw::Edition edition, const QStringList& names, ByteView bytes) {
    static const QTemporaryDir temporary;
    const Folder folder(temporary.filePath(names.join('-')));
    for (const QString& name : names) {
        writeFileAtomically(folder.pathOf(name), bytes);
    }
    return std::make_unique<uw::UwProject>(folder.path(), folder, uw::LevelStore::blank(edition, "LEV.ARK"));
}

void fuzzGameData(ByteView bytes) {
    const auto project = gameWith(bytes.size() % 2 == 0 ? uw::Edition::Uw1 : uw::Edition::Uw2,
                                  {"OBJECTS.DAT", "COMOBJ.DAT", "CMB.DAT", "TERRAIN.DAT", "STRINGS.PAK"}, bytes);
    const Transaction transaction(project->history());
    uw::GameTables& tables = project->part<uw::GameTables>();
    tables.problems();
    for (const Sheet* sheet : tables.sheets()) {
        for (const RowId row : sheet->rows()) {
            sheet->rowName(row);
            for (const RowField& field : sheet->fields) {
                field.validate(field.get(row));
            }
            sheet->fields.front().assign(row, 1);
        }
    }
    uw::GameText& text = project->part<uw::GameText>();
    text.set({3, 1}, "New text");
    text.sheet().files.front()->content();
}

void fuzzTranslation(ByteView bytes) {
    static const auto project = gameWith(uw::Edition::Uw1, {"STRINGS.PAK"}, fewStrings());
    const Transaction transaction(project->history());
    uw::importText(*project, uw::readTranslation(bytes, "input"), "input");
}

} // namespace

FuzzTarget gameDataTarget() {
    return {fuzzGameData, [] {
                std::vector<Bytes> seeds{fewStrings()};
                std::ranges::transform(uw::sampleTableFiles(uw::Edition::Uw1), std::back_inserter(seeds),
                                       &FileContent::bytes);
                return seeds;
            }};
}

FuzzTarget translationTarget() {
    return {
        fuzzTranslation, [] {
            return std::vector{
                utf8Of("sep=;\nblock;index;text;translation\n3;1;\"a\n\"\"b\"\"\";'=c\n3.585;0;d;e\n"),
                utf8Of("#, fuzzy\nmsgid \"\"\nmsgstr \"\"\n\nmsgctxt \"3/1\"\nmsgid \"a\"\nmsgstr \"\"\n\"b\\n\"\n")};
        }};
}

} // namespace stygian::test
