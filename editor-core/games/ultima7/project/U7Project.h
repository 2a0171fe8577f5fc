#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/ultima7/project/Looks.h"
#include "editor-core/games/ultima7/project/StoredWorld.h"
#include "editor-core/games/ultima7/project/U7Level.h"

namespace stygian::u7 {

inline constexpr auto gameId = "ultima7";

/// An Ultima VII or Exult game with one patch folder, which takes every edit.
class U7Project final : public Project, public TierScale {
public:
    /// Throws FileError.
    explicit U7Project(const Install& install);
    /// See Level::scratch. It must not outlive `model`.
    U7Project(const U7Project& model, LevelId id);

    World& world() { return m_world; }
    const World& world() const { return m_world; }
    const StoredWorld& stored() const { return *m_stored; }
    ShapeArt& art() { return *m_art; }
    const ShapeArt& art() const { return *m_art; }
    const Looks& looks() const { return *m_looks; }
    /// Below the root, such as "patch".
    const QString& patchName() const { return m_patchName; }
    const QString& staticName() const { return m_staticName; }

    /// The user's choice for painting. It is no part of the files or of the history.
    SharedChunkMode sharing() const { return m_sharing; }
    void setSharing(SharedChunkMode sharing) { m_sharing = sharing; }

    QString gameId() const override { return u7::gameId; }
    QString gameName() const override;
    bool has(Trait trait) const override { return trait == Trait::Lifts; }
    Tiers tiers() const override;
    QString openPath() const override;

    std::vector<LevelEntry> levelEntries() const override;
    U7Level* level(LevelId id) override;
    std::optional<PlayerPlace> start() const override { return player(); }
    std::optional<PlayerPlace> player() const override;

    const std::vector<Kind>& kinds() const override;
    const Picture& pictureOf(KindId kind) const override { return m_art->picture({static_cast<ShapeId>(kind)}); }
    QStringList warnings() const override;
    std::map<QString, Buffer*> buffers() override;

private:
    void addFiles();
    std::vector<const Sheet*> ownSheets() const;
    /// A file of the patch folder, which is the original's bytes for as long as `differs` says no.
    void addPatchFile(const QString& name, const std::function<bool()>& differs, const std::function<Bytes()>& edited);

    /// A scratch project shares these three with its model.
    std::shared_ptr<StoredWorld> m_stored;
    std::shared_ptr<ShapeArt> m_art;
    std::shared_ptr<Looks> m_looks;
    QString m_patchName;
    QString m_staticName;
    QString m_modName;
    World m_world;
    Sheet m_chunkSheet;
    SharedChunkMode m_sharing = SharedChunkMode::MakeUnique;
    std::map<LevelId, std::unique_ptr<U7Level>> m_levels;
    std::map<LevelId, QString> m_failures;
    Derived<std::vector<Kind>> m_kinds;
};

} // namespace stygian::u7
