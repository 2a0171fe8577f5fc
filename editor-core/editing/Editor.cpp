#include "editor-core/editing/Editor.h"

#include "editor-core/editing/RegionCommands.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/io/Error.h"

#include <QVector2D>

namespace stygian {
namespace {

/// The player's own view on the player's level; elsewhere, from the open cell nearest to the level's middle.
Pose firstViewOf(const Level& level, const std::optional<PlayerPlace>& player) {
    const QVector3D eyes(0, 0, level.space().eyeHeight);
    if (player && player->level == level.id()) {
        // A game that is played from above is best seen from there.
        return level.mapRenderer() != nullptr ? Pose{player->pose.position + QVector3D(0, -16, 14), 0, -40}
                                              : Pose{player->pose.position + eyes, player->pose.yaw};
    }
    if (const auto entry = entryOf(level)) {
        return {entry->position + eyes, entry->yaw, entry->pitch};
    }
    const Area used = level.surroundings(Cell::containing(level.bounds().centre())).intersected(level.usedArea());
    const auto remoteness = [&](Cell cell) {
        int walls = 0;
        for (const Cell ahead : CellSet(Area{cell.x - 1, cell.y, 3, 4})) {
            walls += level.look(ahead).shape == CellShape::Solid ? 1 : 0;
        }
        return (level.look(cell).shape == CellShape::Open ? 0 : 1e6) + 10 * walls +
               (cell.centre() - used.centre()).manhattanLength();
    };
    QPointF best = used.centre();
    double least = 1e9;
    for (const Cell cell : CellSet(used)) {
        if (const double value = remoteness(cell); value < least) {
            least = value;
            best = cell.centre();
        }
    }
    return {QVector3D(QVector2D(best), level.floorHeightAt(best)) + eyes};
}

/// The history reports changes from a destructor and from within QUndoStack, and no exception may pass through either.
/// What a view throws there is thrown again once the event loop is reached.
template <typename Slot>
auto throwingLater(Editor& editor, Slot slot) {
    return [&editor, slot](const Change& change) {
        try {
            (editor.*slot)(change);
        } catch (const std::exception&) {
            QMetaObject::invokeMethod(
                &editor, [thrown = std::current_exception()] { std::rethrow_exception(thrown); }, Qt::QueuedConnection);
        }
    };
}

} // namespace

Editor::Editor()
    : m_view(std::make_unique<ViewState>()), m_tools(std::make_unique<ToolBox>(*this)),
      m_regions(std::make_unique<RegionCommands>(*this)) {}

Editor::~Editor() {
    // Dropping an open drag publishes a change, and the views are gone by now.
    blockSignals(true);
    m_tools->blockSignals(true);
    m_tools->cancel();
}

void Editor::setProject(std::unique_ptr<Project> project) {
    settle();
    select({});
    emit projectClosing();
    const std::unique_ptr<Project> former = std::exchange(m_project, std::move(project));
    m_level = nullptr;
    Level* first = nullptr;
    if (m_project) {
        connect(&m_project->history(), &History::changed, this, throwingLater(*this, &Editor::followChange));
        connect(&m_project->history(), &History::revisited, this, throwingLater(*this, &Editor::revealChange));
        connect(&m_project->history(), &History::interrupted, m_tools.get(), &ToolBox::cancel);
        connect(m_project.get(), &Project::artChanged, this, &Editor::levelChanged);
        const auto player = m_project->player();
        first = player ? m_project->level(player->level) : nullptr;
        if (const std::vector<Level*> levels = m_project->levels(); first == nullptr && !levels.empty()) {
            first = levels.front();
        }
    }
    m_level = first;
    emit projectChanged();
    setLevel(first);
}

void Editor::setLevel(Level* level) {
    ++m_editCount;
    m_level = level;
    m_selection = {};
    emit levelChanged();
    emit selectionChanged();
    if (level != nullptr) {
        m_view->setCamera(firstViewOf(*level, m_project->player()));
    }
}

void Editor::showLevel(LevelId id) {
    Level* level = m_project ? m_project->level(id) : nullptr;
    if (level != nullptr && level != m_level) {
        settle();
        setLevel(level);
    }
}

void Editor::stepLevel(int steps) {
    if (m_level != nullptr) {
        const std::vector<Level*> levels = m_project->levels();
        const auto index = std::ranges::find(levels, m_level) - levels.begin();
        showLevel(levels.at(std::clamp<std::ptrdiff_t>(index + steps, 0, std::ssize(levels) - 1))->id());
    }
}

void Editor::select(Selection selection) {
    if (m_level != nullptr) {
        selection.cells = selection.cells.within(m_level->bounds());
        std::erase_if(selection.things, [this](ThingId id) { return m_level->thing(id) == nullptr; });
    }
    if (selection != m_selection) {
        m_selection = std::move(selection);
        emit selectionChanged();
    }
}

Area Editor::selectedArea() const {
    Area area = m_selection.cells.bounds();
    for (const ThingId id : m_selection.things) {
        area = area.united(Area::of(m_level->thing(id)->cell));
    }
    return area;
}

Area Editor::workingArea() const {
    return m_level->surroundings(m_view->middle());
}

void Editor::goTo(LevelId id, const Selection& selection) {
    settle();
    showLevel(id);
    if (m_level != nullptr && m_level->id() == id) {
        select(selection);
        if (!m_selection.isEmpty()) {
            emit revealRequested(selectedArea());
        }
    }
}

bool Editor::perform(const QString& label, const std::function<void()>& edit, const QString& mergeKey) {
    if (!m_project) {
        return false;
    }
    settle();
    try {
        Transaction transaction(m_project->history());
        edit();
        transaction.commit(label, mergeKey);
        return true;
    } catch (const Error& error) {
        emit refused(error.message());
        return false;
    }
}

void Editor::undo() {
    if (m_tools->isDragging()) {
        m_tools->cancel();
    } else if (m_project) {
        settle();
        m_project->history().stack().undo();
    }
}

void Editor::redo() {
    if (m_project && !m_tools->isDragging()) {
        m_project->history().stack().redo();
    }
}

void Editor::settle() {
    m_tools->finish();
    emit settling();
}

void Editor::inform(const QString& message) {
    if (!message.isEmpty()) {
        emit informed(message);
    }
}

void Editor::followChange(const Change& change) {
    ++m_editCount;
    if (m_level == nullptr || m_project->level(m_level->id()) == nullptr) {
        const std::vector<Level*> levels = m_project->levels();
        setLevel(levels.empty() ? nullptr : levels.front());
    } else if (const LevelChange* own = change.of(m_level->id())) {
        select(m_selection);
        if (own->whole) {
            emit levelChanged();
        }
        emit levelEdited(*own);
    } else if (!change.files.empty()) {
        // What things say and are called is kept in other files.
        emit levelEdited({.things = true});
    }
    emit edited(change);
}

void Editor::revealChange(const Change& change) {
    if (m_level != nullptr && change.of(m_level->id()) == nullptr && !change.levels.empty()) {
        if (Level* level = m_project->level(change.levels.begin()->first)) {
            setLevel(level);
        }
    }
    const LevelChange* own = m_level != nullptr ? change.of(m_level->id()) : nullptr;
    if (own != nullptr && !own->place.isEmpty()) {
        emit revealRequested(own->place);
    }
}

} // namespace stygian
