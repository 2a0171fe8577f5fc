#include "editor-core/games/underworld/features/conversations/Conversations.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/conversations/ConversationChecks.h"
#include "editor-core/games/underworld/features/conversations/ConversationSheets.h"
#include "editor-core/games/underworld/features/conversations/Talkers.h"
#include "editor-core/games/underworld/features/conversations/decompiler/Decompiler.h"
#include "editor-core/games/underworld/formats/StoredNames.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {

Conversations::Conversations(UwProject& project)
    : m_project(project), m_conversationSheet(conversationSheet(*this)), m_globalsSheet(globalsSheet(*this)),
      m_checks(std::make_unique<ConversationChecks>(*this)) {
    if (project.isSavegame() && project.levelFolder().hasFile(ConversationGlobals::valuesFileName)) {
        m_savedGlobals.emplace(project, GlobalsForm::Values,
                               project.levelFolder().pathOf(ConversationGlobals::valuesFileName));
    }
}

Conversations::~Conversations() = default;

void Conversations::findFiles() {
    const bool hasOtherArt = std::exchange(m_artRevision, m_project.artRevision()) != m_project.artRevision();
    if (!hasOtherArt || (m_file != nullptr && m_file->wasEverEdited())) {
        return;
    }
    if (const auto path = m_project.dataFilePath(fileName)) {
        try {
            m_reading = {};
            m_file = &m_project.sideFile(*path);
            m_newGameGlobals.emplace(m_project, GlobalsForm::Sizes,
                                     Folder(*path).parent().pathOf(ConversationGlobals::sizesFileName));
        } catch (const FileError& error) {
            m_openingFailure = error.message();
        }
    }
}

const Conversations::Reading& Conversations::reading() {
    findFiles();
    return m_reading.get(m_file != nullptr ? m_file->revision() : 0, [this]() -> Reading {
        if (m_file == nullptr) {
            return {std::nullopt, m_openingFailure};
        }
        try {
            return {ConversationArchive(m_project.edition(), toBytes(m_file->buffer().bytes()))};
        } catch (const FormatError& error) {
            return {std::nullopt, FileError(m_file->path(), error.message()).message()};
        }
    });
}

const SideFile* Conversations::file() {
    findFiles();
    return m_file;
}

const ConversationArchive* Conversations::archive() {
    const Reading& now = reading();
    return now.archive ? &*now.archive : nullptr;
}

ConversationGlobals* Conversations::newGameGlobals() {
    findFiles();
    return m_newGameGlobals ? &*m_newGameGlobals : nullptr;
}

QString Conversations::failure() {
    return reading().failure;
}

std::uint64_t Conversations::revision() {
    findFiles();
    return (m_artRevision << 32) + (m_file != nullptr ? m_file->revision() : 0) +
           (m_newGameGlobals ? m_newGameGlobals->revision() : 0) + (m_savedGlobals ? m_savedGlobals->revision() : 0);
}

std::vector<TalkSlot> Conversations::usedSlots() {
    std::vector<TalkSlot> used;
    if (archive() != nullptr) {
        for (const auto& entry : archive()->programs()) {
            used.push_back(entry.first);
        }
    }
    return used;
}

std::optional<Program> Conversations::program(TalkSlot slot) {
    if (archive() == nullptr || !archive()->programs().contains(slot)) {
        return std::nullopt;
    }
    Program program = archive()->programs().at(slot);
    program.strings = program.isDamaged ? QStringList() : m_project.part<GameText>().block(program.stringBlock);
    return program;
}

QString Conversations::nameOf(TalkSlot slot) {
    if (raw(slot) >= firstGenericSlot) {
        return Tr::tr("Any %1").arg(m_project.art().itemName(critterOfGenericSlot(slot)));
    }
    const QString name = bareName(m_project.part<GameText>().get(nameStringOf(slot)).value_or(QString()));
    return name.isEmpty() ? Tr::tr("Conversation %1").arg(raw(slot)) : name;
}

Target Conversations::targetFor(TalkSlot slot) {
    return {m_project.edition(), slot, program(slot).value_or(Program()).strings};
}

