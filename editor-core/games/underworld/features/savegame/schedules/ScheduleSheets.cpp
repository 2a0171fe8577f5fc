#include "editor-core/games/underworld/features/savegame/schedules/ScheduleSheets.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/savegame/StoredText.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleEvents.h"
#include "editor-core/games/underworld/graphics/builtin/DataTable.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/games/underworld/project/Worlds.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

std::vector<Choice> eventLevelChoices() {
    constexpr int levelsPerWorld = 8;
    std::vector<Choice> choices{{eventBits::everyLevel, Tr::tr("every level")}};
    for (int code = eventBits::firstWorld; code < eventBits::everyLevel; ++code) {
        const auto first = static_cast<LevelId>((code - eventBits::firstWorld) * levelsPerWorld + 1);
        choices.push_back({code, Tr::tr("all of %1").arg(worldName(first))});
    }
    for (int level = 1; level <= layout::levelCount(Edition::Uw2); ++level) {
        choices.push_back({level, Tr::tr("Level %1").arg(level)});
    }
    return choices;
}

RowField eventBitsField(ScheduleFile& file, FieldInfo info, BitField bits) {
    info.maximum = bits.maximum();
    return {std::move(info), [&file, bits](RowId row) { return file.get(row, bits); },
            [&file, bits](RowId row, const FieldValue& value) { file.set(row, bits, value.number()); }};
}

/// The event and whether it is conditional share a byte, as its size and its sign.
std::vector<RowField> eventCodeFields(ScheduleFile& file) {
    const auto isConditional = [&file](RowId row) { return file.get(row, eventBits::code) > INT8_MAX; };
    const auto setCode = [&file](RowId row, int event, bool waits) {
        file.set(row, eventBits::code, (waits ? -event : event) & eventBits::code.maximum());
    };
    return {{{"event", Tr::tr("Event"), FieldKind::Choice, 0, -INT8_MIN, eventChoices},
             [&file](RowId row) { return file.eventOf(row); },
             [=](RowId row, const FieldValue& value) { setCode(row, value.number(), isConditional(row)); }},
            {{"conditional",
              Tr::tr("After test"),
              FieldKind::Flag,
              0,
              1,
              {},
              Tr::tr("It runs only if the test above it passes.")},
             [=](RowId row) { return int(isConditional(row)); },
             [&file, setCode](RowId row, const FieldValue& value) {
                 if (file.eventOf(row) == 0) {
                     throw Refusal(Tr::tr("Choose an event first."));
                 }
                 setCode(row, file.eventOf(row), value.number() != 0);
             }}};
}

std::vector<RowField> scheduleFields(const UwProject& project, ScheduleFile& file) {
    constexpr std::size_t parameterCount = eventBits::size - eventBits::parameters;
    std::vector<RowField> fields{
        {{.id = "clock",
          .label = Tr::tr("Clock"),
          .kind = FieldKind::Choice,
          .maximum = ScheduleFile::clockCount - 1,
          .choices = clockChoices,
          .isDerived = true},
         [](RowId row) { return ScheduleFile::clockOf(row); }},
        eventBitsField(
            file, {.id = "time", .label = Tr::tr("Time"), .help = Tr::tr("The clock's value at which it falls due")},
            eventBits::time),
        eventBitsField(
            file, {.id = "level", .label = Tr::tr("Level"), .kind = FieldKind::Choice, .choices = eventLevelChoices},
            eventBits::level),
        eventBitsField(file,
                       {.id = "once",
                        .label = Tr::tr("Once"),
                        .kind = FieldKind::Flag,
                        .help = Tr::tr("The game deletes the row after it has run.")},
                       eventBits::once)};
    std::ranges::move(eventCodeFields(file), std::back_inserter(fields));
    fields.push_back({{.id = "details", .label = Tr::tr("Details"), .kind = FieldKind::Text, .isDerived = true},
                      [&project, &file](RowId row) { return describeParameters(project, file, row); }});
    const QString label = Tr::tr("Parameter bytes");
    fields.push_back({{.id = "parameters", .label = label, .kind = FieldKind::Text, .isRaw = true},
                      [&file](RowId row) { return hexOfBytes(file.bytesOf(row).last(parameterCount)); },
                      [&file, label](RowId row, const FieldValue& value) {
                          file.write(row, eventBits::parameters, bytesOfHex(label, value.text(), parameterCount));
                      }});
    return fields;
}

QString scheduleRowKey(RowId row) {
    return QString("%1/%2").arg(ScheduleFile::clockOf(row)).arg(ScheduleFile::indexOf(row));
}

