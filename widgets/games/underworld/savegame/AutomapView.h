#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

#include <QWidget>

namespace stygian {

/// The shown level as the game's map screen has it, with what is not yet mapped drawn faintly.
class AutomapView : public QWidget {
    Q_OBJECT

public:
    explicit AutomapView(UwWorkbench game);

    /// From a pixel of the game's map screen.
    QPointF toWidget(QPointF pixel) const;
    void setCurrentNote(std::optional<RowId> note);

signals:
    void areaDragged(stygian::Area area, bool reveals);
    void notePressed(stygian::RowId note);
    /// These two give a pixel of the game's map screen.
    void noteDragged(stygian::RowId note, QPoint pixel);
    void noteRequested(QPoint pixel);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        QPointF from;
        QPointF to;
        bool reveals = true;
        std::optional<RowId> note;
    };

    uw::UwLevel* level() const;
    double scale() const;
    QPointF toScreen(QPointF point) const;
    QRectF rectOf(Area area) const;
    QFont noteFont() const;
    QRectF rectOfNote(const QString& text, QPoint pixel) const;
    std::optional<RowId> noteAt(QPointF point) const;
    QPoint pixelOfNote(RowId note, QPoint stored) const;
    Area draggedArea(const Drag& drag) const;
    void paintTile(QPainter& painter, Cell cell) const;
    void paintNotes(QPainter& painter) const;

    UwWorkbench m_game;
    Editor& m_editor;
    std::optional<RowId> m_currentNote;
    std::optional<Drag> m_drag;
};

} // namespace stygian
