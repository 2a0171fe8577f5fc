#include "editor-core/games/underworld/project/SavedPlayer.h"

#include "editor-core/games/underworld/model/PlayerMoves.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Files.h"

namespace stygian::uw {
namespace {

/// How many there are of each item.
using Load = std::map<ItemId, int>;

Load loadOf(const std::vector<ObjectRecord>& objects) {
    Load load;
    for (const ObjectRecord& object : objects) {
        const bool isStack = object.has(objectBits::isQuantity) && raw(object.link()) < objectBits::firstProperty;
        load[object.item()] += isStack ? raw(object.link()) : 1;
    }
    return load;
}

int weigh(const Load& load, ByteView commonProperties) {
    constexpr std::size_t headerSize = 2;
    constexpr std::size_t recordSize = 11;
    constexpr BitField mass{1, 4, 12};
    qint64 sum = 0;
    for (const auto& [item, count] : load) {
        sum += qint64{count} * readBits(commonProperties, mass.at(headerSize + recordSize * raw(item)));
    }
    return static_cast<int>(std::min<qint64>(sum, SavedPlayer::weightBits.maximum()));
}

/// Never empty.
Bytes bytesOfLoad(const Load& load) {
    ByteWriter writer;
    writer.u16(load.size());
    for (const auto& [item, count] : load) {
        writer.u16(raw(item));
        writer.u32(count);
    }
    return writer.finish();
}

Bytes partOf(ByteView file, std::size_t offset, std::size_t size) {
    return toBytes(ByteReader(file, offset).take(size));
}

} // namespace

SavedPlayer::SavedPlayer(UwProject& project, SideFile& file)
    : m_project(project), m_file(file), m_opened(applyPlayerCipher(project.edition(), file.buffer().bytes())),
      m_record(file.addPart("record",
                            partOf(m_opened, 0, playerBits::playerObject(project.edition()) + layout::mobileSize))),
      m_weight(file.addPart("weight", partOf(m_opened, weightBits.offset, weightBits.byteCount()))),
      m_weighedLoad(file.addPart("weighedLoad", {})), m_mendsLinks(file.addPart("mendsLinks", Bytes(1))) {
    try {
        StoredInventory belongings = readInventory(project.edition(), m_opened);
        m_hadBrokenLinks = belongings.brokenLinks > 0;
        m_inventory = std::make_unique<UwLevel>(
            project, inventoryId,
            LevelBlocks{std::move(belongings.level), Bytes(layout::mappingSize(project.edition()))});
        file.adoptPart("inventory", *m_inventory->buffers().at("map"));
    } catch (const FormatError& error) {
        m_inventoryFailure = FileError(file.path(), error.message()).message();
    }
    file.setComposer([this] { return compose(); });
}

SavedPlayer::~SavedPlayer() = default;

PlayerPlace SavedPlayer::place(Moment moment) const {
    const ByteView record = moment == Moment::Now ? m_record.bytes() : m_record.openedBytes();
    const auto get = [record](BitField field) { return static_cast<float>(readBits(record, field)); };
    const QVector3D position(get(playerBits::x), get(playerBits::y), get(playerBits::z));
    return {static_cast<LevelId>(readBits(record, playerBits::level)),
            {position / 256, get(playerBits::heading) * 360 / 0x10000},
            true};
}

void SavedPlayer::moveTo(LevelId level, const Pose& pose) {
    Bytes record = toBytes(m_record.bytes());
    movePlayer(m_project.edition(), record, level, pose);
    m_record.write(0, record);
}

void SavedPlayer::setPose(const Pose& pose) {
    Bytes record = toBytes(m_record.bytes());
    setPlayerPlace(m_project.edition(), record, place().level, pose);
    m_record.write(0, record);
}

std::vector<ObjectRecord> SavedPlayer::carriedObjects(Moment moment) const {
    std::vector<ObjectRecord> carried;
    const auto collect = [&](ByteView level, const ObjectIndex& index) {
        std::ranges::transform(index.held(), std::back_inserter(carried),
                               [level](Slot slot) { return readRecord(level, slot); });
    };
    if (m_inventory && moment == Moment::Now) {
        collect(m_inventory->bytes(), m_inventory->objects().index());
    } else if (m_inventory) {
        collect(m_inventory->openedBytes(), ObjectIndex(m_inventory->openedBytes()));
    }
    return carried;
}

bool SavedPlayer::isRepacked() const {
    return m_inventory && (m_inventory->differsFromOpened() || m_mendsLinks.get({0}) != 0);
}

bool SavedPlayer::hasBrokenLinks() const {
    return m_hadBrokenLinks && !isRepacked();
}

bool SavedPlayer::hasLoadChanged() const {
    return isRepacked() && loadOf(carriedObjects()) != loadOf(carriedObjects(Moment::AtOpening));
}

std::optional<int> SavedPlayer::weightOfChangedLoad() const {
    try {
        const auto path = hasLoadChanged() ? m_project.dataFilePath("COMOBJ.DAT") : std::nullopt;
        return path ? std::optional(weigh(loadOf(carriedObjects()), m_project.sideFile(*path).content()))
                    : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

int SavedPlayer::weight() const {
    return weightOfChangedLoad().value_or(m_weight.get(weightWord));
}

bool SavedPlayer::isWeightStale() const {
    if (!hasLoadChanged() || weightOfChangedLoad()) {
        return false;
    }
    return m_weighedLoad.size() > 0 ? !std::ranges::equal(m_weighedLoad.bytes(), bytesOfLoad(loadOf(carriedObjects())))
                                    : !m_weight.differsFromOpened();
}

void SavedPlayer::enterWeight(int weight) {
    storeWeight(weight);
    m_weighedLoad.assign(bytesOfLoad(loadOf(carriedObjects())));
}

Bytes SavedPlayer::compose() const {
    const Edition edition = m_project.edition();
    Bytes file = m_opened;
    std::ranges::copy(ByteReader(m_record.bytes()).take(m_record.openedBytes().size()), file.begin());
    for (const BitField kept : {playerBits::objectCount(edition), firstCarried(edition)}) {
        writeBits(file, kept, readBits(m_opened, kept));
    }
    writeBits(file, weightBits, weight());
    return applyPlayerCipher(edition, isRepacked() ? withInventory(file, m_inventory->objects()) : file);
}

} // namespace stygian::uw
