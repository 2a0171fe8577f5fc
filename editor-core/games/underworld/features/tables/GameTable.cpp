#include "editor-core/games/underworld/features/tables/GameTable.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/tables/TableColumns.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {

GameTable::GameTable(UwProject& project, TableLayout layout)
    : m_project(project), m_layout(std::move(layout)), m_sheet{.id = m_layout.id, .title = m_layout.title} {
    for (const TableColumn& column : m_layout.columns) {
        m_sheet.fields.push_back(fieldOf(column));
    }
    m_sheet.rows = [this] {
        std::vector<RowId> rows(m_file != nullptr ? m_layout.rowsWithin(m_file->buffer().size()) : 0);
        std::ranges::generate(rows, [next = m_layout.firstRow]() mutable { return static_cast<RowId>(next++); });
        return rows;
    };
    m_sheet.rowName = [this](RowId row) { return nameOf(row); };
    if (m_layout.rows == TableRows::Combinations) {
        treatPaddingAsNoRule();
    }
}

void GameTable::useFile(SideFile& file) {
    m_file = &file;
    m_sheet.files = {m_file};
}

RowField GameTable::fieldOf(const TableColumn& column) {
    const auto bitsIn = [this, &column](RowId row) {
        const int index = raw(row) - m_layout.firstRow;
        if (m_file == nullptr || index < 0 || index >= m_layout.rowsWithin(m_file->buffer().size())) {
            throw Refusal(Tr::tr("The table “%1” has no row %2.").arg(m_layout.title).arg(raw(row)));
        }
        return column.bits.at(m_layout.offsetOf(raw(row)));
    };
    RowField field{{column.id, column.label, column.kind(), column.minimum(), column.maximum(), nullptr, column.help,
                    column.isUnknown}};
    if (column.choices) {
        field.choices = [this, &column] { return column.choices(m_project.art()); };
    }
    field.get = [this, &column, bitsIn](RowId row) {
        const BitField bits = bitsIn(row);
        return column.decoded(m_file->buffer().get(bits));
    };
    field.set = [this, &column, bitsIn](RowId row, const FieldValue& value) {
        const BitField bits = bitsIn(row);
        m_file->buffer().set(bits, column.encoded(value.number()));
    };
    return field;
}

/// The padding would read as hand axes in one game, and as items that do not exist in the other.
void GameTable::treatPaddingAsNoRule() {
    const auto usesUpFirst = findField(m_sheet.fields, u"usesUpFirst")->set;
    for (RowField& field : m_sheet.fields) {
        const bool isItem = field.kind == FieldKind::Choice;
        field.minimum = isItem ? noItem : 0;
        field.get = [this, isItem, get = field.get](RowId rule) {
            const FieldValue stored = get(rule);
            return isPadding(rule) ? FieldValue(isItem ? noItem : 0) : stored;
        };
        field.store = [this, set = field.set](RowId rule, const FieldValue& value) {
            value.number() == noItem ? fill(rule, combinationPadding(m_project.edition())) : set(rule, value);
        };
        field.set = [this, isItem, usesUpFirst, store = field.store](RowId rule, const FieldValue& value) {
            if (isPadding(rule)) {
                if (!isItem) {
                    throw Refusal(Tr::tr("Choose the rule's items first."));
                }
                fill(rule, 0);
                usesUpFirst(rule, 1);
            }
            store(rule, value);
        };
    }
}

bool GameTable::isPadding(RowId rule) const {
    const ByteView record =
        ByteReader(m_file->buffer().bytes(), m_layout.offsetOf(raw(rule))).take(m_layout.recordSize);
    return std::ranges::count(record, combinationPadding(m_project.edition())) == std::ssize(record);
}

void GameTable::fill(RowId rule, std::uint8_t byte) {
    m_file->buffer().write(m_layout.offsetOf(raw(rule)), Bytes(m_layout.recordSize, byte));
}

TextureRole GameTable::textureRole() const {
    return m_layout.rows == TableRows::Floors ? TextureRole::Floor : TextureRole::Wall;
}

QString GameTable::nameOf(RowId row) const {
    switch (m_layout.rows) {
    case TableRows::Items:
        return m_project.art().itemName(static_cast<ItemId>(row));
    case TableRows::Combinations:
        return Tr::tr("rule %1").arg(raw(row) + 1);
    default:
        return isInUse(row) ? m_project.art().textureName(textureRole(), static_cast<TextureNumber>(row))
                            : Tr::tr("texture %1").arg(raw(row));
    }
}

bool GameTable::isInUse(RowId row) const {
    if (m_layout.rows == TableRows::Items) {
        return m_project.art().isKnownItem(static_cast<ItemId>(row));
    }
    return m_layout.rows == TableRows::Combinations || raw(row) < m_project.art().textureCount(textureRole());
}

const Picture* GameTable::pictureOf(RowId row) const {
    if (m_layout.rows == TableRows::Combinations) {
        return nullptr;
    }
    return m_layout.rows == TableRows::Items ? &m_project.art().itemPicture(static_cast<ItemId>(row))
                                             : &m_project.art().texture(textureRole(), static_cast<TextureNumber>(row));
}

} // namespace stygian::uw
