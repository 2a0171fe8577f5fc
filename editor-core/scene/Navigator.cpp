#include "editor-core/scene/Navigator.h"

#include "editor-core/scene/Focus.h"
#include "editor-core/scene/Walking.h"

#include <QScopedValueRollback>

namespace stygian {

Navigator::Navigator(Editor& editor, QObject* parent) : QObject(parent), m_editor(editor) {
    connect(&editor, &Editor::levelEdited, this, &Navigator::keepOnGround);
    connect(&editor.view(), &ViewState::cameraMoved, this, &Navigator::keepOnGround);
}

void Navigator::setWalking(bool isWalking) {
    if (std::exchange(m_isWalking, isWalking) != isWalking) {
        keepOnGround();
        emit walkingChanged(isWalking);
    }
}

void Navigator::keepOnGround() {
    if (m_isWalking && !m_isMoving && m_editor.level() != nullptr) {
        const QScopedValueRollback isMoving(m_isMoving, true);
        const Pose pose = m_editor.view().camera();
        m_editor.view().setCamera({placedShapeAt(*m_editor.level(), pose.position), pose.yaw, pose.pitch});
    }
}

void Navigator::moveTo(const Pose& pose) {
    const QScopedValueRollback isMoving(m_isMoving, true);
    Pose reached = pose;
    if (m_isWalking && m_editor.level() != nullptr) {
        const QVector3D from = m_editor.view().camera().position;
        reached.position = walked(*m_editor.level(), from, (pose.position - from).toPointF());
    }
    m_editor.view().setCamera(reached);
}

void Navigator::advance(QVector3D offset) {
    const Pose pose = m_editor.view().camera();
    const Camera heading({pose.position, pose.yaw, m_isWalking ? 0 : pose.pitch}, {});
    moveTo({heading.flown(offset).position, pose.yaw, pose.pitch});
}

void Navigator::focusOnSelection(QSizeF pane) {
    ViewState& view = m_editor.view();
    const Level* level = m_editor.level();
    const auto pose = level != nullptr
                          ? poseShowing(*level, m_editor.selection(), view.options(), {view.camera(), pane})
                          : std::nullopt;
    if (pose) {
        setWalking(false);
        view.setCamera(*pose);
    } else {
        m_editor.inform(tr("Select open tiles or objects to look at."));
    }
}

} // namespace stygian
