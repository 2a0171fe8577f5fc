#pragma once

#include "editor-core/document/ThingStore.h"

// Edits as plain data, which stand apart from any project: what comparison finds, what a mod holds, and what a person
// changed in the text form.

namespace stygian {

/// Tells whether a value is still the one that an edit was made to, without holding that value.
enum class Checksum : std::uint32_t {};

Checksum checksumOf(const QString& text);
Checksum checksumOf(const FieldValue& value);
Checksum checksumOf(const FieldValues& values);
Checksum checksumOf(const ThingList& list);

enum class Action : std::uint8_t { Change, Add, Remove };

/// A thing as the project that the edit was made to has it, or else one that the edits add.
struct ThingRef {
    ThingId id{};
    bool isNew = false;
    /// To know it again where it has another id.
    KindId kind{};
    Cell cell;
};

/// A new text, told by the parts that it shares with the old one.
struct TextPatch {
    /// New words, and then a part of the old text.
    struct Piece {
        QString text;
        qsizetype start = 0;
        qsizetype length = 0;
    };

    /// Nothing if they share no part worth naming.
    static std::optional<TextPatch> between(const QString& old, const QString& now);
    /// Nothing if that does not give the result.
    std::optional<QString> appliedTo(const QString& old) const;

    std::vector<Piece> pieces;
    Checksum result{};
};

struct ValueEdit {
    QString field;
    /// Nothing for a value of something new.
    std::optional<Checksum> before;
    FieldValue after;
    /// For a field of kind Thing, in place of `after`.
    std::optional<ThingRef> target;
    /// For a Text field of a row, in place of `after`.
    std::optional<TextPatch> patch;
};

struct LevelEdit {
    LevelId level{};
    Action action = Action::Add;
};

struct CellEdit {
    LevelId level{};
    Cell cell;
    std::vector<ValueEdit> values;
};

struct Destination {
    Cell cell;
    std::optional<ThingRef> holder;
    /// What comes before it in that list. Nothing for the first place.
    std::optional<ThingRef> after;
    /// Things go to their destinations in this order, so that holders and neighbours are there first.
    int turn = 0;
};

struct ThingEdit {
    LevelId level{};
    Action action = Action::Change;
    ThingRef thing;
    std::vector<ValueEdit> values;
    std::optional<Destination> destination;
    /// Of all its values if it is removed, and of its list if it moves.
    std::optional<Checksum> before;
    /// For a new thing: how many just like it were at its destination already. One more means that it is there.
    int twins = 0;
};

/// To know a row of a list again, where it has another number. See ListRows.h.
struct RowSignature {
    /// Of each value that it had.
    std::map<QString, Checksum> marks;
    /// For a new row: of all the values of the row above it.
    std::optional<Checksum> after;
    /// How many other rows are equal to it, and how many are like it, once the edits are made.
    int twins = 0;
    int kin = 0;
};

struct RowEdit {
    QString sheet;
    std::optional<LevelId> level;
    QString row;
    Action action = Action::Change;
    std::vector<ValueEdit> values;
    /// Of all its values, if it is removed or has signs.
    std::optional<Checksum> before;
    std::optional<RowSignature> signs;
};

using Edit = std::variant<LevelEdit, CellEdit, ThingEdit, RowEdit>;

/// With their places among all the edits.
template <typename Kind>
std::vector<std::pair<std::size_t, const Kind*>> editsOfKind(const std::vector<Edit>& edits) {
    std::vector<std::pair<std::size_t, const Kind*>> found;
    for (std::size_t index = 0; index < edits.size(); ++index) {
        if (const auto* edit = std::get_if<Kind>(&edits[index])) {
            found.emplace_back(index, edit);
        }
    }
    return found;
}

} // namespace stygian
