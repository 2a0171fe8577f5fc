#pragma once

#include "editor-core/games/underworld/features/conversations/ConversationGlobals.h"
#include "editor-core/games/underworld/features/conversations/language/Compiler.h"
#include "editor-core/games/underworld/formats/conversations/ConversationArchive.h"
#include "editor-core/games/underworld/project/Part.h"

namespace stygian {
class Folder;
}

namespace stygian::uw::cnv {

class ConversationChecks;

/// The game's CNV.ARK with the globals that belong to it, and the sheets "conversations" and "globals".
/// Reading never throws. Writing needs an open Transaction, and may throw Refusal.
class Conversations final : public Part {
public:
    static constexpr auto fileName = "CNV.ARK";

    explicit Conversations(UwProject& project);
    ~Conversations() override;

    UwProject& project() const { return m_project; }
    /// Each is null where the project has no such file. The archive is null too where there is a failure.
    const SideFile* file();
    const ConversationArchive* archive();
    ConversationGlobals* newGameGlobals();
    ConversationGlobals* savedGlobals() { return m_savedGlobals ? &*m_savedGlobals : nullptr; }
    /// Why CNV.ARK cannot be read, naming it.
    QString failure();
    /// Rises with every change to one of those files.
    std::uint64_t revision();

    /// Ascending. Those whose block cannot be unpacked are left out.
    std::vector<TalkSlot> usedSlots();
    /// With its strings.
    std::optional<Program> program(TalkSlot slot);
    /// Who talks, such as "Warden Oswy". Never empty.
    QString nameOf(TalkSlot slot);
    /// For compiling a new version, whose strings keep their numbers.
    Target targetFor(TalkSlot slot);

    /// Refuses what breaks a limit of the game. It keeps the globals of new games and of all savegames in step.
    void setProgram(TalkSlot slot, const Program& program);
    /// The same for one that comes from another project. It takes any string, and leaves the other savegames alone.
    void storeProgram(TalkSlot slot, const Program& program);
    /// Its strings stay.
    void remove(TalkSlot slot);

    std::vector<const Sheet*> sheets() override;
    std::vector<Problem> problems() override;

private:
    struct Reading {
        std::optional<ConversationArchive> archive;
        QString failure;
    };

    /// Follows the art to another game folder.
    void findFiles();
    const Reading& reading();
    void replaceBlock(TalkSlot slot, ByteView block);
    void storeCode(TalkSlot slot, const Program& program);
    void editOwnGlobals(const std::function<void(GlobalsFile&)>& change);

    UwProject& m_project;
    std::uint64_t m_artRevision = 0;
    SideFile* m_file = nullptr;
    QString m_openingFailure;
    Derived<Reading> m_reading;
    std::optional<ConversationGlobals> m_newGameGlobals;
    std::optional<ConversationGlobals> m_savedGlobals;
    Sheet m_conversationSheet;
    Sheet m_globalsSheet;
    std::unique_ptr<ConversationChecks> m_checks;
};

/// Writes each conversation's source into the folder, as "001.talk" and so on, and returns how many. Throws FileError.
int writeConversationSources(UwProject& project, const Folder& folder);

} // namespace stygian::uw::cnv
