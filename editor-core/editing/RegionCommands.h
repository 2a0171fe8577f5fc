#pragma once

#include "editor-core/editing/Editor.h"

namespace stygian {

/// Commands on the selected cells together with their things. A selected thing does not stand for its cell.
/// Each says why if it does nothing.
class RegionCommands {
public:
    explicit RegionCommands(Editor& editor) : m_editor(editor) {}

    std::optional<Clip> copy() const;
    /// Leaves rock.
    std::optional<Clip> cut();
    /// Takes up the paste tool.
    void beginPaste(const Clip& clip);

    /// Moves, flips or rotates the selection, or flips or rotates what is about to be pasted. A run of these is one
    /// undo step, during which the region floats: what it passes over comes back.
    void rearrange(Orientation orientation, Cell offset = {});

private:
    struct Floating {
        CellSet origin;
        Orientation orientation;
        Cell offset;
    };

    CellSet selectedCells() const;

    Editor& m_editor;
    Floating m_floating;
    /// Tells whether the run was the last thing to happen.
    std::uint64_t m_editCountAfterStep = 0;
    /// A run that is back where it began has no undo step.
    bool m_hasStep = false;
};

} // namespace stygian
