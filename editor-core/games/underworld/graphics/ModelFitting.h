#pragma once

#include "editor-core/document/Figure.h"
#include "editor-core/games/underworld/formats/models/ModelFile.h"

// Adapts the game's models, which it paints from back to front, to a depth buffer and to the walls around them.
namespace stygian::uw {

/// Moves each face that lies on a larger one a little outwards, so that the two do not flicker.
void liftDecorations(std::vector<ModelFace>& faces);

void shiftModel(FigureModel& model, QVector3D offset);

/// Covers each triangle as seen along the axis that it faces most. One picture measures `size`, from a top left corner.
void projectOnto(FigureModel& model, FigureModel::Cover cover, QVector3D topLeft, QVector2D size);

/// Takes the places of the triangles, and the box, from another pose of the same model.
void takePositions(FigureModel& model, const FigureModel& posed);

} // namespace stygian::uw
