#pragma once

#include "editor-core/document/Sheet.h"
#include "editor-core/games/underworld/features/tables/TableLayout.h"

namespace stygian::uw {

class UwProject;

/// One table in its file, as a sheet. A file that is cut off has the rows that it holds whole.
class GameTable {
public:
    GameTable(UwProject& project, TableLayout layout);
    ~GameTable() = default;
    Q_DISABLE_COPY_MOVE(GameTable)

    const TableLayout& layout() const { return m_layout; }
    const Sheet& sheet() const { return m_sheet; }
    /// Null where the game lacks it.
    const SideFile* file() const { return m_file; }
    void useFile(SideFile& file);

    /// False for the ids and texture numbers that the game has no use for.
    bool isInUse(RowId row) const;
    /// Null for a row without one.
    const Picture* pictureOf(RowId row) const;

private:
    QString nameOf(RowId row) const;
    TextureRole textureRole() const;
    RowField fieldOf(const TableColumn& column);
    void treatPaddingAsNoRule();
    bool isPadding(RowId rule) const;
    void fill(RowId rule, std::uint8_t byte);

    UwProject& m_project;
    TableLayout m_layout;
    SideFile* m_file = nullptr;
    Sheet m_sheet;
};

} // namespace stygian::uw
