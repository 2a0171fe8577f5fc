#include "editor-core/scene/Scene.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/scene/OverlayMesh.h"

namespace stygian {

Scene::Scene(const Editor& editor) : m_editor(editor), m_hasCeiling(editor.view().options().ceiling) {
    connect(&editor, &Editor::projectClosing, this, &Scene::forgetLevel);
    connect(&editor, &Editor::levelChanged, this, &Scene::forgetLevel);
    connect(&editor, &Editor::levelEdited, this, &Scene::followEdit);
    connect(&editor.view(), &ViewState::optionsChanged, this, &Scene::followOptions);
    const auto outdateOverlay = [this] { outdate({&m_selection, &m_toolPreview}); };
    connect(&editor, &Editor::selectionChanged, this, outdateOverlay);
    connect(&editor.tools(), &ToolBox::currentChanged, this, outdateOverlay);
    const auto outdatePreview = [this] { outdate({&m_toolPreview}); };
    connect(&editor.tools(), &ToolBox::pointerMoved, this, outdatePreview);
    connect(&editor.tools(), &ToolBox::kindChanged, this, outdatePreview);
}

void Scene::outdate(std::initializer_list<Batch*> batches) {
    for (Batch* batch : batches) {
        batch->isStale = true;
    }
    emit outdated();
}

void Scene::forgetLevel() {
    m_layers.clear();
    m_chunkAreas.clear();
    m_chunks.clear();
    m_things = m_selection = m_toolPreview = {};
    m_isNewLevel = true;
    emit outdated();
}

void Scene::followEdit(const LevelChange& change) {
    // A cell shapes its neighbours' walls.
    const Area touched = change.cells.grown(1);
    for (std::size_t index = 0; index < m_chunks.size(); ++index) {
        m_chunks[index].isStale |= !m_chunkAreas[index].intersected(touched).isEmpty();
    }
    // Things depend on cells too: a door's frame takes the wall's texture.
    outdate({&m_things, &m_selection, &m_toolPreview});
}

void Scene::followOptions() {
    const bool hasCeiling = m_editor.view().options().ceiling;
    if (std::exchange(m_hasCeiling, hasCeiling) != hasCeiling) {
        for (Batch& chunk : m_chunks) {
            chunk.isStale = true;
        }
    }
    outdate({&m_things, &m_selection});
}

void Scene::divideIntoChunks(Area bounds) {
    for (int y = bounds.y; y <= bounds.last().y; y += chunkSide) {
        for (int x = bounds.x; x <= bounds.last().x; x += chunkSide) {
            m_chunkAreas.push_back(bounds.intersected({x, y, chunkSide, chunkSide}));
        }
    }
    m_chunks.resize(m_chunkAreas.size());
}

bool Scene::update() {
    const Level* level = m_editor.level();
    bool hasChanged = std::exchange(m_isNewLevel, false);
    if (level == nullptr) {
        return hasChanged;
    }
    if (m_chunks.empty()) {
        divideIntoChunks(level->bounds());
    }
    const auto refresh = [&](Batch& batch, const auto& build) {
        if (!std::exchange(batch.isStale, false)) {
            return;
        }
        if (Mesh mesh = build(); mesh != batch.mesh) {
            batch.mesh = std::move(mesh);
            batch.revision = ++m_lastRevision;
            hasChanged = true;
        }
    };
    const ViewOptions& options = m_editor.view().options();
    for (std::size_t index = 0; index < m_chunks.size(); ++index) {
        refresh(m_chunks[index], [&] { return meshOfCells(*level, m_chunkAreas[index], options, m_layers); });
    }
    refresh(m_things, [&] { return meshOfThings(*level, options, m_layers); });
    refresh(m_selection, [&] { return meshOfSelection(m_editor, m_layers); });
    refresh(m_toolPreview, [&] { return meshOfToolPreview(m_editor, m_layers); });
    return hasChanged;
}

} // namespace stygian
