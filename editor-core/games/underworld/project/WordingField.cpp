#include "editor-core/games/underworld/project/WordingField.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/TextRules.h"
#include "editor-core/games/underworld/project/TextUses.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// A new object names string 0 without that being its own.
bool namedStringZeroAtOpening(const UwLevel& level, Slot slot, int block) {
    if (level.openedBytes().empty() || level.project().part<GameText>().openedBlock(block).value(0).isEmpty()) {
        return false;
    }
    const auto opened = wordingOf(level.edition(), readRecord(level.openedBytes(), slot));
    return opened && opened->block == block && opened->index == 0 && ObjectIndex(level.openedBytes())[slot].isHeld;
}

int freeStringFor(const ObjectRecord& record, int block, const QStringList& strings, const std::map<int, int>& counts) {
    const int end = block != string_block::inscriptions ? reachableStrings
                    : record.firstOwned() != Slot::None ? objectBits::owner.maximum() + 1
                                                        : firstLeadIn;
    for (int index = 1; index < end; ++index) {
        if (strings.value(index).isEmpty() && !counts.contains(index)) {
            return index;
        }
    }
    throw Refusal(Tr::tr("All %1 strings that it could show are taken. Clear one that nothing uses, under Game > Text.")
                      .arg(end));
}

/// Returns the number of the string that now holds the words.
int writeWording(UwLevel& level, Slot slot, int block, const QString& words) {
    GameText& text = level.project().part<GameText>();
    const ObjectRecord record = level.objects().record(slot);
    const auto current = wordingOf(level.edition(), record);
    if (!current && record.property()) {
        throw Refusal(Tr::tr("It holds a spell or a picture in place of a text. Take that away first."));
    }
    std::map<int, int> counts = wordingCounts(level.project(), block);
    if (current && counts[current->index] <= 1 &&
        (current->index > 0 || namedStringZeroAtOpening(level, slot, block))) {
        text.set(*current, words);
        return current->index;
    }
    QStringList strings = text.block(block);
    const int index = freeStringFor(record, block, strings, counts);
    strings.resize(std::max<qsizetype>(strings.size(), index + 1));
    strings[index] = words;
    text.setBlock(block, strings);
    return index;
}

} // namespace

void addWordingField(ObjectForm& form, const ThingField& numberField, int block) {
    UwLevel& level = form.level();
    if (!level.project().part<GameText>().isAvailable()) {
        return;
    }
    form.custom(
        {.id = "wording",
         .label = Tr::tr("Wording"),
         .kind = FieldKind::Text,
         .maximum = longestString,
         .help = Tr::tr("What the player reads. If other objects show the same string, this one gets its own."),
         .isDerived = true},
        [&level](Slot slot) {
            const auto id = wordingOf(level.edition(), level.objects().record(slot));
            return id ? level.art().text(*id).value_or(QString()) : QString();
        },
        [&level, numberField, block](Slot slot, const FieldValue& words) {
            numberField.assign(thingOf(slot), writeWording(level, slot, block, words.text()));
        });
}

} // namespace stygian::uw
