#pragma once

#include "widgets/games/ultima7/U7Workbench.h"
#include "widgets/workbench/controls/OutlinePanel.h"

namespace stygian {

/// Every fixed object, movable object and chunk that has a shape.
class ShapeUsesPanel : public OutlinePanel {
    Q_OBJECT

public:
    explicit ShapeUsesPanel(U7Workbench game);

    /// That of the selected object or tile. Without one, the user types a name.
    void showSelectedShape();

protected:
    std::vector<OutlineRow> buildRows() override;

private:
    QLineEdit* m_shape;
    U7Workbench m_game;
};

} // namespace stygian
