#include "editor-core/games/underworld/project/StringSheet.h"
#include "tests/games/underworld/features/text/SampleRig.h"
#include "tests/support/Samples.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/workbench/controls/FieldEditor.h"
#include "widgets/workbench/controls/TextBox.h"
#include "widgets/workbench/sheets/SheetTable.h"
#include "widgets/workbench/sheets/SheetView.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace stygian::test {
namespace {

using namespace uw;
using testing::HasSubstr;

class GameData : public testing::Test, public WindowRig {
protected:
    GameData() {
        copySample(Edition::Uw1, Folder(sample.path()));
        editor().setProject(openUnderworld(sample.path()));
    }

    GameText& text() const { return project().part<GameText>(); }
    QWidget& gameWindow() const {
        auto& shown = find<QWidget>("gameWindow");
        shown.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&shown));
        settle();
        return shown;
    }
    QWidget& page(const QString& id) const {
        trigger("page." + id);
        return find<QWidget>(id + "Page", &gameWindow());
    }
    static void clickHeading(QHeaderView& header, int section) {
        mouse(QTest::MouseClick, *header.viewport(), {header.sectionViewportPosition(section) + 12, 8});
    }
    int valueOf(const QString& sheet, int row, const QString& field) const {
        return findField(project().sheet(sheet)->fields, field)->get(static_cast<RowId>(row)).number();
    }

    QTemporaryDir sample;
};

TEST_F(GameData, AWritingIsWordedInTheInspectorAndKeepsRefusedTextForMending) {
    const Slot writing = put(items::writing, startTile(Edition::Uw1));
    editor().select(Selection::of(thingOf(writing)));
    settle();
    auto& box = find<TextBox>({}, &find<FieldEditor>("wording"));
    box.setFocus();
    type("<b>Keep out|");
    editor().settle();
    settle();
    EXPECT_THAT(toast(), HasSubstr("vertical bar"));
    EXPECT_EQ(box.text(), "<b>Keep out|");
    press(Qt::Key_Backspace);
    editor().settle();
    EXPECT_EQ(text().get(*textOf(level().objects().record(writing))), "<b>Keep out");
    press(QKeySequence("Ctrl+Z"));
    settle();
    EXPECT_EQ(box.text(), "");
}

TEST_F(GameData, TextIsFoundReplacedEditedAndShownWhenUndone) {
    QWidget& shown = page("text");
    auto& list = find<QTreeView>("strings", &shown);
    auto& box = find<TextBox>("string", &shown);
    click(find<QLineEdit>("search", &shown));
    type("hand axe");
    EXPECT_EQ(list.model()->rowCount(), 1);
    click(find<QLineEdit>("replacement", &shown));
    type("hatchet");
    click(find<QPushButton>("replaceAll", &shown));
    settle();
    EXPECT_EQ(project().kinds().front().name, "hatchet");
    EXPECT_EQ(box.text(), "hatchet");

    click(box);
    press(Qt::Key_End);
    type(" of doom");
    find<QLineEdit>("search", &shown).setText("lantern");
    EXPECT_EQ(text().get({4, 0}), "hatchet of doom");
    press(QKeySequence("Ctrl+Z"));
    settle();
    EXPECT_EQ(list.currentIndex().siblingAtColumn(0).data().toString(), "4/0");
    EXPECT_EQ(box.text(), "hatchet");
}

TEST_F(GameData, WhereUsedSelectsTheObject) {
    const Slot sceptre = put(ItemId{0xAA}, startTile(Edition::Uw1));
    QWidget& shown = page("text");
    click(find<QLineEdit>("search", &shown));
    type("sceptre");
    auto& uses = find<QTreeWidget>("uses", &shown);
    clickRow(uses, uses.indexFromItem(uses.findItems("at 32,2", Qt::MatchContains, 1).at(0), 1));
    EXPECT_EQ(editor().selection(), Selection::of(thingOf(sceptre)));
}

TEST_F(GameData, ATranslationIsImportedAsOneStep) {
    const QString path = sample.filePath("de.csv");
    const std::string csv = "block;index;translation\n4;0;Beil\n4;1;Streitaxt\n";
    writeFileAtomically(path, Bytes(csv.begin(), csv.end()));
    QWidget& shown = page("text");
    withDialog([&] { find<QPushButton>("importText", &shown).click(); },
               [&](QWidget& dialog) {
                   find<QLineEdit>("fileNameEdit", &dialog).setText(path);
                   static_cast<QDialog&>(dialog).accept();
               });
    EXPECT_EQ(text().get({4, 1}), "Streitaxt");
    EXPECT_EQ(project().history().stack().count(), 1);
}

TEST_F(GameData, TheInspectorLinksToARowThatIsEditedSortedAndUndone) {
    editor().select(Selection::of(thingOf(put(ItemId{0x05}, startTile(Edition::Uw1)))));
    settle();
    auto& links = find<QLabel>("tableLinks");
    links.setFocus();
    press(Qt::Key_Tab);
    press(Qt::Key_Return);
    auto& table = find<SheetTable>("weapons", &gameWindow());
    ASSERT_EQ(table.currentRow(), RowId{5});
    const int before = valueOf("weapons", 5, "slash");

    type("300");
    press(Qt::Key_Return);
    settle();
    EXPECT_THAT(find<QLabel>("gameMessage").text().toStdString(), HasSubstr("from 0 to 255"));
    type("200");
    press(Qt::Key_Return);
    settle();
    EXPECT_EQ(valueOf("weapons", 5, "slash"), 200);
    clickHeading(*table.view().horizontalHeader(), 0);
    clickHeading(*table.view().horizontalHeader(), 0);
    EXPECT_EQ(table.view().model()->headerData(0, Qt::Vertical).toString(), "longsword");
    clickHeading(table.view().nameHeader(), 0);
    EXPECT_EQ(table.view().model()->headerData(0, Qt::Vertical).toString(), "axe");

    click(find<QLineEdit>("search", &table));
    type("dagger");
    EXPECT_LE(table.view().model()->rowCount(), 2);
    editor().undo();
    settle();
    EXPECT_EQ(valueOf("weapons", 5, "slash"), before);
    EXPECT_EQ(table.currentRow(), RowId{5});
}

TEST_F(GameData, ASheetTableAddsAndRemovesRowsAndEntersHalfTypedText) {
    SheetTable table(editor(), text().sheet());
    table.setNewRow([] { return rowOfString({20, 0}); });
    table.show();
    table.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&table));
    click(find<QPushButton>("addRow", &table));
    type("half");
    editor().settle();
    EXPECT_EQ(text().block(20), QStringList{"half"});
    click(find<QPushButton>("removeRows", &table));
    EXPECT_TRUE(text().block(20).isEmpty());
}

} // namespace
} // namespace stygian::test
