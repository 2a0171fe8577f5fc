#include "editor-core/games/underworld/sample/SampleGame.h"

#include "editor-core/games/underworld/features/savegame/Automap.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/games/underworld/sample/SampleArt.h"
#include "editor-core/games/underworld/sample/SampleLevels.h"
#include "editor-core/games/underworld/sample/SamplePlayer.h"
#include "editor-core/games/underworld/sample/SampleTables.h"
#include "editor-core/games/underworld/sample/assets/SampleAssets.h"
#include "editor-core/io/Files.h"

namespace stygian::uw {
namespace {

void buildSampleLevels(UwProject& project, const GameArt& art, SampleTexts& texts) {
    Transaction transaction(project.history());
    for (const auto& [id, build] : {std::pair(gatehouse::id, &gatehouse::build), std::pair(caves::id, &caves::build),
                                    std::pair(crypt::id(project.edition()), &crypt::build)}) {
        LevelBuilder builder(*project.levelSlot(id), art, texts);
        build(builder);
    }
    transaction.commit();
}

/// The first level as the saved player has mapped it.
LevelBlocks exploredGatehouse(const UwLevel& level, const GameArt& art) {
    LevelBlocks blocks = level.blocks();
    blocks.automap.resize(layout::automapSize);
    for (const Cell cell : CellSet(gatehouse::explored)) {
        if (!level.tiles().isSolid(cell)) {
            blocks.automap[cell.x + layout::mapSide * cell.y] =
                MappedTile::seenIn(level, art, cell).toByte(level.edition());
        }
    }
    blocks.notes = writeMapNotes({{"GOBLINS IN THE GREAT HALL", {132, 100}}});
    return blocks;
}

/// SCD.ARK: a plain block for each of UW2's clocks, with no events in it.
Bytes emptySchedules() {
    constexpr std::size_t clockCount = 16;
    constexpr std::size_t headerSize = 0x144;
    // Archive::empty would give the blocks the flags of levels, which ask for compression.
    ByteWriter table;
    table.u16(clockCount);
    table.zeros(4 + 16 * clockCount);
    Archive archive(Edition::Uw2, table.finish());
    for (std::size_t clock = 0; clock < clockCount; ++clock) {
        archive.replace(static_cast<BlockIndex>(clock), Bytes(headerSize));
    }
    return archive.bytes();
}

} // namespace

QString writeSampleGame(Edition edition, const Folder& folder) {
    const auto write = [&](const QString& name, ByteView bytes) { writeFileAtomically(folder.pathOf(name), bytes); };
    // The built-in art, so that nothing depends on what the folder holds already.
    const GameArt art(edition, std::nullopt);
    SampleTexts texts;
    UwProject project(folder.pathOf("DATA/LEV.ARK"), folder, LevelStore::blank(edition, "DATA/LEV.ARK"));
    buildSampleLevels(project, art, texts);

    const Bytes newGame = project.levelArchive(Packing::KeepUnedited);
    write("DATA/LEV.ARK", newGame);
    SampleConversations conversations = sampleConversations(edition);
    for (const FileContent& file : conversations.files) {
        write(file.path, file.bytes);
    }
    conversations.stringBlocks.merge(texts.stringBlocks());
    for (const FileContent& file : sampleArtFiles(edition, conversations.stringBlocks)) {
        write("DATA/" + file.path, file.bytes);
    }

    for (const FileContent& file : sampleAssetFiles(edition, readPalettes(folder.read("DATA/PALS.DAT")).front())) {
        write(file.path, file.bytes);
    }
    for (const FileContent& file : sampleTableFiles(edition)) {
        write("DATA/" + file.path, file.bytes);
    }

    LevelArchive saved(newGame);
    saved.write(raw(gatehouse::id), exploredGatehouse(*project.level(gatehouse::id), art));
    const std::string_view description = "The drowned gatehouse";
    write("SAVE1/LEV.ARK", saved.bytes());
    write("SAVE1/DESC", Bytes(description.begin(), description.end()));
    write("SAVE1/PLAYER.DAT", samplePlayerFile(edition, art, gatehouse::id, gatehouse::savedPose));
    if (edition == Edition::Uw2) {
        write("DATA/SCD.ARK", emptySchedules());
        write("SAVE1/SCD.ARK", emptySchedules());
    }
    return folder.pathOf("SAVE1");
}

} // namespace stygian::uw
