#pragma once

#include "editor-core/document/Sheet.h"
#include "editor-core/document/ThingStore.h"

#include <set>
#include <tuple>

namespace stygian {

/// A number by which things and cells agree on something: a key's, a variable's, or an entry of a list of textures.
struct SharedNumber {
    /// Stable, since mods store it. With a level it is the id of that level's sheet, and the number is a row, whose
    /// first field says what it stands for.
    QString kind;
    std::optional<LevelId> level;
    int value = 0;

    SharedNumber withValue(int other) const { return {kind, level, other}; }
    bool operator==(const SharedNumber&) const = default;
    bool operator<(const SharedNumber& other) const {
        return std::tie(kind, level, value) < std::tie(other.kind, other.level, other.value);
    }
};

/// A shared number as one thing or cell holds it.
struct NumberMention {
    SharedNumber number;
    /// The highest that there is room for.
    int highest = 0;
    /// It stands for a run of this many.
    int count = 1;
    /// A number that is only written or only read may be there for the game's own code.
    bool writes = true;
    bool reads = true;
};

/// Returns the number to hold in its place.
using NumberVisitor = std::function<int(const NumberMention&)>;

struct NumberUse {
    LevelId level{};
    /// Nothing for a use by the level as a whole.
    std::optional<Cell> cell;
    std::optional<ThingId> thing;
};

using NumberUses = std::map<SharedNumber, std::vector<NumberUse>>;

/// A thing that acts on another by aiming at its cell, as a trigger does on a door.
struct AimedLink {
    ThingId subject{};
    /// Its aim serves something else too, so it cannot follow the subject.
    bool isPinned = false;
};

/// What a project's stored values refer to, for whatever carries edits from one project to another. A game whose values
/// stand for themselves has none. The values that it is given may be incomplete, and of any kind.
class MergeRules {
public:
    MergeRules() = default;
    virtual ~MergeRules() = default;
    Q_DISABLE_COPY_MOVE(MergeRules)

    /// Of one level's own numbers, or else of those that all levels share.
    virtual NumberUses uses(std::optional<LevelId> level) const = 0;
    /// The numbers of its kind that may be given out where they are unused, the best first.
    virtual std::vector<int> supply(const SharedNumber& like) const = 0;
    /// Such as "key 63".
    virtual QString nameOf(const SharedNumber& number) const = 0;
    virtual void renumberThing(LevelId level, FieldValues& values, const NumberVisitor& visit) const = 0;
    virtual void renumberCell(LevelId level, FieldValues& values, const NumberVisitor& visit) const = 0;
    /// Whether the numbers of such a cell are in use. Those of rock are not.
    virtual bool isShown(const FieldValues& cell) const = 0;
    /// Whether the sheet holds programs, in which numbers cannot be found.
    virtual bool hidesNumbers(const QString& sheet) const = 0;

    /// The cell that a thing names along with the thing that it points at.
    virtual std::optional<Cell> aimOf(const FieldValues& values) const = 0;
    virtual void setAim(FieldValues& values, Cell cell) const = 0;
    /// By the thing that acts.
    virtual std::map<ThingId, AimedLink> aimedLinks(LevelId level) const = 0;
    /// Returns false, and changes nothing, if the actor cannot be made to work it. Needs an open Transaction.
    virtual bool follow(LevelId level, ThingId actor, ThingId subject) = 0;
    /// The cells with two things of which the game heeds only one, such as two locks in a door.
    virtual std::set<Cell> contestedCells(LevelId level) const = 0;
    /// Of two such things that are alike, it leaves one. Needs an open Transaction.
    virtual void removeDuplicates(LevelId level, Cell cell) = 0;
    /// The things that would change their subject's lock when they work it, each with that subject.
    virtual std::map<ThingId, ThingId> lockChangers(LevelId level) const = 0;
    /// Makes one of those keep the lock. Needs an open Transaction, and may throw Refusal.
    virtual void keepLock(LevelId level, ThingId actor, ThingId subject) = 0;

    /// For a sheet of lists, whose rows close up and make way: the first row of this row's list. The others are
    /// numbered on from it, and `addRow` inserts.
    virtual std::optional<RowId> startOfList(const Sheet& sheet, RowId row) const = 0;
    /// Where the lists that keep account of a level's things disagree with them, in words.
    virtual std::set<QString> listFaults(LevelId level) const = 0;
};

} // namespace stygian
