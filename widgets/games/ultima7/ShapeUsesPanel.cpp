#include "widgets/games/ultima7/ShapeUsesPanel.h"

#include "editor-core/games/ultima7/project/ShapeUses.h"
#include "widgets/common/SearchField.h"
#include "widgets/workbench/controls/ThingRows.h"

#include <QBoxLayout>

namespace stygian {
namespace {

constexpr std::size_t mostShapesListed = 8;
constexpr std::size_t mostUsesListed = 2000;

OutlineRow rowOfChunkUse(const u7::ShapeUses::InChunk& found) {
    std::vector<Cell> cells;
    std::ranges::transform(found.tiles, std::back_inserter(cells),
                           [&](int tile) { return u7::TilePlace::within(found.use.place, tile).cell(); });
    const bool isUsed = found.use.count > 0;
    return {.key = quint64(found.chunk),
            .texts = {ShapeUsesPanel::tr("chunk %1").arg(raw(found.chunk)),
                      ShapeUsesPanel::tr("%n place(s)", nullptr, found.use.count)},
            .level = isUsed ? std::optional(found.use.level) : std::nullopt,
            .target = {isUsed ? CellSet(cells) : CellSet(), {}},
            .isDimmed = !isUsed};
}

template <typename Use, typename RowOf>
void addUseGroup(OutlineRow& shape, const QString& title, const std::vector<Use>& uses, const RowOf& rowOf) {
    if (uses.empty()) {
        return;
    }
    OutlineRow group{.key = qHashMulti(shape.key, title),
                     .texts = {title, QString::number(uses.size())},
                     .isDimmed = true,
                     .startsExpanded = true};
    for (std::size_t index = 0; index < std::min(uses.size(), mostUsesListed); ++index) {
        group.children.push_back(rowOf(uses[index]));
    }
    if (uses.size() > mostUsesListed) {
        group.children.push_back(
            {.key = group.key + 1,
             .texts = {ShapeUsesPanel::tr("and %n more", nullptr, static_cast<int>(uses.size() - mostUsesListed))},
             .isDimmed = true});
    }
    shape.children.push_back(std::move(group));
}

} // namespace

ShapeUsesPanel::ShapeUsesPanel(U7Workbench game)
    : OutlinePanel(game.editor(), new OutlineModel({tr("Use"), tr("Where")}), {}),
      m_shape(searchField(tr("Name or number of a shape"))), m_game(game) {
    column().insertWidget(0, m_shape);
    connect(m_shape, &QLineEdit::textChanged, this, &ShapeUsesPanel::requestRefresh);
    connect(&game.editor(), &Editor::edited, this, &ShapeUsesPanel::requestRefresh);
}

void ShapeUsesPanel::showSelectedShape() {
    const u7::U7Level& level = *m_game.level();
    const Selection& selection = editor().selection();
    if (!selection.things.empty()) {
        m_shape->setText(QString::number(raw(level.standing(selection.things.front()).object.look.shape)));
    } else if (!selection.cells.isEmpty()) {
        m_shape->setText(QString::number(
            raw(level.project().world().groundAt(level.map(), u7::TilePlace::of(*selection.cells.begin())).shape)));
    } else {
        m_shape->setFocus();
    }
}

std::vector<OutlineRow> ShapeUsesPanel::buildRows() {
    auto* project = m_game.project();
    std::vector<u7::ShapeId> shapes =
        project != nullptr ? shapesCalled(project->art(), m_shape->text()) : std::vector<u7::ShapeId>();
    shapes.resize(std::min(shapes.size(), mostShapesListed));
    setEmptyText(m_shape->text().isEmpty()
                     ? tr("Type a shape's name or number to list the objects and chunks that use it.")
                     : tr("No shape has that name."));
    std::vector<OutlineRow> rows;
    for (const u7::ShapeId shape : shapes) {
        const u7::ShapeUses uses = u7::ShapeUses::of(*project, shape);
        OutlineRow& row = rows.emplace_back(OutlineRow{.key = quint64(shape),
                                                       .texts = {project->looks().labelOf(shape)},
                                                       .icon = pictureIcon(&project->art().picture({shape})),
                                                       .startsExpanded = shapes.size() == 1});
        const auto rowOfObject = [](const auto& use) { return rowOfThing(*use.first, use.second); };
        addUseGroup(row, tr("Fixed"), uses.fixed, rowOfObject);
        addUseGroup(row, tr("Movable"), uses.movable, rowOfObject);
        addUseGroup(row, tr("In chunks"), uses.ground, rowOfChunkUse);
        if (row.children.empty()) {
            row.texts += tr("unused");
        }
    }
    return rows;
}

} // namespace stygian
