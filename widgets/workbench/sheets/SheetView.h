#pragma once

#include <QTableView>

namespace stygian {

/// A table whose row names stay in sight at the left, under a heading that sorts like the others.
class SheetView : public QTableView {
public:
    SheetView();

    QHeaderView& nameHeader() const { return *m_nameHeader; }
    void setNameHeading(const QString& heading);
    /// Shown while there are no rows.
    void setEmptyText(const QString& text);
    /// Enters what has been typed into a cell.
    void commitTyping();

protected:
    void updateGeometries() override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void commitData(QWidget* control) override;

private:
    QHeaderView* m_nameHeader;
    QString m_emptyText;
    bool m_isCommitting = false;
};

} // namespace stygian
