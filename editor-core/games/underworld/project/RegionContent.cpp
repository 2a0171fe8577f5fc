#include "editor-core/games/underworld/project/RegionContent.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QJsonArray>

#include <set>

namespace stygian::uw {
namespace {

constexpr BitField tileWord{0, 0, 16};
constexpr std::pair<TextureRole, const char*> roleKeys[]{
    {TextureRole::Wall, "walls"}, {TextureRole::Floor, "floors"}, {TextureRole::Door, "doors"}};
constexpr std::pair<Resource, const char*> sharedKeys[]{{Resource::Variable, "sharedVariables"},
                                                        {Resource::Key, "sharedKeys"}};

QString hexOf(ByteView bytes) {
    return QString::fromLatin1(QByteArray(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)).toHex());
}

void readHex(const QJsonValue& value, std::span<std::uint8_t> bytes, const QString& what) {
    const QByteArray decoded = QByteArray::fromHex(value.toString().toLatin1());
    if (decoded.size() != std::ssize(bytes)) {
        throw FormatError(
            Tr::tr("“%1” must be %n byte(s) in hexadecimal", nullptr, static_cast<int>(bytes.size())).arg(what));
    }
    std::copy(decoded.begin(), decoded.end(), bytes.begin());
}

ObjectClip objectsFromJson(const QJsonArray& array, const CellSet& cells) {
    ObjectClip objects;
    std::set<Slot> known{Slot::None};
    for (const auto& entry : array) {
        const QJsonObject json = entry.toObject();
        const auto slotAt = [&](const char* key, int lowest) {
            return static_cast<Slot>(jsonNumber(json[key], lowest, layout::slotCount - 1, key));
        };
        const Cell cell{jsonNumber(json["x"], 0, layout::mapSide - 1, "x"),
                        jsonNumber(json["y"], 0, layout::mapSide - 1, "y")};
        CopiedObject object{slotAt("slot", layout::firstMobileSlot), {cell, slotAt("inside", 0)}};
        readHex(json["bytes"], object.record.bytes, "bytes");
        object.referencedItem =
            static_cast<ItemId>(jsonNumber(json["pointsAtItem"], 0, objectBits::item.maximum(), "pointsAtItem"));
        if (!known.contains(object.holder.owner) || !known.insert(object.slot).second || !cells.contains(cell)) {
            throw FormatError(Tr::tr("object %1 is listed twice, or is not within the tiles").arg(raw(object.slot)));
        }
        objects.push_back(object);
    }
    return objects;
}

} // namespace

TileRecord TileRecord::of(const TileMap& tiles, Cell cell) {
    TileRecord tile;
    tile.set(tileWord, tiles.get(cell, tileWord));
    tile.set(tileBits::wall, tiles.get(cell, tileBits::wall));
    return tile;
}

void TileRecord::writeTo(TileMap& tiles, Cell cell, Orientation orientation) const {
    TileRecord turned = *this;
    turned.set(tileBits::type, raw(orientation.apply(static_cast<CellShape>(get(tileBits::type)))));
    tiles.set(cell, tileWord, turned.get(tileWord));
    tiles.set(cell, tileBits::wall, get(tileBits::wall));
}

RegionContent RegionContent::of(const UwLevel& level, const CellSet& cells) {
    RegionContent content{level.instanceId(), level.id()};
    std::vector<Slot> onTiles;
    for (const Cell cell : cells) {
        content.tiles.push_back(TileRecord::of(level.tiles(), cell));
        std::ranges::copy(level.objects().onTile(cell), std::back_inserter(onTiles));
    }
    content.objects = copyObjects(level.objects(), onTiles);
    content.sharedNumbers = numbersSharedWithOthers(level, content.objects);
    for (const auto& [role, key] : roleKeys) {
        for (int entry = 0; entry < level.mapping().entryCount(role); ++entry) {
            content.textures[role].push_back(level.mapping().texture(role, entry));
        }
    }
    return content;
}

QJsonObject RegionContent::toJson() const {
    QJsonArray tileList;
    for (const TileRecord& tile : tiles) {
        tileList.append(hexOf(tile.bytes));
    }
    QJsonArray objectList;
    for (const CopiedObject& object : objects) {
        objectList.append(QJsonObject{{"slot", raw(object.slot)},
                                      {"inside", raw(object.holder.owner)},
                                      {"x", object.holder.cell.x},
                                      {"y", object.holder.cell.y},
                                      {"bytes", hexOf(object.record.bytes)},
                                      {"pointsAtItem", raw(object.referencedItem)}});
    }
    QJsonObject json{{"origin", origin}, {"tiles", tileList}, {"objects", objectList}};
    if (level) {
        json["level"] = raw(*level);
    }
    for (const auto& [resource, key] : sharedKeys) {
        QJsonArray numbers;
        for (const GameNumber shared : sharedNumbers) {
            if (shared.resource == resource) {
                numbers.append(shared.number);
            }
        }
        json[key] = numbers;
    }
    for (const auto& [role, key] : roleKeys) {
        QJsonArray numbers;
        for (const TextureNumber number : textures.at(role)) {
            numbers.append(raw(number));
        }
        json[key] = numbers;
    }
    return json;
}

RegionContent RegionContent::fromClip(const Clip& clip) {
    RegionContent content{clip.content["origin"].toString()};
    if (clip.content.contains("level")) {
        content.level =
            static_cast<LevelId>(jsonNumber(clip.content["level"], 1, layout::levelCount(Edition::Uw2), "level"));
    }
    for (const auto& [resource, key] : sharedKeys) {
        for (const auto& number : clip.content[key].toArray()) {
            content.sharedNumbers.insert({resource, jsonNumber(number, 0, 0xFFFF, key)});
        }
    }
    for (const auto& tile : clip.content["tiles"].toArray()) {
        readHex(tile, content.tiles.emplace_back().bytes, "tiles");
        jsonNumber(content.tiles.back().get(tileBits::type), 0, raw(CellShape::RisesWest), "type");
    }
    if (std::ssize(content.tiles) != clip.cells.count()) {
        throw FormatError(Tr::tr("it has not as many tiles as places for them"));
    }
    content.objects = objectsFromJson(clip.content["objects"].toArray(), clip.cells);
    for (const auto& [role, key] : roleKeys) {
        for (const auto& number : clip.content[key].toArray()) {
            content.textures[role].push_back(
                static_cast<TextureNumber>(jsonNumber(number, 0, role == TextureRole::Door ? 0xFF : 0xFFFF, key)));
        }
        if (content.textures[role].empty()) {
            throw FormatError(Tr::tr("its list “%1” is empty").arg(key));
        }
    }
    return content;
}

} // namespace stygian::uw
