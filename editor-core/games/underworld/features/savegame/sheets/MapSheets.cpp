#include "editor-core/games/underworld/features/savegame/sheets/MapSheets.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/savegame/Automap.h"
#include "editor-core/games/underworld/features/savegame/StoredText.h"
#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr std::size_t automapRowSize = layout::mapSide;
constexpr BitField noteX{MapNote::textSize, 0, 16};
constexpr BitField noteY{MapNote::textSize + 2, 0, 16};
constexpr int erasedNoteX = 0xFFFF;

std::size_t automapRowOffset(RowId row) {
    if (static_cast<std::size_t>(row) >= layout::mapSide) {
        throw Refusal(Tr::tr("The automap has rows 0 to %1.").arg(layout::mapSide - 1));
    }
    return automapRowSize * static_cast<std::size_t>(row);
}

std::vector<std::size_t> noteOffsets(const Buffer& notes) {
    std::vector<std::size_t> offsets;
    for (std::size_t offset = 0; offset + MapNote::recordSize <= notes.size(); offset += MapNote::recordSize) {
        if (notes.get(noteX.at(offset)) != erasedNoteX) {
            offsets.push_back(offset);
        }
    }
    return offsets;
}

std::size_t noteOffset(const Buffer& notes, RowId row) {
    const std::vector<std::size_t> offsets = noteOffsets(notes);
    if (static_cast<std::size_t>(row) >= offsets.size()) {
        throw Refusal(Tr::tr("That note no longer exists."));
    }
    return offsets[static_cast<std::size_t>(row)];
}

/// As they are and as they were opened. Notes move up when one is deleted, so any of them may be stored again.
QStringList knownNoteTexts(const Buffer& notes) {
    QStringList texts;
    for (const ByteView block : {notes.bytes(), notes.openedBytes()}) {
        for (std::size_t offset = 0; offset + MapNote::recordSize <= block.size(); offset += MapNote::recordSize) {
            texts += textOfBytes(block.subspan(offset, MapNote::textSize));
        }
    }
    return texts;
}

QString inCapitals(QString text) {
    for (QChar& character : text) {
        character = character >= 'a' && character <= 'z' ? character.toUpper() : character;
    }
    return text;
}

RowField noteTextField(Buffer& notes) {
    constexpr std::size_t longestTyped = 46;
    const QString label = Tr::tr("Note");
    const auto store = [&notes, label](RowId row, const FieldValue& value) {
        const QStringList known = knownNoteTexts(notes);
        const QString words = known.contains(value.text()) ? value.text() : inCapitals(value.text());
        Bytes text = bytesOfText(label, words, MapNote::textSize - 1, known.join(QString()));
        text.resize(MapNote::textSize);
        notes.write(noteOffset(notes, row), text);
    };
    return {
        {.id = "text", .label = label, .kind = FieldKind::Text, .help = Tr::tr("The map's font has capitals only.")},
        [&notes](RowId row) {
            return textOfBytes(ByteReader(notes.bytes(), noteOffset(notes, row)).take(MapNote::textSize));
        },
        [store, label](RowId row, const FieldValue& value) {
            requireLength(label, value.text(), longestTyped);
            store(row, inCapitals(value.text()));
        },
        store};
}

RowField notePlaceField(Buffer& notes, const QString& id, const QString& label, BitField bits, int screenSize) {
    const FieldInfo onScreen{.label = label, .maximum = screenSize - 1};
    const auto store = [&notes, bits](RowId row, const FieldValue& value) {
        notes.set(bits.at(noteOffset(notes, row)), value.number() & bits.maximum());
    };
    return {{id,
             label,
             FieldKind::Number,
             INT16_MIN,
             INT16_MAX,
             {},
             Tr::tr("In pixels of the game's map screen, from the lower left")},
            [&notes, bits](RowId row) {
                return int{static_cast<std::int16_t>(notes.get(bits.at(noteOffset(notes, row))))};
            },
            [store, onScreen](RowId row, const FieldValue& value) {
                onScreen.validate(value);
                store(row, value);
            },
            store};
}

void insertNote(Buffer& notes, RowId row) {
    const std::size_t count = noteOffsets(notes).size();
    if (static_cast<std::size_t>(row) > count) {
        throw Refusal(Tr::tr("The next note is number %1.").arg(count));
    }
    if (count >= MapNote::mostPerLevel) {
        throw Refusal(Tr::tr("A level can have %1 notes at most.").arg(MapNote::mostPerLevel));
    }
    // Erased notes count towards the game's limit too.
    Bytes block = notes.size() / MapNote::recordSize < MapNote::mostPerLevel
                      ? toBytes(notes.bytes())
                      : writeMapNotes(parseMapNotes(notes.bytes()));
    block.resize(block.size() / MapNote::recordSize * MapNote::recordSize);
    notes.assign(block);
    const std::size_t offset = static_cast<std::size_t>(row) < count ? noteOffset(notes, row) : block.size();
    block.insert(block.begin() + static_cast<std::ptrdiff_t>(offset), MapNote::recordSize, 0);
    notes.assign(block);
}

} // namespace

Sheet automapSheet(UwLevel& level) {
    Buffer& automap = level.automapBlock();
    const QString label = Tr::tr("Tiles");
    const RowField tiles{
        {.id = "tiles",
         .label = label,
         .kind = FieldKind::Text,
         .help = Tr::tr("From west to east, two hexadecimal digits to a tile, and dots for a tile never seen")},
        [&automap](RowId row) {
            QString text;
            for (const std::uint8_t& tile : ByteReader(automap.bytes(), automapRowOffset(row)).take(automapRowSize)) {
                text += tile == 0 ? QString("..") : hexOfBytes({&tile, 1});
            }
            return text;
        },
        [&automap, label](RowId row, const FieldValue& value) {
            automap.write(automapRowOffset(row), bytesOfHex(label, value.text(), automapRowSize));
        }};
    // The block is there whole or not at all: it comes with the first row that is added, and goes with row 0.
    return {.id = "automap",
            .title = Tr::tr("Automap"),
            .level = level.id(),
            .fields = {tiles},
            .rows = [&automap] { return numberedRows(automap.size() == 0 ? 0 : layout::mapSide); },
            .addRow =
                [&automap](RowId row) {
                    automapRowOffset(row);
                    if (automap.size() == 0) {
                        automap.assign(Bytes(layout::automapSize));
                    }
                },
            .removeRow =
                [&automap](RowId row) {
                    automap.write(automapRowOffset(row), Bytes(automapRowSize));
                    if (row == RowId{} && std::ranges::equal(automap.bytes(), Bytes(automap.size()))) {
                        automap.assign({});
                    }
                }};
}

Sheet mapNotesSheet(UwLevel& level) {
    Buffer& notes = level.notesBlock();
    return {.id = "mapNotes",
            .title = Tr::tr("Map notes"),
            .level = level.id(),
            .fields = {noteTextField(notes), notePlaceField(notes, "x", Tr::tr("X"), noteX, mapScreen::width),
                       notePlaceField(notes, "y", Tr::tr("Y"), noteY, mapScreen::height)},
            .rows = [&notes] { return numberedRows(static_cast<int>(noteOffsets(notes).size())); },
            .addRow = [&notes](RowId row) { insertNote(notes, row); },
            .removeRow =
                [&notes](RowId row) {
                    Bytes block = toBytes(notes.bytes());
                    const auto first = block.begin() + static_cast<std::ptrdiff_t>(noteOffset(notes, row));
                    block.erase(first, first + MapNote::recordSize);
                    notes.assign(block);
                }};
}

} // namespace stygian::uw
