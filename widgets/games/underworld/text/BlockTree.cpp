#include "widgets/games/underworld/text/BlockTree.h"

#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"

#include <QHeaderView>

namespace stygian {

BlockTree::BlockTree(uw::UwProject& project) : m_project(project) {
    setObjectName("blocks");
    setAccessibleName(tr("Blocks of text"));
    setColumnCount(2);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(1, fontMetrics().horizontalAdvance("000000") + 4);
}

void BlockTree::listBlocks(const std::vector<int>& blocks) {
    const QSignalBlocker blocker(this);
    const auto chosen = chosenBlock();
    clear();
    m_items.clear();
    m_listed = blocks;
    m_all = new QTreeWidgetItem(this, {tr("All text")});
    std::map<uw::BlockGroup, QTreeWidgetItem*> groups{{uw::BlockGroup::Game, invisibleRootItem()}};
    for (const int block : blocks) {
        const uw::BlockGroup kind = uw::groupOfBlock(block);
        if (!groups.contains(kind)) {
            groups[kind] =
                new QTreeWidgetItem(this, {kind == uw::BlockGroup::Cutscenes ? tr("Cutscenes") : tr("Conversations")});
        }
        m_items[block] = new QTreeWidgetItem(groups[kind]);
        m_items[block]->setData(0, Qt::UserRole, block);
        m_items[block]->setToolTip(0, plainToolTip(tr("Block %1").arg(block)));
    }
    setCurrentItem(chosen && m_items.contains(*chosen) ? m_items[*chosen] : m_all);
}

void BlockTree::showCounts(const std::vector<uw::StringId>& found) {
    if (const std::vector<int> blocks = m_project.part<uw::GameText>().blockNumbers(); blocks != m_listed || !m_all) {
        listBlocks(blocks);
    }
    std::map<int, int> ofBlocks;
    for (const uw::StringId id : found) {
        ++ofBlocks[id.block];
    }
    std::map<QTreeWidgetItem*, int> counts{{m_all, static_cast<int>(found.size())}};
    for (const auto& [block, item] : m_items) {
        item->setText(0, uw::titleOfBlock(m_project, block));
        counts[item] = ofBlocks[block];
        if (item->parent() != nullptr) {
            counts[item->parent()] += ofBlocks[block];
        }
    }
    for (const auto& [item, count] : counts) {
        item->setText(1, count > 0 ? QString::number(count) : QString());
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        item->setForeground(1, palette().placeholderText());
        item->setData(0, Qt::ForegroundRole, count > 0 ? QVariant() : QVariant(palette().placeholderText()));
    }
}

std::optional<int> BlockTree::chosenBlock() const {
    const QVariant block = currentItem() != nullptr ? currentItem()->data(0, Qt::UserRole) : QVariant();
    return block.isValid() ? std::optional(block.toInt()) : std::nullopt;
}

bool BlockTree::isChosen(int block) const {
    const auto found = m_items.find(block);
    return currentItem() == m_all ||
           (found != m_items.end() && (currentItem() == found->second || currentItem() == found->second->parent()));
}

void BlockTree::choose(int block) {
    if (const auto found = m_items.find(block); found != m_items.end()) {
        setCurrentItem(found->second);
    }
}

} // namespace stygian
