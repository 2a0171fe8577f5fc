#pragma once

#include "editor-core/document/Field.h"
#include "editor-core/games/underworld/model/StoredNumber.h"
#include "editor-core/games/underworld/traps/TrapWorld.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {

/// What a trap's value stands for. Forms, paste, turn, texture bookkeeping, cross-references and checks go by this.
enum class Role : std::uint8_t {
    Number,
    Flag,
    /// Chooses the descriptor of a do or hack trap.
    Action,

    // These are not stored numbers.
    /// The tile that it acts on, which its trigger names.
    Target,
    /// The same, where it works the door on that tile.
    DoorTile,
    /// The rectangle of TrapDescriptor::area.
    Area,
    /// What it points at and changes.
    Object,
    /// What it points at and deletes.
    Victim,
    /// The object in it that it makes copies of.
    Template,
    /// The tile that it takes the player to.
    Destination,

    /// Of the destination. Zero is the trap's own.
    Level,
    /// The way that the player faces at the destination.
    ArrivalDirection,
    /// Clockwise from north. Its range is a whole turn.
    Direction,
    /// A place within the target tile.
    PlaceX,
    PlaceY,
    /// A tile type.
    Shape,

    // Entries of the level's texture mapping. A floor or wall beyond tileChangeLimits leaves the tile's as it is.
    FloorTexture,
    WallTexture,
    BridgeSurface,
    /// The ends of the entries that it steps through. See TrapDescriptor::steppedList.
    FirstEntry,
    LastEntry,

    WrittenVariable,
    TestedVariable,
    /// How many are tested, from that one on.
    VariableCount,

    /// A string of the block of trap messages.
    Message,
    Item,
    /// An item that the player may have.
    CarriedItem,
    /// A flag: he must be wearing that item.
    MustBeWorn,
    Spell,
    Skill,
    Race,
    Goal,
};

constexpr bool isFlag(Role role) {
    return role == Role::Flag || role == Role::MustBeWorn;
}
/// The numbers of the other stored roles have names.
constexpr bool isPlainNumber(Role role) {
    using enum Role;
    return role == Number || role == Direction || role == PlaceX || role == PlaceY || role == FirstEntry ||
           role == LastEntry || role == VariableCount;
}

struct TrapValue {
    /// Stable, since scripts use it.
    const char* id = "";
    Phrase label;
    Role role = Role::Number;
    StoredNumber stored;
    Phrase help;
    /// Where the role does not name the numbers.
    std::function<std::vector<Choice>()> choices;
    /// What -1 is called, in a value that can be left out.
    Phrase none;
};

/// A value that is one of `labels`, counted from 0.
TrapValue choiceValue(const char* id, Phrase label, StoredNumber stored, std::vector<Phrase> labels, Phrase help = {});
TrapValue targetValue(Role role = Role::Target);

/// The words for what traps refer to.
class TrapNames {
public:
    virtual ~TrapNames() = default;

    /// Empty for a number that has no name.
    virtual QString name(Role role, int number) const = 0;
    /// "lever"
    virtual QString nameOf(Slot slot) const = 0;
    /// "the lever at 32,7"
    virtual QString object(Slot slot) const = 0;
};

/// The tiles that a trap reads or changes.
struct TrapArea {
    /// It may leave the map.
    std::function<Area(const ObjectRecord&, Cell target)> of;
    /// Gives it at most this size. Null for an area of one tile.
    std::function<void(ObjectRecord&, int width, int height)> resize;
    int longestSide = 1;
    bool canCoverLevel = false;
    /// Otherwise its direction is one of the trap's values.
    bool runsNorthEast = true;
    /// Beyond the map, the game would overwrite its own memory.
    bool mustFitMap = true;
};

enum class Reshaping : std::uint8_t { None, Height, Shape };

/// All that the editor knows of one kind of trap, or of one action of a do or hack trap.
struct TrapDescriptor {
    using Words = std::function<QString(const PlacedTrap&, const TrapNames&)>;
    template <typename Result>
    using Question = std::function<Result(const ObjectRecord&)>;

    TrapKind kind = TrapKind::Unknown;
    /// Of an action: its number, which is the trap's quality, and its name.
    int action = 0;
    Phrase actionName;

    /// In the order of its form.
    std::vector<TrapValue> values;
    /// Gives a new trap settings that do no harm.
    std::function<void(ObjectRecord&)> initialise;
    /// In lower case and without a full stop: "toggle the door at 33,8", or "if variable 3 is 1".
    Words sentence;

    /// Needs an open Transaction, and throws Refusal where the game would break. It returns what came of it, where
    /// that cannot be seen in the level. Null if the world keeps nothing of it.
    std::function<QString(const PlacedTrap&, TrapWorld&)> effect;
    /// Of a condition: whether its first outcome runs.
    std::function<bool(const PlacedTrap&, const TrapWorld&)> test;
    /// The second is empty where a failed test just ends the chain.
    std::pair<Phrase, Phrase> outcomes{Phrase::tr("yes"), Phrase::tr("no")};
    /// What TrapWorld::succeeds stands for. Null or empty if nothing is left to luck or to the player.
    Words chance;
    /// Null if it never does.
    Question<bool> endsChain;

    std::optional<TrapArea> area;
    /// What it does to the tiles of its area. Null for nothing.
    Question<Reshaping> reshaping;
    /// The list that FirstEntry and LastEntry count in. Nothing while they are no entries.
    Question<std::optional<TextureRole>> steppedList;

    /// Its effect is on tiles or objects.
    bool changesLevel = false;
    /// It serves one place in the story, and is not simulated.
    bool isStory = false;
    /// The game's code lays out the tiles that it acts on, so they cannot be turned.
    bool hasFixedLayout = false;
    /// The game sets it off by touch.
    bool needsNoTrigger = false;

    const TrapValue* find(Role role) const;
    bool has(Role role) const { return find(role) != nullptr; }
    /// Nothing if it has no such value, or leaves it out.
    std::optional<int> valueOf(Role role, const ObjectRecord& trap) const;
    bool actsOnTile() const { return area || has(Role::Target) || has(Role::DoorTile); }
    bool pointsAtObject() const { return has(Role::Object) || has(Role::Victim); }
};

/// Every kind and action of the game.
const std::vector<TrapDescriptor>& trapDescriptors(Edition edition);
/// For what is no trap, one without values that does nothing.
const TrapDescriptor& descriptorOf(Edition edition, const ObjectRecord& record);
inline const TrapDescriptor& descriptorOf(const ObjectTable& objects, Slot slot) {
    return descriptorOf(objects.edition(), objects.record(slot));
}

/// Its settings do no harm until the user changes them.
ObjectRecord newTrap(Edition edition, ItemId item);
ObjectRecord newTrap(Edition edition, TrapKind kind);

/// Nothing for a trap without one.
std::optional<Area> areaOf(Edition edition, const ObjectRecord& trap, Cell target);

} // namespace stygian::uw
