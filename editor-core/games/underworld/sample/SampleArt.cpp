#include "editor-core/games/underworld/sample/SampleArt.h"

#include "editor-core/games/underworld/formats/ItemProperties.h"
#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/formats/PictureFile.h"
#include "editor-core/games/underworld/formats/StringsFile.h"
#include "editor-core/games/underworld/formats/TerrainFile.h"
#include "editor-core/games/underworld/formats/TextureFile.h"
#include "editor-core/games/underworld/formats/media/LightTables.h"
#include "editor-core/games/underworld/graphics/builtin/BuiltInItems.h"
#include "editor-core/games/underworld/graphics/builtin/StandInFixtures.h"
#include "editor-core/games/underworld/graphics/builtin/StandInTextures.h"
#include "editor-core/games/underworld/sample/assets/ColourFitting.h"

#include <algorithm>

namespace stygian::uw {
namespace {

/// Index 0 is transparent, and the game blends those from 0xF9 on.
constexpr std::size_t sampleColourCount = 0xF8;
constexpr int sampleSpriteSide = 32;
/// The weapons are 4-bit pictures, with an auxiliary palette each.
constexpr int fourBitSpriteCount = 0x20;

using Images = std::vector<QImage>;
using StoredPictures = std::vector<std::optional<StoredPicture>>;

template <typename Painter>
Images paintEach(int count, Painter paint) {
    Images images;
    images.reserve(count);
    for (int index = 0; index < count; ++index) {
        images.push_back(paint(index));
    }
    return images;
}

/// Water or lava, with the sample's own names for them. Other textures keep still.
Terrain liquidOf(Edition edition, TextureRole role, int number) {
    const QString name = englishTextureName(edition, role, static_cast<TextureNumber>(number));
    return name == "water" || name == "waterfall" ? Terrain::Water
           : name == "lava" || name == "lavafall" ? Terrain::Lava
                                                  : Terrain::Plain;
}

struct Texture {
    QImage image;
    Terrain liquid = Terrain::Plain;
};

std::vector<Texture> paintTextures(Edition edition, TextureRole role) {
    std::vector<Texture> textures(standInTextureCount(edition, role));
    for (int number = 0; number < std::ssize(textures); ++number) {
        textures[number] = {standInTexture(edition, role, static_cast<TextureNumber>(number)),
                            liquidOf(edition, role, number)};
    }
    return textures;
}

/// From index 1. The indices that the game rotates get the shades of water and of lava, from dark to light.
std::vector<QRgb> chooseSampleColours(Edition edition, std::map<Terrain, Images> images) {
    std::map<Terrain, std::vector<int>> indices;
    for (const ColourCycle& cycle : colourCycles(edition)) {
        for (int index = cycle.first; index < cycle.first + cycle.count; ++index) {
            indices[cycle.rises ? Terrain::Lava : Terrain::Water].push_back(index);
        }
    }
    for (int index = 1; index <= int{sampleColourCount}; ++index) {
        if (!isCyclingColour(edition, index)) {
            indices[Terrain::Plain].push_back(index);
        }
    }
    std::vector<QRgb> colours(sampleColourCount);
    for (const auto& [liquid, places] : indices) {
        std::vector<QRgb> chosen = chooseColours(images[liquid], places.size());
        if (liquid != Terrain::Plain) {
            std::ranges::stable_sort(chosen, {}, [](QRgb colour) { return qGray(colour); });
        }
        for (std::size_t place = 0; place < places.size(); ++place) {
            colours[places[place] - 1] = chosen.at(std::min(place, chosen.size() - 1));
        }
    }
    return colours;
}

/// Of equal colours a fitter takes the first, so it never takes those that this makes equal to the first.
std::vector<QRgb> withoutCycling(Edition edition, std::vector<QRgb> colours) {
    for (int index = 1; index <= std::ssize(colours); ++index) {
        colours[index - 1] = colours[isCyclingColour(edition, index) ? 0 : index - 1];
    }
    return colours;
}

QImage paintSprite(Edition edition, int id) {
    const BuiltInItem item = builtInItem(edition, static_cast<ItemId>(id));
    return item.name.isEmpty() ? QImage() : drawStandingIcon(item.icon, sampleSpriteSide);
}

/// Critters, traps and animations stay empty, since the game does not draw them from OBJECTS.GR.
Images paintObjects(Edition edition) {
    return paintEach(firstAnimationId, [&](int id) {
        const bool isCritter = id >= firstCritterId && id < firstCritterId + 64;
        return isCritter || id >= 0x180 ? QImage() : paintSprite(edition, id);
    });
}

/// Blood, and then the spray of a fountain, in frames that sway from side to side.
Images paintAnimations(Edition edition) {
    constexpr ItemId spray{0x1C9};
    const int sprayStart = builtInFirstFrame(spray);
    return paintEach(sprayStart + 4, [&](int frame) {
        const QImage sprite = paintSprite(edition, frame < sprayStart ? firstAnimationId : raw(spray));
        return sprite.copy(sprite.rect().translated(frame % 2, 0));
    });
}

/// A null image becomes an empty picture.
StoredPictures fitPictures(const Images& images, ColourFitter& fitter) {
    StoredPictures pictures(images.size());
    for (std::size_t index = 0; index < images.size(); ++index) {
        if (const QImage& image = images[index]; !image.isNull()) {
            pictures[index] = {.width = image.width(), .height = image.height(), .pixels = fitter.fit(image)};
        }
    }
    return pictures;
}

/// Recodes the first pictures in both 4-bit codings, and returns the tables that they need.
AuxiliaryPalettes reduceToFourBits(StoredPictures& pictures, const Images& images, ColourFitter& fitter) {
    AuxiliaryPalettes tables{Bytes(AuxiliaryPalettes::retailFileSize)};
    for (int index = 0; index < fourBitSpriteCount; ++index) {
        std::optional<StoredPicture>& picture = pictures[index];
        if (!picture) {
            continue;
        }
        const std::vector<QRgb> colours = chooseColours({images[index]}, AuxiliaryPalettes::tableSize - 1);
        std::ranges::transform(colours, tables.indices.begin() + index * AuxiliaryPalettes::tableSize + 1,
                               [&](QRgb colour) { return fitter.indexOf(colour); });
        picture->coding = index % 2 == 0 ? PictureCoding::RunLength4Bit : PictureCoding::Plain4Bit;
        picture->auxiliaryPalette = index;
        picture->pixels = ColourFitter(colours).fit(images[index]);
    }
    return tables;
}

Bytes fitTextureFile(const std::vector<Texture>& textures, int side, ColourFitter& steady, ColourFitter& flowing) {
    std::vector<Bytes> fitted;
    fitted.reserve(textures.size());
    for (const auto& [image, liquid] : textures) {
        ColourFitter& fitter = liquid == Terrain::Plain ? steady : flowing;
        fitted.push_back(fitter.fit(image.scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)));
    }
    return writeTextureFile(side, fitted);
}

Bytes samplePalettes(Edition edition, const std::vector<QRgb>& colours) {
    Palette palette{};
    std::ranges::copy(colours, palette.begin() + 1);
    return writePalettes(std::vector(edition == Edition::Uw1 ? 8 : 11, palette));
}

Bytes sampleTerrain(Edition edition) {
    std::vector<Terrain> floors(standInTextureCount(edition, TextureRole::Floor));
    for (std::size_t number = 0; number < floors.size(); ++number) {
        floors[number] = standInTerrain(edition, static_cast<TextureNumber>(number));
    }
    return writeTerrainFile(floors, edition);
}

QStringList sampleTextureNames(Edition edition) {
    QStringList names(firstFloorNameIndex + 1);
    // UW2's last wall and last floor share a string, and are one texture.
    for (const TextureRole role : {TextureRole::Wall, TextureRole::Floor}) {
        for (int number = 0; number < standInTextureCount(edition, role); ++number) {
            names[role == TextureRole::Wall ? number : firstFloorNameIndex - number] =
                englishTextureName(edition, role, static_cast<TextureNumber>(number));
        }
    }
    return names << "the ceiling";
}

Bytes sampleStrings(Edition edition, std::map<int, QStringList> blocks) {
    QStringList items;
    QStringList spells;
    for (int index = 0; index < itemIdCount; ++index) {
        items.append(builtInItem(edition, static_cast<ItemId>(index)).name);
        spells.append(builtInSpellName(edition, index));
    }
    blocks.emplace(string_block::itemNames, items);
    blocks.emplace(string_block::spellNames, spells);
    blocks.emplace(string_block::textureNames, sampleTextureNames(edition));
    return writeStringsFile(blocks);
}

} // namespace

