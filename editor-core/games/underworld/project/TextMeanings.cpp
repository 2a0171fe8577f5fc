#include "editor-core/games/underworld/project/TextMeanings.h"

#include "editor-core/games/underworld/formats/StoredNames.h"
#include "editor-core/games/underworld/formats/StringsFile.h"
#include "editor-core/games/underworld/graphics/builtin/BuiltInItems.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

QString partnerIn(const GameArt& art, int conversation) {
    constexpr int firstOfAKind = 0x100;
    if (conversation >= firstOfAKind && conversation < firstOfAKind + 64) {
        return Tr::tr("Any %1").arg(art.itemName(static_cast<ItemId>(conversation - firstOfAKind + 0x40)));
    }
    const QString name = bareName(art.text({string_block::people, firstPersonName + conversation}).value_or(""));
    return name.isEmpty() ? Tr::tr("Conversation %1").arg(conversation) : capitalised(name);
}

QString meaningInCharacterCreation(Edition edition, int index) {
    return index >= 0x33   ? (edition == Edition::Uw1 && index < 0x4D ? Tr::tr("mantra") : QString())
           : index >= 0x1F ? Tr::tr("skill")
           : index >= 0x17 ? Tr::tr("class")
           : index >= 0x11 ? Tr::tr("attribute")
                           : QString();
}

QString meaningInConditions(int index) {
    constexpr int firstAttitude = 0x60;
    return index >= firstKeyDescription + 64 ? QString()
           : index >= firstKeyDescription    ? Tr::tr("key %1").arg(index - firstKeyDescription)
           : index >= firstAttitude          ? Tr::tr("attitude")
                                             : Tr::tr("condition words %1").arg(index / 6);
}

QString meaningInTextures(int index) {
    constexpr int textureNumbers = 256;
    return index < textureNumbers         ? Tr::tr("wall texture %1").arg(index)
           : index <= firstFloorNameIndex ? Tr::tr("floor texture %1").arg(firstFloorNameIndex - index)
                                          : QString();
}

} // namespace

BlockGroup groupOfBlock(int block) {
    return block >= string_block::firstConversation ? BlockGroup::Conversations
           : block >= string_block::firstCutscene   ? BlockGroup::Cutscenes
                                                    : BlockGroup::Game;
}

QString titleOfBlock(const UwProject& project, int block) {
    switch (block) {
    case 1:
        return Tr::tr("Messages");
    case 2:
        return Tr::tr("Character creation");
    case string_block::books:
        return Tr::tr("Books and scrolls");
    case string_block::itemNames:
        return Tr::tr("Item names");
    case string_block::conditions:
        return Tr::tr("Conditions and keys");
    case string_block::spellNames:
        return Tr::tr("Spells and enchantments");
    case string_block::people:
        return Tr::tr("People and barter");
    case string_block::inscriptions:
        return Tr::tr("Writings and graves");
    case string_block::trapMessages:
        return Tr::tr("Trap messages");
    case string_block::textureNames:
        return Tr::tr("Walls and floors");
    case 0x18:
        return Tr::tr("Debugging");
    default:
        break;
    }
    const BlockGroup group = groupOfBlock(block);
    return group == BlockGroup::Conversations ? partnerIn(project.art(), block - string_block::firstConversation)
           : group == BlockGroup::Cutscenes   ? Tr::tr("Cutscene %1").arg(block - string_block::firstCutscene)
                                              : Tr::tr("Block %1").arg(block);
}

QString meaningOfString(const UwProject& project, StringId id) {
    constexpr int firstRace = 370;
    constexpr int lastRace = firstRace + 28;
    const int index = id.index;
    switch (id.block) {
    case 1:
        return project.edition() == Edition::Uw1 && index > firstRace && index <= lastRace ? Tr::tr("race") : QString();
    case 2:
        return meaningInCharacterCreation(project.edition(), index);
    case string_block::itemNames:
        return index < items::count ? builtInItem(project.edition(), static_cast<ItemId>(index)).name : QString();
    case string_block::conditions:
        return meaningInConditions(index);
    case string_block::spellNames:
        return builtInSpellName(project.edition(), index);
    case string_block::people:
        return index < 2                        ? Tr::tr("refusal to talk")
               : index <= firstPersonName       ? Tr::tr("barter")
               : index < firstPersonName + 0xFF ? Tr::tr("person %1").arg(index - firstPersonName)
                                                : QString();
    case string_block::inscriptions:
        return index < firstLeadIn || index >= firstLeadIn + 32 ? QString()
               : index < firstLeadIn + 16                       ? Tr::tr("leads in a grave of style %1").arg(index % 16)
                                          : Tr::tr("leads in a writing of style %1").arg(index % 16);
    case string_block::textureNames:
        return meaningInTextures(index);
    default:
        return {};
    }
}

QString contextOfString(const UwProject& project, StringId id) {
    const QString title = titleOfBlock(project, id.block);
    const QString meaning = meaningOfString(project, id);
    return meaning.isEmpty() ? title : Tr::tr("%1: %2").arg(title, meaning);
}

} // namespace stygian::uw
