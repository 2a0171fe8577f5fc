#include "widgets/workbench/sheets/SheetView.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStandardItemModel>

namespace stygian {

SheetView::SheetView() : m_nameHeader(new QHeaderView(Qt::Horizontal, this)) {
    m_nameHeader->setModel(new QStandardItemModel(0, 1, this));
    m_nameHeader->setSectionResizeMode(QHeaderView::Stretch);
    for (QHeaderView* header : {m_nameHeader, horizontalHeader()}) {
        header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        header->setSectionsClickable(true);
        header->setHighlightSections(false);
        header->setSortIndicatorShown(true);
        header->setSortIndicatorClearable(true);
        header->setSortIndicator(-1, Qt::AscendingOrder);
    }
    // A click on a heading sorts, and must not select the column as well.
    disconnect(horizontalHeader(), SIGNAL(sectionPressed(int)), this, nullptr);
    disconnect(horizontalHeader(), SIGNAL(sectionEntered(int)), this, nullptr);
    horizontalHeader()->setResizeContentsPrecision(100);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setTextElideMode(Qt::ElideRight);
    verticalHeader()->setHighlightSections(false);
    setCornerButtonEnabled(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
}

void SheetView::setNameHeading(const QString& heading) {
    m_nameHeader->model()->setHeaderData(0, Qt::Horizontal, heading);
}

void SheetView::setEmptyText(const QString& text) {
    m_emptyText = text;
    viewport()->update();
}

void SheetView::commitTyping() {
    if (QWidget* control = indexWidget(currentIndex()); control != nullptr && !m_isCommitting) {
        commitData(control);
        closeEditor(control, QAbstractItemDelegate::NoHint);
    }
}

void SheetView::commitData(QWidget* control) {
    // The edit settles the editor, which asks for what has been typed.
    const QScopedValueRollback guard(m_isCommitting, true);
    QTableView::commitData(control);
}

void SheetView::updateGeometries() {
    QTableView::updateGeometries();
    m_nameHeader->setGeometry(verticalHeader()->x(), horizontalHeader()->y(), verticalHeader()->width(),
                              horizontalHeader()->height());
}

void SheetView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model()->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
    }
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && state() != EditingState && currentIndex().flags().testFlag(Qt::ItemIsEditable)) {
        edit(currentIndex());
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace stygian