std::vector<FileContent> sampleArtFiles(Edition edition, const std::map<int, QStringList>& extraStringBlocks) {
    const auto walls = paintTextures(edition, TextureRole::Wall);
    const auto floors = edition == Edition::Uw1 ? paintTextures(edition, TextureRole::Floor) : std::vector<Texture>();
    const Images doors =
        paintEach(standInDoorCount, [](int number) { return standInDoor(static_cast<TextureNumber>(number)); });
    const Images objects = paintObjects(edition);
    const Images animations = paintAnimations(edition);
    const Images fixtures = paintEach(standInFixtureCount(edition), standInFixture);
    const Images switches =
        paintEach(16, [&](int index) { return standInSwitch(edition, static_cast<ItemId>(0x170 + index)); });

    std::map<Terrain, Images> everything;
    for (const std::vector<Texture>* textures : {&walls, &floors}) {
        for (const Texture& texture : *textures) {
            everything[texture.liquid].push_back(texture.image);
        }
    }
    for (const Images* images : {&doors, &objects, &animations, &fixtures, &switches}) {
        std::ranges::copy(*images, std::back_inserter(everything[Terrain::Plain]));
    }
    const std::vector<QRgb> colours = chooseSampleColours(edition, std::move(everything));
    ColourFitter fitter(withoutCycling(edition, colours));
    ColourFitter flowing(colours);
    StoredPictures objectPictures = fitPictures(objects, fitter);
    const AuxiliaryPalettes tables = reduceToFourBits(objectPictures, objects, fitter);

    std::vector<FileContent> files{
        {"PALS.DAT", samplePalettes(edition, colours)},
        {"ALLPALS.DAT", tables.indices},
        {"DOORS.GR", writePictureFile(fitPictures(doors, fitter))},
        {"OBJECTS.GR", writePictureFile(objectPictures)},
        {"TMOBJ.GR", writePictureFile(fitPictures(fixtures, fitter))},
        {"TMFLAT.GR", writePictureFile(fitPictures(switches, fitter))},
        {"ANIMO.GR", writePictureFile(fitPictures(animations, fitter))},
        {"TERRAIN.DAT", sampleTerrain(edition)},
        {"STRINGS.PAK", sampleStrings(edition, extraStringBlocks)},
    };
    if (edition == Edition::Uw1) {
        files.push_back({"W64.TR", fitTextureFile(walls, 64, fitter, flowing)});
        files.push_back({"W16.TR", fitTextureFile(walls, 16, fitter, flowing)});
        files.push_back({"F32.TR", fitTextureFile(floors, 32, fitter, flowing)});
        files.push_back({"F16.TR", fitTextureFile(floors, 16, fitter, flowing)});
    } else {
        files.push_back({"T64.TR", fitTextureFile(walls, 64, fitter, flowing)});
    }
    return files;
}

} // namespace stygian::uw
