#pragma once

#include "editor-core/document/Project.h"

#include <QRgb>

#include <set>

namespace stygian {

/// What the colour of a floor stands for on the map.
enum class MapMode : std::uint8_t { Textures, Height, Flags, Reach };

/// What the map and the 3D view show of a level. None of it is saved with the project.
struct ViewOptions {
    bool grid = true;
    /// Otherwise only the links of selected things are shown.
    bool allLinks = false;
    bool ceiling = true;
    /// In 3D: darker with distance, as in the game.
    bool dimming = false;
    /// While dimming: which of the game's strengths of light the viewer carries, from 0 for none.
    int light = 4;
    /// Whether time passes, so that water flows and things move on the spot.
    bool animation = false;
    std::set<Category> hidden;
    MapMode mode = MapMode::Textures;

    /// The highest that shows. See Tiers.
    int tier = ThingFilter::everyTier;

    ThingFilter filter() const { return {hidden, tier}; }
    bool shows(const Thing& thing) const {
        return !thing.holder && thing.tier <= tier && !hidden.contains(thing.category);
    }
    bool operator==(const ViewOptions&) const = default;
};

/// A coloured outline by which a panel points at cells.
struct MapMark {
    LevelId level{};
    Area area;
    QRgb colour = 0;
    /// Plain text. May be empty.
    QString label;
    bool isTinted = true;

    bool operator==(const MapMark&) const = default;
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

    /// The cell in the middle of the map pane.
    Cell middle() const { return m_middle; }
    void setMiddle(Cell middle) {
        if (std::exchange(m_middle, middle) != middle) {
            emit middleMoved();
        }
    }

    /// The step that animations have reached. It is 0 while they are off.
    int moment() const { return m_moment; }
    void setMoment(int moment) {
        if (std::exchange(m_moment, moment) != moment) {
            emit momentChanged();
        }
    }

    /// By who set them.
    const std::map<QString, std::vector<MapMark>>& marks() const { return m_marks; }
    void setMarks(const QString& owner, const std::vector<MapMark>& marks) {
        if (std::exchange(m_marks[owner], marks) != marks) {
            emit marksChanged();
        }
    }

signals:
    void marksChanged();
    void optionsChanged();
    void cameraMoved();
    void middleMoved();
    void momentChanged();

private:
    ViewOptions m_options;
    Pose m_camera;
    Cell m_middle;
    int m_moment = 0;
    std::map<QString, std::vector<MapMark>> m_marks;
};

} // namespace stygian
