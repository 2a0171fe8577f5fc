#include "editor-core/editing/ToolBox.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/PasteTool.h"
#include "editor-core/editing/PickTool.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/io/Error.h"

#include <QScopedValueRollback>

namespace stygian {

namespace {

/// A wall belongs to the open cell in front of it, unless it is the face of a block.
Pointer ontoBlock(const Level& level, Pointer pointer) {
    if (pointer.spot.wall) {
        if (const Cell behind = pointer.cell() + stepTowards(*pointer.spot.wall); level.look(behind).isBlock()) {
            pointer.spot = {behind.centre()};
        }
    }
    return pointer;
}

} // namespace

ToolBox::ToolBox(Editor& editor) : m_editor(editor) {
    add(std::make_unique<PasteTool>(editor), ToolId::Paste);
    add(std::make_unique<PickTool>(editor), ToolId::Pick);
    connect(&editor, &Editor::projectChanged, this, &ToolBox::resetForProject);
    connect(&editor, &Editor::levelChanged, this, &ToolBox::leave);
    connect(&editor, &Editor::levelChanged, this, &ToolBox::keepBrushLook);
    connect(&editor, &Editor::selectionChanged, this, [this] {
        if (m_current == ToolId::Pick && static_cast<PickTool&>(tool(ToolId::Pick)).isForSelection()) {
            setCurrent(m_toolBeforePicking);
        }
    });
}

ToolBox::~ToolBox() = default;

ToolId ToolBox::add(std::unique_ptr<Tool> tool, std::optional<ToolId> id) {
    // Pick is the last of the named ones, and is always there.
    m_order.push_back(id ? *id : static_cast<ToolId>(raw(m_tools.rbegin()->first) + 1));
    m_tools[m_order.back()] = std::move(tool);
    return m_order.back();
}

std::vector<ToolId> ToolBox::offered() const {
    std::vector<ToolId> ids = m_order;
    std::erase_if(ids, [this](ToolId id) { return !tool(id).action(); });
    std::ranges::stable_sort(ids, {}, [this](ToolId id) { return tool(id).action()->group; });
    return ids;
}

void ToolBox::resetForProject() {
    m_pointer.reset();
    static_cast<PasteTool&>(tool(ToolId::Paste)).drop();
    setKind(std::nullopt);
    setCurrent(ToolId::Select);
    if (Level* level = m_editor.level()) {
        const auto player = m_editor.project()->player();
        const Cell beyond = level->usedArea().first() - Cell{1, 1};
        const QPointF model = player                          ? player->pose.position.toPointF()
                              : level->look(beyond).isBlock() ? beyond.centre()
                                                              : level->usedArea().centre();
        setBrush(Brush::carving(*level, level->bounds().nearestTo(Cell::containing(model))));
    }
}

void ToolBox::setCurrent(ToolId id) {
    if (id != m_current) {
        finish();
        tool(m_current).deactivate();
        m_current = id;
        emit currentChanged();
        emit pointerMoved();
    }
}

void ToolBox::keepBrushLook() {
    if (Level* level = m_editor.level()) {
        Brush brush = m_brush;
        brush.keepLook(*level, m_brushLook);
        setBrush(brush);
    }
}

void ToolBox::setBrush(const Brush& brush) {
    m_brushLook = m_editor.level() != nullptr ? brush.lookIn(*m_editor.level()) : Brush::Look();
    if (std::exchange(m_brush, brush) != brush) {
        emit brushChanged();
        emit pointerMoved();
    }
}

void ToolBox::paintWith(const QString& fieldId, std::vector<int> values, std::vector<TextureId> textures) {
    Brush brush = m_brush;
    if (!tool(m_current).usesBrush()) {
        for (auto& [id, property] : brush.properties) {
            property.isTicked = false;
        }
        setCurrent(ToolId::Brush);
    }
    brush[fieldId] = {true, std::move(values), std::move(textures)};
    setBrush(brush);
}

void ToolBox::pickUp(const Pointer& pointer) {
    if (m_editor.level() != nullptr && m_editor.level()->bounds().contains(pointer.cell()) && !isDragging()) {
        Brush brush = m_brush;
        brush.pickUp(*m_editor.level(), ontoBlock(*m_editor.level(), pointer).cell(), pointer.face);
        setBrush(brush);
    }
}

void ToolBox::setKind(std::optional<KindId> kind) {
    if (std::exchange(m_kind, kind) != kind) {
        emit kindChanged();
    }
}

void ToolBox::pick(PickRequest request) {
    m_editor.settle();
    if (m_current == ToolId::Pick) {
        setCurrent(m_toolBeforePicking);
    }
    m_toolBeforePicking = m_current;
    static_cast<PickTool&>(tool(ToolId::Pick)).ask(std::move(request));
    setCurrent(ToolId::Pick);
    m_editor.inform(tool(ToolId::Pick).hint());
}

Pointer ToolBox::adapted(Pointer pointer) const {
    constexpr double longestDrag = 255;
    const Level* level = m_editor.level();
    if (level == nullptr) {
        return pointer;
    }
    const bool meansBlock = tool(m_current).usesBrush() || m_current == ToolId::Room || m_current == ToolId::Corridor ||
                            (m_current == ToolId::Select && !pointer.thing && m_editor.selection().things.empty());
    if (meansBlock) {
        pointer = ontoBlock(*level, pointer);
    }
    if (isDragging() && level->isLarge()) {
        const QPointF way = pointer.spot.position - m_dragStart;
        pointer.spot.position = m_dragStart + QPointF(std::clamp(way.x(), -longestDrag, longestDrag),
                                                      std::clamp(way.y(), -longestDrag, longestDrag));
    }
    pointer.spot.tier = m_editor.view().options().tier;
    return pointer;
}

void ToolBox::runStep(void (Tool::*step)(const Pointer&), const Pointer& pointer) {
    try {
        const QScopedValueRollback isInStep(m_isInStep, true);
        try {
            const std::size_t before = m_drag->writeCount();
            (tool(m_current).*step)(pointer);
            if (m_drag->writeCount() != before) {
                m_refusal.clear();
            }
        } catch (const Error& error) {
            // A refusal costs the whole drag, so that no half of an edit remains.
            m_drag->rewind();
            m_refusal = error.message();
        }
        m_drag->publish();
    } catch (const std::exception&) {
        // Or the release would commit what the tool left half done.
        cancel();
        throw;
    }
    emit pointerMoved();
}

void ToolBox::press(const Pointer& given) {
    if (m_editor.level() == nullptr) {
        return;
    }
    m_editor.settle();
    const Pointer pointer = adapted(given);
    m_pointer = pointer;
    m_dragStart = pointer.spot.position;
    m_selectionBeforeDrag = m_editor.selection();
    m_drag = std::make_unique<Transaction>(m_editor.project()->history());
    ++m_dragCount;
    m_refusal.clear();
    runStep(&Tool::press, pointer);
}

void ToolBox::move(const Pointer& given) {
    const Pointer pointer = adapted(given);
    m_pointer = pointer;
    if (isDragging()) {
        runStep(&Tool::drag, pointer);
    } else {
        emit pointerMoved();
    }
}

void ToolBox::release(const Pointer& given) {
    if (isDragging()) {
        const Pointer pointer = adapted(given);
        m_pointer = pointer;
        runStep(&Tool::release, pointer);
        finish();
        if (m_current == ToolId::Pick) {
            setCurrent(m_toolBeforePicking);
            static_cast<PickTool&>(tool(ToolId::Pick)).deliver();
        }
    }
}

void ToolBox::leave() {
    if (!isDragging() && std::exchange(m_pointer, std::nullopt)) {
        emit pointerMoved();
    }
}

void ToolBox::finish() {
    if (isDragging() && !m_isInStep) {
        std::exchange(m_drag, nullptr)->commit(tool(m_current).stepLabel());
        if (!m_refusal.isEmpty()) {
            emit m_editor.refused(m_refusal);
        }
        emit pointerMoved();
    }
}

void ToolBox::cancel() {
    if (isDragging() && !m_isInStep) {
        m_drag.reset();
        m_editor.select(m_selectionBeforeDrag);
        emit pointerMoved();
    }
    if (m_current == ToolId::Pick) {
        setCurrent(m_toolBeforePicking);
    }
}

void ToolBox::rewind() {
    m_drag->rewind();
}

ToolPreview ToolBox::preview() const {
    if (!m_pointer || m_editor.level() == nullptr) {
        return {};
    }
    ToolPreview preview = tool(m_current).preview(*m_pointer);
    preview.cells = preview.cells.within(m_editor.level()->bounds());
    return preview;
}

} // namespace stygian
