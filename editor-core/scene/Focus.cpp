#include "editor-core/scene/Focus.h"

#include "editor-core/scene/Picking.h"
#include "editor-core/scene/ThingFacets.h"

#include <QtMath>

#include <algorithm>
#include <iterator>

namespace stygian {
namespace {

constexpr std::size_t mostTargets = 12;
constexpr float closestFraming = 1.8F;

/// A point that should be seen.
struct Target {
    QVector3D point;
    const Thing* thing = nullptr;
};

Target floorTarget(const Level& level, Cell cell) {
    const auto corner = openCorner(level.look(cell).shape);
    const QPointF middle = cell.centre() + (corner ? stepTowards(*corner).corner() / 4 : QPointF());
    return {{QVector2D(middle), level.floorHeightAt(middle)}};
}

std::vector<Target> targetsOf(const Level& level, const Selection& selection) {
    const auto isOpen = [&](Cell cell) { return level.look(cell).shape != CellShape::Solid; };
    std::vector<Target> targets;
    Area area = selection.cells.bounds();
    for (const ThingId id : selection.things) {
        const Thing& thing = level.rootOf(*level.thing(id));
        area = area.united(Area::of(thing.cell));
        if (isOpen(thing.cell)) {
            targets.push_back({boxOf(level, thing).at(0.5F, 0.5F, 0.5F), &thing});
        }
    }
    for (const Cell cell : selection.cells.where(isOpen)) {
        targets.push_back(floorTarget(level, cell));
    }
    if (targets.empty() && !area.isEmpty()) {
        const CellSet open = CellSet(level.bounds()).where(isOpen);
        const auto nearest = std::ranges::min_element(
            open, {}, [&](Cell cell) { return QLineF(cell.centre(), area.centre()).length(); });
        if (nearest != open.end()) {
            targets.push_back(floorTarget(level, *nearest));
        }
    }
    return targets;
}

/// Clear of rock, floor and ceiling, by enough that none of them cuts the lens.
bool isInOpenAir(const Level& level, QVector3D point) {
    constexpr float clearance = 0.15F;
    return std::ranges::all_of(compassPoints, [&](Heading side) {
        const QPointF position = point.toPointF() + stepTowards(side).corner() * clearance;
        const Cell cell = Cell::containing(position);
        return isOpenAt(level.look(cell).shape, position - cell.corner()) &&
               point.z() > level.floorHeightAt(position) + clearance &&
               point.z() < level.space().ceilingHeight - clearance;
    });
}

/// A decal shows from the front alone, and a door not from its edge.
bool showsItsFace(const Thing& thing, QVector3D sight) {
    const float facing = QVector3D::dotProduct(aheadOf(yawOf(thing.heading)), sight.normalized());
    return thing.form == ThingForm::Decal ? facing > 0.5F : thing.form != ThingForm::Door || std::abs(facing) > 0.8F;
}

bool isSeen(const Level& level, const ViewOptions& options, const Camera& camera, const Target& target) {
    const QVector3D eye = camera.pose().position;
    const auto pixel = camera.pixelOf(target.point);
    if (!pixel || !QRectF({}, camera.pane()).contains(*pixel) ||
        (target.thing != nullptr && !showsItsFace(*target.thing, target.point - eye))) {
        return false;
    }
    const auto hit = pick(level, options, camera, *pixel);
    return !hit || (target.thing != nullptr && hit->pointer.thing == target.thing->id) ||
           eye.distanceToPoint(hit->point) > eye.distanceToPoint(target.point) - 0.1F;
}

struct Viewpoint {
    Pose pose;
    /// Breaks ties between those that show equally much.
    float awkwardness = 0;
};

/// All round the middle, at the distance that frames the targets and nearer. The least awkward come first.
std::vector<Viewpoint> viewpointsAround(const Level& level, QVector3D middle, float distance, float yawNow) {
    std::vector<Viewpoint> viewpoints;
    for (const float yaw : {yawNow, 0.0F, 45.0F, 90.0F, 135.0F, 180.0F, 225.0F, 270.0F, 315.0F}) {
        for (const float pitch : {-25.0F, -5.0F, -50.0F, 20.0F, -85.0F}) {
            for (const float share : {1.0F, 0.7F, 0.45F, 0.2F}) {
                const QVector3D eye = middle - Camera({{}, yaw, pitch}, {}).forward() * distance * share;
                // The ceiling hides nothing from above.
                const bool isAbove = eye.z() > level.space().ceilingHeight;
                if (isAbove || isInOpenAir(level, eye)) {
                    const float turn = std::abs(std::remainder(yaw - yawNow, 360.0F));
                    viewpoints.push_back(
                        {{eye, yaw, pitch},
                         turn / 180 + std::abs(pitch + 25) / 60 + 3 * (1 - share) + (isAbove ? 1 : 0)});
                }
            }
        }
    }
    std::ranges::stable_sort(viewpoints, {}, &Viewpoint::awkwardness);
    return viewpoints;
}

} // namespace

std::optional<Pose> poseShowing(const Level& level, const Selection& selection, const ViewOptions& options,
                                const Camera& camera) {
    const std::vector<Target> all = targetsOf(level, selection);
    if (all.empty()) {
        return std::nullopt;
    }
    QVector3D middle;
    for (const Target& target : all) {
        middle += target.point / static_cast<float>(all.size());
    }
    float radius = 0;
    for (const Target& target : all) {
        radius = std::max(radius, middle.distanceToPoint(target.point));
    }
    std::vector<Target> samples;
    const std::size_t count = std::min(all.size(), mostTargets);
    for (std::size_t index = 0; index < count; ++index) {
        samples.push_back(all[index * all.size() / count]);
    }

    const auto narrowSide = static_cast<float>(std::min(camera.pane().width(), camera.pane().height()));
    const float halfAngle = std::atan(camera.pixelSize() * narrowSide / 2);
    const float distance = std::max((radius + 0.7F) / std::sin(halfAngle), closestFraming);
    std::optional<Pose> best;
    std::ptrdiff_t mostSeen = -1;
    for (const Viewpoint& viewpoint : viewpointsAround(level, middle, distance, camera.pose().yaw)) {
        const Camera trial(viewpoint.pose, camera.pane());
        const auto seen =
            std::ranges::count_if(samples, [&](const Target& target) { return isSeen(level, options, trial, target); });
        if (seen > mostSeen) {
            mostSeen = seen;
            best = viewpoint.pose;
        }
        if (seen == std::ssize(samples)) {
            break;
        }
    }
    return best;
}

} // namespace stygian
