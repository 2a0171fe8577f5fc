#include "editor-core/games/underworld/features/conversations/assembly/GameImports.h"
#include "editor-core/games/underworld/features/conversations/machine/Talk.h"
#include "editor-core/games/underworld/traps/TrapSettings.h"
#include "editor-core/io/Tr.h"

#include <QRegularExpression>

// The imported functions, as Talk simulates them. Arguments are numbered from the last one pushed.

namespace stygian::uw::cnv {
namespace {

bool hasWholeWord(const QString& text, const QString& word) {
    const QString pattern = "(?<![a-z0-9])" + QRegularExpression::escape(word) + "(?![a-z0-9])";
    return !word.isEmpty() && text.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

int leadingNumber(const QString& text) {
    static const QRegularExpression number(R"(^\s*[-+]?\d+)");
    return number.match(text).captured().toInt();
}

int valueAt(const std::map<int, int>& values, int key) {
    const auto found = values.find(key);
    return found == values.end() ? 0 : found->second;
}

} // namespace

void Talk::call(Word number) {
    const Import* function = m_machine.program().functionNumbered(number);
    const QString name = function != nullptr ? function->name : QString("import%1").arg(number);
    m_machine.argumentCount(); // The result needs a word to go to.
    if (isMenuFunction(name)) {
        offerMenu(name == "babl_fmenu");
    } else if (name == "babl_ask") {
        m_state = State::WantsText;
    } else if (const auto ofText = simulateText(name)) {
        resumeWith(*ofText);
    } else if (const auto ofGame = simulateGame(name)) {
        resumeWith(*ofGame);
    } else if (const GameFunction* known = gameFunction(name); known && known->resultType == Import::voidType) {
        show(TalkLine::Kind::Note, describeCall(name));
        resumeWith(0);
    } else {
        m_pendingName = name;
        m_pendingCall = describeCall(name);
        m_state = State::WantsResult;
    }
}

QString Talk::describeCall(const QString& name) const {
    constexpr int mostShown = 12;
    const GameFunction* known = gameFunction(name);
    const int count = std::clamp(m_machine.argumentCount(), 0, mostShown);
    QStringList arguments;
    for (int fromLast = count; fromLast >= 1; --fromLast) {
        const bool isText = known != nullptr && known->takesText(static_cast<int>(known->parameters.size()) - fromLast);
        arguments += isText ? '"' + textArgument(fromLast) + '"' : QString::number(argument(fromLast));
    }
    return name + '(' + arguments.join(", ") + ')';
}

void Talk::offerMenu(bool isFiltered) {
    constexpr int mostShown = 9;
    constexpr int longestChoice = 155;
    m_choices.clear();
    m_choiceResults.clear();
    const int ids = m_machine.argumentAddress(1);
    for (int index = 0; m_machine.read(ids + index) != 0; ++index) {
        if (!isFiltered || m_machine.read(m_machine.argumentAddress(2) + index) != 0) {
            m_choices += m_machine.text(m_machine.read(ids + index));
            m_choiceResults.push_back(isFiltered ? m_machine.read(ids + index) : index + 1);
            if (m_choices.size() > mostShown || m_choices.back().size() > longestChoice) {
                throw Fault(
                    Tr::tr("The game shows %1 answers of %2 characters at most.").arg(mostShown).arg(longestChoice));
            }
        }
    }
    if (m_choices.isEmpty()) {
        throw Fault(Tr::tr("The menu has no answer to choose, so the game would wait for ever."));
    }
    m_state = State::WantsChoice;
}

std::optional<int> Talk::simulateText(const QString& name) {
    if (name == "print") {
        show(TalkLine::Kind::Narration, textArgument(1));
        return 0;
    }
    if (name == "sex") {
        const Import* sex = m_machine.program().importNamed("play_sex");
        const bool isFemale = (sex != nullptr ? m_machine.read(sex->id) : m_world.numbers["play_sex"]) != 0;
        return argument(isFemale ? 1 : 2);
    }
    if (name == "plural") {
        return argument(argument(3) <= 1 ? 2 : 1);
    }
    if (name == "compare") {
        return textArgument(2).compare(textArgument(1), Qt::CaseInsensitive) == 0;
    }
    if (name == "contains") {
        return hasWholeWord(textArgument(1), textArgument(2));
    }
    if (name == "append") {
        return m_machine.makeText(m_machine.rawText(argument(2)) + m_machine.rawText(argument(1)));
    }
    if (name == "copy") {
        return m_machine.makeText(m_machine.rawText(argument(1)));
    }
    if (name == "length") {
        return static_cast<int>(m_machine.rawText(argument(1)).size());
    }
    return name == "val" ? std::optional(leadingNumber(m_machine.rawText(argument(1)))) : std::nullopt;
}

std::optional<int> Talk::simulateGame(const QString& name) {
    const bool isUw1 = m_world.edition == Edition::Uw1;
    if (name == "find") {
        for (int position = 1; position <= argument(2); ++position) {
            if (m_machine.read(m_machine.argumentAddress(3) + position - 1) == argument(1)) {
                return position;
            }
        }
        return 0;
    }
    if (name == "random") {
        return 1 + static_cast<int>(m_random() % std::max(argument(1), 1));
    }
    if (name == "get_quest") {
        return m_world.quests[argument(1)];
    }
    if (name == "set_quest") {
        const bool isFlag = argument(2) < (isUw1 ? 32 : 128);
        const int value = isFlag ? int(argument(1) != 0) : argument(1) & 0xFF;
        m_world.quests[argument(2)] = value;
        show(TalkLine::Kind::Note, Tr::tr("Quest flag %1 is now %2").arg(argument(2)).arg(value));
        return 0;
    }
    if (name == "x_traps" || name == "x_clock") {
        const int code = argument(2) + (name == "x_clock" ? Variable::firstClock : 0);
        const int highest = name == "x_clock" ? 0x100 : isUw1 ? 0x3F : 0x3FF;
        // UW2 numbers its quest flags among the variables.
        const bool isQuest = !isUw1 && code >= Variable::firstQuestFlag && code < Variable::firstClock;
        std::map<int, int>& values = isQuest ? m_world.quests : m_world.variables;
        const int key = isQuest ? code - Variable::firstQuestFlag : code;
        if (argument(1) >= 0 && argument(1) <= highest) {
            values[key] = argument(1);
            show(TalkLine::Kind::Note, describeCall(name));
        }
        return valueAt(values, key);
    }
    return name == "pause" ? std::optional(0) : std::nullopt;
}

} // namespace stygian::uw::cnv
