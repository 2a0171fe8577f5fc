#include "tests/fuzz/ConversationParsers.h"

#include "editor-core/games/underworld/features/conversations/NewConversations.h"
#include "editor-core/games/underworld/features/conversations/decompiler/Decompiler.h"
#include "editor-core/games/underworld/features/conversations/language/Compiler.h"
#include "editor-core/games/underworld/formats/conversations/ConversationArchive.h"
#include "editor-core/games/underworld/formats/conversations/GlobalsFile.h"
#include "editor-core/games/underworld/sample/SamplePeople.h"
#include "editor-core/io/TextFile.h"

namespace stygian::test {
namespace {

/// What is no Error counts as a crash.
void requireRoundTripAndPlay(const uw::cnv::Program& program) {
    try {
        if (uw::cnv::compile(uw::cnv::decompile(program, uw::Edition::Uw1, {}), {}).program != program) {
            throw std::logic_error("a conversation came back changed");
        }
    } catch (const Error& error) {
        throw std::logic_error(error.what());
    }
    uw::cnv::Talk talk(program, {});
    for (int turn = 0; turn < 8; ++turn) {
        talk.run(2000);
        talk.choose(turn % 2);
        talk.type("a word");
        talk.supplyResult(turn);
    }
}

void fuzzConversationFiles(ByteView bytes) {
    requireRoundTripAndPlay(uw::cnv::readProgram(bytes));
    const auto ignoringErrors = [](const std::function<void()>& read) {
        try {
            read();
        } catch (const Error&) {
            return;
        }
    };
    for (const auto form : {uw::cnv::GlobalsForm::Sizes, uw::cnv::GlobalsForm::Values}) {
        ignoringErrors([&] { uw::cnv::GlobalsFile(form, bytes).bytes(); });
    }
    for (const auto edition : {uw::Edition::Uw1, uw::Edition::Uw2}) {
        ignoringErrors(
            [&] { uw::cnv::ConversationArchive(edition, toBytes(bytes)).fileWith(uw::cnv::TalkSlot{1}, bytes); });
    }
}

std::vector<Bytes> conversationFileSeeds() {
    std::vector<Bytes> seeds;
    for (const auto& each : uw::cnv::conversationTemplates()) {
        seeds.push_back(uw::cnv::writeProgram(uw::cnv::compile(each.source, {}).program));
    }
    for (const auto edition : {uw::Edition::Uw1, uw::Edition::Uw2}) {
        for (const FileContent& file : uw::sampleConversations(edition).files) {
            seeds.push_back(file.bytes);
        }
    }
    return seeds;
}

std::vector<Bytes> conversationSourceSeeds() {
    std::vector<Bytes> seeds;
    for (const auto& each : uw::cnv::conversationTemplates()) {
        seeds.push_back(utf8Of(each.source));
    }
    seeds.push_back(
        utf8Of("asm main { START again: PUSHI \"a\"#3\nSAY_OP BRA again } layout { function say 0 void; }"));
    return seeds;
}

} // namespace

FuzzTarget conversationTarget() {
    return {fuzzConversationFiles, conversationFileSeeds};
}

FuzzTarget conversationSourceTarget() {
    return {[](ByteView bytes) { requireRoundTripAndPlay(uw::cnv::compile(decodeText(bytes), {}).program); },
            conversationSourceSeeds};
}

} // namespace stygian::test
