#include "editor-core/underworld/savegame/SavedPlayer.h"

#include "editor-core/io/Error.h"
#include "editor-core/underworld/formats/PlayerFile.h"
#include "editor-core/underworld/level/UwProject.h"

namespace stygian::uw {

SavedPlayer::SavedPlayer(UwProject& project, SideFile& file)
    : m_project(project), m_file(file),
      m_record(file.addPart("record", applyPlayerCipher(project.edition(), file.buffer().bytes()))) {
    try {
        Belongings belongings = readBelongings(project.edition(), m_record.bytes());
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

PlayerPlace SavedPlayer::place() const {
    const auto get = [this](BitField field) { return static_cast<float>(m_record.get(field)); };
    const QVector3D position(get(playerBits::x), get(playerBits::y), get(playerBits::z));
    return {static_cast<LevelId>(m_record.get(playerBits::level)),
            {position / 256, get(playerBits::heading) * 360 / 0x10000},
            true};
}

std::vector<ObjectRecord> SavedPlayer::carriedObjects() const {
    std::vector<ObjectRecord> carried;
    if (m_inventory) {
        std::ranges::transform(m_inventory->objects().index().held(), std::back_inserter(carried),
                               [this](Slot slot) { return m_inventory->objects().record(slot); });
    }
    return carried;
}

Bytes SavedPlayer::compose() const {
    const bool isRepacked = m_inventory && m_inventory->differsFromOpened();
    return applyPlayerCipher(m_project.edition(), isRepacked ? withBelongings(m_record.bytes(), m_inventory->objects())
                                                             : toBytes(m_record.bytes()));
}

} // namespace stygian::uw
