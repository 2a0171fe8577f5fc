#pragma once

#include "editor-core/document/History.h"
#include "editor-core/document/Selection.h"
#include "editor-core/editing/Brush.h"
#include "editor-core/editing/Tool.h"

#include <memory>

namespace stygian {

/// The tools, their settings, and the drag that is under way. The map panes feed it pointers.
class ToolBox : public QObject {
    Q_OBJECT

public:
    explicit ToolBox(Editor& editor);
    ~ToolBox() override;

    /// It starts with only Paste and Pick. A tool that no other code refers to needs no `id`.
    ToolId add(std::unique_ptr<Tool> tool, std::optional<ToolId> id = std::nullopt);
    bool has(ToolId id) const { return m_tools.contains(id); }
    /// The tools that have a ToolAction, by group and then in the order in which they were added.
    std::vector<ToolId> offered() const;
    Tool& tool(ToolId id) const { return *m_tools.at(id); }
    ToolId current() const { return m_current; }
    void setCurrent(ToolId id);

    const Brush& brush() const { return m_brush; }
    void setBrush(const Brush& brush);
    /// Loads one property of the brush. If no painting tool was in hand, it takes up the brush to paint that alone.
    void paintWith(const QString& fieldId, std::vector<int> values, std::vector<TextureId> textures = {});
    /// The eyedropper.
    void pickUp(const Pointer& pointer);
    /// What the place tool places.
    std::optional<KindId> kind() const { return m_kind; }
    void setKind(std::optional<KindId> kind);

    /// Lets the user point out a tile, an area or a thing, and then returns to the current tool.
    void pick(PickRequest request);

    void press(const Pointer& given);
    /// Hovering or dragging.
    void move(const Pointer& given);
    void release(const Pointer& given);
    /// The pointer has left the panes.
    void leave();
    /// Ends a drag, keeping what it has done so far.
    void finish();
    /// Ends a drag and takes it back, or gives up picking.
    void cancel();

    bool isDragging() const { return m_drag != nullptr; }
    const std::optional<Pointer>& pointer() const { return m_pointer; }
    ToolPreview preview() const;

    /// For tools that draw their whole shape afresh at each step: takes back the drag so far.
    void rewind();
    /// Differs from one drag to the next.
    std::uint32_t dragSeed() const { return m_dragCount; }

signals:
    void currentChanged();
    void brushChanged();
    void kindChanged();
    /// The pointer or the preview has changed.
    void pointerMoved();

private:
    /// With what the view hides, on the block that a painting tool is pointed at, and no further from the start of a
    /// drag than can be edited at once.
    Pointer adapted(Pointer pointer) const;
    void runStep(void (Tool::*step)(const Pointer&), const Pointer& pointer);

    void resetForProject();
    void keepBrushLook();

    Editor& m_editor;
    std::map<ToolId, std::unique_ptr<Tool>> m_tools;
    std::vector<ToolId> m_order;
    ToolId m_current = ToolId::Select;
    ToolId m_toolBeforePicking = ToolId::Select;
    Brush m_brush;
    Brush::Look m_brushLook;
    std::optional<KindId> m_kind;
    std::optional<Pointer> m_pointer;
    std::unique_ptr<Transaction> m_drag;
    Selection m_selectionBeforeDrag;
    QPointF m_dragStart;
    std::uint32_t m_dragCount = 0;
    bool m_isInStep = false;
    /// Why the last step of the drag did nothing. It is told at the end, since a drag passes through many such places.
    QString m_refusal;
};

} // namespace stygian
