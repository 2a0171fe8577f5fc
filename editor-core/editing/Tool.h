#pragma once

#include "editor-core/editing/Brush.h"
#include "editor-core/editing/ProjectFilter.h"

#include <QLineF>

namespace stygian {

class Editor;

/// The pointer in the terms of the level. Both panes produce it, so every tool works in both.
struct Pointer {
    /// On a wall it lies just within the open cell in front of it.
    Spot spot;
    std::optional<ThingId> thing;
    Qt::KeyboardModifiers modifiers;
    Face face = Face::None;

    Cell cell() const { return Cell::containing(spot.position); }
};

/// What a tool shows under the pointer, before or during a drag.
struct ToolPreview {
    CellSet cells;
    std::optional<ThingId> thing;
    /// The picture of what a click would place, and where.
    const Picture* ghost = nullptr;
    QPointF ghostPosition;
    /// A link being drawn.
    std::optional<QLineF> line;
    /// A level whose cells, shifted by `stageOffset`, show what `cells` would become.
    const Level* stage = nullptr;
    Cell stageOffset;
};

/// A request that the user point something out.
struct PickRequest {
    /// Tile, Area or Thing.
    FieldKind kind = FieldKind::Tile;
    /// What it is for, such as a field's label.
    QString purpose;
    std::function<void(const FieldValue&)> onPicked;
    /// It is dropped when the selection or the level changes.
    bool isForSelection = true;
};

/// The tools that other code refers to. The ToolBox numbers any others itself.
enum class ToolId : std::uint8_t {
    Select,
    SelectRectangle,
    Wand,
    SelectSame,
    Brush,
    Line,
    Rectangle,
    Ellipse,
    Fill,
    Eraser,
    Room,
    Corridor,
    Smooth,
    Ramp,
    Stairs,
    Place,
    Link,
    Paste,
    Pick
};

/// A separator stands between the groups in the menu and the toolbar.
enum class ToolGroup : std::uint8_t { Selecting, Painting, Building, Things };

/// How the window offers a tool.
struct ToolAction {
    /// Stable. It names a file of resources/icons, and the action is "tool.<id>".
    QString id;
    /// The default keys, such as "F; G".
    QString keys;
    ToolGroup group = ToolGroup::Things;
    /// Null for a tool that every game has.
    ProjectFilter appliesTo;
    /// The id of a panel that comes to the front with the tool.
    QString panel;
};

/// One way to use the pointer. The ToolBox keeps a transaction open from the press to the release, so a drag is one
/// undo step, and a tool never deals with undo or with cancelling.
class Tool {
public:
    explicit Tool(Editor& editor) : m_editor(editor) {}
    virtual ~Tool() = default;
    Q_DISABLE_COPY_MOVE(Tool)

    virtual QString name() const = 0;
    /// A line on how to use it.
    virtual QString hint() const = 0;
    /// Nothing for a tool that only a command starts.
    virtual std::optional<ToolAction> action() const { return std::nullopt; }
    /// For the undo step that a drag has just made.
    virtual QString stepLabel() const { return name(); }

    /// Whether it paints with the Brush.
    virtual bool usesBrush() const { return false; }

    virtual void press(const Pointer& pointer) = 0;
    virtual void drag(const Pointer& /*pointer*/) {}
    /// Not called when something else ends the drag.
    virtual void release(const Pointer& /*pointer*/) {}
    virtual ToolPreview preview(const Pointer& pointer) const = 0;
    /// Another tool is chosen.
    virtual void deactivate() {}

protected:
    Editor& editor() const { return m_editor; }

private:
    Editor& m_editor;
};

} // namespace stygian
