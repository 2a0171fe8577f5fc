#include "widgets/features/assets/AssetGrid.h"

#include "editor-core/io/Tr.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace stygian {
namespace {

constexpr QSize thumbnailSize(96, 64);
constexpr int thumbnailMargin = 5;

class ThumbnailDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return thumbnailSize + QSize(2 * thumbnailMargin, 2 * thumbnailMargin + 2 * option.fontMetrics.height());
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QRect inner = option.rect.adjusted(thumbnailMargin, thumbnailMargin, -thumbnailMargin, -thumbnailMargin);
        const QRect frame(inner.topLeft(), thumbnailSize);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(isSelected ? option.palette.highlight() : Qt::NoBrush);
        painter->drawRoundedRect(option.rect, 4, 4);
        painter->fillRect(frame, option.palette.window());

        const auto still = index.data(Qt::DecorationRole).value<QImage>();
        const bool isDamaged = !index.data(AssetGrid::damageRole).toString().isEmpty();
        painter->setPen(option.palette.placeholderText().color());
        if (still.isNull()) {
            painter->drawText(frame, Qt::AlignCenter, isDamaged ? Tr::tr("damaged") : Tr::tr("empty"));
        } else {
            painter->drawImage(
                QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, still.deviceIndependentSize().toSize(), frame),
                still);
        }
        if (isDamaged) {
            lineIcon("error", QColor(0xD6, 0x45, 0x3A))
                .paint(painter, QRect(frame.topLeft() + QPoint(2, 2), QSize(18, 18)));
        }
        painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
        const QRect caption = inner.adjusted(-3, frame.height() + 2, 3, 2);
        painter->drawText(caption, Qt::AlignHCenter | Qt::TextWordWrap, index.data().toString());
        painter->restore();
    }
};

} // namespace

class AssetGrid::Rows final : public QAbstractListModel {
public:
    explicit Rows(QWidget& view) : QAbstractListModel(&view), m_view(view) {}

    const std::vector<AssetRow>& all() const { return m_all; }

    void set(std::vector<AssetRow> rows) {
        beginResetModel();
        m_all = std::move(rows);
        forgetThumbnails();
        endResetModel();
    }

    void forgetThumbnails() { m_thumbnails.clear(); }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_all.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const AssetEntry& entry = m_all.at(index.row()).entry;
        switch (role) {
        case Qt::DisplayRole:
            return entry.name;
        case Qt::DecorationRole:
            return thumbnailOf(index.row()).still;
        case damageRole:
            return thumbnailOf(index.row()).damage;
        case Qt::ToolTipRole:
            return plainToolTip(
                QStringList{entry.name, entry.origin, thumbnailOf(index.row()).damage}.join('\n').trimmed());
        default:
            return {};
        }
    }

private:
    struct Thumbnail {
        QImage still;
        QString damage;
    };

    const Thumbnail& thumbnailOf(int row) const {
        const auto [known, isNew] = m_thumbnails.try_emplace(row);
        if (isNew) {
            const Asset asset = m_all[row].group->asset(m_all[row].entry);
            const qreal scale = m_view.devicePixelRatioF();
            known->second = {stillOf(asset, thumbnailSize * scale, m_view.palette().link().color()), asset.damage};
            known->second.still.setDevicePixelRatio(scale);
        }
        return known->second;
    }

    QWidget& m_view;
    std::vector<AssetRow> m_all;
    mutable std::map<int, Thumbnail> m_thumbnails;
};

AssetGrid::AssetGrid() : m_rows(new Rows(*this)) {
    setObjectName("assetGrid");
    setAccessibleName(tr("Assets"));
    setModel(m_rows);
    setItemDelegate(new ThumbnailDelegate(this));
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setSpacing(2);
    setEditTriggers(NoEditTriggers);
    setSelectionRectVisible(false);
}

void AssetGrid::setRows(std::vector<AssetRow> rows) {
    const AssetRow before = currentRow() != nullptr ? *currentRow() : AssetRow();
    const int scrolled = verticalScrollBar()->value();
    m_rows->set(std::move(rows));
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    if (m_rows->all().empty()) {
        emit currentRowChanged();
    } else if (!choose(before)) {
        choose(m_rows->all().front());
    }
}

const AssetRow* AssetGrid::currentRow() const {
    return currentIndex().isValid() ? &m_rows->all().at(currentIndex().row()) : nullptr;
}

bool AssetGrid::choose(const AssetRow& row) {
    const std::vector<AssetRow>& all = m_rows->all();
    const auto found = std::ranges::find_if(all, [&](const AssetRow& each) { return each.isSameAs(row); });
    if (found != all.end()) {
        setCurrentIndex(m_rows->index(static_cast<int>(found - all.begin())));
        scrollTo(currentIndex());
    }
    return found != all.end();
}

void AssetGrid::setHint(const QString& hint) {
    m_hint = hint;
    viewport()->update();
}

void AssetGrid::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QListView::currentChanged(current, previous);
    emit currentRowChanged();
}

void AssetGrid::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    if (m_rows->all().empty()) {
        QPainter painter(viewport());
        painter.setPen(palette().placeholderText().color());
        painter.drawText(viewport()->rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, m_hint);
    }
}

void AssetGrid::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        m_rows->forgetThumbnails();
    }
    QListView::changeEvent(event);
}

} // namespace stygian
