#pragma once

#include "editor-core/scene/Navigator.h"

#include <QAction>
#include <QElapsedTimer>
#include <QKeyEvent>
#include <QTimer>

namespace stygian {

/// Moves the camera for as long as keys are held in a widget. One more key turns it to the selection.
class FlyKeys : public QObject {
    Q_OBJECT

public:
    FlyKeys(Navigator& navigator, QWidget& pane);

    /// Their shortcuts are the keys. They belong to no widget, since a shortcut does not report its release.
    QList<QAction*> actions() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Binding {
        QAction* action;
        /// As Navigator::advance takes it. Null for a key that triggers its action instead.
        QVector3D direction;
    };

    void bind(const char* name, const QString& text, const QList<QKeySequence>& keys, QVector3D direction);
    const Binding* bindingFor(const QKeyEvent& event) const;
    bool handleKey(const QKeyEvent& event);
    void advance();
    void stop();

    Navigator& m_navigator;
    std::vector<Binding> m_bindings;
    /// By physical key, whose meaning may change with a modifier before it is released.
    std::map<quint32, const Binding*> m_held;
    bool m_isFast = false;
    QTimer m_ticker;
    QElapsedTimer m_sinceAdvance;
};

} // namespace stygian
