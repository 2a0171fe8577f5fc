#include "editor-core/games/underworld/sample/SamplePeople.h"

#include "editor-core/games/underworld/features/conversations/language/Compiler.h"
#include "editor-core/games/underworld/formats/conversations/ConversationArchive.h"
#include "editor-core/games/underworld/formats/conversations/GlobalsFile.h"
#include "editor-core/io/TextFile.h"

namespace stygian::uw {

SampleConversations sampleConversations(Edition edition) {
    SampleConversations sample;
    Bytes archive = cnv::ConversationArchive::emptyFile(edition);
    cnv::GlobalsFile sizes(cnv::GlobalsForm::Sizes, {});
    cnv::GlobalsFile values(cnv::GlobalsForm::Values, {});
    const std::map<SamplePerson, QString> names{{SamplePerson::Warden, "warden"},
                                                {SamplePerson::Ferrier, "ferrier"},
                                                {SamplePerson::Cook, "cook"},
                                                {SamplePerson::Smith, "smith"},
                                                {SamplePerson::Queen, "queen"}};
    for (const auto& [person, name] : names) {
        const auto slot = static_cast<cnv::TalkSlot>(person);
        const cnv::Program program =
            cnv::compile(readTextFile(":/underworld/sample-" + name + ".talk"), {edition, slot}).program;
        archive = cnv::ConversationArchive(edition, archive).fileWith(slot, cnv::writeProgram(program));
        sizes.fit(slot, program.variableCount);
        values.fit(slot, program.variableCount);
        sample.stringBlocks[program.stringBlock] = program.strings;
    }
    sample.files = {
        {"DATA/CNV.ARK", archive}, {"DATA/BABGLOBS.DAT", sizes.bytes()}, {"SAVE1/BGLOBALS.DAT", values.bytes()}};
    return sample;
}

} // namespace stygian::uw
