#pragma once

#include <QWidget>

class QLineEdit;
class QListWidget;
class QTextBrowser;
class QUrl;

namespace stygian {

/// The pages of docs/, which are built into the program, with their list and a search.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget& parent);

    /// `page` is a file of docs/, such as "tutorial.md".
    void open(const QString& page, const QString& anchor = {});

private:
    void listPages();
    void follow(const QUrl& link);
    void filter(const QString& query);

    QLineEdit* m_search;
    QListWidget* m_pages;
    QTextBrowser* m_text;
};

} // namespace stygian
