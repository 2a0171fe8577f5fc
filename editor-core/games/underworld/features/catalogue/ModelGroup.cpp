#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/formats/media/LightTables.h"
#include "editor-core/games/underworld/formats/models/ModelFile.h"
#include "editor-core/games/underworld/project/GameFiles.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr ModelNumber doorLeafModel{0x0E};

class ModelGroup final : public StoredGroup {
public:
    explicit ModelGroup(AssetStore& store) : StoredGroup(store, {Tr::tr("Models"), Tr::tr("Models"), "models"}) {}

private:
    const ModelFile& models() {
        const QString path = modelFilePath(store().project()).value_or(m_path);
        if (!m_models || path != m_path) {
            m_models = namingFile(path, [&] { return ModelFile(store().edition(), readFile(path)); });
            m_path = path;
        }
        return *m_models;
    }

    /// Without LIGHT.DAT the faces keep their colours.
    std::vector<ColourMap> shadeMaps() {
        try {
            return store().read("DATA/LIGHT.DAT", readShadeMaps);
        } catch (const FileError&) {
            return {};
        }
    }

    /// In a level the object and its tile choose the picture. This is the first that they could.
    QImage textureOf(ModelNumber number) {
        const GameArt& art = store().art();
        const ModelTraits traits = models().traits(number);
        return number == doorLeafModel   ? art.doorLeaf(art.texture(TextureRole::Door, {})).image()
               : traits.pictureCount > 0 ? art.fixturePicture(traits.firstPicture).image()
                                         : art.texture(TextureRole::Wall, {}).image();
    }

    std::vector<AssetEntry> list() override {
        std::vector<AssetEntry> entries;
        for (std::uint8_t number = 0; number < modelCount; ++number) {
            if (const ModelShape shape = models().shape(ModelNumber{number});
                !shape.faces.empty() || !shape.flaw.isEmpty()) {
                entries.push_back(numberedEntry(m_path, number, modelName(ModelNumber{number}), ImportKind::Nothing));
            }
        }
        return entries;
    }

    Asset read(AssetId id) override {
        const auto number = static_cast<ModelNumber>(id);
        const ModelShape shape = models().shape(number);
        const Colours colours = store().palette(0, AssetStore::Use::Surface).colours;
        const std::vector<ColourMap> shades = shadeMaps();
        Model model{.texture = textureOf(number)};
        for (const ModelFace& face : shape.faces) {
            const int index =
                shades.empty() ? face.colour : shades[std::clamp(face.shade, 0, shadeCount - 1)][face.colour];
            for (const ModelTriangle& corners : triangulate(face.corners)) {
                model.faces.push_back({corners, colours[index], face.isTextured});
            }
        }
        Asset asset = model.faces.empty() ? Asset() : Asset{model};
        asset.damage = shape.flaw.isEmpty()
                           ? QString()
                           : FileError(m_path, Tr::tr("model %1: %2").arg(raw(id)).arg(shape.flaw)).message();
        return asset;
    }

    QString m_path;
    std::optional<ModelFile> m_models;
};

} // namespace

void addModelGroup(AssetStore& store, Groups& groups) {
    if (modelFilePath(store.project())) {
        groups.push_back(std::make_unique<ModelGroup>(store));
    }
}

} // namespace stygian::uw
