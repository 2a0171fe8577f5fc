#include "editor-core/games/underworld/graphics/WorldArt.h"

#include "editor-core/assets/media/ModelPainter.h"
#include "editor-core/document/Level.h"
#include "editor-core/games/underworld/graphics/IndexedImages.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr int nightVisionLight = 5;

QImage portraitOf(const FigureModel& figure) {
    Model model;
    for (const FigureModel::Triangle& triangle : figure.triangles) {
        Model::Face& face = model.faces.emplace_back();
        for (std::size_t index = 0; index < face.corners.size(); ++index) {
            face.corners[index] = {triangle.positions[index], triangle.texels[index]};
        }
        const QImage& image = triangle.picture->image();
        const QVector2D texel = triangle.texels[0];
        face.isTextured = texel != triangle.texels[1] || texel != triangle.texels[2];
        if (face.isTextured) {
            model.texture = image;
        } else {
            face.colour = qUnpremultiply(image.pixel(std::min<int>(texel.x() * image.width(), image.width() - 1),
                                                     std::min<int>(texel.y() * image.height(), image.height() - 1)));
        }
    }
    // Painted large and then reduced, which smooths its edges.
    constexpr int side = 64;
    const QImage large = withoutMargins(paintModel(model, {2 * side, 2 * side}, {.turn = 210, .tilt = 28}));
    return large.isNull() ? large : large.scaled(side, side, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

QString nameOfLight(int strength) {
    return strength == 0                  ? Tr::tr("No Light")
           : strength == nightVisionLight ? Tr::tr("Strength %1 (Night Vision)").arg(strength)
                                          : Tr::tr("Strength %1").arg(strength);
}

std::vector<Lighting::Light> lightsIn(DataFiles& files) {
    const std::vector<LightLevel>* levels = files.lightLevels();
    const std::vector<ColourMap>* shades = files.shadeMaps("LIGHT.DAT");
    if (levels == nullptr || shades == nullptr) {
        return {};
    }
    std::vector<Lighting::Light> lights;
    for (int strength = 0; strength < std::ssize(*levels); ++strength) {
        const std::vector<ColourMap>* grey = strength == nightVisionLight ? files.shadeMaps("MONO.DAT") : nullptr;
        Lighting::Light light{nameOfLight(strength), grey != nullptr ? *grey : *shades};
        for (int step = 0; step < Lighting::distanceStepCount; ++step) {
            light.shadeByDistance[step] =
                (*levels)[strength].shadeAt(static_cast<float>(step) / Lighting::distanceStepsPerTile);
        }
        lights.push_back(std::move(light));
    }
    return lights;
}

/// DL.DAT has a byte for each level. From 10 on the whole level is lit, and a tile's bit puts the light out.
int ambientLightOn(const Level& level, Cell cell, ByteView settings) {
    const int index = raw(level.id()) - 1;
    if (index < 0 || index >= std::ssize(settings) || !level.bounds().contains(cell)) {
        return 0;
    }
    return level.look(cell).togglesLight != (settings[index] >= 10) ? settings[index] % 10 : 0;
}

} // namespace

bool WorldArt::hasPortrait(ItemId item) const {
    return isCritter(item) ? m_source.files.folder().has_value() : isFurniture(m_source.edition, item);
}

std::optional<Picture> WorldArt::portrait(ItemId item) {
    if (isCritter(item)) {
        const auto sprite = m_sprites.critter({item, standingSequence(m_source.edition)}).sprite(180, 0);
        const QImage image = sprite ? withoutMargins(sprite->picture->indexed()) : QImage();
        return image.isNull() ? std::nullopt : std::optional(Picture(image));
    }
    // A moongate's colours are a setting of each object, and index 0 would leave it black.
    constexpr int moongateColour = 0x31;
    const FigureModel* model =
        m_models.figure({.item = item, .colour = item == moongateItem ? moongateColour : 0}).model(0);
    const QImage image = model != nullptr ? portraitOf(*model) : QImage();
    return image.isNull() ? std::nullopt : std::optional(Picture(image, Picture::Style::Drawing));
}

const Lighting* WorldArt::lighting() {
    return m_lighting.get(m_source.generation, [this]() -> const Lighting* {
        const Palette* palette = m_source.files.palette();
        if (palette == nullptr) {
            return nullptr;
        }
        Lighting::Tables tables{.palette = {palette->begin(), palette->end()}, .lights = lightsIn(m_source.files)};
        for (const ColourCycle& cycle : colourCycles(m_source.edition)) {
            tables.cycles.push_back({cycle.first, cycle.count, cycle.rises});
        }
        if (const Bytes* settings = m_source.edition == Edition::Uw2 ? m_source.files.ambientLights() : nullptr) {
            // Only Underworld's levels hand out this lighting.
            tables.ambientLight = [bytes = *settings](const Level& level, Cell cell) {
                return ambientLightOn(level, cell, bytes);
            };
        }
        return &m_lightings.emplace_back(std::move(tables));
    });
}

} // namespace stygian::uw
