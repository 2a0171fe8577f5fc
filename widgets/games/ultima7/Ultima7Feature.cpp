#include "widgets/games/ultima7/Ultima7Feature.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/games/ultima7/features/catalogue/U7Assets.h"
#include "editor-core/games/ultima7/project/Fields.h"
#include "editor-core/games/ultima7/project/U7Project.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/ultima7/ShapeUsesPanel.h"
#include "widgets/workbench/sheets/SheetTable.h"

#include <QComboBox>
#include <QLabel>
#include <QMainWindow>
#include <QTimer>
#include <QToolBar>

namespace stygian {
namespace {

void addSharingChoice(U7Workbench game) {
    auto* choice = new QComboBox;
    choice->setObjectName("sharing");
    choice->addItems({Tr::tr("Paint this place only"), Tr::tr("Paint every place with the chunk")});
    choice->setAccessibleName(Tr::tr("Shared chunks"));
    choice->setToolTip(
        Tr::tr("Many places can share one chunk. Painting its ground either gives this place a copy of its "
               "own first, or changes them all."));
    choice->setFocusPolicy(Qt::TabFocus);
    game.limit(game.workbench().toolBar().addWidget(choice));
    QObject::connect(&game.editor(), &Editor::projectChanged, choice, [choice] { choice->setCurrentIndex(0); });
    QObject::connect(choice, &QComboBox::currentIndexChanged, choice, [game](int index) {
        if (auto* project = game.project()) {
            project->setSharing(static_cast<u7::SharedChunkMode>(index));
        }
    });
}

/// Says before a stroke how many places it concerns.
std::vector<MapMark> chunkUnderBrush(U7Workbench game) {
    constexpr QRgb calm = 0xFF9FD8FF;
    constexpr QRgb wary = 0xFFFFA040;
    const u7::U7Level* level = game.level();
    const ToolBox& tools = game.editor().tools();
    if (level == nullptr || !tools.pointer() || !tools.tool(tools.current()).usesBrush() ||
        !u7::worldBounds.contains(tools.pointer()->cell())) {
        return {};
    }
    const u7::ChunkPlace place = u7::TilePlace::of(tools.pointer()->cell()).chunk();
    const u7::ChunkId chunk = level->map().chunkAt(place);
    const int count = level->project().world().useOf(chunk).count;
    const bool changesAll = count > 1 && level->project().sharing() == u7::SharedChunkMode::ChangeAll &&
                            tools.brush().isTicked(QString(u7::groundField));
    const QString label = changesAll   ? Tr::tr("Chunk %1: painting changes %n place(s)", nullptr, count)
                          : count == 1 ? Tr::tr("Chunk %1, here alone")
                                       : Tr::tr("Chunk %1, shared by %n place(s)", nullptr, count);
    return {{level->id(), place.area(), changesAll ? wary : calm, label.arg(raw(chunk)), false}};
}

void makeSelectionUnique(Workbench& workbench, u7::U7Level& level) {
    Editor& editor = workbench.editor();
    u7::World& world = level.project().world();
    const int before = world.chunks().count();
    if (editor.selection().isEmpty()) {
        editor.inform(Tr::tr("Select a tile of the chunk first."));
    } else if (editor.perform(Tr::tr("Make a chunk unique"), [&] {
                   u7::forEachChunkIn(editor.selectedArea(),
                                      [&](u7::ChunkPlace place) { world.makeUnique(level.map(), place); });
               })) {
        editor.inform(world.chunks().count() == before
                          ? Tr::tr("No other place shares it.")
                          : Tr::tr("Made %n new chunk(s).", nullptr, world.chunks().count() - before));
    }
}

QWidget* makeShapesPage(Workbench& workbench, u7::U7Project& project) {
    const Sheet* sheet = project.ability<u7::U7Assets>()->shapeSheet();
    if (sheet == nullptr) {
        QLabel* notice =
            hintLabel(Tr::tr("The files of shape data cannot be read.") + '\n' + project.warnings().join('\n'));
        notice->setAlignment(Qt::AlignCenter);
        return notice;
    }
    auto* table = new SheetTable(workbench.editor(), *sheet);
    table->setRowPictures([&project](RowId row) { return &project.pictureOf(static_cast<KindId>(row)); });
    // Most numbers have no shape. A row that was added beyond them all shows too.
    table->setRowFilter([&art = project.art()](RowId row) {
        return art.frameCount(static_cast<u7::ShapeId>(row)) > 0 || raw(row) >= art.shapeCount();
    });
    // Showing a page settles the editor, which must not happen within an undo.
    QObject::connect(table, &SheetTable::revisited, table, [&workbench, table] {
        QTimer::singleShot(0, table, [&workbench] { workbench.showPage("shapes"); });
    });
    return table;
}

void addWorldWidgets(U7Workbench game) {
    Workbench& workbench = game.workbench();
    addSharingChoice(game);
    QObject::connect(&game.editor().tools(), &ToolBox::pointerMoved, &workbench,
                     [game] { game.editor().view().setMarks("chunk", chunkUnderBrush(game)); });
    game.addPage("shapes", Tr::tr("Shapes"), std::bind_front(makeShapesPage, std::ref(workbench)));
    auto* uses = new ShapeUsesPanel(game);
    game.addDock("shapeUses", Tr::tr("Uses"), uses, DockPlace::BottomLeft);
    QAction* findUses = game.addLevelAction(
        Menu::Object, {"shape.findUses", Tr::tr("Find Every &Use of This Shape"), {}, {QKeySequence("Ctrl+Shift+F")}},
        [game, uses](Workbench&, u7::U7Level&) {
            game.workbench().showDock("shapeUses");
            uses->showSelectedShape();
        });
    workbench.addToMapMenu(MapMenuGroup::Selection, findUses);
    workbench.addToMapMenu(
        MapMenuGroup::Selection,
        game.addLevelAction(Menu::Level, {"chunk.makeUnique", Tr::tr("Make Chunk &Unique")}, makeSelectionUnique));
}

} // namespace

void installUltima7(Workbench& workbench, InstallStage stage) {
    const U7Workbench game(workbench);
    if (stage == InstallStage::Files) {
        game.setProfile({.layoutSetting = "window/layout-ultima7", .manualPage = "ultima7.md"});
    } else if (stage == InstallStage::Last) {
        addWorldWidgets(game);
    }
}

} // namespace stygian
