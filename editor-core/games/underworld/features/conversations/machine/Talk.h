#pragma once

#include "editor-core/games/underworld/features/conversations/machine/Machine.h"

#include <map>
#include <random>

namespace stygian::uw::cnv {

/// What a conversation finds when it starts, and leaves when it ends.
struct TalkWorld {
    Edition edition = Edition::Uw1;
    /// The conversation's memory from address 0.
    std::vector<std::int16_t> globals;
    /// The imported variables, by name. They are filled in over the globals.
    std::map<QString, int> numbers;
    std::map<QString, QString> texts;
    /// Those that are absent are 0.
    std::map<int, int> quests;
    /// Those of the traps. UW2's clocks are among them.
    std::map<int, int> variables;
    /// May be null.
    std::function<QString(StringId)> foreignText;
};

struct TalkLine {
    enum class Kind : std::uint8_t { Talker, Player, Narration, Note, Failure };

    Kind kind = Kind::Talker;
    QString text;

    bool operator==(const TalkLine&) const = default;
};

/// One run through a conversation, with the game's functions simulated as far as they can be. It changes no project.
class Talk {
public:
    enum class State : std::uint8_t { Ready, WantsChoice, WantsText, WantsResult, Ended };

    Talk(Program program, TalkWorld world);

    State state() const { return m_state; }
    const std::vector<TalkLine>& transcript() const { return m_transcript; }
    Machine& machine() { return m_machine; }
    const Machine& machine() const { return m_machine; }
    TalkWorld& world() { return m_world; }
    /// The world with the globals as they are now.
    TalkWorld worldLeft() const;
    /// Of the call that waits or the instruction that failed, or else of the next instruction.
    int address() const { return m_state == State::Ready ? m_machine.address() : m_lastAddress; }

    /// Runs while it is Ready, for this many instructions at most, so that an endless loop can be stopped. It pauses
    /// on reaching an address for which `pausesAt` holds, and then returns true.
    bool run(int instructionCount, const std::function<bool(int)>& pausesAt = {});
    void stop();

    const QStringList& choices() const { return m_choices; }
    /// The function that is not simulated, with its arguments' values.
    const QString& pendingCall() const { return m_pendingCall; }
    const QString& pendingName() const { return m_pendingName; }
    /// Each is ignored in any state but its own. The index counts from 0.
    void choose(int index);
    void type(const QString& text);
    void supplyResult(int result);

private:
    void step();
    void fail(const Fault& fault);
    void resumeWith(int result);
    void show(TalkLine::Kind kind, const QString& text) { m_transcript.push_back({kind, text}); }

    void call(Word number);
    int argument(int fromLast) const { return m_machine.read(m_machine.argumentAddress(fromLast)); }
    QString textArgument(int fromLast) const { return m_machine.text(argument(fromLast)); }
    QString describeCall(const QString& name) const;
    void offerMenu(bool isFiltered);
    /// Nothing for a function of another kind.
    std::optional<int> simulateText(const QString& name);
    std::optional<int> simulateGame(const QString& name);

    Machine m_machine;
    TalkWorld m_world;
    State m_state = State::Ready;
    int m_lastAddress = 0;
    std::vector<TalkLine> m_transcript;
    QStringList m_choices;
    std::vector<int> m_choiceResults;
    QString m_pendingName;
    QString m_pendingCall;
    std::optional<int> m_typedText;
    std::minstd_rand m_random;
};

} // namespace stygian::uw::cnv
