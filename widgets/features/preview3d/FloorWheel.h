#pragma once

#include "editor-core/editing/Editor.h"

#include <QWheelEvent>
#include <QWidget>

namespace stygian {

/// Ctrl and the wheel raise and lower the floor under the pointer, or the selection if the pointer is on it.
class FloorWheel : public QObject {
public:
    FloorWheel(Editor& editor, QWidget& pane);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// A floor that moves slips from under the pointer, so it is held until the pointer or the camera moves.
    struct Grip {
        QPointF pixel;
        CellSet cells;
        int wheelRemainder = 0;
    };

    CellSet cellsAt(QPointF pixel) const;
    void letGoUnlessAt(QPointF pixel);
    void roll(const QWheelEvent& event);

    Editor& m_editor;
    QWidget& m_pane;
    std::optional<Grip> m_grip;
    int m_gripCount = 0;
};

} // namespace stygian
