#include "editor-core/games/ultima7/project/GroundSheets.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <string>

namespace stygian::u7 {
namespace {

QString textOfRow(const ChunkTable& chunks, ChunkId chunk, int row) {
    std::string text;
    for (int column = 0; column < chunkSide; ++column) {
        const ShapeFrame look = chunks.tile(chunk, row * chunkSide + column);
        text.append(std::to_string(raw(look.shape))).append(":").append(std::to_string(look.frame)).append(" ");
    }
    return QString::fromStdString(text).chopped(1);
}

void setRow(ChunkTable& chunks, ChunkId chunk, int row, const QString& text) {
    const QStringList tiles = text.simplified().split(' ');
    if (tiles.size() != chunkSide) {
        throw Refusal(Tr::tr("A row of a chunk has 16 tiles, not %1.").arg(tiles.size()));
    }
    for (int column = 0; column < chunkSide; ++column) {
        bool hasShape = false;
        bool hasFrame = false;
        const ushort shape = tiles[column].section(':', 0, 0).toUShort(&hasShape);
        const ushort frame = tiles[column].section(':', 1).toUShort(&hasFrame);
        if (!hasShape || !hasFrame || frame > UINT8_MAX) {
            throw Refusal(Tr::tr("“%1” is not a tile. Write its shape and frame, such as 12:3.").arg(tiles[column]));
        }
        chunks.setTile(chunk, row * chunkSide + column,
                       {static_cast<ShapeId>(shape), static_cast<std::uint8_t>(frame)});
    }
}

} // namespace

Sheet chunkSheetOf(ChunkTable& chunks) {
    Sheet sheet{.id = "chunks", .title = Tr::tr("Chunks")};
    for (int row = 0; row < chunkSide; ++row) {
        sheet.fields.push_back({{QString("row%1").arg(row), Tr::tr("Row %1").arg(row), FieldKind::Text},
                                [&chunks, row](RowId id) { return textOfRow(chunks, static_cast<ChunkId>(id), row); },
                                [&chunks, row](RowId id, const FieldValue& value) {
                                    setRow(chunks, static_cast<ChunkId>(id), row, value.text());
                                }});
    }
    sheet.rows = [&chunks] { return numberedRows(chunks.count()); };
    sheet.addRow = [&chunks](RowId id) {
        if (raw(id) != chunks.count()) {
            throw Refusal(Tr::tr("The next new chunk is number %1.").arg(chunks.count()));
        }
        chunks.append();
    };
    sheet.removeRow = [&chunks](RowId id) {
        if (raw(id) != chunks.count() - 1) {
            throw Refusal(Tr::tr("Only the last chunk can be removed."));
        }
        chunks.removeLast();
    };
    return sheet;
}

Sheet chunkMapSheetOf(WorldMap& map, LevelId level) {
    return {.id = "chunkMap",
            .title = Tr::tr("Chunk map"),
            .level = level,
            .fields = {{{"chunk", Tr::tr("Chunk"), FieldKind::Number, 0, UINT16_MAX},
                        [&map](RowId id) { return raw(map.chunkAt(ChunkPlace::at(raw(id)))); },
                        [&map](RowId id, const FieldValue& value) {
                            map.setChunk(ChunkPlace::at(raw(id)), static_cast<ChunkId>(value.number()));
                        }}},
            .rows = [] { return numberedRows(chunkPlaceCount); },
            .rowKey = [](RowId id) { return TilePlace::within(ChunkPlace::at(raw(id)), 0).cell().text(); },
            .rowFromKey = [](const QString& key) -> std::optional<RowId> {
                const auto numbers = Cell::fromText(key);
                const bool isCorner = numbers && numbers->x % chunkSide == 0 && numbers->y % chunkSide == 0;
                const ChunkPlace place = isCorner ? TilePlace{numbers->x, numbers->y}.chunk() : ChunkPlace{-1};
                return place.exists() ? std::optional(static_cast<RowId>(place.index())) : std::nullopt;
            }};
}

} // namespace stygian::u7
