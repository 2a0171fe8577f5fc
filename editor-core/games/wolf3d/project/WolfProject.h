#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/wolf3d/project/WolfLevel.h"

namespace stygian::wolf {

/// One set of a Wolfenstein 3D or Spear of Destiny folder.
class WolfProject final : public Project, public LevelSlots, public TierScale {
public:
    /// `mapsStem` is "GAMEMAPS" or "MAPTEMP". Throws FileError.
    WolfProject(const GameSet& set, const QString& mapsStem);
    /// See Level::scratch. It must not outlive `model`.
    WolfProject(const WolfProject& model, LevelId id);

    const GameSet& set() const { return m_set; }
    const Looks& looks() const { return *m_looks; }
    /// Rises when pictures change.
    std::uint64_t artRevision() const { return m_artRevision; }
    /// Also an empty one. Throws Refusal for a slot that the files lack, or whose map cannot be read.
    WolfLevel& slot(LevelId id);
    /// Such as "Episode 2, floor 3".
    QString slotName(LevelId id) const;
    /// The two files with every edit, and with `instead` in place of what its slots hold.
    MapFiles::Written written(Packing packing, const std::map<LevelId, WantedMap>& instead = {}) const;
    const QString& mapsStem() const { return m_mapsStem; }

    QString gameId() const override;
    QString gameName() const override { return m_set.title(); }
    bool has(Trait trait) const override { return trait == Trait::Rock; }
    Tiers tiers() const override;
    QString openPath() const override;

    std::vector<LevelEntry> levelEntries() const override;
    WolfLevel* level(LevelId id) override;
    void addLevel(LevelId id) override;
    void removeLevel(LevelId id) override;
    std::optional<PlayerPlace> start() const override;
    /// None: each map has a start of its own, which is a thing.
    std::optional<PlayerPlace> player() const override { return std::nullopt; }

    const std::vector<Kind>& kinds() const override;
    const Picture& pictureOf(KindId kind) const override;
    QStringList warnings() const override;
    std::map<QString, Buffer*> buffers() override;

private:
    void addFiles();
    std::vector<const Sheet*> ownSheets() const;
    QString failureOf(LevelId id) const;

    GameSet m_set;
    QString m_mapsStem;
    MapFiles m_files;
    /// Both are null in a scratch project.
    std::unique_ptr<WolfArt> m_art;
    std::unique_ptr<Looks> m_ownLooks;
    const Looks* m_looks;
    std::uint64_t m_artRevision = 0;
    /// Each is made when it is first asked for.
    std::map<LevelId, std::unique_ptr<WolfLevel>> m_levels;
    Derived<std::vector<Kind>> m_kinds;
};

} // namespace stygian::wolf
