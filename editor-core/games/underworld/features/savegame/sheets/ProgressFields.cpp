#include "editor-core/games/underworld/features/savegame/sheets/PlayerForm.h"
#include "editor-core/games/underworld/graphics/builtin/DataTable.h"
#include "editor-core/games/underworld/traps/TrapSettings.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

void addProgressField(PlayerForm& form, const QString& id, const QString& name, Variable variable, BitField bits) {
    const QStringList meaning = dataTableRow("quests.txt", form.edition(), variable.code);
    form.number(id, meaning.isEmpty() ? name : Tr::tr("%1: %2").arg(name, translatedCell(meaning, 0)), bits,
                translatedCell(meaning, 1));
}

void addQuestField(PlayerForm& form, int number, BitField bits) {
    addProgressField(form, QString("quest%1").arg(number), Tr::tr("Quest %1").arg(number),
                     {Variable::firstQuestFlag + number}, bits);
}

void addUw1StoryFields(PlayerForm& form) {
    // Only conversations reach these, so they are no Variable.
    constexpr int firstCounter = 32;
    constexpr std::size_t counterCount = 5;
    for (std::size_t counter = 0; counter < counterCount; ++counter) {
        addQuestField(form, firstCounter + int(counter), {0x6A + counter});
    }
    form.number("orbDestroyed", Tr::tr("Tyball's orb is destroyed"), {0x61, 5, 1});
    form.number("keyOfTruthGiven", Tr::tr("The Key of Truth is given"), {0x61, 6, 1});
    form.number("cupFound", Tr::tr("The Cup of Wonder is found"), {0x61, 7, 1});
    form.number("talismansDestroyable", Tr::tr("Talismans can be destroyed"), {0x63, 2, 1});
    form.number("garamonBuried", Tr::tr("Garamon is buried"), {0x63, 3, 1});
    form.number("armageddonCast", Tr::tr("Armageddon is cast"), {0x61, 4, 1});
    form.number("moonstoneLevel", Tr::tr("Level of the moonstone"), {0x5F, 0, 4});
    form.number("silverTreeLevel", Tr::tr("Level of the silver tree"), {0x5F, 4, 4}, Tr::tr("0 if it is not planted"));
}

void addUw2StoryFields(PlayerForm& form) {
    form.number("automapOn", Tr::tr("The automap works"), {0x63, 4, 1});
    form.number("armageddonCast", Tr::tr("Armageddon is cast"), {0x62, 3, 1});
    form.number("moonstoneLevel", Tr::tr("Level of the first moonstone"), {0x5F});
    form.number("secondMoonstoneLevel", Tr::tr("Level of the second moonstone"), {0x60});
}

} // namespace

void addProgressFields(PlayerForm& form) {
    const auto forEachStored = [&](int first, int end, const std::function<void(int, BitField)>& add) {
        for (int code = first; code < end; ++code) {
            if (const auto bits = playerBitsOf(form.edition(), {code})) {
                add(code - first, *bits);
            }
        }
    };
    form.beginGroup(PlayerGroup::Quests);
    forEachStored(Variable::firstQuestFlag, Variable::firstClock,
                  [&](int number, BitField bits) { addQuestField(form, number, bits); });
    if (form.edition() == Edition::Uw1) {
        addUw1StoryFields(form);
    } else {
        addUw2StoryFields(form);
    }
    form.beginGroup(PlayerGroup::Variables);
    forEachStored(Variable::firstClock, Variable::codeCount, [&](int number, BitField bits) {
        addProgressField(form, QString("xClock%1").arg(number), Tr::tr("Clock %1").arg(number),
                         {Variable::firstClock + number}, bits);
    });
    forEachStored(0, Variable::firstQuestFlag, [&](int number, BitField bits) {
        addProgressField(form, QString("variable%1").arg(number), Tr::tr("Variable %1").arg(number), {number}, bits);
    });
}

} // namespace stygian::uw
