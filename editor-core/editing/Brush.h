#pragma once

#include "editor-core/document/Level.h"

#include <map>

namespace stygian {

/// What the pointer is on. The map has no faces; the 3D view names the one that it hit.
enum class Face : std::uint8_t { None, Floor, Wall, Ceiling };

/// What the painting tools put on a cell: a value for each cell field, of which only the ticked ones are painted.
struct Brush {
    struct Property {
        bool isTicked = false;
        /// Never empty. Of several, each cell gets one at random.
        std::vector<int> values{0};
        /// If there are any, they are painted instead of `values`, and the level takes in those that it lacks.
        std::vector<TextureId> textures;

        bool operator==(const Property&) const = default;
    };

    /// The game's textures, by field id.
    using Look = std::map<QString, std::vector<TextureId>>;

    static constexpr int largestSize = 9;

    /// By field id.
    std::map<QString, Property> properties;
    /// The side of the square that a stroke paints, in cells.
    int size = 1;

    /// Opens the rock, at the height and with the textures of `model`. Where cells have no type, it paints their first
    /// field as `model` has it.
    static Brush carving(Level& level, Cell model);

    Property& operator[](QStringView id) { return properties[id.toString()]; }
    bool isTicked(QStringView id) const;
    /// Takes every value from the cell and leaves the ticks. From a face it takes that texture alone, and ticks it.
    void pickUp(Level& level, Cell cell, Face face = Face::None);
    Look lookIn(Level& level) const;
    /// Where its values stand for other textures in this level, it holds on to those of `look`.
    void keepLook(Level& level, const Look& look);
    /// On a face it paints that face's texture alone. Throws Refusal if it has nothing for the face.
    Brush forFace(Face face) const;
    /// The same `seed` makes the same random choices, so a shape keeps its look while it is dragged.
    void paint(Level& level, const CellSet& cells, std::uint32_t seed) const;

    bool operator==(const Brush&) const = default;
};

} // namespace stygian
