#include "editor-core/games/underworld/graphics/SpriteFigures.h"

#include "editor-core/games/underworld/graphics/builtin/BuiltInItems.h"

namespace stygian::uw {
namespace {

/// What one pixel of a sprite measures in the world, in tiles.
constexpr QSizeF objectPixel(4.0 / 256, 5.0 / 256);
constexpr QSizeF uw2CritterPixel(3.0 / 256, 3.0 / 256);
constexpr int petrifiedColours = 3;

/// `anchor` is the point of the picture, in pixels from its top left, that lies on the thing's position.
FigureSprite anchoredSprite(const Picture& picture, QPointF anchor, QSizeF pixel) {
    const QSize size = picture.image().size();
    return {&picture,
            {-anchor.x() * pixel.width(), (anchor.y() - size.height()) * pixel.height(), size.width() * pixel.width(),
             size.height() * pixel.height()}};
}

} // namespace

class SpriteFigures::Critter final : public Figure {
public:
    Critter(SpriteFigures& owner, const CritterPose& pose) : m_owner(owner), m_pose(pose) {}

    std::optional<FigureSprite> sprite(float turn, int moment) const override {
        const int view = critterView(turn, 0);
        const Steps& steps = m_views[view].get(m_owner.m_source.generation, [&] { return stepsSeenFrom(view); });
        const auto count = static_cast<int>(steps.places.size());
        if (count == 0) {
            return std::nullopt;
        }
        const int first = m_pose.step < count ? m_pose.step : 0;
        return m_owner.critterFrame(steps.look, steps.places[(first + (moves() ? moment % count : 0)) % count]);
    }

    bool turns() const override { return true; }
    bool moves() const override { return !m_pose.isPetrified; }

private:
    struct Steps {
        CritterLook look;
        std::vector<CritterFramePlace> places;
    };

    Steps stepsSeenFrom(int view) const {
        Steps steps;
        m_owner.m_source.files.readCritters([&](const CritterFiles& files) {
            const std::optional<CritterLook> look = files.lookOf(m_pose.item);
            if (!look) {
                return;
            }
            steps = {{look->set, m_pose.isPetrified ? petrifiedColours : look->colourTable},
                     files.animation(look->set, m_pose.sequence, view)};
            if (steps.places.empty()) {
                steps.places = files.animation(look->set, standingSequence(m_owner.m_source.edition), view);
            }
        });
        return steps;
    }

    SpriteFigures& m_owner;
    CritterPose m_pose;
    std::array<Derived<Steps>, critterViewCount> m_views;
};

class SpriteFigures::Animation final : public Figure {
public:
    Animation(SpriteFigures& owner, ItemId item, int frame) : m_owner(owner), m_item(item), m_frame(frame) {}

    std::optional<FigureSprite> sprite(float /*turn*/, int moment) const override {
        const int first = m_owner.m_source.art.firstAnimationFrame(m_item);
        const ClassProperties* properties = m_owner.m_source.files.classProperties();
        const int count = properties != nullptr ? properties->animationFrameCounts[raw(m_item) - firstAnimationId]
                                                : builtInFrameCount(m_item);
        // The frames from 0 are the first animation's. For any other, a 0 in the table says that it has none.
        if (count == 0 || (first == 0 && raw(m_item) != firstAnimationId)) {
            return m_frame > 0 ? m_owner.animationFrame(m_frame) : std::nullopt;
        }
        const int step = m_frame >= first && m_frame < first + count ? m_frame - first : 0;
        return m_owner.animationFrame(first + (step + moment % count) % count);
    }

    bool moves() const override { return true; }

private:
    SpriteFigures& m_owner;
    ItemId m_item;
    int m_frame;
};

const Figure& SpriteFigures::critter(const CritterPose& pose) {
    std::unique_ptr<Figure>& figure = m_critters[pose];
    if (!figure) {
        figure = std::make_unique<Critter>(*this, pose);
    }
    return *figure;
}

const Figure& SpriteFigures::animation(ItemId item, int frame) {
    std::unique_ptr<Figure>& figure = m_animations[{item, frame}];
    if (!figure) {
        figure = std::make_unique<Animation>(*this, item, frame);
    }
    return *figure;
}

std::optional<FigureSprite> SpriteFigures::critterFrame(CritterLook look, CritterFramePlace place) {
    const FrameKey key{look.set, look.colourTable, place.page, place.number};
    return m_critterFrames[key].get(m_source.generation, [&]() -> std::optional<FigureSprite> {
        CritterFrame frame;
        m_source.files.readCritters([&](const CritterFiles& files) { frame = files.colouredFrame(look, place); });
        const QImage image =
            m_source.files.coloured(frame.pixels, {frame.width, frame.height}, DataFiles::Background::Translucent);
        if (image.isNull()) {
            return std::nullopt;
        }
        // The hotspot's pixel stands on the floor.
        return anchoredSprite(m_critterPictures.get(key, m_source.generation, [&] { return Picture(image); }),
                              frame.hotspot + QPoint(0, 1),
                              m_source.edition == Edition::Uw2 ? uw2CritterPixel : objectPixel);
    });
}

std::optional<FigureSprite> SpriteFigures::animationFrame(int number) {
    return m_animationFrames[number].get(m_source.generation, [&]() -> std::optional<FigureSprite> {
        const QImage image = m_source.files.picture("ANIMO.GR", number, DataFiles::Background::Translucent);
        if (image.isNull()) {
            return std::nullopt;
        }
        return anchoredSprite(m_animationPictures.get(number, m_source.generation, [&] { return Picture(image); }),
                              QPointF(image.width() / 2.0, image.height()), objectPixel);
    });
}

} // namespace stygian::uw
