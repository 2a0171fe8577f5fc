#include "editor-core/assets/media/NearestColour.h"

#include <climits>

namespace stygian {

int colourDistance(QRgb first, QRgb second) {
    const int red = qRed(first) - qRed(second);
    const int green = qGreen(first) - qGreen(second);
    const int blue = qBlue(first) - qBlue(second);
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

int nearestColour(std::span<const QRgb> colours, QRgb wanted) {
    int nearest = 0;
    int least = INT_MAX;
    for (int index = 0; index < std::ssize(colours); ++index) {
        if (const int distance = colourDistance(colours[index], wanted); distance < least) {
            least = distance;
            nearest = index;
        }
    }
    return nearest;
}

} // namespace stygian
