#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

class QMouseEvent;

namespace stygian {

class Canvas;

/// Lets the user drag a savegame's player on the map. The drag goes on when another level is shown.
class PlayerHandle : public QObject {
public:
    PlayerHandle(UwWorkbench game, Canvas& canvas);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool isOverPlayer(QPointF point) const;
    bool handle(const QMouseEvent& mouse);
    void markTarget();
    void letGo();

    UwWorkbench m_game;
    Editor& m_editor;
    Canvas& m_canvas;
    /// Where the button went down on the player.
    std::optional<QPointF> m_pressPoint;
    /// Where the pointer is, once it has moved far enough to mean a drag.
    std::optional<QPointF> m_dragPoint;
    /// The drag was given up, and its button is still down.
    bool m_isGivenUp = false;
};

/// Onto a tile of the level that is shown, as one undo step.
void movePlayerTo(UwWorkbench game, Cell cell);

} // namespace stygian
