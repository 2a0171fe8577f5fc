#include "editor-core/games/ultima7/sample/art/SampleArt.h"

#include "editor-core/games/ultima7/formats/ShapeTables.h"
#include "editor-core/games/ultima7/graphics/ArtFiles.h"
#include "editor-core/games/ultima7/graphics/BuiltInColours.h"
#include "editor-core/games/ultima7/sample/art/SampleDrawings.h"

#include <string_view>

namespace stygian::u7 {
namespace {

struct SampleShape {
    ShapeId id{};
    /// As the game stores it.
    std::string_view name;
    Bytes record;
    std::array<int, 3> size{1, 1, 0};
    ShapeClass shapeClass{};
    std::vector<ShapeColumn> flags;
    /// In tenths of a stone. The game lets nobody carry what has none.
    int weight = 0;
};

std::vector<SampleShape> describeSampleShapes() {
    namespace id = sampleShapes;
    namespace draw = sampleDrawings;
    using Class = ShapeClass;
    using shapeColumns::solid;
    const auto of = [](const auto&... frames) { return writeRunLengthShape({frames...}); };
    const auto ground = [](draw::Ground paint) { return writeFlatShape(draw::tilesOf(paint)); };
    return {
        {id::darkness, "darkness", ground(draw::darkness)},
        {id::grass, "grass", ground(draw::grass)},
        {id::dirt, "dirt", ground(draw::dirt)},
        {id::water, "water", ground(draw::water), {1, 1, 0}, Class::Unusable, {shapeColumns::water}},
        {id::sand, "sand", ground(draw::sand)},
        {id::planks, "planks", ground(draw::planks)},
        {id::flagstones, "flagstones", ground(draw::flagstones)},
        {id::wallEastWest, "wall", of(draw::wall(false), draw::wall(true)), {4, 1, 5}, Class::Building, {solid}},
        {id::wallPost, "post", of(draw::post()), {1, 1, 5}, Class::Building, {solid}},
        {id::door, "door", of(draw::door()), {4, 1, 5}, Class::Quality, {solid, shapeColumns::door}},
        {id::roof, "roof", of(draw::roof()), {4, 4, 1}, Class::Building, {solid, shapeColumns::occludes}},
        {id::tree, "tree", of(draw::tree(false), draw::tree(true)), {1, 1, 7}, Class::Unusable, {solid}},
        {id::bush, "bush", of(draw::bush()), {1, 1, 2}, Class::Unusable, {solid}},
        {id::table, "table", of(draw::table()), {3, 2, 2}, Class::HitPoints, {solid}},
        {id::chest, "chest", of(draw::chest()), {2, 1, 1}, Class::Container, {solid}, 100},
        {id::coin, "/coin//s", of(draw::coin()), {1, 1, 0}, Class::Quantity, {}, 1},
        {id::apple, "an/apple//s", of(draw::apple()), {1, 1, 0}, Class::Quality, {}, 2},
        {id::fence, "fence", of(draw::fence()), {4, 1, 2}, Class::Unusable, {solid}},
        {id::rock, "rock", of(draw::rock()), {1, 1, 1}, Class::Unusable, {solid}},
        {id::rug, "rug", of(draw::rug()), {3, 3, 0}, Class::Unusable},
        {id::crystal,
         "crystal",
         of(draw::crystal()),
         {1, 1, 3},
         Class::Unusable,
         {solid, shapeColumns::translucent, shapeColumns::lightSource}},
        {id::bed, "bed", of(draw::bed()), {2, 4, 1}, Class::Unusable, {solid}},
        {id::well, "well", of(draw::well()), {3, 3, 2}, Class::Unusable, {solid}},
        {id::egg, "egg", of(draw::egg()), {1, 1, 0}, Class::Egg},
        {id::avatar, "Avatar", of(draw::avatar()), {1, 1, 4}, Class::Human, {solid}},
    };
}

Bytes sampleArchive(int count, const std::map<int, Bytes>& records) {
    const Bytes blank = Flex::blank("Stygian's sample game", count, FileVersion::Original);
    return Flex(blank).with(records, FileVersion::Original);
}

/// Day, dusk, night and the others that the game changes between.
Bytes samplePalettes() {
    constexpr std::array<QRgb, 13> lights{0xFFFFFF, 0xD8A898, 0x485080, 0xA0A0C0, 0xC0C0C8, 0xD0D8D8, 0xE0E0FF,
                                          0xA08060, 0xFF6060, 0xFFFFFF, 0xFFFFFF, 0xC0A888, 0xE8D8B8};
    std::map<int, Bytes> records;
    for (int index = 0; index < std::ssize(lights); ++index) {
        const QRgb light = lights[index];
        Colours palette = builtInPalette();
        for (QRgb& colour : palette) {
            colour = qRgb(qRed(colour) * qRed(light) / 255, qGreen(colour) * qGreen(light) / 255,
                          qBlue(colour) * qBlue(light) / 255);
        }
        records[index] = writePalette(palette);
    }
    return sampleArchive(0, records);
}

Bytes sampleColourMaps() {
    std::map<int, Bytes> records;
    for (int index = 0; index < builtInTints().size(); ++index) {
        records[index] = toBytes(colourMapOf(builtInTints()[index], builtInPalette()));
    }
    return sampleArchive(0, records);
}

std::vector<FileContent> makeSampleArt() {
    std::map<int, Bytes> records;
    std::map<int, Bytes> names;
    Bytes flags(retailFlagsSize);
    Bytes weights(2 * retailShapeCount);
    Bytes occlusion(retailShapeCount / 8);
    for (const SampleShape& shape : describeSampleShapes()) {
        records[raw(shape.id)] = shape.record;
        names[raw(shape.id)].assign(shape.name.begin(), shape.name.end());
        names[raw(shape.id)].push_back(0);
        shapeColumns::width.write(flags, shape.id, shape.size[0]);
        shapeColumns::depth.write(flags, shape.id, shape.size[1]);
        shapeColumns::height.write(flags, shape.id, shape.size[2]);
        shapeColumns::shapeClass.write(flags, shape.id, raw(shape.shapeClass));
        shapeColumns::weight.write(weights, shape.id, shape.weight);
        shapeColumns::volume.write(weights, shape.id, shape.weight);
        for (const ShapeColumn& flag : shape.flags) {
            flag.write(flag.file == ShapeColumn::File::Occlusion ? occlusion : flags, shape.id, 1);
        }
    }
    return {{artFile::shapes, sampleArchive(retailShapeCount, records)},
            {artFile::palettes, samplePalettes()},
            {artFile::colourMaps, sampleColourMaps()},
            {artFile::text, sampleArchive(retailShapeCount, names)},
            {artFile::flags, flags},
            {artFile::weights, weights},
            {artFile::occlusion, occlusion}};
}

} // namespace

std::vector<FileContent> sampleArt() {
    static const std::vector<FileContent> files = makeSampleArt();
    return files;
}

} // namespace stygian::u7
