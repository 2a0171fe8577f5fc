#pragma once

#include "editor-core/document/SideFile.h"
#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/games/underworld/formats/StringsFile.h"
#include "editor-core/games/underworld/project/Part.h"
#include "editor-core/games/underworld/project/StringJournal.h"

namespace stygian::uw {

class GameArt;

/// The game's STRINGS.PAK, and the sheet "strings". Reading never throws. Writing needs an open Transaction and may
/// throw Refusal.
class GameText final : public Part {
public:
    explicit GameText(UwProject& project);

    /// Whether there is a file with a readable directory.
    bool isAvailable();
    /// What has been found wrong with the file so far, naming it. A damaged file is never edited.
    QString failure();
    /// Rises with every change.
    std::uint64_t revision();

    std::vector<int> blockNumbers();
    /// Empty if there is no such block.
    QStringList block(int number);
    /// As it was when the file was opened.
    QStringList openedBlock(int number);
    std::optional<QString> get(StringId id);

    /// Creates a missing block. Without strings, removes it.
    void setBlock(int number, const QStringList& strings);
    /// Past the end of its block, it adds empty strings in between.
    void set(StringId id, const QString& text);
    /// Like `setBlock`, for text that comes from a game: the block may be longer than the game reads.
    void storeBlock(int number, const QStringList& strings);

    const Sheet& sheet();
    std::vector<const Sheet*> sheets() override;

private:
    /// Follows the art to another file, and the journal through undo.
    void catchUp();
    void open(const QString& path);
    QStringList decoded(int number);
    /// What a string holds and held at opening. New text may keep the characters of that.
    QString replacedText(StringId id);
    void startJournal();
    void adopt(StringBlocks blocks);
    Bytes compose();

    UwProject& m_project;
    const GameArt* m_artSeen = nullptr;
    SideFile* m_file = nullptr;
    std::optional<StringsFile> m_opened;
    QString m_failure;
    /// The blocks of the opened file that have been asked for.
    StringBlocks m_decoded;

    /// Once it is there, it holds the text, and the two members after it mirror it.
    std::optional<StringJournal> m_journal;
    StringBlocks m_blocks;
    SymbolCounts m_symbols{};
    std::uint64_t m_mirroredRevision = 0;
    std::uint64_t m_revision = 0;
    Sheet m_sheet;
};

} // namespace stygian::uw
