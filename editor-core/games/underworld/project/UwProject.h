#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/formats/Install.h"
#include "editor-core/games/underworld/graphics/ArtOwner.h"
#include "editor-core/games/underworld/project/LevelStore.h"
#include "editor-core/games/underworld/project/Part.h"
#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/games/underworld/traps/TrapSettings.h"

#include <typeindex>

namespace stygian::uw {

class SavedPlayer;

/// The new-game levels of an Underworld game, one of its savegames, or a lone level file.
class UwProject final : public Project, public ArtOwner, public LevelSlots, public SingleLevelFile, public Savegames {
public:
    UwProject(const QString& path, const Folder& root, LevelStore store);
    ~UwProject() override;

    Edition edition() const { return m_store.opened().edition(); }
    const LevelStore& store() const { return m_store; }
    /// The folder that holds the level file.
    Folder levelFolder() const;
    /// The game that the levels lie in or, failing that, the one that the art comes from.
    std::optional<Install> install() const;
    bool isSavegame() const { return m_player != nullptr; }
    /// Null outside a savegame.
    SavedPlayer* savedPlayer() const { return m_player.get(); }
    void addWarnings(const QStringList& warnings) { m_warnings += warnings; }
    /// Whether the levels have been played: they are a savegame's, or have an automap or notes.
    bool isExplored() const;

    /// As the savegame has them. Outside one, the player carries nothing and every variable is zero.
    int savedValueOf(Variable variable) const;
    std::vector<ObjectRecord> carriedObjects() const;

    const GameArt& art() const override { return *m_art.back(); }
    std::uint64_t artRevision() const { return (std::uint64_t{m_art.size()} << 32) + art().revision(); }
    void useArtFrom(const Folder& data);

    /// The one of this type, made on first use.
    template <typename SomePart>
    SomePart& part() {
        std::unique_ptr<Part>& part = m_parts[typeid(SomePart)];
        if (!part) {
            part = std::make_unique<SomePart>(*this);
        }
        return static_cast<SomePart&>(*part);
    }
    std::optional<QString> dataFilePath(const QString& name) const override;
    QStringList stringBlock(int number) override;
    QString textFailure() override;

    // For features.
    /// `warnings` is asked each time.
    void warnWith(std::function<QStringList()> warnings) { m_featureWarnings = std::move(warnings); }
    /// `amend` changes the level file each time that it is packed.
    void amendArchiveWith(std::function<void(LevelArchive&)> amend) { m_amendArchive = std::move(amend); }

    /// Null for a number that the game lacks and for an unreadable level; an empty slot is there.
    UwLevel* levelSlot(LevelId id) const;
    UwLevel* level(LevelId id) override;
    /// A project that is never saved, with this one's art and a single level.
    std::unique_ptr<UwProject> scratchWith(LevelId id, const LevelBlocks& blocks) const;
    /// With automaps and notes cleared, as a new game should start.
    Bytes unexploredLevelArchive() const;

    QString gameId() const override;
    bool has(Trait trait) const override { return trait != Trait::Lifts; }
    QString gameName() const override;
    std::vector<LevelEntry> levelEntries() const override;
    void addLevel(LevelId id) override;
    void removeLevel(LevelId id) override;
    UwLevel* inventory() override;
    std::vector<Choice> inventoryPlaces() const override;
    std::optional<PlayerPlace> start() const override;
    std::optional<PlayerPlace> player() const override;
    const std::vector<Kind>& kinds() const override;
    const Picture& pictureOf(KindId kind) const override { return art().itemPicture(static_cast<ItemId>(kind)); }
    QStringList warnings() const override;
    std::map<QString, Buffer*> buffers() override;
    QString readOnlyReason() const override;
    Bytes levelArchive(Packing packing) const override;

private:
    UwProject(Edition edition, std::shared_ptr<GameArt> art);

    void readLevels();
    void readPlayer();
    void addFilesOf(const Folder& folder);
    EditedLevels editedLevels() const;
    LevelArchive archiveWith(const EditedLevels& edits, Packing packing) const;

    LevelStore m_store;
    /// The last is in use. The others are kept because views may still point at their pictures.
    std::vector<std::shared_ptr<GameArt>> m_art;
    std::map<LevelId, std::unique_ptr<UwLevel>> m_levels;
    std::map<LevelId, QString> m_failures;
    QStringList m_warnings;
    std::unique_ptr<SavedPlayer> m_player;
    Derived<std::vector<Kind>> m_kinds;
    std::function<QStringList()> m_featureWarnings;
    std::function<void(LevelArchive&)> m_amendArchive;
    std::map<std::type_index, std::unique_ptr<Part>> m_parts;
};

QString gameIdOf(Edition edition);
QString gameNameOf(Edition edition);

} // namespace stygian::uw
