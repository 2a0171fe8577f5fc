#pragma once

#include "editor-core/io/Error.h"
#include "editor-core/io/Folder.h"
#include "editor-core/underworld/formats/ItemProperties.h"
#include "editor-core/underworld/formats/Palettes.h"
#include "editor-core/underworld/formats/PictureFile.h"
#include "editor-core/underworld/formats/StringsFile.h"
#include "editor-core/underworld/formats/TextureFile.h"

#include <QImage>

#include <map>
#include <optional>

namespace stygian::uw {

/// The files of a DATA folder, each read on first use. What is missing or damaged comes back null or empty.
class DataFiles {
public:
    /// Whether palette index 0 is transparent.
    enum class Background { Opaque, Transparent };

    DataFiles(Edition edition, std::optional<Folder> folder) : m_edition(edition), m_folder(std::move(folder)) {}

    const std::optional<Folder>& folder() const { return m_folder; }
    /// The first thing found wrong with each file.
    QStringList failures() const;

    /// The file that holds these textures. The demo has names of its own.
    QString textureFileName(TextureRole role);

    int textureCount(TextureRole role);
    QImage texture(TextureRole role, TextureNumber number);
    QImage picture(const QString& fileName, int index, Background background);
    std::optional<QString> text(StringId id);

    const std::vector<Terrain>* floorTerrains();
    const ClassProperties* classProperties();
    const CommonProperties* commonProperties();

private:
    /// By file name. An entry without a value stands for a file that could not be read.
    template <typename Content>
    using Cache = std::map<QString, std::optional<Content>>;

    template <typename Content, typename Parser>
    const Content* load(Cache<Content>& cache, const QString& fileName, Parser parse);
    /// Runs `read`; if that fails, notes the failure and returns an empty value.
    template <typename Reader>
    auto guarded(const QString& fileName, Reader read) -> decltype(read());

    bool isDemo();
    const Palette* palette();
    const TextureFile* textureFile(const QString& fileName);
    const PictureFile* pictureFile(const QString& fileName);
    Bytes paletteIndices(const StoredPicture& picture);

    Edition m_edition;
    std::optional<Folder> m_folder;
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
    std::map<int, QStringList> m_stringBlocks;
};

} // namespace stygian::uw
