#include "editor-core/games/underworld/features/savegame/PlayerPosition.h"
#include "editor-core/games/underworld/features/savegame/sheets/PlayerForm.h"
#include "editor-core/games/underworld/formats/PlayerFile.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

void addPositionFields(PlayerForm& form) {
    SavedPlayer& player = form.player();
    form.beginGroup(PlayerGroup::Position);
    RowField& level = form.choice("level", Tr::tr("Level"), playerBits::level, {});
    level.choices = [&player] { return levelChoices(player.project()); };
    level.store = level.set;
    level.set = [&player](RowId, const FieldValue& value) {
        putPlayerOnLevel(player, static_cast<LevelId>(value.number()));
    };
    form.custom(
        {.id = "position",
         .label = Tr::tr("Tile"),
         .kind = FieldKind::Tile,
         .help = Tr::tr("You can also drag the player on the map."),
         .isDerived = true},
        [&player] { return Cell::containing(player.place().pose.position.toPointF()); },
        [&player](const FieldValue& value) { putPlayerOn(player, player.place().level, value.cell()); });
    constexpr int degreesPerHeading = 45;
    form.custom(
        {.id = "facing",
         .label = Tr::tr("Facing"),
         .kind = FieldKind::Choice,
         .maximum = raw(Heading::NorthWest),
         .choices = headingChoices,
         .isDerived = true},
        [&player] { return raw(turned(Heading::North, qRound(player.place().pose.yaw / degreesPerHeading))); },
        [&player](const FieldValue& value) {
            player.setPose({player.place().pose.position, float(value.number() * degreesPerHeading)});
        });
}

void addExactPositionFields(PlayerForm& form) {
    const auto add = [&](const QString& id, const QString& label, BitField bits, const QString& help) {
        RowField& field = form.number(id, label, bits, help);
        // The player's object has the pose too, more coarsely.
        field.set = [set = field.set, &player = form.player()](RowId row, const FieldValue& value) {
            set(row, value);
            player.setPose(player.place().pose);
        };
    };
    for (const BitField copy : {BitField{2, 0, 16}, mobileBits::tileX, mobileBits::tileY, BitField{0x18, 0, 5}}) {
        form.cover(copy.at(playerBits::playerObject(form.edition())));
    }
    const QString unit = Tr::tr("256 to a tile");
    form.beginGroup(PlayerGroup::Raw);
    add("exactX", Tr::tr("X"), playerBits::x, unit);
    add("exactY", Tr::tr("Y"), playerBits::y, unit);
    add("exactZ", Tr::tr("Z"), playerBits::z, unit);
    add("exactHeading", Tr::tr("Heading"), playerBits::heading, Tr::tr("65,536 to a turn, clockwise from north"));
    form.number("movement", Tr::tr("Movement and ground"), form.either({0xB7, 0, 16}, {0x304, 0, 16}));
    form.number("motion", Tr::tr("Motion and swimming"), form.either({0xB9, 0, 16}, {0x307, 0, 16}));
    form.number("parkedValue", Tr::tr("Parked value"), form.either({0xB1}, {0x2FA, 0, 16}),
                Tr::tr("What a special level has taken from the player, and gives back on leaving"));
}

void addTimeFields(PlayerForm& form) {
    constexpr int minute = 60 * 256;
    constexpr int hour = 60 * minute;
    constexpr int day = 24 * hour;
    constexpr int lastDay = INT_MAX / day;
    const std::size_t clock = form.either({0xCF}, {0x36A}).offset;
    // UW2's schedules tell the time of day from X clock 0, in steps of twenty minutes.
    const auto setClock = [&record = form.record(), clock,
                           timeOfDay = playerBitsOf(form.edition(), {Variable::firstClock})](qint64 ticks) {
        const auto kept = static_cast<int>(std::min<qint64>(ticks, INT_MAX));
        writeLongNumber(record, clock, kept);
        if (timeOfDay) {
            record.set(*timeOfDay, kept % day / (20 * minute));
        }
    };
    const auto add = [&](const QString& id, const QString& label, int unit, int first, int last) {
        const auto get = [&record = form.record(), clock, unit, first, last] {
            return first + readLongNumber(record, clock) / unit % (last - first + 1);
        };
        form.custom({.id = id, .label = label, .minimum = first, .maximum = last, .isDerived = true}, get,
                    [&record = form.record(), clock, unit, get, setClock](const FieldValue& value) {
                        setClock(readLongNumber(record, clock) + qint64{value.number() - get()} * unit);
                    });
    };
    form.beginGroup(PlayerGroup::Time);
    add("day", Tr::tr("Day"), day, 1, lastDay + 1);
    add("hour", Tr::tr("Hour"), hour, 0, 23);
    add("minute", Tr::tr("Minute"), minute, 0, 59);
    form.beginGroup(PlayerGroup::Raw);
    RowField& ticks = form.longNumber("clock", Tr::tr("Clock"), clock);
    ticks.help = Tr::tr("256 to a second");
    ticks.store = ticks.set;
    ticks.set = [setClock](RowId, const FieldValue& value) { setClock(value.number()); };
}

} // namespace

void addWhereaboutsFields(PlayerForm& form) {
    addPositionFields(form);
    addExactPositionFields(form);
    addTimeFields(form);
}

} // namespace stygian::uw
