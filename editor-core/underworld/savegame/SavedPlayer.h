#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/underworld/savegame/Belongings.h"

namespace stygian::uw {

class UwLevel;
class UwProject;

/// A savegame's PLAYER.DAT, as the deciphered file and a level that holds its inventory.
class SavedPlayer {
public:
    static constexpr QStringView fileName = u"PLAYER.DAT";

    /// Throws FormatError.
    SavedPlayer(UwProject& project, SideFile& file);
    ~SavedPlayer();
    Q_DISABLE_COPY_MOVE(SavedPlayer)

    UwProject& project() const { return m_project; }
    const SideFile& file() const { return m_file; }
    /// The deciphered file. Its inventory and weight stay as they were opened.
    Buffer& record() const { return m_record; }
    PlayerPlace place() const;

    /// Null if it cannot be read. Its bytes are then kept as they are.
    UwLevel* inventory() const { return m_inventory.get(); }
    std::vector<ObjectRecord> carriedObjects() const;

private:
    Bytes compose() const;

    UwProject& m_project;
    SideFile& m_file;
    Buffer& m_record;
    std::unique_ptr<UwLevel> m_inventory;
    QString m_inventoryFailure;
};

} // namespace stygian::uw
