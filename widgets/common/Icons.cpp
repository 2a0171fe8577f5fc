#include "widgets/common/Icons.h"

#include "editor-core/document/Picture.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace stygian {
namespace {

/// Draws a square picture at the very size that the screen needs.
class SquareIconEngine final : public QIconEngine {
public:
    using Renderer = std::function<QPixmap(int side, QIcon::Mode)>;

    explicit SquareIconEngine(Renderer render) : m_render(std::move(render)) {}

    QIconEngine* clone() const override { return new SquareIconEngine(m_render); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        return m_render(std::min(size.width(), size.height()), mode);
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const double scale = painter->device()->devicePixelRatio();
        const QPixmap picture = pixmap(rect.size() * scale, mode, state);
        QRectF target({}, QSizeF(picture.size()) / scale);
        target.moveCenter(QRectF(rect).center());
        painter->drawPixmap(target, picture, picture.rect());
    }

private:
    Renderer m_render;
};

QPixmap renderLineIcon(const QString& name, int side, QColor colour) {
    const QString key = name + colour.name() + QString::number(side);
    QPixmap pixmap;
    QFile file(":/icons/" + name + ".svg");
    if (!QPixmapCache::find(key, &pixmap) && side > 0 && file.open(QIODevice::ReadOnly)) {
        pixmap = QPixmap(side, side);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        QSvgRenderer(file.readAll().replace("currentColor", colour.name().toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, pixmap);
    }
    return pixmap;
}

} // namespace

QIcon lineIcon(const QString& name, QColor colour) {
    return QIcon(new SquareIconEngine([name, colour](int side, QIcon::Mode mode) {
        const auto group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const auto role = mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText;
        return renderLineIcon(name, side, colour.isValid() ? colour : QApplication::palette().color(group, role));
    }));
}

QIcon pictureIcon(std::function<const Picture*()> source) {
    if (!source) {
        return {};
    }
    return QIcon(new SquareIconEngine(
        [source = std::move(source)](int side, QIcon::Mode) { return QPixmap::fromImage(source()->fitted(side)); }));
}

QIcon pictureIcon(const Picture* picture) {
    return pictureIcon([picture] { return picture; });
}

} // namespace stygian
