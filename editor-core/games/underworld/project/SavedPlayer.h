#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/model/StoredInventory.h"

namespace stygian::uw {

class UwLevel;
class UwProject;

/// A savegame's PLAYER.DAT, as a deciphered record and a level that holds the inventory.
class SavedPlayer {
public:
    static constexpr QStringView fileName = u"PLAYER.DAT";
    static constexpr BitField weightBits{0x4B, 0, 16};
    static constexpr BitField capacityBits{0x4D, 0, 16};

    enum class Moment : std::uint8_t { Now, AtOpening };

    /// Throws FormatError.
    SavedPlayer(UwProject& project, SideFile& file);
    ~SavedPlayer();
    Q_DISABLE_COPY_MOVE(SavedPlayer)

    UwProject& project() const { return m_project; }
    const SideFile& file() const { return m_file; }
    /// The deciphered file up to the end of the player's object. What it says of the inventory, which is the count,
    /// the first link and the weight, is not used.
    Buffer& record() const { return m_record; }

    PlayerPlace place(Moment moment = Moment::Now) const;
    /// Also does what the game would on the way there.
    void moveTo(LevelId level, const Pose& pose);
    /// Changes the pose and nothing else.
    void setPose(const Pose& pose);

    /// Null if it cannot be read. Its bytes are then kept as they are.
    UwLevel* inventory() const { return m_inventory.get(); }
    /// Names file and cause.
    const QString& inventoryFailure() const { return m_inventoryFailure; }
    std::vector<ObjectRecord> carriedObjects(Moment moment = Moment::Now) const;
    /// Whether the file would be written with links that lead astray. Any edit of the inventory ends that.
    bool hasBrokenLinks() const;
    void mendLinks() { m_mendsLinks.set({0}, 1); }

    /// In tenths of a stone. It follows the inventory where COMOBJ.DAT tells what things weigh.
    int weight() const;
    /// The weight of an inventory that has gained or lost something, if that can be told.
    std::optional<int> weightOfChangedLoad() const;
    /// Whether the inventory has gained or lost something, and the weight is that of another load.
    bool isWeightStale() const;
    void storeWeight(int weight) { m_weight.set(weightWord, weight); }
    /// Stores it as the weight of what is carried now, so that it goes stale with the next change.
    void enterWeight(int weight);

private:
    static constexpr BitField weightWord{0, 0, 16};

    bool hasLoadChanged() const;
    bool isRepacked() const;
    Bytes compose() const;

    UwProject& m_project;
    SideFile& m_file;
    Bytes m_opened;
    Buffer& m_record;
    /// Apart from the record, so that recovering an older record does not bring an older weight back.
    Buffer& m_weight;
    /// The load for which the weight was entered, if it was.
    Buffer& m_weighedLoad;
    Buffer& m_mendsLinks;
    std::unique_ptr<UwLevel> m_inventory;
    QString m_inventoryFailure;
    bool m_hadBrokenLinks = false;
};

} // namespace stygian::uw
