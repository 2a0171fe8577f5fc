#pragma once

#include "editor-core/games/underworld/project/TextMeanings.h"

#include <QTreeWidget>

namespace stygian {

/// The blocks of the game's text by their meaning, each with a count of strings.
class BlockTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit BlockTree(uw::UwProject& project);

    /// Counts the strings of each block among those `found`.
    void showCounts(const std::vector<uw::StringId>& found);
    /// Nothing while a group or all text is chosen.
    std::optional<int> chosenBlock() const;
    bool isChosen(int block) const;
    void choose(int block);

private:
    void listBlocks(const std::vector<int>& blocks);

    uw::UwProject& m_project;
    std::vector<int> m_listed;
    std::map<int, QTreeWidgetItem*> m_items;
    QTreeWidgetItem* m_all = nullptr;
};

} // namespace stygian
