#include "editor-core/games/underworld/features/savegame/schedules/ScheduleEvents.h"

#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/LetterCase.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

enum class TimedEvent : std::uint8_t {
    Goal = 1,
    Teleport,
    Kill,
    Quest,
    Fire,
    Special = 7,
    Attitude,
    SetVariable,
    Test,
    Remove
};
enum class SpecialCase : std::uint8_t { TestTile = 1, Scatter, Freeze, CloseDoors, Turn = 6, LineUp };
enum class CritterMatch : std::uint8_t { Person, Race, Slot, All };

constexpr BitField specialCaseBits{eventBits::parameters};

/// Where the event names its critters, as a way to match them and a value.
std::optional<std::size_t> critterOffsetOf(const ScheduleFile& file, RowId row) {
    switch (static_cast<TimedEvent>(file.eventOf(row))) {
    case TimedEvent::Goal:
    case TimedEvent::Kill:
    case TimedEvent::Attitude:
    case TimedEvent::Remove:
        return 5;
    case TimedEvent::Teleport:
        return 7;
    case TimedEvent::Special:
        break;
    default:
        return std::nullopt;
    }
    switch (static_cast<SpecialCase>(file.get(row, specialCaseBits))) {
    case SpecialCase::TestTile:
    case SpecialCase::Turn:
    case SpecialCase::LineUp:
        return 6;
    case SpecialCase::Scatter:
        return 8;
    default:
        return std::nullopt;
    }
}

class EventForm {
public:
    EventForm(const UwProject& project, ScheduleFile& file, RowId row) : m_project(project), m_file(file), m_row(row) {}

    std::vector<RowField> build() {
        const auto event = static_cast<TimedEvent>(m_file.eventOf(m_row));
        if (event == TimedEvent::Special) {
            choice("case", Tr::tr("Case"), specialCaseBits, [] {
                return numberedChoices({Tr::tr("nothing"), Tr::tr("count critters on a tile"),
                                        Tr::tr("scatter critters"), Tr::tr("change floors"), Tr::tr("close doors"),
                                        Tr::tr("nothing (5)"), Tr::tr("turn critters"), Tr::tr("line critters up")});
            });
        }
        if (const auto offset = critterOffsetOf(m_file, m_row)) {
            critters(*offset);
        }
        addEvent(event);
        return std::move(m_fields);
    }

private:
    void addEvent(TimedEvent event) {
        switch (event) {
        case TimedEvent::Goal:
            choice("goal", Tr::tr("Goal"), {7}, goalChoices);
            number("target", Tr::tr("Target slot"), {8});
            break;
        case TimedEvent::Teleport:
            tile("tile", Tr::tr("To"), 5);
            flag("whenSeen", Tr::tr("Even when seen"), 10);
            flag("setsHome", Tr::tr("Becomes home"), 11);
            number("retry", Tr::tr("Retry after"), {12});
            break;
        case TimedEvent::Kill:
            flag("inConversation", Tr::tr("Even in conversation"), 7);
            break;
        case TimedEvent::Quest:
            number("quest", Tr::tr("Quest"), {5});
            number("value", Tr::tr("Value"), {6});
            break;
        case TimedEvent::Fire:
            tile("tile", Tr::tr("Tile"), 5);
            break;
        case TimedEvent::Special:
            addSpecialCase();
            break;
        case TimedEvent::Attitude:
            choice("attitude", Tr::tr("Attitude"), {7}, [] {
                return numberedChoices({Tr::tr("hostile"), Tr::tr("upset"), Tr::tr("mellow"), Tr::tr("friendly")});
            });
            break;
        case TimedEvent::SetVariable:
            assignment(5);
            break;
        case TimedEvent::Test:
            variable(5);
            number("count", Tr::tr("Count"), {7});
            operation(Tr::tr("Joined by"), 8);
            flag("differs", Tr::tr("Passes if unequal"), 9);
            number("value", Tr::tr("Value"), {10, 0, 16});
            break;
        case TimedEvent::Remove:
            break;
        }
    }

    void addSpecialCase() {
        switch (static_cast<SpecialCase>(m_file.get(m_row, specialCaseBits))) {
        case SpecialCase::TestTile:
            tile("tile", Tr::tr("Tile"), 8);
            assignment(10);
            break;
        case SpecialCase::Scatter:
            tile("tile", Tr::tr("Only from"), 6);
            corners(10);
            break;
        case SpecialCase::Freeze:
            number("floor", Tr::tr("Floor texture"), {6});
            number("newFloor", Tr::tr("New texture"), {7});
            number("rise", Tr::tr("Rise"), {8, 0, 16});
            break;
        case SpecialCase::CloseDoors:
            flag("unseen", Tr::tr("Only where unseen"), 6);
            break;
        case SpecialCase::Turn:
            choice("facing", Tr::tr("Facing"), {8}, headingChoices);
            break;
        case SpecialCase::LineUp:
            corners(8);
            break;
        }
    }

    void number(const QString& id, const QString& label, BitField bits) {
        m_fields.push_back(
            {{id, label, FieldKind::Number, 0, bits.maximum()},
             [&file = m_file, bits](RowId row) { return file.get(row, bits); },
             [&file = m_file, bits](RowId row, const FieldValue& value) { file.set(row, bits, value.number()); }});
    }

    void flag(const QString& id, const QString& label, std::size_t offset) {
        number(id, label, {offset});
        m_fields.back().kind = FieldKind::Flag;
    }

