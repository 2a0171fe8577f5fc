#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/games/underworld/formats/Ids.h"
#include "widgets/common/Refresher.h"
#include "widgets/games/underworld/savegame/InventoryDrags.h"

class QLabel;
class QLineEdit;

namespace stygian {

class CarriedTree;
class Inspector;
class PaperDoll;
class PortableKinds;

namespace uw {
class SavedPlayer;
class UwLevel;
} // namespace uw

/// What the player carries: a paper doll, the same as a tree, the inspector, and the items that can be added.
class InventoryPage : public QWidget {
    Q_OBJECT

public:
    /// The player must have a readable inventory.
    InventoryPage(Editor& editor, uw::SavedPlayer& player);

private:
    QLayout* kindsColumn();
    QLayout* carriedColumn();
    void select(std::vector<ThingId> things, std::optional<int> emptyPlace = {});
    void choosePlace(int place);
    void refresh();

    /// One undo step, which selects what `edit` returns.
    void change(const QString& label, const std::function<uw::Slot()>& edit);
    QString labelFor(const DraggedItem& what) const;
    void dropOnPlace(const DraggedItem& what, int place);
    void dropInto(const DraggedItem& what, std::optional<ThingId> holder);
    void addCurrentKind();
    void duplicateSelection();
    void removeSelection();

    Editor& m_editor;
    uw::SavedPlayer& m_player;
    uw::UwLevel& m_inventory;
    std::vector<ThingId> m_selection;
    /// Chosen in place of any thing.
    std::optional<int> m_emptyPlace;
    PaperDoll* m_doll;
    QLabel* m_weight;
    CarriedTree* m_tree;
    QLineEdit* m_search;
    PortableKinds* m_kinds;
    Inspector* m_inspector;
    Refresher m_refresher;
};

} // namespace stygian
