#include "editor-core/games/underworld/features/conversations/ConversationChecks.h"

#include "editor-core/games/underworld/features/conversations/Talkers.h"
#include "editor-core/games/underworld/features/conversations/assembly/GameImports.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {

std::vector<Problem> ConversationChecks::problems() {
    UwProject& project = m_conversations.project();
    const Opening& opening = m_opening.get(project.artRevision(), [this] { return findAtOpening(); });
    std::vector<Problem> all = m_ofFiles.get(m_conversations.revision(), [&] {
        std::vector<Problem> found = checkFiles(m_conversations.archive(), false);
        for (Problem& problem : found) {
            problem.wasThereAtOpening = opening.problems.contains(problem.identity());
        }
        return found;
    });
    if (m_conversations.archive() == nullptr) {
        return all;
    }
    for (const Level* each : project.levels()) {
        const UwLevel& level = *project.level(each->id());
        const auto& found = m_ofLevels[level.id()].get(level.revision() + m_conversations.revision(),
                                                       [&] { return checkCritters(level, opening); });
        all.insert(all.end(), found.begin(), found.end());
    }
    return all;
}

ConversationChecks::Opening ConversationChecks::findAtOpening() const {
    const ConversationArchive* archive = m_conversations.archive();
    std::optional<ConversationArchive> opened;
    if (archive != nullptr && m_conversations.file()->wasEverEdited()) {
        archive = &opened.emplace(m_conversations.project().edition(),
                                  toBytes(m_conversations.file()->buffer().openedBytes()));
    }
    Opening opening;
    for (const Problem& problem : checkFiles(archive, true)) {
        opening.problems.insert(problem.identity());
    }
    if (archive != nullptr) {
        for (const auto& entry : archive->programs()) {
            opening.usedSlots.insert(entry.first);
        }
    }
    return opening;
}

std::vector<Problem> ConversationChecks::checkFiles(const ConversationArchive* archive, bool asOpened) const {
    std::vector<Problem> problems;
    if (const QString failure = m_conversations.failure(); !failure.isEmpty()) {
        problems.push_back({.rule = "conversation-unreadable", .detail = -1, .message = failure});
    }
    if (archive != nullptr) {
        for (const auto& [slot, cause] : archive->failures()) {
            problems.push_back(
                {.rule = "conversation-unreadable",
                 .detail = raw(slot),
                 .message = Tr::tr("Conversation %1 of CNV.ARK cannot be read: %2.").arg(raw(slot)).arg(cause)});
        }
        for (const auto& [slot, program] : archive->programs()) {
            if (const auto limit = brokenLimit(program, m_conversations.project().edition())) {
                problems.push_back(
                    {.rule = program.isDamaged ? "conversation-unreadable" : "conversation-over-limit",
                     .detail = raw(slot),
                     .message = Tr::tr("The game cannot run conversation %1. %2").arg(raw(slot)).arg(*limit)});
            }
            const Edition edition = m_conversations.project().edition();
            if (const GameFunction* function = shortCallIn(program, edition)) {
                problems.push_back({.rule = "conversation-arguments",
                                    .severity = Severity::Warning,
                                    .detail = raw(slot),
                                    .message = Tr::tr("Conversation %1 gives too few arguments to %2.")
                                                   .arg(raw(slot))
                                                   .arg(function->signature(edition))});
            }
        }
    }
    for (ConversationGlobals* globals : {m_conversations.newGameGlobals(), m_conversations.savedGlobals()}) {
        if (globals != nullptr) {
            checkGlobals(*globals, archive, asOpened, problems);
        }
    }
    return problems;
}

void ConversationChecks::checkGlobals(ConversationGlobals& globals, const ConversationArchive* archive, bool asOpened,
                                      std::vector<Problem>& problems) const {
    const auto warn = [&](const char* rule, int detail, const QString& message) -> Problem& {
        return problems.emplace_back(Problem{.rule = rule,
                                             .severity = Severity::Warning,
                                             .detail = 2 * detail + raw(globals.form()),
                                             .message = message});
    };
    if (globals.content() == nullptr) {
        warn("globals-unreadable", 0, globals.failure());
        return;
    }
    const Buffer& buffer = globals.file()->buffer();
    const GlobalsFile content(globals.form(), asOpened ? buffer.openedBytes() : buffer.bytes());
    const QString name = globals.file()->name();
    if (!content.isAscending()) {
        warn("globals-out-of-order", 0,
             Tr::tr("The records of %1 are out of order, so the game misses some.").arg(name))
            .fix = Fix{Tr::tr("Sort the records"), [&globals] { globals.edit(&GlobalsFile::sort); }};
    }
    if (archive == nullptr) {
        return;
    }
    for (const auto& entry : archive->programs()) {
        const TalkSlot slot = entry.first;
        const int count = entry.second.variableCount;
        if (count > 0 && count <= stackWords && !content.holds(slot, count)) {
            const QString message = Tr::tr(
                "%1 has no room for the %n global(s) of conversation %2, so it forgets what was said.", nullptr, count);
            warn("globals-out-of-step", raw(slot), message.arg(name).arg(raw(slot))).fix =
                Fix{Tr::tr("Make room"),
                    [&globals, slot, count] { globals.edit([&](GlobalsFile& file) { file.fit(slot, count); }); }};
        }
    }
}

std::vector<Problem> ConversationChecks::checkCritters(const UwLevel& level, const Opening& opening) const {
    std::vector<Problem> problems;
    for (const Slot critter : crittersOf(level)) {
        const auto slot = talkSlotOf(level.edition(), level.objects().record(critter));
        // Most kinds of critter have nothing to say.
        if (!slot || raw(*slot) >= firstGenericSlot || m_conversations.archive()->has(*slot)) {
            continue;
        }
        const bool wasSame = level.openedBytes().size() == level.bytes().size() &&
                             talkSlotOf(level.edition(), readRecord(level.openedBytes(), critter)) == slot;
        problems.push_back(
            {.rule = "conversation-missing",
             .severity = Severity::Warning,
             .level = level.id(),
             .cell = level.objects().cellOf(critter),
             .thing = thingOf(critter),
             .message = Tr::tr("The %1 has conversation %2, which does not exist, so it will not talk.")
                            .arg(level.art().itemName(level.objects().item(critter)), QString::number(raw(*slot))),
             .wasThereAtOpening = wasSame && !opening.usedSlots.contains(*slot)});
    }
    return problems;
}

} // namespace stygian::uw::cnv
