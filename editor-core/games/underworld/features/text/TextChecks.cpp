#include "editor-core/games/underworld/features/text/TextChecks.h"

#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/StringSheet.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/TextRules.h"
#include "editor-core/games/underworld/project/TextUses.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {

std::vector<Problem> TextChecks::checkEditedText() const {
    GameText& text = m_project.part<GameText>();
    std::vector<Problem> problems;
    if (!text.sheet().files.front()->wasEverEdited()) {
        return problems;
    }
    StringBlocks blocks;
    for (const int number : text.blockNumbers()) {
        blocks[number] = text.block(number);
    }
    // An edit anywhere changes the codes, and with them the size of every block.
    const SymbolCounts symbols = countSymbols(blocks);
    for (const auto& [number, strings] : blocks) {
        if (!fitsInBlock(strings, symbols)) {
            problems.push_back({.rule = "text-block-too-large",
                                .detail = number,
                                .message = Tr::tr("The text of “%1” is over 64 KiB, and cannot be saved. Shorten it.")
                                               .arg(titleOfBlock(m_project, number))});
        }
        for (int index = 0; index < strings.size(); ++index) {
            if (strings[index].size() > longestString && strings[index] != text.openedBlock(number).value(index)) {
                const StringId id{number, index};
                problems.push_back(
                    {.rule = "text-too-long",
                     .severity = Severity::Warning,
                     .detail = raw(rowOfString(id)),
                     .message = Tr::tr("String %1 (%2) has %3 characters, and the game shows the first %4.")
                                    .arg(keyOfString(id), contextOfString(m_project, id),
                                         QString::number(strings[index].size()), QString::number(longestString))});
            }
        }
    }
    return problems;
}

std::vector<Problem> TextChecks::checkLevel(const UwLevel& level) const {
    GameText& text = m_project.part<GameText>();
    std::vector<Problem> problems;
    for (const Slot slot : level.objects().index().held()) {
        const auto id = wordingOf(level.edition(), level.objects().record(slot));
        if (!id || !text.get(*id).value_or(QString()).isEmpty()) {
            continue;
        }
        const auto opened = level.openedBytes().empty()
                                ? std::nullopt
                                : wordingOf(level.edition(), readRecord(level.openedBytes(), slot));
        problems.push_back(
            {.rule = "text-missing",
             .severity = Severity::Warning,
             .level = level.id(),
             .cell = level.objects().cellOf(slot),
             .thing = thingOf(slot),
             .message = Tr::tr("The %1 has nothing to say. Type its wording in the inspector.")
                            .arg(level.nameOf(thingOf(slot))),
             .wasThereAtOpening = opened && text.openedBlock(opened->block).value(opened->index).isEmpty()});
    }
    return problems;
}

std::vector<Problem> TextChecks::problems() {
    GameText& text = m_project.part<GameText>();
    std::vector<Problem> problems;
    if (text.isAvailable()) {
        problems = m_ofText.get(text.revision(), [this] { return checkEditedText(); });
        for (const Level* each : m_project.levels()) {
            const UwLevel& level = *m_project.level(each->id());
            std::ranges::copy(
                m_ofLevels[level.id()].get(level.revision() + text.revision(), [&] { return checkLevel(level); }),
                std::back_inserter(problems));
        }
    }
    // What cannot be read is not known to be missing.
    if (const QString failure = text.failure(); !failure.isEmpty()) {
        return {{.rule = "text-unreadable", .severity = Severity::Warning, .message = failure}};
    }
    return problems;
}

} // namespace stygian::uw
