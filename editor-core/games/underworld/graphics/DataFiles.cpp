#include "editor-core/games/underworld/graphics/DataFiles.h"

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/formats/TerrainFile.h"
#include "editor-core/games/underworld/graphics/ArtOwner.h"
#include "editor-core/games/underworld/graphics/IndexedImages.h"
#include "editor-core/io/Files.h"

#include <algorithm>

namespace stygian::uw {

DataFiles::DataFiles(Edition edition, std::optional<Folder> folder, Project* project)
    : m_edition(edition), m_folder(std::move(folder)), m_project(project),
      m_owner(project != nullptr ? project->ability<ArtOwner>() : nullptr) {}

Project* DataFiles::project() const {
    return static_cast<Project*>(m_project.data());
}

const SideFile* DataFiles::editedFile(const QString& fileName) const {
    const std::vector<SideFile*> edited = m_project ? project()->editedSideFiles() : std::vector<SideFile*>();
    const auto found = std::ranges::find(edited, fileName, &SideFile::name);
    return found == edited.end() ? nullptr : *found;
}

std::optional<QString> DataFiles::pathOf(const QString& fileName, Search search) const {
    if (m_project && search == Search::AlsoBesideLevels) {
        return m_owner->dataFilePath(fileName);
    }
    if (!m_folder) {
        return std::nullopt;
    }
    const Folder folder = search == Search::WithProgram    ? m_folder->parent()
                          : search == Search::WithCritters ? m_folder->parent().folder("CRIT")
                                                           : *m_folder;
    return folder.hasFile(fileName) ? std::optional(folder.pathOf(fileName)) : std::nullopt;
}

template <typename Reader>
auto DataFiles::guarded(const QString& fileName, Reader read) -> decltype(read()) {
    try {
        return read();
    } catch (const FormatError& error) {
        m_failures.emplace(fileName,
                           FileError(m_paths.try_emplace(fileName, fileName).first->second, error.message()).message());
    } catch (const FileError& error) {
        m_failures.emplace(fileName, error.message());
    }
    return {};
}

template <typename Content, typename Parser>
const Content* DataFiles::load(Cache<Content>& cache, const QString& fileName, Parser parse, Search search) {
    const auto [entry, isNew] = cache.try_emplace(fileName);
    Loaded<Content>& loaded = entry->second;
    const SideFile* edited = editedFile(fileName);
    const std::uint64_t revision = edited != nullptr ? edited->revision() : 0;
    if (std::exchange(loaded.revision, revision) != revision || isNew) {
        use(fileName);
        m_failures.erase(fileName);
        loaded.content = guarded(fileName, [&]() -> std::optional<Content> {
            const std::optional<QString> path = edited != nullptr ? edited->path() : pathOf(fileName, search);
            if (!path) {
                return std::nullopt;
            }
            m_paths[fileName] = *path;
            return parse(edited != nullptr ? edited->content() : readFile(*path));
        });
    }
    return loaded.content ? &*loaded.content : nullptr;
}

QStringList DataFiles::failures() const {
    QStringList messages;
    for (const auto& [fileName, message] : m_failures) {
        messages.append(message);
    }
    if (m_project && m_hasReadText && !m_owner->textFailure().isEmpty()) {
        messages.append(m_owner->textFailure());
    }
    return messages;
}

bool DataFiles::isDemo() {
    if (!m_isDemo) {
        m_isDemo =
            m_edition == Edition::Uw1 && m_folder && !m_folder->hasFile("W64.TR") && m_folder->hasFile("DW64.TR");
    }
    return *m_isDemo;
}

QString DataFiles::textureFileName(TextureRole role) {
    if (role == TextureRole::Door) {
        return "DOORS.GR";
    }
    if (m_edition == Edition::Uw2) {
        return "T64.TR";
    }
    const QString name = role == TextureRole::Wall ? "W64.TR" : "F32.TR";
    return isDemo() ? 'D' + name : name;
}

int DataFiles::textureCount(TextureRole role) {
    if (role == TextureRole::Door) {
        const PictureFile* file = pictureFile(textureFileName(role));
        return file != nullptr ? file->count() : 0;
    }
    const TextureFile* file = textureFile(textureFileName(role));
    return file != nullptr ? file->count() : 0;
}

QImage DataFiles::texture(TextureRole role, TextureNumber number) {
    const QString fileName = textureFileName(role);
    if (role == TextureRole::Door) {
        return picture(fileName, raw(number), Background::Opaque);
    }
    const TextureFile* file = textureFile(fileName);
    if (file == nullptr || raw(number) >= file->count() || palette() == nullptr) {
        return {};
    }
    return guarded(fileName, [&] {
        // The game fills an empty one with colour 0.
        Bytes pixels = toBytes(file->texture(raw(number)));
        pixels.resize(file->side() * file->side());
        return indexedImage(pixels, {file->side(), file->side()}, *palette());
    });
}

QImage DataFiles::picture(const QString& fileName, int index, Background background) {
    const PictureFile* file = pictureFile(fileName);
    if (file == nullptr || palette() == nullptr) {
        return {};
    }
    return guarded(fileName, [&] {
        const std::optional<StoredPicture> stored = file->picture(index);
        return stored ? coloured(paletteIndices(*stored), {stored->width, stored->height}, background) : QImage();
    });
}

QImage DataFiles::coloured(ByteView indices, QSize size, Background background) {
    const int highest = indices.empty() ? 0 : std::ranges::max(indices);
    if (highest == 0 || palette() == nullptr) {
        return {};
    }
    Palette colours = *palette();
    if (background != Background::Opaque) {
        colours[0] = qRgba(0, 0, 0, 0);
    }
    if (background == Background::Translucent && highest >= firstTranslucentIndex(m_edition)) {
        const Translucency* translucency =
            load(m_translucency, "XFER.DAT", [this](ByteView bytes) { return readTranslucency(m_edition, bytes); });
        for (int index = firstTranslucentIndex(m_edition); translucency != nullptr && index <= highest; ++index) {
            if (const ColourMap* map = translucency->mapOf(index)) {
                colours[index] = tintOf(*map, *palette());
            }
        }
    }
    return indexedImage(indices, size, colours);
}

QStringList DataFiles::stringBlock(int number) {
    if (m_project) {
        m_hasReadText = true;
        return m_owner->stringBlock(number);
    }
    const QString fileName = stringsFileName;
    const StringsFile* file = load(m_strings, fileName, [](Bytes bytes) { return StringsFile(std::move(bytes)); });
    const auto [block, isNew] = m_stringBlocks.try_emplace(number);
    if (isNew && file != nullptr) {
        block->second = guarded(fileName, [&] { return file->block(number); });
    }
    return block->second;
}

const std::vector<Terrain>* DataFiles::floorTerrains() {
    return load(
        m_terrains, isDemo() ? "DTERRAIN.DAT" : "TERRAIN.DAT",
        [this](ByteView bytes) { return readFloorTerrains(bytes, m_edition); }, Search::AlsoBesideLevels);
}

const ClassProperties* DataFiles::classProperties() {
    return load(m_classProperties, "OBJECTS.DAT", readClassProperties, Search::AlsoBesideLevels);
}

const CommonProperties* DataFiles::commonProperties() {
    return load(m_commonProperties, "COMOBJ.DAT", readCommonProperties, Search::AlsoBesideLevels);
}

const Palette* DataFiles::palette() {
    return load(m_palettes, "PALS.DAT", [](ByteView bytes) { return readPalettes(bytes).front(); });
}

const std::vector<ColourMap>* DataFiles::shadeMaps(const QString& fileName) {
    return load(m_shadeMaps, fileName, readShadeMaps);
}

const std::vector<LightLevel>* DataFiles::lightLevels() {
    return load(m_lightLevels, "SHADES.DAT", readLightLevels);
}

const Bytes* DataFiles::ambientLights() {
    return load(
        m_plainFiles, "DL.DAT", [](Bytes bytes) { return bytes; }, Search::AlsoBesideLevels);
}

const ModelFile* DataFiles::models() {
    if (!m_folder) {
        return nullptr;
    }
    if (!m_programName) {
        m_programName = Install{m_edition, m_folder->parent(), m_folder->parent()}.program().value_or(QString());
    }
    const auto parse = [this](Bytes bytes) { return ModelFile(m_edition, std::move(bytes)); };
    return m_programName->isEmpty() ? load(m_models, standInModelFile.toString(), parse)
                                    : load(m_models, *m_programName, parse, Search::WithProgram);
}

void DataFiles::readCritters(const std::function<void(const CritterFiles&)>& read) {
    QString lastName;
    const CritterFiles files(m_edition, [&](const QString& name) {
        lastName = name;
        const Bytes* content = load(
            m_plainFiles, name, [](Bytes bytes) { return bytes; }, Search::WithCritters);
        return content != nullptr ? std::optional(ByteView(*content)) : std::nullopt;
    });
    // The name is taken by reference, so the failure goes to the file that was being read.
    guarded(lastName, [&] {
        read(files);
        return true;
    });
}

const TextureFile* DataFiles::textureFile(const QString& fileName) {
    return load(m_textures, fileName, [](Bytes bytes) { return TextureFile(std::move(bytes)); });
}

const PictureFile* DataFiles::pictureFile(const QString& fileName) {
    return load(m_pictures, fileName, [](Bytes bytes) { return PictureFile(std::move(bytes)); });
}

Bytes DataFiles::paletteIndices(const StoredPicture& picture) {
    if (picture.coding == PictureCoding::Plain8Bit) {
        return picture.pixels;
    }
    const AuxiliaryPalettes* tables =
        load(m_auxiliaryPalettes, "ALLPALS.DAT", [](Bytes bytes) { return AuxiliaryPalettes{std::move(bytes)}; });
    return tables != nullptr ? tables->lookUp(picture.auxiliaryPalette, picture.pixels) : Bytes();
}

} // namespace stygian::uw
