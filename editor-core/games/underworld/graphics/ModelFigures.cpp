#include "editor-core/games/underworld/graphics/ModelFigures.h"

#include "editor-core/games/underworld/graphics/IndexedImages.h"
#include "editor-core/games/underworld/graphics/ModelFitting.h"
#include "editor-core/games/underworld/graphics/StandInModels.h"
#include "editor-core/games/underworld/model/Items.h"

#include <numeric>

namespace stygian::uw {
namespace {

using Cover = FigureModel::Cover;

constexpr ItemId tableItem{0x158};
constexpr ItemId chairItem{0x15C};
constexpr ItemId gemItem{0x168};
constexpr ItemId shelfItem{0x169};
constexpr ModelNumber doorFrameModel{0x01};
constexpr float doorwayHeight = 0xD0 / 256.0F;
constexpr float portcullisStep = 0x30 / 256.0F;
constexpr int swatchSide = 16;
/// A moongate's colours swell and fade by this many indices.
constexpr int glowCount = 4;

ModelNumber modelNumberOf(ItemId item) {
    if (isDoor(item)) {
        return static_cast<ModelNumber>(item == items::portcullis ? 0x0C : item == items::secretDoor ? 0x0F : 0x0E);
    }
    static constexpr std::array<std::uint8_t, 26> fromBench{0x03, 0x08, 0x08, 0x07, 0x07, 0x06, 0x05, 0x0B, 0x18,
                                                            0x09, 0x17, 0x1B, 0x1C, 0x19, 0x1A, 0x04, 0x0A, 0x10,
                                                            0x11, 0x0D, 0x02, 0x13, 0x12, 0x1D, 0x1E, 0x1F};
    return ModelNumber{fromBench.at(raw(item) - 0x150)};
}

/// Empty for a model that keeps its own.
Bytes modelColoursFor(const ModelFile& file, const ModelChoice& choice, int glow) {
    const auto index = [](int value) { return static_cast<std::uint8_t>(value); };
    if (choice.item == moongateItem) {
        return {index(choice.colour + glow), index(choice.colour + glow + 2), index(choice.colour + glow + 4)};
    }
    Bytes colours;
    if (choice.item == bedItem) {
        colours = file.traits(modelNumberOf(bedItem)).colours;
        colours.resize(2);
        colours.insert(colours.end(), {index(4 * choice.colour + 5), index(4 * choice.colour)});
    } else if (choice.item == gemItem) {
        // As at the start of the game, with no facet lit. The variables between the two runs are not colours.
        constexpr std::uint8_t facet = 0x52;
        colours = {facet, facet, facet, facet + 1};
        colours.resize(12);
        colours.resize(17, facet);
    }
    return colours;
}

} // namespace

bool isFurniture(Edition edition, ItemId item) {
    return isWithin(item, 0x150, 0x15F) || item == items::gravestone ||
           (edition == Edition::Uw2 && isWithin(item, raw(bedItem), raw(shelfItem)));
}

class ModelFigures::Body final : public Figure {
public:
    Body(ModelFigures& owner, const ModelChoice& choice) : m_owner(owner), m_choice(choice) {}

    const FigureModel* model(int moment) const override {
        const int step = moves() ? moment % (2 * glowCount) : 0;
        const int glow = std::min(step, 2 * glowCount - 1 - step);
        const FigureModel& made =
            m_glows[glow].get(m_owner.m_source.generation, [&] { return m_owner.build(m_choice, glow); });
        return made.triangles.empty() ? nullptr : &made;
    }

