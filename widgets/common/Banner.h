#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace stygian {

/// A notice above the map that stays until it is dealt with or dismissed. It is hidden at first.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(const QString& name);

    QPushButton* addButton(const QString& text, const std::function<void()>& run);
    /// Plain text. An empty one hides the banner.
    void say(const QString& text);
    QString text() const;

private:
    QLabel* m_text;
};

} // namespace stygian
