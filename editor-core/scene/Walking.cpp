#include "editor-core/scene/Walking.h"

#include <QLineF>
#include <QVector2D>

#include <algorithm>
#include <array>
#include <cmath>

namespace stygian {
namespace {

/// Keeps the lens out of the walls.
constexpr double bodyRadius = 0.15;
constexpr double longestPace = 0.02;
/// In steps. A little over one, since the body meets a step before the feet reach the top of a slope.
constexpr float highestClimb = 1.3F;

QPointF unitTowards(Heading heading) {
    return QVector2D(stepTowards(heading).corner()).normalized().toPointF();
}

/// What there is to stand on.
class Ground {
public:
    Ground(const Level& level, QVector3D eyes)
        : m_level(level), m_space(level.space()),
          m_bridges(level.thingsIn(level.surroundings(Cell::containing(eyes.toPointF())))) {
        std::erase_if(m_bridges, [](const Thing* thing) { return thing->form != ThingForm::Slab || thing->holder; });
    }

    /// Where feet that come from the given height end up. Nothing if the way is barred.
    std::optional<float> heightAt(QPointF position, float feet) const {
        const Cell cell = Cell::containing(position);
        if (!isOpenAt(m_level.look(cell).shape, position - cell.corner())) {
            return std::nullopt;
        }
        const float reach = feet + highestClimb * m_space.stepHeight;
        float height = m_level.floorHeightAt(position);
        if (height > reach) {
            return std::nullopt;
        }
        bool barsBody = false;
        bool isOnBridge = false;
        for (const Thing* bridge : m_bridges) {
            const float underside = bridge->position.z();
            if (bridge->cell == cell && underside <= reach) {
                height = std::max(height, underside + static_cast<float>(bridge->size.height()));
                isOnBridge = true;
            } else if (bridge->cell == cell && underside < feet + m_space.eyeHeight) {
                barsBody = true;
            }
        }
        const bool hasHeadroom = height + m_space.eyeHeight < m_space.ceilingHeight;
        return hasHeadroom && (isOnBridge || !barsBody) ? std::optional(height) : std::nullopt;
    }

    /// One short pace, or the longest part of it that runs along a wall.
    QVector3D paced(QVector3D feet, QPointF pace) const {
        std::array<QPointF, 5> ways{pace};
        for (int eighths = 0; eighths < 4; ++eighths) {
            const QPointF along = unitTowards(turned(Heading::North, eighths));
            ways.at(eighths + 1) = along * QPointF::dotProduct(along, pace);
        }
        std::ranges::stable_sort(ways, std::greater(), [](QPointF way) { return QPointF::dotProduct(way, way); });
        // Whoever has dropped off a ledge touches it, and must still get away.
        const int contacts = contactsAt(feet.toPointF(), feet.z());
        for (const QPointF way : ways) {
            const QPointF position = QVector2D(feet.toPointF() + way).toPointF();
            if (const auto height = heightAt(position, feet.z());
                height && contactsAt(position, feet.z()) <= contacts) {
                return {QVector2D(position), *height};
            }
        }
        return feet;
    }

private:
    int contactsAt(QPointF position, float feet) const {
        int contacts = 0;
        for (int eighths = 0; eighths < 8; ++eighths) {
            contacts += heightAt(position + unitTowards(turned(Heading::North, eighths)) * bodyRadius, feet) ? 0 : 1;
        }
        return contacts;
    }

    const Level& m_level;
    Space m_space;
    std::vector<const Thing*> m_bridges;
};

} // namespace

QVector3D placedShapeAt(const Level& level, QVector3D eyes) {
    const Ground ground(level, eyes);
    const float eyeHeight = level.space().eyeHeight;
    const auto standOn = [&](QPointF position) -> std::optional<QVector3D> {
        const float floor = level.floorHeightAt(position);
        const auto height = ground.heightAt(position, std::max(eyes.z() - eyeHeight, floor));
        return height ? std::optional(QVector3D(QVector2D(position), *height + eyeHeight)) : std::nullopt;
    };
    if (const auto here = standOn(eyes.toPointF())) {
        return *here;
    }
    QVector3D nearest = eyes;
    double least = INFINITY;
    for (const Cell cell : CellSet(level.surroundings(Cell::containing(eyes.toPointF())))) {
        const auto corner = openCorner(level.look(cell).shape);
        const QPointF middle = cell.centre() + (corner ? stepTowards(*corner).corner() / 4 : QPointF());
        const double distance = QLineF(middle, eyes.toPointF()).length();
        if (const auto there = distance < least ? standOn(middle) : std::nullopt) {
            nearest = *there;
            least = distance;
        }
    }
    return nearest;
}

QVector3D walked(const Level& level, QVector3D eyes, QPointF offset) {
    const Ground ground(level, eyes);
    const QVector3D body(0, 0, level.space().eyeHeight);
    const int paces = static_cast<int>(std::ceil(std::hypot(offset.x(), offset.y()) / longestPace));
    QVector3D feet = eyes - body;
    for (int pace = 0; pace < paces; ++pace) {
        feet = ground.paced(feet, offset / paces);
    }
    return feet + body;
}

} // namespace stygian
