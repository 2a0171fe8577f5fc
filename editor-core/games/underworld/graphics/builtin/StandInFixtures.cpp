#include "editor-core/games/underworld/graphics/builtin/StandInFixtures.h"

#include "editor-core/games/underworld/graphics/builtin/BuiltInItems.h"
#include "editor-core/games/underworld/graphics/builtin/StandInTextures.h"
#include "editor-core/games/underworld/graphics/builtin/TexturePatterns.h"
#include "editor-core/io/Tr.h"

#include <QPainter>

#include <array>

namespace stygian::uw {
namespace {

constexpr QSize doorSize(32, 64);
constexpr int leafTop = doorSize.height() - doorLeafRows;
constexpr int fixtureSide = 32;
constexpr QRgb wroughtIron = 0xFF585C66;
constexpr QRgb brassFitting = 0xFFC8A048;

enum class DoorFitting : std::uint8_t { Bands, Hatch, Panels, Studs };

struct DoorDesign {
    const char* name;
    const char* pattern;
    QRgb colour;
    DoorFitting fitting;
};

constexpr std::array<DoorDesign, standInDoorCount> doorDesigns{{
    {QT_TRANSLATE_NOOP("Stygian", "banded oak door"), "planks", 0x946438, DoorFitting::Bands},
    {QT_TRANSLATE_NOOP("Stygian", "cell door"), "planks", 0x78583C, DoorFitting::Hatch},
    {QT_TRANSLATE_NOOP("Stygian", "panelled door"), "planks", 0xA87844, DoorFitting::Panels},
    {QT_TRANSLATE_NOOP("Stygian", "studded door"), "planks", 0x84502C, DoorFitting::Studs},
    {QT_TRANSLATE_NOOP("Stygian", "iron door"), "metal", 0x7C848E, DoorFitting::Hatch},
    {QT_TRANSLATE_NOOP("Stygian", "weathered door"), "planks", 0x8C8270, DoorFitting::Bands},
    {QT_TRANSLATE_NOOP("Stygian", "red door"), "planks", 0x9C3C30, DoorFitting::Studs},
    {QT_TRANSLATE_NOOP("Stygian", "stone door"), "rock", 0x8C8880, DoorFitting::Panels},
    {QT_TRANSLATE_NOOP("Stygian", "bronze door"), "metal", 0xA8803C, DoorFitting::Panels},
    {QT_TRANSLATE_NOOP("Stygian", "green door"), "planks", 0x4C7450, DoorFitting::Bands},
    {QT_TRANSLATE_NOOP("Stygian", "rusty door"), "metal", 0x905C40, DoorFitting::Studs},
    {QT_TRANSLATE_NOOP("Stygian", "blue door"), "planks", 0x48648C, DoorFitting::Hatch},
    {QT_TRANSLATE_NOOP("Stygian", "marble door"), "marble", 0xC0BCB0, DoorFitting::Panels},
}};

void paintRaised(QPainter& painter, const QRect& area, QRgb colour) {
    painter.fillRect(area, QColor(shaded(colour, -40)));
    painter.fillRect(area.adjusted(0, 0, -1, -1), QColor(shaded(colour, 30)));
    painter.fillRect(area.adjusted(1, 1, -1, -1), QColor(colour));
}

void paintDoorFitting(QPainter& painter, const DoorDesign& design) {
    switch (design.fitting) {
    case DoorFitting::Hatch:
        paintRaised(painter, {8, 18, 17, 14}, wroughtIron);
        for (int x = 10; x < 23; x += 5) {
            painter.fillRect(x, 20, 3, 10, QColor(0x18161C));
        }
        paintRaised(painter, {0, 53, 32, 4}, wroughtIron);
        break;
    case DoorFitting::Bands:
        for (const int y : {20, 53}) {
            paintRaised(painter, {0, y, 32, 4}, wroughtIron);
            for (int x = 3; x < 32; x += 8) {
                paintRaised(painter, {x, y + 1, 2, 2}, 0xA0A4AC);
            }
        }
        break;
    case DoorFitting::Panels:
        for (const QPoint corner : {QPoint(4, 17), QPoint(18, 17), QPoint(4, 43), QPoint(18, 43)}) {
            paintRaised(painter, {corner, QSize(10, 17)}, shaded(design.colour, -12));
        }
        break;
    case DoorFitting::Studs:
        for (int y = 17; y < 62; y += 8) {
            for (int x = 3; x < 32; x += 8) {
                paintRaised(painter, {x, y, 2, 2}, 0x9094A0);
            }
        }
        break;
    }
}

QImage standInGravestone(int variant) {
    QImage image = paintPattern("dirt", variant == 0 ? 0x94948E : 0x78847A, fixtureSide, variant);
    QPainter painter(&image);
    const QColor carving(0x404044);
    painter.fillRect(15, 4, 2, 12, carving);
    painter.fillRect(11, 7, 10, 2, carving);
    for (int line = 0; line < 3; ++line) {
        painter.fillRect(7 + 2 * line, 20 + 3 * line, 18 - 4 * line, 1, carving);
    }
    painter.end();
    return image;
}

} // namespace

QImage standInDoor(TextureNumber number) {
    const DoorDesign& design = doorDesigns[raw(number) % doorDesigns.size()];
    QImage image = paintPattern(design.pattern, design.colour, 64, raw(number)).copy({{}, doorSize});
    QPainter painter(&image);
    paintDoorFitting(painter, design);
    paintRaised(painter, {24, 35, 5, 7}, brassFitting);
    painter.fillRect(26, 37, 1, 3, QColor(0x18161C));
    const QColor edge(shaded(design.colour, -55));
    painter.fillRect(0, 0, doorSize.width(), leafTop, edge);
    painter.setPen(edge);
    painter.drawRect(0, leafTop, doorSize.width() - 1, doorLeafRows - 1);
    painter.end();
    return image;
}

QString standInDoorName(TextureNumber number) {
    return Tr::tr(doorDesigns[raw(number) % doorDesigns.size()].name);
}

QImage standInPortcullis() {
    QImage image(doorSize, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    for (int x = 2; x < doorSize.width(); x += 8) {
        paintRaised(painter, {x, 0, 3, doorSize.height() - 2}, wroughtIron);
        painter.fillRect(x + 1, doorSize.height() - 2, 1, 2, QColor(wroughtIron));
    }
    for (int y = 3; y < doorSize.height() - 4; y += 13) {
        paintRaised(painter, {0, y, doorSize.width(), 3}, wroughtIron);
    }
    painter.end();
    return image;
}

int standInFixtureCount(Edition edition) {
    return edition == Edition::Uw1 ? 32 : 48;
}

QImage standInFixture(int index) {
    const auto among = [index](int first, int count) { return index >= first && index < first + count; };
    if (among(0, 4)) {
        constexpr std::array<QRgb, 4> pillars{0x908C84, 0xBCB8AC, 0xA88C64, 0x68686E};
        return paintPattern("streaks", pillars[index], fixtureSide, index);
    }
    if (among(4, 16)) {
        const Icon dial{.layers = "dial", .tint = index < 12 ? "goldenrod" : "silver", .degrees = (index - 4) * 45};
        return drawIcon(dial, fixtureSide);
    }
    if (among(20, 8)) {
        constexpr std::array plaques{"darkgray", "tan",       "goldenrod", "wheat",
                                     "silver",   "darkkhaki", "peru",      "lightsteelblue"};
        return drawIcon({.layers = "writing", .tint = plaques[index - 20]}, fixtureSide);
    }
    if (among(28, 2)) {
        return standInGravestone(index - 28);
    }
    if (index == 31) {
        return paintPattern("ashlar", 0x94908A, fixtureSide, index);
    }
    if (among(42, 6)) {
        constexpr std::array skies{"skyblue", "coral", "midnightblue", "khaki", "plum", "lightslategray"};
        return drawIcon({.layers = "painting", .tint = skies[index - 42]}, fixtureSide);
    }
    // The wooden bridge, and UW2's furniture.
    return paintPattern("planks", shaded(0x9C7044, (2 - (index & 3)) * 8), fixtureSide, index);
}

QImage standInSwitch(Edition edition, ItemId item) {
    return drawIcon(builtInItem(edition, item).icon, fixtureSide);
}

} // namespace stygian::uw
