#pragma once

#include <QTimer>
#include <QWidget>

#include <functional>

namespace stygian {

/// Brings a panel up to date soon after it is asked to, once for many requests, and only while the panel can be
/// seen. So no panel slows a drag or the start.
class Refresher : public QObject {
public:
    Refresher(QWidget& panel, std::function<void()> refresh);

    void request();
    /// Refreshes now if that is due.
    void flush();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& m_panel;
    std::function<void()> m_refresh;
    QTimer m_timer;
    bool m_isStale = true;
    bool m_isFirstTime = true;
};

} // namespace stygian
