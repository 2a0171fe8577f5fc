#include "editor-core/document/Figure.h"

#include <algorithm>

namespace stygian {

void FigureModel::fitBox() {
    low = high = triangles.empty() ? QVector3D() : triangles.front().positions.front();
    for (const Triangle& triangle : triangles) {
        for (const QVector3D position : triangle.positions) {
            for (int axis = 0; axis < 3; ++axis) {
                low[axis] = std::min(low[axis], position[axis]);
                high[axis] = std::max(high[axis], position[axis]);
            }
        }
    }
}

} // namespace stygian
