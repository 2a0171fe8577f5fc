#pragma once

#include "editor-core/document/Project.h"
#include "widgets/games/underworld/savegame/InventoryDrags.h"

#include <QListWidget>
#include <QTreeWidget>

namespace stygian {

namespace uw {
class UwLevel;
}

/// All that is carried, with the contents of containers below them.
class CarriedTree : public QTreeWidget {
    Q_OBJECT

public:
    CarriedTree();

    void show(const uw::UwLevel& inventory, const std::vector<ThingId>& selected);

signals:
    void chosen(const std::vector<stygian::ThingId>& things);
    /// Without a holder, it was dropped beside the rows.
    void dropped(const stygian::DraggedItem& what, std::optional<stygian::ThingId> holder);

protected:
    QStringList mimeTypes() const override { return {itemDragType()}; }
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;
    Qt::DropActions supportedDropActions() const override { return Qt::CopyAction; }
    bool dropMimeData(QTreeWidgetItem* parent, int index, const QMimeData* data, Qt::DropAction action) override;

private:
    void rebuild(const uw::UwLevel& inventory);

    std::map<ThingId, QTreeWidgetItem*> m_rows;
    std::uint64_t m_revision = 0;
    bool m_isShowing = false;
    QWidget* m_emptyLabel;
};

/// The kinds that a player can carry.
class PortableKinds : public QListWidget {
    Q_OBJECT

public:
    PortableKinds();

    /// Those whose name or group has every word of the query. The closest comes first, and is current.
    void show(const Project& project, const QString& query);
    std::optional<KindId> currentKind() const;

protected:
    QMimeData* mimeData(const QList<QListWidgetItem*>& items) const override;

private:
    QWidget* m_emptyLabel;
};

} // namespace stygian