    bool moves() const override { return m_choice.item == moongateItem; }

private:
    ModelFigures& m_owner;
    ModelChoice m_choice;
    std::array<Derived<FigureModel>, glowCount> m_glows;
};

const Figure& ModelFigures::figure(const ModelChoice& choice) {
    std::unique_ptr<Figure>& figure = m_figures[choice];
    if (!figure) {
        figure = std::make_unique<Body>(*this, choice);
    }
    return *figure;
}

FigureModel ModelFigures::build(const ModelChoice& choice, int glow) {
    const ModelFile* file = m_source.files.palette() != nullptr ? m_source.files.models() : nullptr;
    if (isFurniture(m_source.edition, choice.item)) {
        const FigureModel model = file != nullptr ? furniture(*file, choice, glow) : FigureModel();
        return model.triangles.empty() ? standInModel(choice.item) : model;
    }
    if (file == nullptr) {
        return {};
    }
    if (choice.item == items::bridge) {
        FigureModel bridge = dressed(file->shape(modelNumberOf(choice.item)), nullptr);
        const QVector3D middle = (bridge.low + bridge.high) / 2;
        shiftModel(bridge, {-middle.x(), -middle.y(), 0});
        projectOnto(bridge, Cover::ThingSurface, {-0.5F, 0.5F, bridge.high.z()}, {1, 1});
        return bridge;
    }
    return choice.item == items::pillar ? pillar(*file, choice) : door(*file, choice);
}

FigureModel ModelFigures::furniture(const ModelFile& file, const ModelChoice& choice, int glow) {
    return dressed(file.shape(modelNumberOf(choice.item), {.colours = modelColoursFor(file, choice, glow)}),
                   pictureFor(choice));
}

FigureModel ModelFigures::pillar(const ModelFile& file, const ModelChoice& choice) {
    const Picture& picture = *pictureFor(choice);
    FigureModel model = dressed(file.shape(modelNumberOf(choice.item), {.headroom = choice.headroom}), &picture);
    // The picture repeats up the shaft, in its own proportions.
    const float width = std::max(model.high.x() - model.low.x(), 0.01F);
    const float repeats = choice.headroom * picture.image().width() / (width * picture.image().height());
    for (FigureModel::Triangle& triangle : model.triangles) {
        for (QVector2D& texel : triangle.texels) {
            texel *= QVector2D(1, triangle.picture == &picture ? repeats : 1);
        }
    }
    return model;
}

FigureModel ModelFigures::door(const ModelFile& file, const ModelChoice& choice) {
    const auto openness = static_cast<float>(choice.flags);
    ModelPose pose{.headroom = choice.headroom - doorwayHeight,
                   .portcullisHeight = doorwayHeight - portcullisStep * openness};
    FigureModel frame = dressed(file.shape(doorFrameModel, pose), nullptr);
    FigureModel leaf = dressed(file.shape(modelNumberOf(choice.item), pose), nullptr);
    if (frame.triangles.empty() || leaf.triangles.empty()) {
        return {};
    }
    // The models count from where the game keeps a door, which is not quite the middle of its tile.
    const QVector3D centring(-(frame.low.x() + frame.high.x()) / 2, 0, 0);
    const QVector3D wallCorner(-0.5F - centring.x(), 0, choice.headroom);
    projectOnto(frame, Cover::CellWall, wallCorner, {1, 1});
    if (choice.item == items::portcullis) {
        shiftModel(leaf, {0, 0, portcullisStep * openness});
    } else {
        const QVector3D size = leaf.high - leaf.low;
        if (choice.item == items::secretDoor) {
            projectOnto(leaf, Cover::CellWall, wallCorner, {1, 1});
        } else {
            projectOnto(leaf, Cover::ThingSurface, {leaf.low.x(), leaf.high.y(), leaf.high.z()}, {size.x(), size.z()});
        }
        pose.doorDegrees = 22.5F * openness * (choice.swingsClockwise ? 1.0F : -1.0F);
        takePositions(leaf, dressed(file.shape(modelNumberOf(choice.item), pose), nullptr));
    }
    leaf.triangles.insert(leaf.triangles.end(), frame.triangles.begin(), frame.triangles.end());
    shiftModel(leaf, centring);
    return leaf;
}

const Picture* ModelFigures::pictureFor(const ModelChoice& choice) const {
    const auto oneOf = [&](int first, int count) { return &m_source.art.fixturePicture(first + choice.flags % count); };
    if (choice.item == items::pillar || choice.item == items::gravestone) {
        return choice.item == items::pillar ? oneOf(0, 4) : oneOf(28, 2);
    }
    if (m_source.edition == Edition::Uw1) {
        return nullptr;
    }
    return choice.item == tableItem   ? oneOf(32, 4)
           : choice.item == shelfItem ? oneOf(36, 2)
           : choice.item == chairItem ? oneOf(38, 4)
                                      : nullptr;
}

const Picture& ModelFigures::swatches(bool isTranslucent) {
    return m_swatches.get(isTranslucent, m_source.generation, [&] {
        Palette colours = *m_source.files.palette();
        for (QRgb& colour : colours) {
            colour = qRgba(qRed(colour), qGreen(colour), qBlue(colour), isTranslucent ? 140 : 255);
        }
        Bytes indices(colours.size());
        std::iota(indices.begin(), indices.end(), 0);
        return Picture(indexedImage(indices, {swatchSide, swatchSide}, colours));
    });
}

FigureModel ModelFigures::dressed(ModelShape shape, const Picture* picture) {
    const std::vector<ColourMap>* shades = m_source.files.shadeMaps("LIGHT.DAT");
    liftDecorations(shape.faces);
    FigureModel model;
    for (const ModelFace& face : shape.faces) {
        const bool isPlain = !face.isTextured || picture == nullptr;
        const int colour =
            shades != nullptr ? (*shades)[std::clamp(face.shade, 0, shadeCount - 1)][face.colour] : face.colour;
        const int row = colour / swatchSide;
        const int column = colour % swatchSide;
        const QVector2D swatch = QVector2D(column + 0.5F, row + 0.5F) / swatchSide;
        model.isTranslucent |= isPlain && face.isTranslucent;
        for (const ModelTriangle& corners : triangulate(face.corners)) {
            FigureModel::Triangle triangle{.picture = isPlain ? &swatches(face.isTranslucent) : picture};
            for (std::size_t index = 0; index < corners.size(); ++index) {
                triangle.positions[index] = corners[index].position;
                triangle.texels[index] = isPlain ? swatch : corners[index].texture;
            }
            model.triangles.push_back(triangle);
        }
    }
    model.fitBox();
    return model;
}

} // namespace stygian::uw
