#pragma once

#include <QObject>
#include <QStringList>

class QWidget;

namespace stygian {

/// What the user has opened lately, kept in the settings.
class RecentPaths : public QObject {
    Q_OBJECT

public:
    explicit RecentPaths(const QWidget& window);

    /// The latest first.
    static QStringList all();
    void add(const QString& path);

signals:
    void changed();

private:
    void write();

    const QWidget& m_window;
    QStringList m_unwritten;
};

} // namespace stygian
