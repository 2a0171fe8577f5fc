#include "widgets/games/underworld/conversations/ConversationList.h"

#include "widgets/common/SearchField.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTreeWidget>

namespace stygian {
namespace {

uw::cnv::TalkSlot slotOfItem(const QTreeWidgetItem& item) {
    return static_cast<uw::cnv::TalkSlot>(item.text(1).toInt());
}

} // namespace

ConversationList::ConversationList(uw::cnv::Conversations& conversations)
    : m_conversations(conversations), m_search(searchField(tr("Names and words"))), m_rows(new QTreeWidget) {
    m_rows->setObjectName("conversationList");
    m_rows->setAccessibleName(tr("Conversations"));
    m_rows->setColumnCount(2);
    m_rows->setHeaderHidden(true);
    m_rows->setRootIsDecorated(false);
    m_rows->setUniformRowHeights(true);
    m_rows->header()->setStretchLastSection(false);
    m_rows->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_rows->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(m_search);
    column->addWidget(m_rows, 1);
    connect(m_search, &QLineEdit::textChanged, this, &ConversationList::filter);
    // Queued, since leaving a conversation may apply it, and so rebuild the rows.
    connect(m_rows, &QTreeWidget::currentItemChanged, this, &ConversationList::currentChanged, Qt::QueuedConnection);
}

std::optional<uw::cnv::TalkSlot> ConversationList::current() const {
    return m_rows->currentItem() != nullptr ? std::optional(slotOfItem(*m_rows->currentItem())) : std::nullopt;
}

void ConversationList::select(uw::cnv::TalkSlot slot) {
    for (QTreeWidgetItem* item : m_rows->findItems(QString::number(raw(slot)), Qt::MatchExactly, 1)) {
        if (item->isHidden()) {
            m_search->clear();
        }
        m_rows->setCurrentItem(item);
    }
}

void ConversationList::refresh() {
    const auto former = current();
    const std::vector<uw::cnv::TalkSlot> used = m_conversations.usedSlots();
    while (m_rows->topLevelItemCount() > std::ssize(used)) {
        delete m_rows->takeTopLevelItem(m_rows->topLevelItemCount() - 1);
    }
    for (int row = 0; row < std::ssize(used); ++row) {
        QTreeWidgetItem* item =
            row < m_rows->topLevelItemCount() ? m_rows->topLevelItem(row) : new QTreeWidgetItem(m_rows);
        item->setText(0, m_conversations.nameOf(used[row]));
        item->setText(1, QString::number(raw(used[row])));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        item->setForeground(1, palette().placeholderText());
        if (used[row] == former.value_or(used.front())) {
            m_rows->setCurrentItem(item);
        }
    }
    filter();
}

void ConversationList::filter() {
    const QString wanted = m_search->text().trimmed();
    for (int row = 0; row < m_rows->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = m_rows->topLevelItem(row);
        const auto says = [&] {
            const auto program = m_conversations.program(slotOfItem(*item));
            return program && !program->strings.filter(wanted, Qt::CaseInsensitive).isEmpty();
        };
        item->setHidden(!item->text(0).contains(wanted, Qt::CaseInsensitive) && item->text(1) != wanted && !says());
    }
}

} // namespace stygian