    void choice(const QString& id, const QString& label, BitField bits, std::function<std::vector<Choice>()> choices) {
        number(id, label, bits);
        m_fields.back().kind = FieldKind::Choice;
        m_fields.back().choices = std::move(choices);
    }

    void tile(const QString& id, const QString& label, std::size_t offset) {
        m_fields.push_back({{id, label, FieldKind::Tile},
                            [&file = m_file, offset](RowId row) {
                                return Cell{file.get(row, {offset}), file.get(row, {offset + 1})};
                            },
                            [&file = m_file, offset](RowId row, const FieldValue& value) {
                                TileMap::require(value.cell());
                                file.set(row, {offset}, value.cell().x);
                                file.set(row, {offset + 1}, value.cell().y);
                            }});
    }

    void corners(std::size_t offset) {
        tile("firstCorner", Tr::tr("First corner"), offset);
        tile("lastCorner", Tr::tr("Last corner"), offset + 2);
    }

    void variable(std::size_t offset) {
        choice("variable", Tr::tr("Variable"), {offset, 0, 16}, [] { return variableChoices(Edition::Uw2); });
    }

    void operation(const QString& label, std::size_t offset) {
        choice("operation", label, {offset}, [] {
            return numberedChoices({Tr::tr("add"), Tr::tr("subtract"), Tr::tr("set"), Tr::tr("and"), Tr::tr("or"),
                                    Tr::tr("xor"), Tr::tr("shift left"), Tr::tr("count if equal")});
        });
    }

    void assignment(std::size_t offset) {
        variable(offset);
        operation(Tr::tr("Operation"), offset + 2);
        number("value", Tr::tr("Value"), {offset + 3, 0, 16});
    }

    void critters(std::size_t offset) {
        choice("match", Tr::tr("Acts on"), {offset}, [] {
            return numberedChoices({Tr::tr("a person"), Tr::tr("a race"), Tr::tr("a slot"), Tr::tr("all critters")});
        });
        const BitField value{offset + 1};
        switch (static_cast<CritterMatch>(m_file.get(m_row, {offset}))) {
        case CritterMatch::Person:
            choice("person", Tr::tr("Person"), value, [&project = m_project] { return peopleOf(project.art()); });
            break;
        case CritterMatch::Race:
            choice("race", Tr::tr("Race"), value,
                   [&project = m_project] { return raceChoices(project.art(), Edition::Uw2); });
            break;
        case CritterMatch::Slot:
            number("slot", Tr::tr("Slot"), value);
            break;
        case CritterMatch::All:
            break;
        }
    }

    static std::vector<Choice> peopleOf(const GameArt& art) {
        std::vector<Choice> people;
        for (int number = 0; number <= mobileBits::conversation.maximum(); ++number) {
            const QString name = number > 0 ? excerptOf(art, {7, number + 16}) : QString();
            people.push_back({number, name.isEmpty() ? Tr::tr("person %1").arg(number) : name});
        }
        return people;
    }

    const UwProject& m_project;
    ScheduleFile& m_file;
    RowId m_row;
    std::vector<RowField> m_fields;
};

} // namespace

std::vector<Choice> eventChoices() {
    return {{0, Tr::tr("nothing"), "nothing"},
            {raw(TimedEvent::Goal), Tr::tr("change goal"), "changeGoal"},
            {raw(TimedEvent::Teleport), Tr::tr("teleport"), "teleport"},
            {raw(TimedEvent::Kill), Tr::tr("kill"), "kill"},
            {raw(TimedEvent::Quest), Tr::tr("set quest flag"), "setQuest"},
            {raw(TimedEvent::Fire), Tr::tr("fire triggers"), "fireTriggers"},
            {6, Tr::tr("nothing (6)")},
            {raw(TimedEvent::Special), Tr::tr("special case"), "special"},
            {raw(TimedEvent::Attitude), Tr::tr("set attitude"), "setAttitude"},
            {raw(TimedEvent::SetVariable), Tr::tr("set variable"), "setVariable"},
            {raw(TimedEvent::Test), Tr::tr("test variables"), "test"},
            {raw(TimedEvent::Remove), Tr::tr("remove"), "remove"}};
}

std::vector<RowField> parameterFields(const UwProject& project, ScheduleFile& file, RowId row) {
    return EventForm(project, file, row).build();
}

int eventFormKey(const ScheduleFile& file, RowId row) {
    const int event = file.eventOf(row);
    const auto critters = critterOffsetOf(file, row);
    return event | (event == raw(TimedEvent::Special) ? file.get(row, specialCaseBits) : 0) << 8 |
           (critters ? file.get(row, {*critters}) : 0) << 16;
}

QString describeParameters(const UwProject& project, ScheduleFile& file, RowId row) {
    QStringList words;
    for (const RowField& field : parameterFields(project, file, row)) {
        const FieldValue value = field.get(row);
        // The field after it says as much.
        if (field.id == "match" && value.number() != raw(CritterMatch::All)) {
            continue;
        }
        if (field.kind == FieldKind::Choice) {
            words += field.format(value);
        } else if (field.kind != FieldKind::Flag) {
            words += Tr::tr("%1 %2").arg(uncapitalised(field.label), field.format(value));
        } else if (value.number() != 0) {
            words += uncapitalised(field.label);
        }
    }
    return words.join(", ");
}

} // namespace stygian::uw
