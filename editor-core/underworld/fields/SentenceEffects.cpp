#include "editor-core/io/LetterCase.h"
#include "editor-core/io/Tr.h"
#include "editor-core/underworld/fields/CommonChoices.h"
#include "editor-core/underworld/fields/ObjectForm.h"
#include "editor-core/underworld/fields/Sentences.h"
#include "editor-core/underworld/fields/TileFields.h"
#include "editor-core/underworld/model/NewObjects.h"

namespace stygian::uw {
namespace {

QString areaWords(Area area) {
    if (area == TileMap::bounds) {
        return Tr::tr("the whole level");
    }
    return area.width * area.height == 1 ? Tr::tr("tile %1").arg(area.first().text())
                                         : Tr::tr("tiles %1 to %2").arg(area.first().text(), area.last().text());
}

QString withDetails(const QString& phrase, const QStringList& details) {
    return details.isEmpty() ? phrase : Tr::tr("%1 (%2)").arg(phrase, details.join(", "));
}

QString assignmentWords(Edition edition, const Assignment& assignment) {
    const QString name = assignment.variable.name();
    if (assignment.variable.kind() == Variable::Kind::QuestFlag) {
        const QString phrases[]{Tr::tr("clear %1"), Tr::tr("toggle %1"), Tr::tr("leave %1 as it is"), Tr::tr("set %1")};
        return phrases[assignment.appliedTo(edition, 0) + 2 * assignment.appliedTo(edition, 1)].arg(name);
    }
    const QString phrases[]{Tr::tr("add %2 to %1"),
                            Tr::tr("subtract %2 from %1"),
                            Tr::tr("set %1 to %2"),
                            Tr::tr("keep only the bits %2 of %1"),
                            Tr::tr("switch on the bits %2 of %1"),
                            Tr::tr("flip the bits %2 of %1"),
                            Tr::tr("shift %1 left by %2"),
                            Tr::tr("add one to %1 if it is %2, or else reset it")};
    return phrases[raw(assignment.operation)].arg(name).arg(assignment.operand);
}

QString comparisonWords(const Comparison& comparison) {
    if (comparison.count == 1) {
        const QString phrase =
            comparison.sums ? Tr::tr("if %1 is %2") : Tr::tr("if the lowest three bits of %1 are %2");
        return phrase.arg(comparison.first.name()).arg(comparison.expected);
    }
    const QString first = comparison.first.name();
    const QString last = Variable{comparison.first.code + comparison.count - 1}.name();
    if (comparison.sums) {
        return Tr::tr("if %1 to %2 add up to %3").arg(first, last).arg(comparison.expected);
    }
    const QString digits = QString::number(comparison.expected, 8).rightJustified(comparison.count, '0');
    return Tr::tr("if %1 to %2 read %3").arg(first, last, digits.split(QString(), Qt::SkipEmptyParts).join('-'));
}

QString teleportWords(Edition edition, const ObjectRecord& trap) {
    const int level = trap.get(objectBits::z);
    const QString tile = trap.namedTile().text();
    const QString phrase = level == 0 ? Tr::tr("teleport the player to %1").arg(tile)
                                      : Tr::tr("teleport the player to level %1 at %2").arg(level).arg(tile);
    const bool turns = edition == Edition::Uw2 && trap.has(teleportBits::turnsPlayer);
    return turns ? Tr::tr("%1, facing %2").arg(phrase, headingName(trap.heading())) : phrase;
}

QString specialEffectWords(int kind, int value) {
    if (kind == 2) {
        return Tr::tr("play sound %1").arg(100 + value);
    }
    if (kind == 4) {
        return Tr::tr("shake the view with strength %1").arg(value);
    }
    return kind >= 5 && kind <= 8 ? Tr::tr("flash the view in colour %1").arg(value + 64 * (8 - kind))
                                  : Tr::tr("do nothing");
}

} // namespace

QString Sentences::tileProperties(const TileChange& change) const {
    const auto texture = [this](TextureRole role, int entry) {
        return m_level.art().textureName(role, m_level.mapping().texture(role, entry));
    };
    QStringList parts;
    if (change.type) {
        parts += labelAmong(tileTypeChoices(), *change.type);
    }
    if (change.height) {
        parts += Tr::tr("height %1").arg(*change.height);
    }
    if (change.floor) {
        parts += Tr::tr("floor “%1”").arg(texture(TextureRole::Floor, *change.floor));
    }
    if (change.wall) {
        parts += Tr::tr("wall “%1”").arg(texture(TextureRole::Wall, *change.wall));
    }
    return parts.join(", ");
}

QString Sentences::tileEffect(const ObjectRecord& trap, Cell target) const {
    const Edition edition = m_level.edition();
    const TrapKind kind = trapKind(edition, trap.item());
    const QString area = areaWords(areaOf(edition, trap, target).value_or(Area::of(target)));
    const int quality = trap.get(objectBits::quality);
    const int owner = trap.get(objectBits::owner);
    if (kind == TrapKind::Oscillator) {
        const QString phrases[]{Tr::tr("step the height of %1 between %2 and %3"),
                                Tr::tr("step the floor of %1 between entries %2 and %3"),
                                Tr::tr("step the wall of %1 between entries %2 and %3")};
        return phrases[std::min(trap.get(objectBits::x) >> 1, 2)].arg(area).arg(quality).arg(owner);
    }
    if (kind == TrapKind::Pit) {
        return Tr::tr("open or close a pit at %1, between the bottom and height %2")
            .arg(area)
            .arg(trap.get(objectBits::x) | trap.get(objectBits::y) << 3);
    }
    if (kind == TrapKind::Bridge) {
        return (owner >> 4 == 1   ? Tr::tr("lay a bridge over %1")
                : owner >> 4 == 2 ? Tr::tr("remove the bridge over %1")
                                  : Tr::tr("leave the bridge over %1 as it is"))
            .arg(area);
    }
    const QString properties = tileProperties(tileChangeOf(edition, trap));
    if (kind == TrapKind::ChangeFrom) {
        return properties.isEmpty() ? Tr::tr("take %1").arg(area)
                                    : Tr::tr("find in %1 what has %2").arg(area, properties);
    }
    const QString subject = kind == TrapKind::ChangeTo ? Tr::tr("those tiles") : area;
    return properties.isEmpty() ? Tr::tr("leave %1 unchanged").arg(subject)
                                : Tr::tr("change %1 to %2").arg(subject, properties);
}

QString Sentences::condition(const ObjectRecord& trap, Cell target) const {
    const Edition edition = m_level.edition();
    switch (trapKind(edition, trap.item())) {
    case TrapKind::CheckVariable:
        return comparisonWords(comparisonOf(edition, trap));
    case TrapKind::Skill:
        return Tr::tr("if a test of %1 at difficulty %2 fails")
            .arg(labelAmong(skillChoices(), trap.get(objectBits::quality)))
            .arg(3 * trap.get(objectBits::owner));
    case TrapKind::Proximity:
        return Tr::tr("if whoever set this off is within %1").arg(areaWords(*areaOf(edition, trap, target)));
    default:
        break;
    }
    const QString item = m_level.art().itemName(namedItemOf(trap));
    if (edition == Edition::Uw2 && trap.has(objectBits::x)) {
        return Tr::tr("if the player wears the %1").arg(item);
    }
    const int least = trap.get(objectBits::z);
    return least > 1 ? Tr::tr("if the player carries at least %1 × %2").arg(least).arg(item)
                     : Tr::tr("if the player carries the %1").arg(item);
}

QString Sentences::action(const ObjectRecord& trap, Cell target) const {
    const TrapAction* action = findTrapAction(m_level.edition(), trap.get(objectBits::quality));
    if (action == nullptr) {
        return Tr::tr("do nothing");
    }
    QString phrase = Tr::tr(action->phrase);
    if (action->subject != TrapAction::Subject::None) {
        const QString referenced = trap.link() == Slot::Player ? Tr::tr("anyone") : object(trap.reference());
        phrase = phrase.arg(action->subject == TrapAction::Subject::Tile ? target.text() : referenced);
    }
    QStringList details;
    for (const ActionSetting& setting : action->settings) {
        const int value = ObjectForm::Storage::joined(setting.bits).get(trap);
        const QString label = uncapitalised(Tr::tr(setting.label));
        const QString name = labelAmong(settingChoices(m_level, setting.kind), value);
        if (setting.kind != ActionSetting::Kind::Flag) {
            details += Tr::tr("%1: %2").arg(label, name.isEmpty() ? QString::number(value) : name);
        } else if (value != 0) {
            details += label;
        }
    }
    return withDetails(phrase, details);
}

QString Sentences::doorEffect(Slot trap, Cell target) const {
    const Slot door = m_graph.doorOn(target);
    const bool isPortcullis = door != Slot::None && closedForm(m_objects.item(door)) == items::portcullis;
    const QString subject = door == Slot::None ? Tr::tr("the missing door at %1")
                            : isPortcullis     ? Tr::tr("the portcullis at %1")
                                               : Tr::tr("the door at %1");
    const QString phrases[]{m_objects.findInside(trap, items::lock) == Slot::None ? Tr::tr("take the lock off %1")
                                                                                  : Tr::tr("fit a new lock to %1"),
                            Tr::tr("open %1"), Tr::tr("close %1"), Tr::tr("toggle %1")};
    const int action = m_objects.get(trap, objectBits::quality);
    return phrases[action < 4 ? action : 0].arg(subject.arg(target.text()));
}

QString Sentences::effect(Slot trap, Cell target) const {
    const ObjectRecord record = m_objects.record(trap);
    const GameArt& art = m_level.art();
    const int quality = record.get(objectBits::quality);
    const int owner = record.get(objectBits::owner);
    switch (m_objects.trapKindOf(trap)) {
    case TrapKind::Damage:
        return owner != 0 ? Tr::tr("poison the player with strength %1").arg(quality)
                          : Tr::tr("deal %n point(s) of damage", nullptr, quality);
    case TrapKind::Teleport:
        return teleportWords(m_level.edition(), record);
    case TrapKind::Arrow:
        return Tr::tr("shoot one %1 %2 from %3")
            .arg(art.itemName(namedItemOf(record)), headingName(record.heading()), target.text());
    case TrapKind::Action:
        return action(record, target);
    case TrapKind::Effect:
        return specialEffectWords(quality, owner);
    case TrapKind::Spell: {
        const QString spell = labelAmong(spellChoices(art), 64 * quality + owner);
        return spell.isEmpty() ? Tr::tr("cast effect %1 of spell class %2").arg(owner).arg(quality)
                               : Tr::tr("cast “%1”").arg(spell);
    }
    case TrapKind::CreateObject: {
        const Slot model = record.firstOwned();
        const QString name = !m_objects.isHeld(model) ? Tr::tr("nothing")
                             : m_objects.item(model) == items::adventurer
                                 ? Tr::tr("a random monster")
                                 : Tr::tr("a new %1").arg(m_level.nameOf(thingOf(model)));
        return withDetails(Tr::tr("make %1 appear at %2").arg(name, target.text()),
                           quality == 0 ? QStringList()
                                        : QStringList{Tr::tr("%1% chance").arg(100 - quality * 100 / 63)});
    }
    case TrapKind::Door:
        return doorEffect(trap, target);
    case TrapKind::Ward:
        return quality == 63 ? Tr::tr("hurt whoever set this off")
                             : Tr::tr("hurt whoever set this off, if their kind is %1 within its group").arg(quality);
    case TrapKind::DeleteObject:
        return Tr::tr("delete %1").arg(object(record.reference()));
    case TrapKind::SetVariable:
        return assignmentWords(m_level.edition(), assignmentOf(m_level.edition(), record));
    case TrapKind::Text: {
        const QString words = excerptOf(art, messageOf(record));
        return words.isEmpty() ? Tr::tr("show message %1").arg(messageOf(record).index)
                               : Tr::tr("show “%1”").arg(words);
    }
    case TrapKind::Experience:
        return (experienceOf(record) < 0 ? Tr::tr("take %1 experience") : Tr::tr("award %1 experience"))
            .arg(std::abs(experienceOf(record)));
    case TrapKind::Jump:
        return Tr::tr("throw whoever set this off upwards at speed %1").arg(quality);
    case TrapKind::Rune:
        return Tr::tr("set off the %1").arg(art.itemName(record.item()));
    case TrapKind::CheckVariable:
    case TrapKind::Inventory:
    case TrapKind::Skill:
    case TrapKind::Proximity:
        return condition(record, target);
    case TrapKind::Nothing:
    case TrapKind::Unknown:
        return Tr::tr("do nothing");
    default:
        return tileEffect(record, target);
    }
}

} // namespace stygian::uw
