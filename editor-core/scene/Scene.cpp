#include "editor-core/scene/Scene.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/scene/OverlayMesh.h"

#include <algorithm>

namespace stygian {

Scene::Scene(const Editor& editor) : m_editor(editor), m_hasCeiling(editor.view().options().ceiling) {
    connect(&editor, &Editor::projectClosing, this, &Scene::forgetLevel);
    connect(&editor, &Editor::levelChanged, this, &Scene::forgetLevel);
    connect(&editor, &Editor::levelEdited, this, &Scene::followEdit);
    connect(&editor.view(), &ViewState::optionsChanged, this, &Scene::followOptions);
    const auto outdateAnimated = [this] { outdate({&m_animatedThings}); };
    connect(&editor.view(), &ViewState::cameraMoved, this, outdateAnimated);
    connect(&editor.view(), &ViewState::momentChanged, this, outdateAnimated);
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
    dropMeshes();
    emit outdated();
}

void Scene::dropMeshes() {
    m_layers.clear();
    m_chunkAreas.clear();
    m_chunks.clear();
    m_modelChunks.clear();
    m_modelsByChunk.clear();
    m_animatedIds.clear();
    m_things = m_animatedThings = m_translucentThings = m_selection = m_toolPreview = {};
    m_isNewLevel = true;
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
    m_modelChunks.resize(m_chunkAreas.size());
    m_modelsByChunk.resize(m_chunkAreas.size());
}

bool Scene::replace(Batch& batch, Mesh mesh) {
    batch.isStale = false;
    if (mesh == batch.mesh) {
        return false;
    }
    batch.mesh = std::move(mesh);
    batch.revision = ++m_lastRevision;
    return true;
}

LayerColours Scene::coloursNow(const Level& level) const {
    const ViewState& view = m_editor.view();
    const Lighting* lighting = view.options().dimming || view.moment() != 0 ? lightingOf(level) : nullptr;
    if (lighting == nullptr) {
        return {};
    }
    const Cell cell = Cell::containing(view.camera().position.toPointF());
    return {lighting, view.options().dimming ? lighting->lightAt(level, cell, view.options().light) : std::nullopt,
            view.moment()};
}

bool Scene::regroupThings(const Level& level) {
    ThingGroups groups = groupThings(level, m_area, m_editor.view().options(), m_layers);
    m_animatedIds = std::move(groups.animated);
    m_animatedThings.isStale = true;
    std::vector<std::vector<PlacedModel>> models(m_chunkAreas.size());
    for (const PlacedModel& placed : groups.models) {
        const Cell cell = Cell::containing(placed.position.toPointF());
        const auto area = std::ranges::find_if(m_chunkAreas, [cell](Area each) { return each.contains(cell); });
        models[area != m_chunkAreas.end() ? area - m_chunkAreas.begin() : 0].push_back(placed);
    }
    bool hasChanged = replace(m_things, shadedMeshOf(groups.plain, m_layers));
    for (std::size_t index = 0; index < models.size(); ++index) {
        if (models[index] != m_modelsByChunk[index]) {
            hasChanged |= replace(m_modelChunks[index], meshOfModels(models[index], m_layers));
        }
    }
    m_modelsByChunk = std::move(models);
    return hasChanged;
}

bool Scene::update() {
    const Level* level = m_editor.level();
    if (level != nullptr) {
        const Area area = level->surroundings(Cell::containing(m_editor.view().camera().position.toPointF()));
        if (std::exchange(m_area, area) != area) {
            dropMeshes();
        }
    }
    bool hasChanged = std::exchange(m_isNewLevel, false);
    if (level == nullptr) {
        return hasChanged;
    }
    if (m_chunks.empty()) {
        divideIntoChunks(m_area);
    }
    const auto refresh = [&](Batch& batch, const auto& build) {
        hasChanged |= batch.isStale && replace(batch, build());
    };
    const ViewState& view = m_editor.view();
    hasChanged |= m_layers.recolour(coloursNow(*level));
    for (std::size_t index = 0; index < m_chunks.size(); ++index) {
        refresh(m_chunks[index], [&] { return meshOfCells(*level, m_chunkAreas[index], view.options(), m_layers); });
    }
    if (m_things.isStale) {
        hasChanged |= regroupThings(*level);
    }
    if (m_animatedThings.isStale) {
        AnimatedMeshes meshes = meshesOfAnimated(*level, m_animatedIds, view.camera(), view.moment(), m_layers);
        hasChanged |= replace(m_animatedThings, std::move(meshes.opaque));
        hasChanged |= replace(m_translucentThings, std::move(meshes.translucent));
    }
    refresh(m_selection, [&] { return meshOfSelection(m_editor, m_layers); });
    refresh(m_toolPreview, [&] { return meshOfToolPreview(m_editor, m_layers); });
    return hasChanged;
}

} // namespace stygian
