#include "tests/fuzz/SavegameParsers.h"

#include "editor-core/document/History.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleEvents.h"
#include "editor-core/games/underworld/formats/Schedules.h"
#include "editor-core/games/underworld/model/StoredInventory.h"
#include "editor-core/io/Files.h"

#include <QTemporaryDir>

#include <fstream>

namespace stygian::test {

void fuzzBelongings(ByteView bytes) {
    for (const uw::Edition edition : {uw::Edition::Uw1, uw::Edition::Uw2}) {
        uw::StoredInventory belongings;
        try {
            belongings = uw::readInventory(edition, bytes);
        } catch (const FormatError&) {
            continue;
        }
        History history;
        Buffer level(history, belongings.level, [](ByteRange, Change&) {});
        const Bytes written = uw::withInventory(bytes, uw::ObjectTable(edition, level));
        if (uw::readInventory(edition, written).brokenLinks != 0) {
            throw std::logic_error("An inventory was written with broken links");
        }
    }
}

void fuzzScheduleFile(ByteView bytes) {
    static const QTemporaryDir folder;
    const QString path = folder.filePath("SCD.ARK");
    std::ofstream(path.toStdString(), std::ios::binary)
        .write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
    History history;
    SideFile side(history, path);
    uw::ScheduleFile schedules(side);
    for (const RowId row : schedules.rows()) {
        uw::eventFormKey(schedules, row);
    }
    const Transaction transaction(history);
    schedules.insert(uw::ScheduleFile::rowAt(1, 0));
    uw::parseSchedules(side.content());
}

} // namespace stygian::test
