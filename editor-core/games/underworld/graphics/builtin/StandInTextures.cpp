#include "editor-core/games/underworld/graphics/builtin/StandInTextures.h"

#include "editor-core/games/underworld/graphics/builtin/DataTable.h"
#include "editor-core/games/underworld/graphics/builtin/StandInFixtures.h"
#include "editor-core/games/underworld/graphics/builtin/TextureDetails.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

struct TextureRecipe {
    QString name;
    QString pattern;
    QRgb colour = 0;
    QString detail;
};

/// UW2 has one set of textures for walls and floors.
bool isSmallFloor(Edition edition, TextureRole role) {
    return edition == Edition::Uw1 && role == TextureRole::Floor;
}

QStringList textureRow(Edition edition, TextureRole role, TextureNumber number) {
    return dataTableRow(isSmallFloor(edition, role) ? "floors.txt" : "textures.txt", edition, raw(number));
}

TextureRecipe textureRecipe(Edition edition, TextureRole role, TextureNumber number) {
    const QStringList cells = textureRow(edition, role, number);
    if (cells.isEmpty()) {
        return {.name = Tr::tr("texture %1").arg(raw(number)), .pattern = "tiles", .colour = 0x8C8488};
    }
    return {.name = translatedCell(cells, 0),
            .pattern = cells.value(1),
            .colour = cells.value(2).toUInt(nullptr, 16),
            .detail = cells.value(3)};
}

/// Tells apart the numbers that share a recipe.
QRgb variedColour(QRgb colour, const Noise& noise) {
    const int light = 94 + noise.choice(300, 17);
    const int warmth = noise.choice(301, 9) - 4;
    const auto channel = [](int value, int percent) { return std::min(value * percent / 100, 255); };
    return qRgb(channel(qRed(colour), light + warmth), channel(qGreen(colour), light),
                channel(qBlue(colour), light - warmth));
}

void paintOver(QImage& image, TexturePattern pattern, const Noise& noise) {
    for (int y = 0; y < image.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < image.width(); ++x) {
            row[x] = pattern(noise, x, y, row[x]);
        }
    }
}

} // namespace

int standInTextureCount(Edition edition, TextureRole role) {
    if (role == TextureRole::Door) {
        return standInDoorCount;
    }
    if (edition == Edition::Uw2) {
        return 256;
    }
    return role == TextureRole::Wall ? 210 : 52;
}

QImage standInTexture(Edition edition, TextureRole role, TextureNumber number) {
    if (role == TextureRole::Door) {
        return standInDoor(number);
    }
    const TextureRecipe recipe = textureRecipe(edition, role, number);
    const std::uint32_t seed = raw(number);
    const Noise noise(isSmallFloor(edition, role) ? 32 : 64, seed);
    QImage image = paintPattern(recipe.pattern, variedColour(recipe.colour, noise), noise.side(), seed);
    if (const TexturePattern detail = textureDetail(recipe.detail)) {
        paintOver(image, detail, noise);
    }
    return image;
}

QString standInTextureName(Edition edition, TextureRole role, TextureNumber number) {
    return role == TextureRole::Door ? standInDoorName(number) : textureRecipe(edition, role, number).name;
}

QString englishTextureName(Edition edition, TextureRole role, TextureNumber number) {
    return textureRow(edition, role, number).value(0, QString("texture %1").arg(raw(number)));
}

Terrain standInTerrain(Edition edition, TextureNumber floor) {
    const QString pattern = textureRecipe(edition, TextureRole::Floor, floor).pattern;
    if (pattern == "water" || pattern == "waterfall") {
        return Terrain::Water;
    }
    if (pattern == "lava" || pattern == "lavafall" || pattern == "embers") {
        return Terrain::Lava;
    }
    return pattern == "ice" ? Terrain::Ice : Terrain::Plain;
}

QImage paintPattern(const QString& pattern, QRgb colour, int side, std::uint32_t seed) {
    QImage image(side, side, QImage::Format_RGB32);
    image.fill(colour);
    paintOver(image, texturePattern(pattern), Noise(side, seed));
    return image;
}

} // namespace stygian::uw
