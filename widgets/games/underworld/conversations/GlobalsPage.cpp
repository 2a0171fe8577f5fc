#include "widgets/games/underworld/conversations/GlobalsPage.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/Refresher.h"
#include "widgets/games/underworld/conversations/WordDelegate.h"

#include <QAbstractTableModel>
#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>

namespace stygian {
namespace {

class GlobalsModel final : public QAbstractTableModel {
public:
    GlobalsModel(Editor& editor, uw::cnv::Conversations& conversations)
        : m_editor(editor), m_conversations(conversations) {}

    /// Returns a cell that has changed.
    QModelIndex reload() {
        const uw::cnv::GlobalsFile* file = m_conversations.savedGlobals()->content();
        std::vector<uw::cnv::GlobalsRecord> records = file != nullptr ? file->records() : decltype(records)();
        const auto shapeOf = [](const uw::cnv::GlobalsRecord& record) {
            return std::pair(record.slot, record.values.size());
        };
        if (!std::ranges::equal(records, m_records, {}, shapeOf, shapeOf)) {
            beginResetModel();
            m_records = std::move(records);
            m_width = 0;
            for (const uw::cnv::GlobalsRecord& record : m_records) {
                m_width = std::max(m_width, static_cast<int>(record.values.size()));
            }
            endResetModel();
            return {};
        }
        QModelIndex changed;
        m_records.swap(records);
        for (int row = 0; row < rowCount({}); ++row) {
            const std::vector<std::int16_t>& values = m_records[row].values;
            if (const auto at = std::ranges::mismatch(values, records[row].values).in1; at != values.end()) {
                changed = index(row, static_cast<int>(at - values.begin()));
                emit dataChanged(index(row, 0), index(row, m_width - 1));
            }
        }
        return changed;
    }

    /// Whether no conversation has a global of its own there.
    bool isGamesColumn(int column) const {
        for (int row = 0; row < rowCount({}); ++row) {
            if (hasWord(index(row, column)) && importAt(index(row, column)) == nullptr) {
                return false;
            }
        }
        return true;
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_records.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_width; }

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return hasWord(index) ? QAbstractTableModel::flags(index) | Qt::ItemIsEditable : Qt::NoItemFlags;
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole) {
            return {};
        }
        return orientation == Qt::Horizontal ? QString::number(section)
                                             : m_conversations.nameOf(m_records.at(section).slot);
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!hasWord(index)) {
            return role == Qt::BackgroundRole ? QGuiApplication::palette().window() : QVariant();
        }
        const int value = m_records[index.row()].values[index.column()];
        switch (role) {
        case Qt::DisplayRole:
        case Qt::EditRole:
            return value;
        case Qt::TextAlignmentRole:
            return int(Qt::AlignCenter);
        case Qt::ForegroundRole:
            return value == 0 ? QGuiApplication::palette().placeholderText() : QVariant();
        case Qt::ToolTipRole:
            return plainToolTip(importAt(index) != nullptr
                                    ? Tr::tr("%1, which the game fills in at every talk").arg(importAt(index)->name)
                                    : Tr::tr("The global at address %1").arg(index.column()));
        default:
            return {};
        }
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        const uw::cnv::TalkSlot slot = m_records.at(index.row()).slot;
        return m_editor.perform(Tr::tr("Change a global of %1").arg(m_conversations.nameOf(slot)), [&] {
            m_conversations.savedGlobals()->edit([&](uw::cnv::GlobalsFile& file) {
                if (file.holds(slot, index.column() + 1)) {
                    file.valuesOf(slot)[index.column()] = static_cast<std::int16_t>(value.toInt());
                }
            });
        });
    }

private:
    bool hasWord(const QModelIndex& index) const {
        return index.isValid() && index.column() < std::ssize(m_records[index.row()].values);
    }

    const uw::cnv::Import* importAt(const QModelIndex& index) const {
        const uw::cnv::ConversationArchive* archive = m_conversations.archive();
        const uw::cnv::TalkSlot slot = m_records[index.row()].slot;
        return archive != nullptr && archive->programs().contains(slot)
                   ? archive->programs().at(slot).variableAt(index.column())
                   : nullptr;
    }

    Editor& m_editor;
    uw::cnv::Conversations& m_conversations;
    std::vector<uw::cnv::GlobalsRecord> m_records;
    int m_width = 0;
};

class GlobalsGrid final : public QWidget {
public:
    GlobalsGrid(Editor& editor, uw::cnv::Conversations& conversations)
        : m_conversations(conversations), m_model(editor, conversations), m_refresher(*this, [this] { refresh(); }) {
        m_table->setObjectName("globalsGrid");
        m_table->setTabKeyNavigation(false);
        m_table->setAccessibleName(Tr::tr("Conversation globals"));
        m_table->setModel(&m_model);
        m_table->setItemDelegate(new WordDelegate(m_table));
        m_table->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("-000000"));
        m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        m_summary->setObjectName("globalsSummary");
        auto* top = new QHBoxLayout;
        top->addWidget(m_summary, 1);
        top->addWidget(m_showsGames);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->addLayout(top);
        column->addWidget(m_table, 1);
        connect(m_showsGames, &QCheckBox::toggled, this, &GlobalsGrid::refresh);
        connect(&editor, &Editor::edited, this, [this] { m_refresher.request(); });
        connect(&editor, &Editor::settling, this, [this] {
            if (auto* typing = m_table->findChild<QSpinBox*>(); typing != nullptr && typing->isVisible()) {
                emit m_table->itemDelegate()->commitData(typing);
            }
        });
        refresh();
    }

private:
    void refresh() {
        if (const QModelIndex changed = m_model.reload(); changed.isValid()) {
            m_table->scrollTo(changed);
        }
        for (int column = 0; column < m_model.columnCount({}); ++column) {
            m_table->setColumnHidden(column, !m_showsGames->isChecked() && m_model.isGamesColumn(column));
        }
        m_showsGames->setVisible(m_conversations.archive() != nullptr);
        const QString failure = m_conversations.savedGlobals()->failure();
        m_summary->setText(
            !failure.isEmpty()
                ? failure
                : Tr::tr("%n record(s) of what a conversation remembers, by address. Type in a cell to change it.",
                         nullptr, m_model.rowCount({})));
    }

    uw::cnv::Conversations& m_conversations;
    GlobalsModel m_model;
    QTableView* m_table = new QTableView;
    QLabel* m_summary = hintLabel();
    QCheckBox* m_showsGames = new QCheckBox(Tr::tr("Show what the game fills in"));
    Refresher m_refresher;
};

} // namespace

QWidget* makeGlobalsPage(Editor& editor, uw::UwProject& project) {
    return new GlobalsGrid(editor, project.part<uw::cnv::Conversations>());
}

} // namespace stygian
