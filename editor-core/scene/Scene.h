#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/scene/ThingGroups.h"

namespace stygian {

/// A mesh that is drawn in one call.
struct Batch {
    Mesh mesh;
    /// Changes when the mesh does. No two meshes of a scene share one, except for 0, which is empty.
    std::uint64_t revision = 0;
    bool isStale = true;
};

/// The editor's level as vertex data. Edits only mark batches as stale, so a scene that nobody draws costs nothing.
class Scene : public QObject {
    Q_OBJECT

public:
    static constexpr int chunkSide = 16;

    explicit Scene(const Editor& editor);

    /// Rebuilds the stale batches, and returns whether any came out different.
    bool update();

    /// Squares of `chunkSide` cells, row by row.
    const std::vector<Batch>& chunks() const { return m_chunks; }
    /// The models that stand in each of those squares.
    const std::vector<Batch>& modelChunks() const { return m_modelChunks; }
    /// Those that are drawn by their form.
    const Batch& things() const { return m_things; }
    /// Those that turn with the camera or move.
    const Batch& animatedThings() const { return m_animatedThings; }
    const Batch& translucentThings() const { return m_translucentThings; }
    const Batch& selection() const { return m_selection; }
    const Batch& toolPreview() const { return m_toolPreview; }
    const PictureLayers& layers() const { return m_layers; }

signals:
    /// There is work for `update`.
    void outdated();

private:
    void forgetLevel();
    void dropMeshes();
    void followEdit(const LevelChange& change);
    void followOptions();
    void outdate(std::initializer_list<Batch*> batches);
    void divideIntoChunks(Area bounds);
    LayerColours coloursNow(const Level& level) const;
    /// Both return whether a mesh has come out different.
    bool replace(Batch& batch, Mesh mesh);
    bool regroupThings(const Level& level);

    const Editor& m_editor;
    PictureLayers m_layers;
    /// The camera's surroundings, which the chunks cover.
    Area m_area;
    std::vector<Area> m_chunkAreas;
    std::vector<Batch> m_chunks;
    std::vector<Batch> m_modelChunks;
    std::vector<std::vector<PlacedModel>> m_modelsByChunk;
    std::vector<ThingId> m_animatedIds;
    Batch m_things;
    /// The translucent things are made with these.
    Batch m_animatedThings;
    Batch m_translucentThings;
    Batch m_selection;
    Batch m_toolPreview;
    std::uint64_t m_lastRevision = 0;
    bool m_hasCeiling;
    bool m_isNewLevel = true;
};

} // namespace stygian