std::optional<RowId> scheduleRowFromKey(const QString& key) {
    bool hasClock = false;
    bool hasIndex = false;
    const int clock = key.section('/', 0, 0).toUShort(&hasClock);
    const int index = key.section('/', 1).toUShort(&hasIndex);
    return hasClock && hasIndex && clock < ScheduleFile::clockCount ? std::optional(ScheduleFile::rowAt(clock, index))
                                                                    : std::nullopt;
}

Sheet progressSheet(ScheduleFile& file) {
    const QString label = Tr::tr("Progress");
    const RowField progress{
        {.id = "progress",
         .label = label,
         .kind = FieldKind::Text,
         .help = Tr::tr("Two bytes, and then for each level the time that it has reached and its next row"),
         .isRaw = true},
        [&file](RowId clock) { return hexOfBytes(file.progressOf(raw(clock))); },
        [&file, label](RowId clock, const FieldValue& value) {
            file.setProgress(raw(clock), bytesOfHex(label, value.text(), ScheduleFile::progressSize));
        }};
    return {.id = "scheduleProgress",
            .title = Tr::tr("Progress of the schedules"),
            .fields = {progress},
            .rows = [] { return numberedRows(ScheduleFile::clockCount); },
            .files = {&file.file()}};
}

std::vector<Problem> scheduleProblems(ScheduleFile& file) {
    std::vector<Problem> problems;
    std::optional<RowId> previous;
    for (const RowId row : file.rows()) {
        if (file.eventOf(row) >= scheduleEventCount) {
            problems.push_back(
                {.rule = "schedule-event-unknown",
                 .detail = raw(row),
                 .message = Tr::tr("Row %1 of the schedules has an event that the game does not know, "
                                   "so the rows after it never run.")
                                .arg(scheduleRowKey(row)),
                 .fix = Fix{Tr::tr("Make it do nothing"), [&file, row] { file.set(row, eventBits::code, 0); }}});
        }
        if (previous && ScheduleFile::indexOf(row) > 0 &&
            file.get(row, eventBits::time) < file.get(*previous, eventBits::time)) {
            problems.push_back(
                {.rule = "schedule-out-of-order",
                 .severity = Severity::Warning,
                 .detail = raw(row),
                 .message = Tr::tr("Row %1 of the schedules is due before the row above it, and has to wait for that.")
                                .arg(scheduleRowKey(row))});
        }
        previous = row;
    }
    return problems;
}

} // namespace

std::vector<Choice> clockChoices() {
    std::vector<Choice> choices;
    for (int clock = 0; clock < ScheduleFile::clockCount; ++clock) {
        const QStringList meaning = dataTableRow("quests.txt", Edition::Uw2, Variable::firstClock + clock);
        const QString name = Tr::tr("Clock %1").arg(clock);
        choices.push_back({clock, meaning.isEmpty() ? name : Tr::tr("%1: %2").arg(name, translatedCell(meaning, 0))});
    }
    return choices;
}

ScheduleSheets::ScheduleSheets(UwProject& project) {
    if (project.edition() != Edition::Uw2 || !project.levelFolder().hasFile(fileName.toString())) {
        return;
    }
    try {
        const QString path = project.levelFolder().pathOf(fileName.toString());
        m_file = namingFile(path, [&] { return std::make_unique<ScheduleFile>(project.sideFile(path)); });
    } catch (const FileError& error) {
        m_failure = error.message();
        return;
    }
    ScheduleFile& file = *m_file;
    m_events = {.id = "schedules",
                .title = Tr::tr("Schedules"),
                .fields = scheduleFields(project, file),
                .rows = [&file] { return file.rows(); },
                .rowKey = scheduleRowKey,
                .rowFromKey = scheduleRowFromKey,
                .addRow = [&file](RowId row) { file.insert(row); },
                .removeRow = [&file](RowId row) { file.remove(row); },
                .files = {&file.file()}};
    m_progress = progressSheet(file);
    m_problemsAtOpening = scheduleProblems(file);
}

std::vector<const Sheet*> ScheduleSheets::sheets() {
    return m_file ? std::vector<const Sheet*>{&m_events, &m_progress} : std::vector<const Sheet*>();
}

std::vector<Problem> ScheduleSheets::problems() {
    if (!m_failure.isEmpty()) {
        return {{.rule = "schedules-unreadable",
                 .severity = Severity::Warning,
                 .message = m_failure,
                 .wasThereAtOpening = true}};
    }
    if (!m_file) {
        return {};
    }
    return m_problems.get(m_file->file().revision(), [this] {
        std::vector<Problem> found = scheduleProblems(*m_file);
        for (Problem& problem : found) {
            problem.wasThereAtOpening =
                std::ranges::count(m_problemsAtOpening, problem.identity(), &Problem::identity) > 0;
        }
        return found;
    });
}

} // namespace stygian::uw
