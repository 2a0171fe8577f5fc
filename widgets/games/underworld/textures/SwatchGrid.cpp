#include "widgets/games/underworld/textures/SwatchGrid.h"

#include "editor-core/io/Tr.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace stygian {
namespace {

constexpr int swatchSide = 44;
constexpr int swatchMargin = 3;

void drawSwatchBadge(QPainter& painter, const QRect& picture, Qt::Alignment corner, const QString& text, QRgb colour) {
    const QSize size = painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(4, 0);
    const QRect badge = QStyle::alignedRect(Qt::LeftToRight, corner, size.boundedTo(picture.size()), picture);
    painter.fillRect(badge, QColor::fromRgba(colour));
    painter.setPen(Qt::white);
    painter.drawText(badge, Qt::AlignCenter, text);
}

class SwatchDelegate final : public QStyledItemDelegate {
public:
    explicit SwatchDelegate(SwatchGrid* grid) : QStyledItemDelegate(grid), m_grid(grid) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {swatchSide + 2 * swatchMargin, swatchSide + 2 * swatchMargin};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr QRgb dark = 0xC0101010;
        const uw::Swatch& swatch = m_grid->swatches().at(index.row());
        const QRect picture = option.rect.adjusted(swatchMargin, swatchMargin, -swatchMargin, -swatchMargin);
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, option.palette.color(QPalette::Active, QPalette::Highlight));
        }
        index.data(Qt::DecorationRole).value<QIcon>().paint(painter, picture);
        QFont font = option.font;
        font.setPixelSize(10);
        painter->setFont(font);
        if (swatch.isCeiling) {
            drawSwatchBadge(*painter, picture, Qt::AlignTop | Qt::AlignLeft, Tr::tr("ceiling"), dark);
        } else if (swatch.terrain != uw::Terrain::Plain) {
            drawSwatchBadge(*painter, picture, Qt::AlignTop | Qt::AlignLeft, uw::terrainName(swatch.terrain),
                            swatch.terrain == uw::Terrain::Lava ? 0xFF9C2A08 : 0xFF14467C);
        }
        if (swatch.entry) {
            drawSwatchBadge(*painter, picture, Qt::AlignBottom | Qt::AlignRight, QString::number(swatch.uses),
                            swatch.uses > 0 ? dark : 0x60101010);
        }
        painter->restore();
    }

private:
    SwatchGrid* m_grid;
};

} // namespace

SwatchGrid::SwatchGrid() {
    setViewMode(QListView::IconMode);
    setMovement(QListView::Static);
    setResizeMode(QListView::Adjust);
    setUniformItemSizes(true);
    setSelectionRectVisible(false);
    setItemDelegate(new SwatchDelegate(this));
    setAccessibleName(Tr::tr("Textures"));
}

void SwatchGrid::setSwatches(std::vector<uw::Swatch> swatches, const uw::GameArt& art) {
    if (swatches.size() != m_swatches.size()) {
        dropSwatches();
    }
    m_swatches = std::move(swatches);
    for (int row = 0; row < std::ssize(m_swatches); ++row) {
        const uw::Swatch& swatch = m_swatches[row];
        QListWidgetItem* cell = row < count() ? item(row) : new QListWidgetItem(this);
        cell->setIcon(
            pictureIcon([&art, role = swatch.role, texture = swatch.texture] { return &art.texture(role, texture); }));
        cell->setText(swatch.description());
        cell->setToolTip(plainToolTip(Tr::tr("%1 · texture %2").arg(cell->text()).arg(raw(swatch.texture))));
    }
    setFilter(m_filter);
}

void SwatchGrid::dropSwatches() {
    clear();
    m_swatches.clear();
}

std::vector<uw::Swatch> SwatchGrid::selectedSwatches() const {
    std::vector<uw::Swatch> chosen;
    for (int row = 0; row < count(); ++row) {
        if (item(row)->isSelected()) {
            chosen.push_back(m_swatches[row]);
        }
    }
    return chosen;
}

void SwatchGrid::setFilter(const QString& text) {
    m_filter = text;
    const QStringList words = text.split(' ', Qt::SkipEmptyParts);
    for (int row = 0; row < count(); ++row) {
        const uw::Swatch& swatch = m_swatches[row];
        const QString about = swatch.name + ' ' + uw::terrainName(swatch.terrain);
        setRowHidden(row, !std::ranges::all_of(words, [&](const QString& word) {
                         return about.contains(word, Qt::CaseInsensitive) ||
                                word == QString::number(raw(swatch.texture));
                     }));
    }
}

} // namespace stygian
