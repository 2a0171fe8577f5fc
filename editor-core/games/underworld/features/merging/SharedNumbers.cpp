#include "editor-core/games/underworld/features/merging/UwMergeRules.h"
#include "editor-core/games/underworld/project/RawFields.h"
#include "editor-core/games/underworld/traps/TextureUses.h"
#include "editor-core/io/Tr.h"

// Keys, variables and the entries of a level's texture lists.

namespace stygian::uw {
namespace {

constexpr auto keyKind = "key";
constexpr auto variableKind = "variable";
/// By the sheets that hold them.
constexpr std::array<std::pair<TextureRole, const char*>, 3> entryKinds{
    {{TextureRole::Wall, "wallTextures"}, {TextureRole::Floor, "floorTextures"}, {TextureRole::Door, "doorTextures"}}};

std::vector<RawRow> storedRows() {
    std::vector<RawRow> rows{
        {"item", "", objectBits::item}, {"isQuantity", "", objectBits::isQuantity}, {"link", "", objectBits::link}};
    std::ranges::copy(rawRows(Pool::Static), std::back_inserter(rows));
    return rows;
}

/// All levels of a game have lists of the same lengths.
int entryCountIn(UwProject& project, TextureRole role) {
    const std::vector<Level*> levels = project.levels();
    return levels.empty() ? 0 : project.level(levels.front()->id())->mapping().entryCount(role);
}

} // namespace

std::optional<int> numberAmong(const FieldValues& values, const QString& field) {
    const auto value = values.find(field);
    return value != values.end() && value->second.isOfKind(FieldKind::Number) ? std::optional(value->second.number())
                                                                              : std::nullopt;
}

SharedNumber UwMergeRules::entryOf(LevelId level, TextureRole role, int entry) const {
    const auto* kind = std::ranges::find_if(
        entryKinds, [&](const auto& each) { return each.first == listOf(m_project.edition(), role); });
    return {kind->second, level, entry};
}

NumberMention UwMergeRules::mentionOfEntry(LevelId level, TextureRole role, int entry, int highest) const {
    return {entryOf(level, role, entry), highest};
}

void UwMergeRules::renumber(LevelId level, ObjectRecord& record, const NumberVisitor& visit) const {
    const Edition edition = m_project.edition();
    remap(edition, record, [&](const Reference& reference) {
        if (const std::optional<TextureRole> role = textureRoleOf(reference.resource)) {
            return level == inventoryId
                       ? reference.number
                       : visit({entryOf(level, *role, reference.number), reference.highest, reference.count});
        }
        if (reference.resource == Resource::Key) {
            return visit({{keyKind, {}, reference.number}, reference.highest});
        }
        return Variable{reference.number}.kind() != Variable::Kind::Plain ? reference.number
                                                                          : visit({{variableKind, {}, reference.number},
                                                                                   variableMask(edition),
                                                                                   reference.count,
                                                                                   !reference.isTest,
                                                                                   reference.isTest});
    });
}

void UwMergeRules::renumberThing(LevelId level, FieldValues& values, const NumberVisitor& visit) const {
    static const std::vector<RawRow> rows = storedRows();
    ObjectRecord before;
    for (const RawRow& row : rows) {
        before.set(row.bits, numberAmong(values, row.id).value_or(0) & row.bits.maximum());
    }
    ObjectRecord after = before;
    // Storing a number again can also tidy the bits beside it.
    bool hasChanged = false;
    renumber(level, after, [&](const NumberMention& mention) {
        const int number = visit(mention);
        hasChanged |= number != mention.number.value;
        return number;
    });
    for (const RawRow& row : rows) {
        if (hasChanged && after.get(row.bits) != before.get(row.bits)) {
            values[row.id] = after.get(row.bits);
        }
    }
}

void UwMergeRules::renumberCell(LevelId level, FieldValues& values, const NumberVisitor& visit) const {
    for (const auto& [field, role, bits] : {std::tuple(cellField::floorTexture, TextureRole::Floor, tileBits::floor),
                                            std::tuple(cellField::wallTexture, TextureRole::Wall, tileBits::wall)}) {
        if (const auto entry = numberAmong(values, field.toString())) {
            values[field.toString()] = visit(mentionOfEntry(level, role, *entry, bits.maximum()));
        }
    }
}

bool UwMergeRules::isShown(const FieldValues& cell) const {
    return numberAmong(cell, cellField::type.toString()) != raw(CellShape::Solid);
}

bool UwMergeRules::hidesNumbers(const QString& sheet) const {
    return sheet == "conversations" || sheet == "schedules";
}

NumberUses UwMergeRules::usesOfEntries(const UwLevel& level) const {
    NumberUses found;
    for (const auto& [role, entries] : textureUses(level.tiles(), level.objects(), level.mapping())) {
        for (int entry = 0; entry < std::ssize(entries); ++entry) {
            const TextureUse& use = entries[entry];
            std::vector<NumberUse>& all = found[entryOf(level.id(), role, entry)];
            if (use.isCeiling || use.isSteppedThrough) {
                all.push_back({level.id()});
            }
            for (const Cell cell : use.tiles) {
                all.push_back({level.id(), cell});
            }
            for (const Slot slot : use.objects) {
                all.push_back({level.id(), level.objects().cellOf(slot), thingOf(slot)});
            }
        }
    }
    return found;
}

NumberUses UwMergeRules::uses(std::optional<LevelId> level) const {
    if (level) {
        const UwLevel* found = m_project.level(*level);
        return found != nullptr ? usesOfEntries(*found) : NumberUses();
    }
    std::vector<Level*> levels = m_project.levels();
    if (m_project.inventory() != nullptr) {
        levels.push_back(m_project.inventory());
    }
    NumberUses found;
    for (const Level* each : levels) {
        const ObjectTable& objects = static_cast<const UwLevel*>(each)->objects();
        for (const Slot slot : objects.index().held()) {
            ObjectRecord record = objects.record(slot);
            renumber(each->id(), record, [&](const NumberMention& mention) {
                for (int step = 0; step < mention.count && !mention.number.level; ++step) {
                    found[mention.number.withValue(mention.number.value + step)].push_back(
                        {each->id(), objects.cellOf(slot), thingOf(slot)});
                }
                return mention.number.value;
            });
        }
    }
    return found;
}

std::vector<int> UwMergeRules::supply(const SharedNumber& like) const {
    // From the top: the games' own code counts from the bottom, and only the first entries serve UW2's floors.
    std::vector<int> numbers;
    for (int number = objectBits::owner.maximum(); like.kind == keyKind && number > 0; --number) {
        numbers.push_back(number);
    }
    for (int code = variableMask(m_project.edition()); like.kind == variableKind && code > 0; --code) {
        if (m_project.savedValueOf(Variable{code}) == 0) {
            numbers.push_back(code);
        }
    }
    for (const auto& [role, kind] : entryKinds) {
        for (int entry = like.kind == kind ? entryCountIn(m_project, role) - 1 : -1; entry >= 0; --entry) {
            numbers.push_back(entry);
        }
    }
    return numbers;
}

QString UwMergeRules::nameOf(const SharedNumber& number) const {
    if (const Sheet* sheet = number.level ? m_project.sheet(number.kind, number.level) : nullptr) {
        return Tr::tr("entry %1 of “%2” on level %3")
            .arg(QString::number(number.value), sheet->title, QString::number(raw(sheet->level.value_or(LevelId{}))));
    }
    return number.kind == keyKind ? Tr::tr("key %1").arg(number.value) : Variable{number.value}.name();
}

} // namespace stygian::uw
