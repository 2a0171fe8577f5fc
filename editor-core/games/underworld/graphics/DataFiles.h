#pragma once

#include "editor-core/games/underworld/formats/ItemProperties.h"
#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/formats/PictureFile.h"
#include "editor-core/games/underworld/formats/StringsFile.h"
#include "editor-core/games/underworld/formats/TextureFile.h"
#include "editor-core/games/underworld/formats/media/CritterFiles.h"
#include "editor-core/games/underworld/formats/media/LightTables.h"
#include "editor-core/games/underworld/formats/models/ModelFile.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Folder.h"

#include <QImage>
#include <QPointer>

#include <map>
#include <optional>
#include <set>

namespace stygian {
class Project;
class SideFile;
} // namespace stygian

namespace stygian::uw {

class ArtOwner;

/// The files of a DATA folder, each read on first use. What is missing or damaged comes back null or empty.
class DataFiles {
public:
    /// Whether palette index 0 is transparent, and whether the indices of XFER.DAT also let it shine through.
    enum class Background { Opaque, Transparent, Translucent };

    /// With a project, files are read as edited there, and text and tables are found without any art.
    DataFiles(Edition edition, std::optional<Folder> folder, Project* project = nullptr);

    /// Whether a file other than the text has been asked for.
    bool uses(const QString& fileName) const { return m_used.contains(fileName); }
    void use(const QString& fileName) { m_used.insert(fileName); }

    const std::optional<Folder>& folder() const { return m_folder; }
    /// The first thing found wrong with each file.
    QStringList failures() const;

    /// The file that holds these textures. The demo has names of its own.
    QString textureFileName(TextureRole role);

    int textureCount(TextureRole role);
    QImage texture(TextureRole role, TextureNumber number);
    QImage picture(const QString& fileName, int index, Background background);
    /// Null without a palette, and for a picture in which nothing but index 0 occurs.
    QImage coloured(ByteView indices, QSize size, Background background);
    QStringList stringBlock(int number);

    const Palette* palette();
    /// Of LIGHT.DAT or MONO.DAT.
    const std::vector<ColourMap>* shadeMaps(const QString& fileName);
    const std::vector<LightLevel>* lightLevels();
    /// DL.DAT.
    const Bytes* ambientLights();
    /// From the program beside the folder.
    const ModelFile* models();
    /// Lets `read` query the CRIT folder beside this one. A damaged file ends it, and is noted as a failure.
    void readCritters(const std::function<void(const CritterFiles&)>& read);

    const std::vector<Terrain>* floorTerrains();
    const ClassProperties* classProperties();
    const CommonProperties* commonProperties();

private:
    template <typename Content>
    struct Loaded {
        /// Nothing for a file that could not be read.
        std::optional<Content> content;
        /// Of its side file; zero as on disk.
        std::uint64_t revision = 0;
    };
    /// By file name.
    template <typename Content>
    using Cache = std::map<QString, Loaded<Content>>;
    enum class Search { WithArt, AlsoBesideLevels, WithProgram, WithCritters };

    Project* project() const;
    const SideFile* editedFile(const QString& fileName) const;
    std::optional<QString> pathOf(const QString& fileName, Search search) const;
    template <typename Content, typename Parser>
    const Content* load(Cache<Content>& cache, const QString& fileName, Parser parse, Search search = Search::WithArt);
    /// Runs `read`; if that fails, notes the failure and returns an empty value.
    template <typename Reader>
    auto guarded(const QString& fileName, Reader read) -> decltype(read());

    bool isDemo();
    const TextureFile* textureFile(const QString& fileName);
    const PictureFile* pictureFile(const QString& fileName);
    Bytes paletteIndices(const StoredPicture& picture);

    Edition m_edition;
    std::optional<Folder> m_folder;
    /// A scratch project shares the art, and may outlive the one that made it.
    QPointer<QObject> m_project;
    ArtOwner* m_owner;
    bool m_hasReadText = false;
    std::set<QString> m_used;
    /// Where each file was found.
    std::map<QString, QString> m_paths;
    std::optional<bool> m_isDemo;
    std::map<QString, QString> m_failures;
    Cache<Palette> m_palettes;
    Cache<AuxiliaryPalettes> m_auxiliaryPalettes;
    Cache<TextureFile> m_textures;
    Cache<PictureFile> m_pictures;
    Cache<StringsFile> m_strings;
    Cache<std::vector<Terrain>> m_terrains;
    Cache<ClassProperties> m_classProperties;
    Cache<CommonProperties> m_commonProperties;
    Cache<std::vector<ColourMap>> m_shadeMaps;
    Cache<std::vector<LightLevel>> m_lightLevels;
    Cache<Translucency> m_translucency;
    Cache<ModelFile> m_models;
    Cache<Bytes> m_plainFiles;
    /// Empty if there is none.
    std::optional<QString> m_programName;
    std::map<int, QStringList> m_stringBlocks;
};

} // namespace stygian::uw
