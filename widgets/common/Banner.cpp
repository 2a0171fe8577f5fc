#include "widgets/common/Banner.h"

#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace stygian {

Banner::Banner(const QString& name) : m_text(plainLabel()) {
    setObjectName(name);
    setStyleSheet("stygian--Banner { background: #f2d58a; } QLabel { color: #2b2100; }");
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* dismiss = new QToolButton;
    dismiss->setIcon(lineIcon("close", Qt::black));
    dismiss->setAutoRaise(true);
    dismiss->setAccessibleName(tr("Dismiss"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 3, 3, 3);
    row->addWidget(m_text, 1);
    row->addWidget(dismiss, 0, Qt::AlignTop);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    hide();
}

QPushButton* Banner::addButton(const QString& text, const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    auto* row = static_cast<QHBoxLayout*>(layout());
    row->insertWidget(row->count() - 1, button);
    connect(button, &QPushButton::clicked, this, run);
    return button;
}

void Banner::say(const QString& text) {
    m_text->setText(text);
    setVisible(!text.isEmpty());
}

QString Banner::text() const {
    return m_text->text();
}

} // namespace stygian
