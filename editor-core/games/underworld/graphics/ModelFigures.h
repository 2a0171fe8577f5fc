#pragma once

#include "editor-core/document/Figure.h"
#include "editor-core/games/underworld/graphics/ArtSource.h"
#include "editor-core/games/underworld/graphics/PictureCache.h"

namespace stygian::uw {

constexpr ItemId moongateItem{0x15A};
constexpr ItemId bedItem{0x167};

/// A model that stands by itself, unlike a door, a bridge or a pillar.
bool isFurniture(Edition edition, ItemId item);

/// What an object's record says about its model. What does not matter to the item stays 0.
struct ModelChoice {
    /// Of a door: its closed form.
    ItemId item{};
    /// They choose the picture, or say how far a door is open.
    int flags = 0;
    /// A bed's owner, or a moongate's first colour.
    int colour = 0;
    /// Of a door or a pillar: from its foot to the ceiling, in tiles.
    float headroom = 0;
    bool swingsClockwise = false;

    auto operator<=>(const ModelChoice&) const = default;
};

/// The models of the game's program. Where it lacks one, furniture gets a shape of our own, and the figures of doors,
/// bridges and pillars come out empty. The figures live as long as this, and follow the files.
class ModelFigures {
public:
    explicit ModelFigures(const ArtSource& source) : m_source(source) {}

    const Figure& figure(const ModelChoice& choice);

private:
    class Body;

    FigureModel build(const ModelChoice& choice, int glow);
    FigureModel furniture(const ModelFile& file, const ModelChoice& choice, int glow);
    FigureModel door(const ModelFile& file, const ModelChoice& choice);
    FigureModel pillar(const ModelFile& file, const ModelChoice& choice);
    /// Faces without a texture, or all of them if there is no picture, take their plain colours.
    FigureModel dressed(ModelShape shape, const Picture* picture);
    const Picture* pictureFor(const ModelChoice& choice) const;
    /// The palette as a square of 16 by 16.
    const Picture& swatches(bool isTranslucent);

    ArtSource m_source;
    std::map<ModelChoice, std::unique_ptr<Figure>> m_figures;
    PictureCache<bool> m_swatches;
};

} // namespace stygian::uw
