#include "editor-core/games/ultima7/formats/FixedFile.h"
#include "editor-core/games/ultima7/formats/Flex.h"
#include "editor-core/games/ultima7/formats/GroundFiles.h"
#include "editor-core/games/ultima7/sample/SampleGame.h"
#include "editor-core/games/ultima7/sample/art/SampleArt.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/TextFile.h"

namespace stygian::u7 {
namespace {

void writePlaceAndLook(ByteWriter& writer, const WorldObject& object) {
    writer.u8(object.place.x % tilesPerChunk);
    writer.u8(object.place.y % tilesPerChunk);
    writer.u16(raw(object.look.shape) | object.look.frame << 10);
}

void writeMovable(ByteWriter& writer, const Movable& movable, bool hasContents) {
    const int lift = movable.object.lift << 4;
    writer.u8(movable.egg || hasContents ? 12 : 6);
    writePlaceAndLook(writer, movable.object);
    if (const auto& egg = movable.egg) {
        writer.u16(egg->flags);
        writer.u8(egg->probability);
        writer.u16(egg->data[0]);
        writer.u8(lift);
        writer.u16(egg->data[1]);
    } else if (hasContents) {
        writer.bytes(std::array<std::uint8_t, 8>{1, 0, 0, movable.quality, 0, static_cast<std::uint8_t>(lift), 0, 0});
    } else {
        writer.u8(lift);
        writer.u8(movable.quality);
    }
}

Bytes initGameOf(const WorldDraft& draft) {
    constexpr std::size_t nameSize = 13;
    constexpr std::size_t personSize = 128;
    std::map<QString, ByteWriter> files;
    for (std::size_t index = 0; index < draft.movables.size(); ++index) {
        const Movable& movable = draft.movables[index];
        const bool isNextHeld = index + 1 < draft.movables.size() && draft.movables[index + 1].holder.has_value();
        ByteWriter& writer = files[fileNameOf("u7ireg", movable.object.place.chunk().superchunk())];
        writeMovable(writer, movable, isNextHeld && !movable.holder);
        if (movable.holder && !isNextHeld) {
            writer.u8(1);
        }
    }
    ByteWriter& people = files["npc.dat"];
    people.u32(1);
    writePlaceAndLook(people, {draft.start, 0, {sampleShapes::avatar}});
    people.u16(0);
    people.u8(raw(draft.start.chunk().superchunk()));
    people.zeros(personSize);
    files["identity"].bytes(utf8Of("stygian\n"));

    std::map<int, Bytes> records;
    for (auto& [name, writer] : files) {
        Bytes& record = records[static_cast<int>(records.size())] = utf8Of(name);
        record.resize(nameSize);
        std::ranges::copy(writer.finish(), std::back_inserter(record));
    }
    return Flex(Flex::blank("Stygian", 0, FileVersion::Original)).with(records, FileVersion::Original);
}

} // namespace

void writeGame(const WorldDraft& draft, const Folder& folder) {
    std::vector<FileContent> files = sampleArt();
    files.push_back({"u7chunks", writeChunks({draft.version, draft.tiles})});
    files.push_back({"u7map", writeChunkMap(draft.places)});
    files.push_back({"initgame.dat", initGameOf(draft)});
    std::map<Superchunk, std::vector<WorldObject>> fixed;
    for (const WorldObject& object : draft.fixed) {
        fixed[object.place.chunk().superchunk()].push_back(object);
    }
    for (const auto& [superchunk, objects] : fixed) {
        files.push_back({fileNameOf("u7ifix", superchunk), writeFixed(blankFixed(draft.version), objects)});
    }
    for (const FileContent& file : files) {
        writeFileAtomically(folder.pathOf("static/" + file.path), file.bytes);
    }
}

} // namespace stygian::u7
