#include "editor-core/games/underworld/features/savegame/sheets/Savegame.h"

#include "editor-core/games/underworld/features/savegame/SavegameProblems.h"
#include "editor-core/games/underworld/features/savegame/StoredText.h"
#include "editor-core/games/underworld/features/savegame/sheets/MapSheets.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

Sheet descriptionSheet(SideFile& file, Edition edition) {
    constexpr std::size_t longest = 30;
    const QString label = Tr::tr("Description");
    const auto store = [&file, label](RowId, const FieldValue& value) {
        Buffer& stored = file.buffer();
        stored.assign(
            bytesOfText(label, value.text(), longest, textOfBytes(stored.bytes()) + textOfBytes(stored.openedBytes())));
    };
    const RowField description{
        {.id = "description", .label = label, .kind = FieldKind::Text, .help = Tr::tr("What the game calls this slot")},
        [&file](RowId) { return textOfBytes(file.buffer().bytes()).left(longest); },
        [store, edition](RowId row, const FieldValue& value) {
            // As UW2 itself stores an empty one.
            store(row, value.text().isEmpty() && edition == Edition::Uw2 ? QString(' ') : value.text());
        },
        store};
    return {.id = "savegame",
            .title = Tr::tr("Savegame"),
            .form = SheetForm::Single,
            .fields = {description},
            .files = {&file}};
}

} // namespace

Savegame::Savegame(UwProject& project) : m_project(project) {
    if (!project.isSavegame()) {
        return;
    }
    try {
        m_description = descriptionSheet(project.sideFile(project.levelFolder().pathOf(descriptionFile.toString())),
                                         project.edition());
    } catch (const FileError&) {
        m_description.reset();
    }
}

const PlayerSheet* Savegame::player() {
    if (!m_player && m_project.isSavegame()) {
        m_player = describePlayer(*m_project.savedPlayer());
    }
    return m_player ? &*m_player : nullptr;
}

const Savegame::MapSheets& Savegame::mapSheetsOf(UwLevel& level) {
    if (!m_mapSheets.contains(level.id())) {
        m_mapSheets[level.id()] = {automapSheet(level), mapNotesSheet(level)};
    }
    return m_mapSheets.at(level.id());
}

std::vector<const Sheet*> Savegame::sheets() {
    std::vector<const Sheet*> all;
    if (const PlayerSheet* described = player()) {
        all.push_back(&described->sheet);
    }
    if (m_description) {
        all.push_back(&*m_description);
    }
    // The demo's files have no room for either.
    for (const Level* level : m_project.store().isDemo() ? std::vector<Level*>() : m_project.levels()) {
        const MapSheets& own = mapSheetsOf(*m_project.level(level->id()));
        all.insert(all.end(), {&own.automap, &own.notes});
    }
    return all;
}

std::vector<Problem> Savegame::problems() {
    std::vector<Problem> all;
    for (const Level* level : m_project.levels()) {
        if (auto problem = mapNotesProblem(*m_project.level(level->id()))) {
            all.push_back(std::move(*problem));
        }
    }
    SavedPlayer* saved = m_project.savedPlayer();
    if (saved == nullptr) {
        return all;
    }
    std::ranges::copy(m_inventoryProblems.get(saved->file().revision() + m_project.artRevision(),
                                              [saved] { return inventoryProblems(*saved); }),
                      std::back_inserter(all));
    if (!m_description) {
        all.push_back({.rule = "description-missing",
                       .severity = Severity::Warning,
                       .message = Tr::tr("The savegame has no readable file DESC, so the game does not list it."),
                       .wasThereAtOpening = true});
    }
    return all;
}

} // namespace stygian::uw
