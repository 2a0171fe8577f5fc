#include "editor-core/games/underworld/traps/References.h"

namespace stygian::uw {
namespace {

using Renumbering = std::function<int(const Reference&)>;

/// A bridge's first two surfaces are pictures of its own.
constexpr int firstMappedSurface = 2;

/// For a place that stores `first` more than the number, and nothing of this resource below that.
void remapStored(ObjectRecord& record, const StoredNumber& stored, Reference reference, const Renumbering& newNumber,
                 int first = 0) {
    reference.number = stored.get(record) - first;
    if (reference.number < 0 || reference.number > reference.highest) {
        return;
    }
    if (const int number = newNumber(reference); number != reference.number) {
        stored.set(record, first + number);
    }
}

void remapSurface(ObjectRecord& record, const StoredNumber& stored, const Renumbering& newNumber) {
    remapStored(record, stored, {.resource = Resource::FloorTexture, .highest = stored.maximum - firstMappedSurface},
                newNumber, firstMappedSurface);
}

void remapSteppedEntries(const TrapDescriptor& descriptor, ObjectRecord& trap, const Renumbering& newNumber) {
    const std::optional<TextureRole> list = descriptor.steppedList(trap);
    const int first = *descriptor.valueOf(Role::FirstEntry, trap);
    const int last = *descriptor.valueOf(Role::LastEntry, trap);
    const int highest = (list == TextureRole::Floor ? tileBits::floor : tileBits::wall).maximum();
    if (!list || first > std::min(last, highest)) {
        return;
    }
    const int number = newNumber({.resource = resourceOf(*list),
                                  .number = first,
                                  .highest = highest,
                                  .count = std::min(last, highest) - first + 1,
                                  .isStepped = true});
    // A bound beyond the list is never reached, and stays so.
    descriptor.find(Role::FirstEntry)->stored.set(trap, number);
    descriptor.find(Role::LastEntry)
        ->stored.set(trap, last > highest ? last : std::min(number + last - first, highest));
}

void remapTrap(Edition edition, ObjectRecord& trap, const Renumbering& newNumber) {
    const TrapDescriptor& descriptor = descriptorOf(edition, trap);
    const TileChange limits = tileChangeLimits(edition);
    for (const TrapValue& value : descriptor.values) {
        switch (value.role) {
        case Role::FloorTexture:
            remapStored(trap, value.stored, {.resource = Resource::FloorTexture, .highest = *limits.floor}, newNumber);
            break;
        case Role::WallTexture:
            remapStored(trap, value.stored, {.resource = Resource::WallTexture, .highest = *limits.wall}, newNumber);
            break;
        case Role::BridgeSurface:
            remapSurface(trap, value.stored, newNumber);
            break;
        case Role::FirstEntry:
            remapSteppedEntries(descriptor, trap, newNumber);
            break;
        case Role::WrittenVariable:
        case Role::TestedVariable:
            remapStored(trap, value.stored,
                        {.resource = Resource::Variable,
                         .highest = value.stored.maximum,
                         .count = descriptor.valueOf(Role::VariableCount, trap).value_or(1),
                         .isTest = value.role == Role::TestedVariable},
                        newNumber);
            break;
        default:
            break;
        }
    }
}

} // namespace

std::optional<TextureRole> textureRoleOf(Resource resource) {
    return resource <= Resource::DoorTexture ? std::optional(static_cast<TextureRole>(resource)) : std::nullopt;
}

Resource resourceOf(TextureRole role) {
    static_assert(raw(Resource::FloorTexture) == raw(TextureRole::Floor) &&
                  raw(Resource::DoorTexture) == raw(TextureRole::Door));
    return static_cast<Resource>(role);
}

void remap(Edition edition, ObjectRecord& record, const Renumbering& newNumber) {
    constexpr BitField doorLook{0, 0, 3};
    constexpr int lastMappedDoor = 5;
    constexpr int highestKey = objectBits::owner.maximum();
    const ItemId item = record.item();
    if (isTrap(item)) {
        remapTrap(edition, record, newNumber);
    } else if (isDoor(item)) {
        remapStored(record, doorLook, {.resource = Resource::DoorTexture, .highest = lastMappedDoor}, newNumber);
    } else if (isWallPicture(item)) {
        remapStored(record, objectBits::owner,
                    {.resource = Resource::WallTexture, .highest = objectBits::owner.maximum()}, newNumber);
    } else if (item == items::bridge) {
        remapSurface(record, objectBits::flags, newNumber);
    } else if (isKey(item) && record.has(objectBits::owner)) {
        remapStored(record, objectBits::owner, {.resource = Resource::Key, .highest = highestKey}, newNumber);
    } else if (item == items::lock && record.property() > 0) {
        remapStored(record, objectBits::link, {.resource = Resource::Key, .highest = highestKey, .isTest = true},
                    newNumber, objectBits::firstProperty);
    }
}

std::vector<Reference> referencesOf(Edition edition, const ObjectRecord& record) {
    std::vector<Reference> references;
    ObjectRecord copy = record;
    remap(edition, copy, [&](const Reference& reference) { return references.emplace_back(reference).number; });
    return references;
}

std::vector<Variable> variablesUsedBy(Edition edition, const ObjectRecord& trap) {
    std::vector<Variable> variables;
    for (const Reference& reference : isTrap(trap.item()) ? referencesOf(edition, trap) : std::vector<Reference>()) {
        for (int code = reference.number; reference.resource == Resource::Variable && code <= reference.last();
             ++code) {
            variables.push_back({code});
        }
    }
    return variables;
}

std::optional<TeleportTarget> destinationOf(Edition edition, const ObjectRecord& trap, LevelId own) {
    const std::optional<int> level = descriptorOf(edition, trap).valueOf(Role::Level, trap);
    return level ? std::optional(TeleportTarget{level == 0 ? own : static_cast<LevelId>(*level), trap.namedTile()})
                 : std::nullopt;
}

void setDestination(Edition edition, ObjectRecord& trap, TeleportTarget destination, LevelId own) {
    const StoredNumber& level = descriptorOf(edition, trap).find(Role::Level)->stored;
    if (level.get(trap) != 0 || destination.level != own) {
        level.set(trap, raw(destination.level));
    }
    trap.setNamedTile(destination.tile);
}

} // namespace stygian::uw
