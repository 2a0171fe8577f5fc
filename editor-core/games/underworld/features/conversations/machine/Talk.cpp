#include "editor-core/games/underworld/features/conversations/machine/Talk.h"

#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {

Talk::Talk(Program program, TalkWorld world) : m_machine(std::move(program)), m_world(std::move(world)) {
    m_machine.foreignText = m_world.foreignText;
    const int variableCount = m_machine.program().variableCount;
    for (int address = 0; address < std::min<int>(variableCount, m_world.globals.size()); ++address) {
        m_machine.write(address, m_world.globals[address]);
    }
    const auto fillIn = [&](const QString& name, int value) {
        const Import* variable = m_machine.program().importNamed(name);
        if (variable != nullptr && !variable->isFunction() && variable->id < variableCount) {
            m_machine.write(variable->id, value);
        }
    };
    for (const auto& [name, value] : m_world.numbers) {
        fillIn(name, value);
    }
    for (const auto& [name, text] : m_world.texts) {
        fillIn(name, m_machine.makeText(text.left(stringsPerBlock)));
    }
}

TalkWorld Talk::worldLeft() const {
    TalkWorld world = m_world;
    world.globals.resize(m_machine.program().variableCount);
    for (int address = 0; address < std::ssize(world.globals); ++address) {
        world.globals[address] = static_cast<std::int16_t>(m_machine.read(address));
    }
    for (auto& [name, value] : world.numbers) {
        const Import* variable = m_machine.program().importNamed(name);
        if (variable != nullptr && !variable->isFunction() && variable->id < world.globals.size()) {
            value = world.globals[variable->id];
        }
    }
    if (m_state == State::Ended) {
        world.numbers["npc_talkedto"] = 1;
    }
    return world;
}

bool Talk::run(int instructionCount, const std::function<bool(int)>& pausesAt) {
    try {
        for (int done = 0; done < instructionCount && m_state == State::Ready; ++done) {
            step();
            if (m_state == State::Ready && pausesAt && pausesAt(m_machine.address())) {
                return true;
            }
        }
    } catch (const Fault& fault) {
        fail(fault);
    }
    return false;
}

void Talk::step() {
    constexpr std::size_t mostLines = 2000;
    if (m_transcript.size() >= mostLines) {
        throw Fault(Tr::tr("It was stopped after %1 lines, since it seems to go on for ever.").arg(mostLines));
    }
    m_lastAddress = m_machine.address();
    const Machine::Event event = m_machine.step();
    const auto speak = [&](const QString& import, TalkLine::Kind kind) {
        if (m_machine.program().importNamed(import) != nullptr) {
            show(kind, m_machine.text(event.value));
        }
    };
    switch (event.kind) {
    case Machine::Event::Kind::None:
        break;
    case Machine::Event::Kind::Say:
        speak("say", TalkLine::Kind::Talker);
        break;
    case Machine::Event::Kind::Respond:
        speak("respond", TalkLine::Kind::Player);
        break;
    case Machine::Event::Kind::Call:
        call(event.value);
        break;
    case Machine::Event::Kind::End:
        m_state = State::Ended;
        break;
    }
}

void Talk::fail(const Fault& fault) {
    show(TalkLine::Kind::Failure, fault.message());
    m_state = State::Ended;
}

void Talk::stop() {
    m_lastAddress = address();
    m_state = State::Ended;
}

void Talk::resumeWith(int result) {
    m_machine.finishCall(result);
    m_state = State::Ready;
}

void Talk::choose(int index) {
    if (m_state == State::WantsChoice && index >= 0 && index < m_choices.size()) {
        show(TalkLine::Kind::Player, m_choices[index]);
        resumeWith(m_choiceResults[index]);
    }
}

void Talk::type(const QString& text) {
    constexpr int longestAnswer = 50;
    if (m_state != State::WantsText) {
        return;
    }
    try {
        show(TalkLine::Kind::Player, text.left(longestAnswer));
        m_typedText = m_machine.makeText(text.left(longestAnswer), m_typedText);
        resumeWith(*m_typedText);
    } catch (const Fault& fault) {
        fail(fault);
    }
}

void Talk::supplyResult(int result) {
    if (m_state == State::WantsResult) {
        show(TalkLine::Kind::Note, Tr::tr("%1 gives %2").arg(m_pendingCall, QString::number(result)));
        resumeWith(result);
    }
}

} // namespace stygian::uw::cnv
