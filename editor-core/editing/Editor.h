#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/document/Selection.h"

#include <memory>

namespace stygian {

class RegionCommands;
class ToolBox;
class ViewState;

/// One user's work on one project: the level that is shown, the selection, and the way every edit is made.
/// All views watch it, and none of them talks to another.
class Editor : public QObject {
    Q_OBJECT

public:
    Editor();
    ~Editor() override;

    /// Both are null until a project is open.
    Project* project() const { return m_project.get(); }
    Level* level() const { return m_level; }
    ToolBox& tools() const { return *m_tools; }
    ViewState& view() const { return *m_view; }
    RegionCommands& regions() const { return *m_regions; }
    /// Rises with every edit, undo and redo, and when another level is shown.
    std::uint64_t editCount() const { return m_editCount; }

    /// Opens on the player's level, looking through the player's eyes.
    void setProject(std::unique_ptr<Project> project);
    void showLevel(LevelId id);
    /// Goes this many levels down the list, or up if negative.
    void stepLevel(int steps);

    const Selection& selection() const { return m_selection; }
    void select(Selection selection);
    /// The cells that are selected or hold a selected thing.
    Area selectedArea() const;
    /// The part of the level around the middle of the map pane. See Level::surroundings.
    Area workingArea() const;
    /// Shows the level, selects there, and asks the views to bring it into sight.
    void goTo(LevelId id, const Selection& selection);

    /// Runs `edit` as one undo step. If it throws Error nothing changes, and the user is told why.
    bool perform(const QString& label, const std::function<void()>& edit, const QString& mergeKey = {});
    void undo();
    void redo();
    /// Completes whatever is half done, such as a drag or a typed value. Call it before reading the project to save it.
    void settle();

    /// An empty message is not shown.
    void inform(const QString& message);

signals:
    /// The project is still there, but for the last time.
    void projectClosing();
    void projectChanged();
    /// Another level is shown, or all of this one looks different.
    void levelChanged();
    void edited(const stygian::Change& change);
    /// The part of `edited` that concerns the level shown.
    void levelEdited(const stygian::LevelChange& change);
    void selectionChanged();
    void settling();
    /// Views should bring the area into sight, if it is not.
    void revealRequested(stygian::Area area);
    void informed(const QString& message);
    void refused(const QString& reason);

private:
    void setLevel(Level* level);
    void followChange(const Change& change);
    void revealChange(const Change& change);

    std::unique_ptr<Project> m_project;
    Level* m_level = nullptr;
    Selection m_selection;
    std::unique_ptr<ViewState> m_view;
    std::unique_ptr<ToolBox> m_tools;
    std::unique_ptr<RegionCommands> m_regions;
    std::uint64_t m_editCount = 0;
};

} // namespace stygian
