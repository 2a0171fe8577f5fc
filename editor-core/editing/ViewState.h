#pragma once

#include "editor-core/document/Project.h"

#include <set>

namespace stygian {

/// What the map and the 3D view show of a level. None of it is saved with the project.
struct ViewOptions {
    bool grid = true;
    /// Otherwise only the links of selected things are shown.
    bool allLinks = false;
    bool ceiling = true;
    /// In 3D: darker with distance, as in the game.
    bool dimming = false;
    std::set<Category> hidden;

    bool shows(const Thing& thing) const { return !thing.holder && !hidden.contains(thing.category); }
    bool operator==(const ViewOptions&) const = default;
};

/// The state that the two map panes share.
class ViewState : public QObject {
    Q_OBJECT

public:
    const ViewOptions& options() const { return m_options; }
    void setOptions(const ViewOptions& options) {
        if (std::exchange(m_options, options) != options) {
            emit optionsChanged();
        }
    }

    const Pose& camera() const { return m_camera; }
    void setCamera(const Pose& camera) {
        if (std::exchange(m_camera, camera) != camera) {
            emit cameraMoved();
        }
    }

signals:
    void optionsChanged();
    void cameraMoved();

private:
    ViewOptions m_options;
    Pose m_camera;
};

} // namespace stygian
