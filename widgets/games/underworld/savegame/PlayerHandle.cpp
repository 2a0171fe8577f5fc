#include "widgets/games/underworld/savegame/PlayerHandle.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/games/underworld/features/savegame/PlayerPosition.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"
#include "editor-core/map/OverlayPainter.h"
#include "widgets/features/canvas/Canvas.h"

#include <QKeyEvent>
#include <QMouseEvent>

namespace stygian {

void movePlayerTo(UwWorkbench game, Cell cell) {
    Editor& editor = game.editor();
    const uw::UwProject* project = game.project();
    if (project != nullptr && project->isSavegame()) {
        editor.perform(Tr::tr("Move the player"),
                       [&] { uw::putPlayerOn(*project->savedPlayer(), editor.level()->id(), cell); });
    }
}

PlayerHandle::PlayerHandle(UwWorkbench game, Canvas& canvas)
    : QObject(&canvas), m_game(game), m_editor(game.editor()), m_canvas(canvas) {
    canvas.installEventFilter(this);
    connect(&m_editor, &Editor::projectClosing, this, &PlayerHandle::letGo);
    // Queued, so that the canvas has fitted the new level first.
    connect(&m_editor, &Editor::levelChanged, this, &PlayerHandle::markTarget, Qt::QueuedConnection);
}

bool PlayerHandle::isOverPlayer(QPointF point) const {
    if (m_game.level() == nullptr || m_editor.tools().current() != ToolId::Select) {
        return false;
    }
    const double grip = std::max(7.0, 0.35 * m_canvas.view().tileSize / m_canvas.devicePixelRatio());
    const auto player = m_editor.project()->player();
    return player && player->isSaved && player->level == m_editor.level()->id() &&
           QLineF(m_canvas.toWidget(player->pose.position.toPointF()), point).length() <= grip;
}

void PlayerHandle::markTarget() {
    constexpr QRgb closed = 0xFFFF6B5E;
    if (const auto* level = m_game.level(); level != nullptr && m_dragPoint) {
        const Cell cell = Cell::containing(m_canvas.toMap(*m_dragPoint));
        const bool isOpen = uw::canStandOn(*level, cell);
        m_editor.view().setMarks("player", {{level->id(), Area::of(cell), isOpen ? overlayColours::player : closed,
                                             isOpen ? Tr::tr("Player to %1").arg(cell.text()) : Tr::tr("No room")}});
    }
}

void PlayerHandle::letGo() {
    m_pressPoint.reset();
    m_dragPoint.reset();
    m_isGivenUp = false;
    m_editor.view().setMarks("player", {});
}

// The press goes on to the canvas, so that a mere click still selects what lies under the player.
bool PlayerHandle::handle(const QMouseEvent& mouse) {
    constexpr double dragThreshold = 3;
    const bool isPress = mouse.type() == QEvent::MouseButtonPress || mouse.type() == QEvent::MouseButtonDblClick;
    if (isPress) {
        const bool wasDragging = m_dragPoint.has_value();
        letGo();
        if (mouse.button() == Qt::LeftButton && mouse.modifiers() == Qt::NoModifier && isOverPlayer(mouse.position())) {
            m_pressPoint = mouse.position();
        }
        return wasDragging;
    }
    m_isGivenUp = m_isGivenUp && mouse.buttons().testFlag(Qt::LeftButton);
    if (m_isGivenUp) {
        return true;
    }
    // With Space held, the canvas has begun to pan instead.
    if (!m_pressPoint || m_canvas.cursor().shape() == Qt::ClosedHandCursor) {
        m_pressPoint.reset();
        return false;
    }
    if (mouse.type() == QEvent::MouseButtonRelease) {
        const bool drops = m_dragPoint && m_canvas.rect().contains(mouse.position().toPoint());
        letGo();
        if (drops) {
            movePlayerTo(m_game, Cell::containing(m_canvas.toMap(mouse.position())));
        }
        return false;
    }
    if (!m_dragPoint && QLineF(*m_pressPoint, mouse.position()).length() >= dragThreshold) {
        m_editor.tools().cancel();
        m_editor.tools().leave();
        m_editor.inform(Tr::tr("Drop the player on an open tile. Page Up and Page Down change the level on the way."));
        m_dragPoint = mouse.position();
    }
    if (m_dragPoint) {
        m_dragPoint = mouse.position();
        markTarget();
    }
    return true;
}

bool PlayerHandle::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (const auto* mouse = dynamic_cast<QMouseEvent*>(event)) {
        return handle(*mouse);
    }
    const auto* key = m_dragPoint ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    if (key != nullptr && key->key() == Qt::Key_Escape) {
        // Accepting the override keeps the key from the action that clears the selection.
        event->accept();
        if (event->type() == QEvent::KeyPress) {
            letGo();
            m_isGivenUp = true;
        }
        return true;
    }
    if (event->type() == QEvent::FocusOut) {
        letGo();
    }
    return false;
}

} // namespace stygian
