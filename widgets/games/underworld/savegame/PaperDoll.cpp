#include "widgets/games/underworld/savegame/PaperDoll.h"

#include "editor-core/games/underworld/project/Carrying.h"
#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDrag>
#include <QDropEvent>
#include <QMimeData>
#include <QPainter>
#include <QPainterPath>

namespace stygian {
namespace {

constexpr int placeSize = 54;
constexpr int placeGap = 6;
constexpr int backpackColumns = 4;
constexpr int dollWidth = backpackColumns * (placeSize + placeGap) - placeGap;
constexpr int backpackTop = 358;

/// The figure faces the user, so its right hand is on the left.
QPoint cornerOfPlace(int place) {
    constexpr int middle = (dollWidth - placeSize) / 2;
    constexpr int right = dollWidth - placeSize;
    constexpr std::array<QPoint, uw::firstBackpackPlace> onFigure{
        QPoint(middle, 10), {middle, 80}, {middle, 140}, {middle, 200}, {middle, 266}, {14, 44},
        {right - 14, 44},   {0, 130},     {right, 130},  {0, 190},      {right, 190}};
    const int index = place - uw::firstBackpackPlace;
    return index < 0 ? onFigure.at(place)
                     : QPoint(index % backpackColumns, index / backpackColumns) * (placeSize + placeGap) +
                           QPoint(0, backpackTop);
}

} // namespace

class PlaceButton final : public QAbstractButton {
public:
    PlaceButton(PaperDoll& doll, Choice place) : QAbstractButton(&doll), m_doll(doll), m_place(std::move(place)) {
        setObjectName(m_place.id);
        setGeometry({cornerOfPlace(m_place.value), QSize(placeSize, placeSize)});
        setAcceptDrops(true);
        setFocusPolicy(Qt::StrongFocus);
        connect(this, &QAbstractButton::clicked, &doll, [this] { emit m_doll.chosen(m_place.value); });
    }

    void show(const uw::UwLevel& inventory, std::optional<int> chosenPlace) {
        const uw::Slot slot = uw::occupantOf(inventory, uw::cellOfPlace(m_place.value));
        m_thing = slot != uw::Slot::None ? std::optional(uw::thingOf(slot)) : std::nullopt;
        m_contentCount =
            m_thing
                ? std::ranges::count_if(inventory.objects().contents(slot),
                                        [&](uw::Slot inner) { return uw::isPortable(inventory.objects().item(inner)); })
                : 0;
        m_isChosen = chosenPlace == m_place.value;
        setIcon(m_thing ? pictureIcon(inventory.thing(*m_thing)->icon) : QIcon());
        setAccessibleName(m_thing ? Tr::tr("%1: %2").arg(m_place.label, inventory.nameOf(*m_thing)) : m_place.label);
        setToolTip(plainToolTip(accessibleName()));
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const bool standsOut = m_isChosen || m_isDropTarget;
        painter.setPen(
            QPen(palette().color(standsOut || hasFocus() ? QPalette::Highlight : QPalette::Mid), standsOut ? 2 : 1));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 4, 4);
        QFont small = font();
        small.setPointSizeF(small.pointSizeF() * 0.8);
        painter.setFont(small);
        if (m_thing) {
            icon().paint(&painter, rect().adjusted(8, 8, -8, -8));
            painter.setPen(palette().color(QPalette::Text));
            painter.drawText(rect().adjusted(0, 0, -4, -2), Qt::AlignRight | Qt::AlignBottom,
                             m_contentCount > 0 ? QString::number(m_contentCount) : QString());
        } else if (m_place.value < uw::firstBackpackPlace) {
            painter.setPen(palette().color(QPalette::PlaceholderText));
            painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, m_place.label);
        }
    }

    void mousePressEvent(QMouseEvent* event) override {
        m_pressPoint = event->position().toPoint();
        QAbstractButton::mousePressEvent(event);
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        const int distance = (event->position().toPoint() - m_pressPoint).manhattanLength();
        if (!m_thing || !event->buttons().testFlag(Qt::LeftButton) || distance < QApplication::startDragDistance()) {
            QAbstractButton::mouseMoveEvent(event);
            return;
        }
        setDown(false);
        auto* drag = new QDrag(this);
        drag->setMimeData(dragOfItem(*m_thing));
        drag->setPixmap(icon().pixmap(QSize(32, 32), devicePixelRatio()));
        drag->exec(Qt::CopyAction);
    }

    void dragEnterEvent(QDragEnterEvent* event) override {
        event->setAccepted(draggedItemIn(*event->mimeData()).has_value());
        setDropTarget(event->isAccepted());
    }

    void dragLeaveEvent(QDragLeaveEvent* /*event*/) override { setDropTarget(false); }

    void dropEvent(QDropEvent* event) override {
        setDropTarget(false);
        if (const auto what = draggedItemIn(*event->mimeData())) {
            event->acceptProposedAction();
            emit m_doll.dropped(*what, m_place.value);
        }
    }

private:
    void setDropTarget(bool isTarget) {
        m_isDropTarget = isTarget;
        update();
    }

    PaperDoll& m_doll;
    Choice m_place;
    std::optional<ThingId> m_thing;
    qsizetype m_contentCount = 0;
    bool m_isChosen = false;
    bool m_isDropTarget = false;
    QPoint m_pressPoint;
};

PaperDoll::PaperDoll() {
    setFixedSize(dollWidth, backpackTop + 2 * placeSize + placeGap);
    for (const Choice& place : uw::carryingPlaces()) {
        m_places.push_back(new PlaceButton(*this, place));
    }
}

void PaperDoll::show(const uw::UwLevel& inventory, std::optional<int> chosenPlace) {
    for (PlaceButton* place : m_places) {
        place->show(inventory, chosenPlace);
    }
}

void PaperDoll::paintEvent(QPaintEvent* /*event*/) {
    constexpr double middle = dollWidth / 2.0;
    QPainterPath limbs;
    for (const double side : {-1.0, 1.0}) {
        limbs.moveTo(middle, 90);
        limbs.lineTo(middle + side * 48, 94);
        limbs.lineTo(middle + side * 86, 156);
        limbs.moveTo(middle + side * 24, 96);
        limbs.lineTo(middle + side * 22, 180);
        limbs.lineTo(middle + side * 27, 312);
    }
    QPainterPathStroker flesh;
    flesh.setWidth(30);
    flesh.setCapStyle(Qt::RoundCap);
    flesh.setJoinStyle(Qt::RoundJoin);
    QPainterPath trunk;
    trunk.setFillRule(Qt::WindingFill);
    trunk.addEllipse(QPointF(middle, 37), 36, 36);
    trunk.addRect(middle - 16, 60, 32, 140);

    QColor shade = palette().color(QPalette::WindowText);
    shade.setAlpha(28);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillPath(flesh.createStroke(limbs).united(trunk), shade);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(QRect(0, 0, dollWidth, backpackTop - 3), Qt::AlignLeft | Qt::AlignBottom, tr("Backpack"));
}

} // namespace stygian
