#include "editor-core/games/underworld/features/conversations/ConversationSheets.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "editor-core/games/underworld/features/conversations/decompiler/Decompiler.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

TalkSlot slotOfRow(RowId row) {
    if (static_cast<std::uint32_t>(row) > 0xFFFF) {
        throw Refusal(Tr::tr("There is no conversation %1.").arg(static_cast<std::uint32_t>(row)));
    }
    return static_cast<TalkSlot>(row);
}

Program programOfRow(Conversations& conversations, RowId row) {
    if (auto program = conversations.program(slotOfRow(row))) {
        return std::move(*program);
    }
    throw Refusal(Tr::tr("There is no conversation %1.").arg(raw(row)));
}

Program compileOrRefuse(const QString& source, const Target& target) {
    try {
        return compile(source, target).program;
    } catch (const LineError& error) {
        throw Refusal(
            Tr::tr("Conversation %1, line %2: %3").arg(raw(target.slot)).arg(error.line()).arg(error.cause()));
    }
}

RowField derivedField(const QString& id, const QString& label, FieldKind kind, std::function<FieldValue(RowId)> get) {
    return {{.id = id, .label = label, .kind = kind, .maximum = 0x20000, .isDerived = true}, std::move(get)};
}

RowField talkerField(Conversations& conversations) {
    return derivedField("name", Tr::tr("Name"), FieldKind::Text,
                        [&conversations](RowId row) { return conversations.nameOf(slotOfRow(row)); });
}

RowField sourceField(Conversations& conversations) {
    const Edition edition = conversations.project().edition();
    // Decompiling compiles too, and views ask for a row again and again.
    const auto known = std::make_shared<std::map<RowId, std::pair<Program, QString>>>();
    return {{.id = "source", .label = Tr::tr("Source"), .kind = FieldKind::Text, .isDerived = true},
            [&conversations, edition, known](RowId row) {
                auto& entry = (*known)[row];
                if (const Program program = programOfRow(conversations, row);
                    entry.second.isEmpty() || entry.first != program) {
                    entry = {program, decompile(program, edition, slotOfRow(row))};
                }
                return entry.second;
            },
            [&conversations](RowId row, const FieldValue& value) {
                const TalkSlot slot = slotOfRow(row);
                conversations.setProgram(slot, compileOrRefuse(value.text(), conversations.targetFor(slot)));
            },
            [&conversations, edition](RowId row, const FieldValue& value) {
                conversations.storeProgram(
                    slotOfRow(row),
                    compileOrRefuse(value.text(), {.edition = edition, .slot = slotOfRow(row), .isLenient = true}));
            }};
}

/// For comparison and mods. The source would bring the game's strings along, and reads otherwise as the decompiler
/// learns.
RowField codeField(Conversations& conversations) {
    return {{.id = "code", .label = Tr::tr("Code"), .kind = FieldKind::Text, .isRaw = true},
            [&conversations](RowId row) {
                const Bytes block = writeProgram(programOfRow(conversations, row));
                return QString(QByteArray(reinterpret_cast<const char*>(block.data()), std::ssize(block)).toHex());
            },
            nullptr,
            [&conversations](RowId row, const FieldValue& value) {
                const QByteArray block = QByteArray::fromHex(value.text().toLatin1());
                conversations.storeProgram(slotOfRow(row), readProgram(Bytes(block.begin(), block.end())));
            }};
}

std::vector<std::int16_t> wordsIn(const QString& text) {
    std::vector<std::int16_t> words;
    for (const QString& each : text.simplified().split(' ', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        words.push_back(each.toShort(&isNumber));
        if (!isNumber) {
            throw Refusal(Tr::tr("%1 is not a number from -32768 to 32767.").arg(each));
        }
    }
    if (words.size() > stackWords) {
        throw Refusal(Tr::tr("The game has room for %1 words of globals.").arg(stackWords));
    }
    return words;
}

} // namespace

Sheet conversationSheet(Conversations& conversations) {
    Sheet sheet{.id = "conversations", .title = Tr::tr("Conversations")};
    sheet.fields = {
        talkerField(conversations),
        sourceField(conversations),
        codeField(conversations),
        derivedField("size", Tr::tr("Bytes"), FieldKind::Number,
                     [&conversations](RowId row) {
                         return static_cast<int>(writeProgram(programOfRow(conversations, row)).size());
                     }),
    };
    sheet.rows = [&conversations] {
        std::vector<RowId> rows;
        for (const TalkSlot slot : conversations.usedSlots()) {
            rows.push_back(static_cast<RowId>(slot));
        }
        return rows;
    };
    sheet.rowName = [&conversations](RowId row) { return conversations.nameOf(slotOfRow(row)); };
    sheet.addRow = [&conversations](RowId row) {
        if (const TalkSlot slot = slotOfRow(row); !conversations.program(slot)) {
            conversations.storeProgram(slot, compileOrRefuse("function main() {}", conversations.targetFor(slot)));
        }
    };
    sheet.removeRow = [&conversations](RowId row) { conversations.remove(slotOfRow(row)); };
    return sheet;
}

Sheet globalsSheet(Conversations& conversations) {
    const auto edit = [&conversations](const std::function<void(GlobalsFile&)>& change) {
        conversations.savedGlobals()->edit(change);
    };
    const RowField values{
        {.id = "values",
         .label = Tr::tr("Values"),
         .kind = FieldKind::Text,
         .help = Tr::tr("The conversation's memory from address 0, with spaces between the numbers")},
        [&conversations](RowId row) {
            QStringList words;
            if (const GlobalsRecord* record = conversations.savedGlobals()->content()->find(slotOfRow(row))) {
                for (const int word : record->values) {
                    words += QString::number(word);
                }
            }
            return words.join(' ');
        },
        [edit](RowId row, const FieldValue& value) {
            edit([&](GlobalsFile& globals) { globals.valuesOf(slotOfRow(row)) = wordsIn(value.text()); });
        }};
    Sheet sheet{
        .id = "globals", .title = Tr::tr("Conversation globals"), .fields = {talkerField(conversations), values}};
    sheet.rows = [&conversations] {
        std::set<RowId> rows;
        for (const GlobalsRecord& record : conversations.savedGlobals()->content()->records()) {
            rows.insert(static_cast<RowId>(record.slot));
        }
        return std::vector(rows.begin(), rows.end());
    };
    sheet.rowName = [&conversations](RowId row) { return conversations.nameOf(slotOfRow(row)); };
    sheet.addRow = [edit](RowId row) { edit([row](GlobalsFile& globals) { globals.valuesOf(slotOfRow(row)); }); };
    sheet.removeRow = [edit](RowId row) { edit([row](GlobalsFile& globals) { globals.remove(slotOfRow(row)); }); };
    return sheet;
}

} // namespace stygian::uw::cnv
