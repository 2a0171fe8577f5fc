#pragma once

#include "widgets/games/underworld/savegame/InventoryDrags.h"

#include <QWidget>

namespace stygian {

class PlaceButton;

namespace uw {
class UwLevel;
}

/// The places of the inventory, laid out on a figure and in the backpack below it.
class PaperDoll : public QWidget {
    Q_OBJECT

public:
    PaperDoll();

    void show(const uw::UwLevel& inventory, std::optional<int> chosenPlace);

signals:
    void chosen(int place);
    void dropped(const stygian::DraggedItem& what, int place);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<PlaceButton*> m_places;
};

} // namespace stygian
