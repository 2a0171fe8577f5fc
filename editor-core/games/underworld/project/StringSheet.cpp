#include "editor-core/games/underworld/project/StringSheet.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

void storeString(GameText& text, StringId id, const QString& words) {
    QStringList strings = text.block(id.block);
    strings.resize(std::max<qsizetype>(strings.size(), id.index + 1));
    strings[id.index] = words;
    text.storeBlock(id.block, strings);
}

void removeString(GameText& text, StringId id) {
    const QStringList strings = text.block(id.block);
    if (id.index + 1 != strings.size()) {
        throw Refusal(Tr::tr("Only the last string of a block can be removed, since the game knows the others by their "
                             "numbers. Clear its text instead."));
    }
    text.storeBlock(id.block, strings.first(id.index));
}

std::vector<RowId> stringRows(GameText& text) {
    std::vector<RowId> rows;
    for (const int block : text.blockNumbers()) {
        const qsizetype count = text.block(block).size();
        for (int index = 0; index < count; ++index) {
            rows.push_back(rowOfString({block, index}));
        }
    }
    return rows;
}

} // namespace

QString keyOfString(StringId id) {
    return QString::number(id.block) + '/' + QString::number(id.index);
}

std::optional<StringId> stringOfKey(const QString& key) {
    const qsizetype slash = key.indexOf('/');
    bool hasBlock = false;
    bool hasIndex = false;
    const StringId id{QStringView(key).left(std::max<qsizetype>(slash, 0)).toUShort(&hasBlock),
                      QStringView(key).mid(slash + 1).toUShort(&hasIndex)};
    return hasBlock && hasIndex ? std::optional(id) : std::nullopt;
}

Sheet stringSheet(GameText& text) {
    const RowField words{
        {.id = "text", .label = Tr::tr("Text"), .kind = FieldKind::Text},
        [&text](RowId row) { return text.get(stringOfRow(row)).value_or(QString()); },
        [&text](RowId row, const FieldValue& value) { text.set(stringOfRow(row), value.text()); },
        [&text](RowId row, const FieldValue& value) { storeString(text, stringOfRow(row), value.text()); }};
    return {.id = "strings",
            .title = Tr::tr("Text"),
            .fields = {words},
            .rows = [&text] { return stringRows(text); },
            .rowKey = [](RowId row) { return keyOfString(stringOfRow(row)); },
            .rowFromKey =
                [](const QString& key) {
                    const auto id = stringOfKey(key);
                    return id ? std::optional(rowOfString(*id)) : std::nullopt;
                },
            .addRow =
                [&text](RowId row) {
                    if (!text.get(stringOfRow(row))) {
                        storeString(text, stringOfRow(row), {});
                    }
                },
            .removeRow = [&text](RowId row) { removeString(text, stringOfRow(row)); }};
}

} // namespace stygian::uw
