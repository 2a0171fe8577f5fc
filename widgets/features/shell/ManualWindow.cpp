#include "widgets/features/shell/ManualWindow.h"

#include "widgets/common/SearchField.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDir>
#include <QFile>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace stygian {
namespace {

constexpr auto manualFolder = ":/manual/docs/";
constexpr int fileRole = Qt::UserRole;

QString manualText(const QString& page) {
    QFile file(QDir::cleanPath(manualFolder + page));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation("[^\\w -]");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

/// Fits the pictures to the page.
class ManualText final : public QTextBrowser {
public:
    QVariant loadResource(int /*type*/, const QUrl& name) override {
        QImage image(manualFolder + name.path());
        const int room = qRound((viewport()->width() - 60) * devicePixelRatio());
        if (image.width() * devicePixelRatio() > room) {
            image = image.scaledToWidth(room, Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatio());
        }
        return image;
    }
};

/// Qt sets Markdown without air around headings or within tables.
void loosen(QTextDocument& document, const QColor& rules) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
            format.setTopMargin(18);
            QTextCursor(block).setBlockFormat(format);
        }
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setCellSpacing(0);
            format.setBorderCollapse(true);
            format.setBorderBrush(rules);
            table->setFormat(format);
        }
    }
}

} // namespace

ManualWindow::ManualWindow(QWidget& parent)
    : QWidget(&parent, Qt::Window), m_search(searchField(tr("Search the manual"))), m_pages(new QListWidget),
      m_text(new ManualText) {
    setObjectName("manual");
    setWindowTitle(tr("Manual"));
    m_pages->setAccessibleName(tr("Pages of the manual"));
    m_pages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_text->setAccessibleName(windowTitle());
    m_text->setOpenLinks(false);
    m_text->document()->setDocumentMargin(18);
    auto* side = new QVBoxLayout;
    side->addWidget(m_search);
    side->addWidget(m_pages);
    auto* row = new QHBoxLayout(this);
    row->addLayout(side, 1);
    row->addWidget(m_text, 3);
    resize(QSize(1100, 800).boundedTo(screen()->availableSize() - QSize(120, 80)));
    listPages();

    addAction({}, QKeySequence(Qt::Key_Escape), this, &QWidget::close);
    connect(m_search, &QLineEdit::textChanged, this, &ManualWindow::filter);
    connect(m_search, &QLineEdit::returnPressed, this, [this] { m_text->find(m_search->text()); });
    connect(m_text, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr) {
            m_text->setMarkdown(manualText(item->data(fileRole).toString()));
            loosen(*m_text->document(), palette().color(QPalette::PlaceholderText));
            m_text->find(m_search->text());
        }
    });
}

/// In the order of the README's table.
void ManualWindow::listPages() {
    static const QRegularExpression link(R"(\(docs/([\w-]+\.md)\))");
    const QString table = manualText("../README.md").section("## Manual", 1);
    for (const QRegularExpressionMatch& match : link.globalMatch(table)) {
        const QString page = match.captured(1);
        (new QListWidgetItem(manualText(page).section('\n', 0, 0).mid(2), m_pages))->setData(fileRole, page);
    }
}

void ManualWindow::open(const QString& page, const QString& anchor) {
    m_search->clear();
    for (int row = 0; row < m_pages->count(); ++row) {
        if (m_pages->item(row)->data(fileRole) == page) {
            m_pages->setCurrentRow(row);
        }
    }
    for (QTextBlock block = m_text->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor) {
            m_text->setTextCursor(QTextCursor(block));
            m_text->verticalScrollBar()->setValue(m_text->verticalScrollBar()->value() + m_text->cursorRect().top());
        }
    }
}

void ManualWindow::follow(const QUrl& link) {
    if (link.isRelative()) {
        open(link.path(), link.fragment());
    } else {
        QDesktopServices::openUrl(link);
    }
}

void ManualWindow::filter(const QString& query) {
    QListWidgetItem* first = nullptr;
    for (int row = 0; row < m_pages->count(); ++row) {
        QListWidgetItem* item = m_pages->item(row);
        item->setHidden(!manualText(item->data(fileRole).toString()).contains(query, Qt::CaseInsensitive));
        first = first == nullptr && !item->isHidden() ? item : first;
    }
    if (first != nullptr && !query.isEmpty()) {
        m_pages->setCurrentItem(first);
        m_text->moveCursor(QTextCursor::Start);
        m_text->find(query);
    }
}

} // namespace stygian
