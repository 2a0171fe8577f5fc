#pragma once

#include "editor-core/document/Lighting.h"
#include "editor-core/games/underworld/graphics/ModelFigures.h"
#include "editor-core/games/underworld/graphics/SpriteFigures.h"

#include <list>

namespace stygian::uw {

/// How the game draws its world: models, critters, animations and light. Asking for a figure reads nothing.
class WorldArt {
public:
    explicit WorldArt(const ArtSource& source) : m_source(source), m_sprites(source), m_models(source) {}

    SpriteFigures& sprites() { return m_sprites; }
    ModelFigures& models() { return m_models; }

    /// Whether `portrait` may have something for the item.
    bool hasPortrait(ItemId item) const;
    /// A critter from the front, or a model from a corner.
    std::optional<Picture> portrait(ItemId item);

    /// Null without a palette. It lives as long as this.
    const Lighting* lighting();

private:
    ArtSource m_source;
    SpriteFigures m_sprites;
    ModelFigures m_models;
    /// Views may still point at the pictures of earlier ones.
    std::list<Lighting> m_lightings;
    Derived<const Lighting*> m_lighting;
};

} // namespace stygian::uw
