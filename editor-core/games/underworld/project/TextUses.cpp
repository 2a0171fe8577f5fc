#include "editor-core/games/underworld/project/TextUses.h"

#include "editor-core/games/underworld/formats/StringsFile.h"
#include "editor-core/games/underworld/model/Enchantment.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

bool isUsedByCritter(const ObjectRecord& critter, StringId id) {
    const int person = critter.get(mobileBits::conversation);
    const int conversation = person != 0 ? person : 0x100 + raw(critter.item()) % 64;
    return id.block == string_block::firstConversation + conversation ||
           (id.block == string_block::people && person != 0 && id.index == firstPersonName + person);
}

bool isUsedByObject(const UwLevel& level, Slot slot, StringId id) {
    const ObjectRecord record = level.objects().record(slot);
    const ItemId item = record.item();
    switch (id.block) {
    case string_block::itemNames:
        return raw(item) == id.index;
    case string_block::conditions:
        return isKey(item) && id.index == firstKeyDescription + record.get(objectBits::owner);
    case string_block::spellNames: {
        const auto magic = isPortable(item) ? enchantmentOf(level.objects(), slot) : std::nullopt;
        const std::optional<int> index = magic ? magic->nameIndex(item) : std::nullopt;
        const QString name = index ? level.art().spellName(*index) : QString();
        return !name.isEmpty() && name == level.art().spellName(id.index);
    }
    default:
        break;
    }
    if (isCritter(item)) {
        return layout::isMobile(slot) && isUsedByCritter(record, id);
    }
    const auto wording = wordingOf(level.edition(), record);
    const int leadIn = firstLeadIn + (item == items::writing ? 16 : 0) + record.get(objectBits::flags);
    return wording && wording->block == id.block &&
           (wording->index == id.index || (id.block == string_block::inscriptions && id.index == leadIn));
}

CellSet tilesNamedBy(const UwLevel& level, int index) {
    const auto textureOn = [&](Cell cell, TextureRole role, BitField bits) {
        return raw(level.mapping().texture(role, level.tiles().get(cell, bits)));
    };
    return CellSet(level.bounds()).where([&](Cell cell) {
        return !level.tiles().isSolid(cell) &&
               (textureOn(cell, TextureRole::Wall, tileBits::wall) == index ||
                textureOn(cell, TextureRole::Floor, tileBits::floor) == firstFloorNameIndex - index);
    });
}

} // namespace

std::optional<StringId> wordingOf(Edition edition, const ObjectRecord& record) {
    const std::optional<int> message = descriptorOf(edition, record).valueOf(Role::Message, record);
    return message ? StringId{string_block::trapMessages, *message} : textOf(record);
}

std::vector<Relation> usesOfString(UwProject& project, StringId id) {
    std::vector<Relation> uses;
    for (const Level* each : project.levels()) {
        const UwLevel& level = *project.level(each->id());
        const QString heading = project.levelName(level.id());
        for (const Slot slot : level.objects().index().held()) {
            if (isUsedByObject(level, slot, id)) {
                const QString place = level.objects().cellOf(slot).text();
                uses.push_back({heading, Tr::tr("%1 at %2").arg(level.nameOf(thingOf(slot)), place), level.id(),
                                Selection::of(thingOf(slot))});
            }
        }
        if (const CellSet cells = id.block == string_block::textureNames ? tilesNamedBy(level, id.index) : CellSet();
            !cells.isEmpty()) {
            uses.push_back({heading, Tr::tr("%n tile(s)", nullptr, cells.count()), level.id(), {cells, {}}});
        }
    }
    return uses;
}

std::map<int, int> wordingCounts(UwProject& project, int block) {
    std::map<int, int> counts;
    const auto count = [&](const ObjectRecord& record) {
        if (const auto id = wordingOf(project.edition(), record); id && id->block == block) {
            ++counts[id->index];
        }
    };
    for (const Level* level : project.levels()) {
        const ObjectTable& objects = project.level(level->id())->objects();
        for (const Slot slot : objects.index().held()) {
            count(objects.record(slot));
        }
    }
    std::ranges::for_each(project.carriedObjects(), count);
    return counts;
}

} // namespace stygian::uw
