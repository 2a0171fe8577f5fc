#include "editor-core/games/ultima7/formats/FixedFile.h"

#include "editor-core/games/ultima7/formats/Flex.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

constexpr BitField fixedShape{0, 0, 10};
constexpr BitField fixedFrame{0, 10, 6};
constexpr int highestOriginalLift = 15;

void appendRecord(std::vector<WorldObject>& objects, const Flex& flex, ChunkPlace chunk) {
    const bool isExtended = flex.version() == FileVersion::Extended;
    for (ByteReader reader(flex.record(chunk.indexInSuperchunk())); reader.remaining() >= (isExtended ? 5U : 4U);) {
        const int tile = reader.u8();
        const int lift = reader.u8();
        const int word = reader.u16();
        objects.push_back({TilePlace::within(chunk, (tile & 0xF) * chunkSide + (tile >> 4)),
                           static_cast<std::uint8_t>(isExtended ? lift : lift & highestOriginalLift),
                           {static_cast<ShapeId>(isExtended ? word : fixedShape.extract(word)),
                            isExtended ? reader.u8() : static_cast<std::uint8_t>(fixedFrame.extract(word))}});
    }
}

Bytes recordOf(const std::vector<WorldObject>& objects, FileVersion version) {
    ByteWriter writer;
    for (const WorldObject& object : objects) {
        writer.u8(object.place.x % chunkSide << 4 | object.place.y % chunkSide);
        writer.u8(object.lift);
        if (version == FileVersion::Extended) {
            writer.u16(raw(object.look.shape));
            writer.u8(object.look.frame);
        } else {
            writer.u16(fixedFrame.insert(raw(object.look.shape), object.look.frame));
        }
    }
    return writer.finish();
}

} // namespace

bool fitsOriginalFixed(const WorldObject& object) {
    return object.lift <= highestOriginalLift && raw(object.look.shape) <= fixedShape.maximum() &&
           object.look.frame <= fixedFrame.maximum();
}

std::vector<WorldObject> readFixed(ByteView file, Superchunk superchunk) {
    const Flex flex(file);
    std::vector<WorldObject> objects;
    for (int index = 0; index < tilesPerChunk; ++index) {
        appendRecord(objects, flex, ChunkPlace::within(superchunk, index));
    }
    return objects;
}

Bytes writeFixed(ByteView former, const std::vector<WorldObject>& objects) {
    const Flex flex(former);
    const FileVersion version =
        std::ranges::all_of(objects, fitsOriginalFixed) ? flex.version() : FileVersion::Extended;
    std::array<std::vector<WorldObject>, tilesPerChunk> byChunk;
    for (const WorldObject& object : objects) {
        byChunk.at(object.place.chunk().indexInSuperchunk()).push_back(object);
    }
    std::map<int, Bytes> records;
    for (int index = 0; index < tilesPerChunk; ++index) {
        std::vector<WorldObject> stored;
        appendRecord(stored, flex, ChunkPlace::within({}, index));
        if (Bytes record = recordOf(byChunk.at(index), version);
            version != flex.version() || record != recordOf(stored, version)) {
            records[index] = std::move(record);
        }
    }
    return records.empty() ? toBytes(former) : flex.with(records, version);
}

Bytes blankFixed(FileVersion version) {
    return Flex::blank("Stygian", tilesPerChunk, version);
}

} // namespace stygian::u7