void Conversations::replaceBlock(TalkSlot slot, ByteView block) {
    if (archive() == nullptr) {
        throw Refusal(failure().isEmpty() ? Tr::tr("There is no CNV.ARK to hold conversations. Open the game's folder.")
                                          : failure());
    }
    m_file->buffer().assign(archive()->fileWith(slot, block));
}

void Conversations::editOwnGlobals(const std::function<void(GlobalsFile&)>& change) {
    for (ConversationGlobals* globals : {newGameGlobals(), savedGlobals()}) {
        if (globals != nullptr && globals->content() != nullptr) {
            globals->edit(change);
        }
    }
}

void Conversations::storeCode(TalkSlot slot, const Program& program) {
    const Bytes block = writeProgram(program);
    if (const auto old = this->program(slot); old && writeProgram(*old) == block) {
        return;
    }
    if (const auto limit = brokenLimit(program, m_project.edition())) {
        throw Refusal(Tr::tr("The game cannot run conversation %1. %2").arg(raw(slot)).arg(*limit));
    }
    replaceBlock(slot, block);
    editOwnGlobals([&](GlobalsFile& globals) { globals.fit(slot, program.variableCount); });
}

void Conversations::setProgram(TalkSlot slot, const Program& program) {
    GameText& text = m_project.part<GameText>();
    const auto old = this->program(slot);
    const QStringList present = text.block(program.stringBlock);
    const bool changesStrings = !program.strings.isEmpty() && program.strings != present;
    const bool ownsBlock =
        program.stringBlock == usualStringBlock(slot) || (old && old->stringBlock == program.stringBlock);
    if (changesStrings && !ownsBlock && !present.isEmpty()) {
        throw Refusal(Tr::tr("String block %1 holds other text, which would be lost.").arg(program.stringBlock));
    }
    storeCode(slot, program);
    if (changesStrings) {
        text.setBlock(program.stringBlock, program.strings);
    }
    if (!old || old->variableCount != program.variableCount) {
        editGlobalsOfSavegames(m_project, m_file->path(),
                               [&](GlobalsFile& globals) { globals.fit(slot, program.variableCount); });
    }
}

void Conversations::storeProgram(TalkSlot slot, const Program& program) {
    storeCode(slot, program);
    // A source without strings comes from a project that lacked them.
    if (!program.strings.isEmpty()) {
        m_project.part<GameText>().storeBlock(program.stringBlock, program.strings);
    }
}

void Conversations::remove(TalkSlot slot) {
    const auto forget = [slot](GlobalsFile& globals) { globals.remove(slot); };
    replaceBlock(slot, {});
    editOwnGlobals(forget);
    editGlobalsOfSavegames(m_project, m_file->path(), forget);
}

std::vector<const Sheet*> Conversations::sheets() {
    std::vector<const Sheet*> all;
    if (archive() != nullptr) {
        m_conversationSheet.files = {m_file};
        if (newGameGlobals()->file() != nullptr) {
            m_conversationSheet.files.push_back(newGameGlobals()->file());
        }
        all.push_back(&m_conversationSheet);
    }
    if (m_savedGlobals && m_savedGlobals->content() != nullptr) {
        m_globalsSheet.files = {m_savedGlobals->file()};
        all.push_back(&m_globalsSheet);
    }
    return all;
}

std::vector<Problem> Conversations::problems() {
    return m_checks->problems();
}

int writeConversationSources(UwProject& project, const Folder& folder) {
    auto& conversations = project.part<Conversations>();
    const std::vector<TalkSlot> used = conversations.usedSlots();
    for (const TalkSlot slot : used) {
        const QString source = decompile(conversations.program(slot).value_or(Program()), project.edition(), slot);
        writeFileAtomically(folder.pathOf(QString("%1.talk").arg(raw(slot), 3, 10, QChar('0'))),
                            utf8Of("// " + conversations.nameOf(slot) + "\n\n" + source));
    }
    return static_cast<int>(used.size());
}

} // namespace stygian::uw::cnv
