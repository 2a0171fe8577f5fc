#include "editor-core/exchange/mods/Mod.h"
#include "tests/scripting/ScriptRig.h"

namespace stygian::test {

/// Sprites that arrive as Base64.
class SpriteDataTest : public testing::Test, public SampleSave {
protected:
    QString critterSheet() const {
        const std::vector<const Sheet*> sheets = project->sheets();
        return (*std::ranges::find_if(sheets, [](const Sheet* sheet) { return sheet->id.startsWith("assetCr"); }))->id;
    }

    std::string errorOfScript(const QString& sheet, const QByteArray& entry) const {
        return errorOf([&] {
            scriptOn(*project, QString("project.sheet('%1').rows[0].data = '%2'").arg(sheet, entry.toBase64()));
        });
    }

    static QByteArray plainPicture(char side) {
        const int area = side * side;
        return QByteArray(1, 4) + side + side + char(area & 0xFF) + char(area >> 8) + QByteArray(area, 1);
    }
};

TEST_F(SpriteDataTest, AScriptCannotOverrunTheGamesBuffers) {
    for (const char* sheet : {"assetObjectsGr", "assetTmobjGr"}) {
        EXPECT_THAT(errorOfScript(sheet, plainPicture(111)), testing::HasSubstr("unpacks to 12321 pixels"));
        EXPECT_EQ(errorOfScript(sheet, plainPicture(110)), errorOf([] {}));
    }
    EXPECT_EQ(errorOfScript("assetDoorsGr", plainPicture(111)), errorOf([] {}));
}

TEST_F(SpriteDataTest, TheWordsCountAndNotTheStatedSize) {
    // One pixel by its header. The nine words repeat a colour 0x2000 times, and end in a run of one.
    const QByteArray words = QByteArray::fromHex("09000020001110");
    EXPECT_THAT(errorOfScript("assetObjectsGr", QByteArray::fromHex("08010100") + words),
                testing::HasSubstr("unpacks to 8193 pixels"));
    EXPECT_THAT(errorOfScript(critterSheet(), QByteArray::fromHex("0101000008") + words),
                testing::HasSubstr("unpacks to 8193 pixels"));
    EXPECT_FALSE(project->isModified());
}

TEST_F(SpriteDataTest, InAModItIsAConflict) {
    ASSERT_EQ(errorOfScript("assetObjectsGr", plainPicture(8)), errorOf([] {}));
    QStringList notes;
    Mod mod = createMod(*open(), *project, {"Giant"}, notes);
    std::get<RowEdit>(mod.edits.at(0)).values.at(0).after = QString::fromLatin1(plainPicture(111).toBase64());
    project = open();
    const Transaction neverCommitted(project->history());
    EXPECT_THAT(applyMods(*project, {mod}, OnClash::TakeEdit).conflicts().join(' ').toStdString(),
                testing::HasSubstr("unpacks to 12321 pixels"));
    EXPECT_THAT(sentencesBetween(*project, *open()), testing::IsEmpty());
}

} // namespace stygian::test
