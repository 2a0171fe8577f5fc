#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/scene/Camera.h"

namespace stygian {

/// Moves the editor's camera, in flight or on foot. On foot it stays at eye height, whoever moves it or the floor.
class Navigator : public QObject {
    Q_OBJECT

public:
    explicit Navigator(Editor& editor, QObject* parent = nullptr);

    bool isWalking() const { return m_isWalking; }
    void setWalking(bool isWalking);

    /// On foot it gets as far as the way is free.
    void moveTo(const Pose& pose);
    /// By x to the right, y ahead and z up. On foot, ahead is level wherever the eyes look.
    void advance(QVector3D offset);
    /// Takes to the air. Says so if there is nothing to show.
    void focusOnSelection(QSizeF pane);

signals:
    void walkingChanged(bool isWalking);

private:
    void keepOnGround();

    Editor& m_editor;
    bool m_isWalking = false;
    bool m_isMoving = false;
};

} // namespace stygian
