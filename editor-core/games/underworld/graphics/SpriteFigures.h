#pragma once

#include "editor-core/document/Figure.h"
#include "editor-core/games/underworld/graphics/ArtSource.h"
#include "editor-core/games/underworld/graphics/PictureCache.h"

namespace stygian::uw {

/// What an object's record says about the frame that shows a critter.
struct CritterPose {
    ItemId item{};
    CritterSequence sequence{};
    int step = 0;
    /// UW2 has colours for one that is held or turned to stone.
    bool isPetrified = false;

    auto operator<=>(const CritterPose&) const = default;
};

/// Critters and animated objects. The figures live as long as this, and follow the files.
class SpriteFigures {
public:
    explicit SpriteFigures(const ArtSource& source) : m_source(source) {}

    /// It stands instead where its frames lack the sequence.
    const Figure& critter(const CritterPose& pose);
    /// It runs on from `frame` of ANIMO.GR.
    const Figure& animation(ItemId item, int frame);

private:
    class Critter;
    class Animation;
    /// Set, colour table, page and number.
    using FrameKey = std::tuple<CritterSet, int, int, int>;

    std::optional<FigureSprite> critterFrame(CritterLook look, CritterFramePlace place);
    std::optional<FigureSprite> animationFrame(int number);

    ArtSource m_source;
    std::map<CritterPose, std::unique_ptr<Figure>> m_critters;
    std::map<std::pair<ItemId, int>, std::unique_ptr<Figure>> m_animations;
    std::map<FrameKey, Derived<std::optional<FigureSprite>>> m_critterFrames;
    std::map<int, Derived<std::optional<FigureSprite>>> m_animationFrames;
    PictureCache<FrameKey> m_critterPictures;
    PictureCache<int> m_animationPictures;
};

} // namespace stygian::uw
