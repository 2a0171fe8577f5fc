#pragma once

class QWidget;

namespace stygian {

class Editor;

namespace uw {
class UwProject;
}

/// A savegame's BGLOBALS.DAT as a grid: a row for each conversation, and a column for each address.
QWidget* makeGlobalsPage(Editor& editor, uw::UwProject& project);

} // namespace stygian
