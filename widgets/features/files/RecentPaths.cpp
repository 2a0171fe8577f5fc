#include "widgets/features/files/RecentPaths.h"

#include <QCoreApplication>
#include <QSettings>
#include <QTimer>
#include <QWidget>

#include <utility>

namespace stygian {

RecentPaths::RecentPaths(const QWidget& window) : m_window(window) {
    connect(QCoreApplication::instance(), &QCoreApplication::aboutToQuit, this, &RecentPaths::write);
}

QStringList RecentPaths::all() {
    return QSettings().value("recent").toStringList();
}

void RecentPaths::add(const QString& path) {
    m_unwritten.append(path);
    if (m_window.isVisible()) {
        write();
    } else {
        // Writing the settings waits for the disk, which the window's first picture should not.
        constexpr int afterStartMs = 500;
        QTimer::singleShot(afterStartMs, this, &RecentPaths::write);
    }
}

void RecentPaths::write() {
    if (m_unwritten.isEmpty()) {
        return;
    }
    QStringList paths = all();
    for (const QString& path : std::exchange(m_unwritten, {})) {
        paths.removeAll(path);
        paths.prepend(path);
    }
    constexpr int mostPaths = 8;
    QSettings().setValue("recent", paths.mid(0, mostPaths));
    emit changed();
}

} // namespace stygian
