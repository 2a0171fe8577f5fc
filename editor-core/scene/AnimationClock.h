#pragma once

#include "editor-core/editing/Editor.h"

#include <QTimer>

namespace stygian {

/// Advances the editor's moment while a level is shown with animation on. Otherwise it never wakes.
class AnimationClock : public QObject {
    Q_OBJECT

public:
    explicit AnimationClock(Editor& editor, QObject* parent = nullptr);

    bool isRunning() const { return m_timer.isActive(); }

private:
    void follow();

    Editor& m_editor;
    QTimer m_timer;
};

} // namespace stygian
