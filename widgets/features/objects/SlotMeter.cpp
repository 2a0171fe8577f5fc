#include "widgets/features/objects/SlotMeter.h"

#include <QPainter>

namespace stygian {
namespace {

constexpr int gaugeGap = 10;

QString gaugeText(const Capacity& capacity, int free) {
    return SlotMeter::tr("%1: %2 free").arg(capacity.name).arg(free);
}

} // namespace

SlotMeter::SlotMeter(Editor& editor) : m_editor(editor) {
    setObjectName("slotMeter");
    connect(&editor, &Editor::levelChanged, this, &SlotMeter::refresh);
    connect(&editor, &Editor::levelEdited, this, [this](const LevelChange& change) {
        if (change.things) {
            refresh();
        }
    });
}

void SlotMeter::refresh() {
    const QSize before = sizeHint();
    m_capacities = m_editor.level() != nullptr ? capacitiesOf(*m_editor.level()) : std::vector<Capacity>();
    QStringList lines;
    for (const Capacity& capacity : m_capacities) {
        lines += tr("%1: %2 of %3 free").arg(capacity.name).arg(capacity.free).arg(capacity.total);
    }
    setToolTip(lines.join('\n'));
    setAccessibleName(lines.join(", "));
    if (sizeHint() != before) {
        updateGeometry();
    }
    update();
}

int SlotMeter::gaugeWidth(const Capacity& capacity) const {
    return fontMetrics().horizontalAdvance(gaugeText(capacity, capacity.total));
}

QSize SlotMeter::sizeHint() const {
    int width = 0;
    for (const Capacity& capacity : m_capacities) {
        width += gaugeWidth(capacity) + gaugeGap;
    }
    return {width, fontMetrics().height() + 3};
}

void SlotMeter::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    int left = 0;
    for (const Capacity& capacity : m_capacities) {
        const QRect bar(left, height() - 3, gaugeWidth(capacity), 3);
        const bool isLow = capacity.free * 10 < capacity.total;
        painter.setPen(palette().placeholderText().color());
        painter.drawText(QRect(left, 0, bar.width() + gaugeGap, bar.top()), Qt::AlignVCenter,
                         gaugeText(capacity, capacity.free));
        painter.fillRect(bar, palette().base());
        painter.fillRect(bar.adjusted(0, 0, -bar.width() * capacity.free / capacity.total, 0),
                         isLow ? QColor(0xE0523F) : palette().link().color());
        left += bar.width() + gaugeGap;
    }
}

} // namespace stygian
