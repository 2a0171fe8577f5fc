#include "editor-core/games/underworld/project/Sentences.h"

#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/io/Tr.h"

// What fires a chain, and how its steps join. The steps themselves are worded by their descriptors.

namespace stygian::uw {

QString Sentences::name(Role role, int number) const {
    const GameArt& art = m_level.art();
    const auto textureName = [&](TextureRole list) {
        return art.textureName(list, m_level.mapping().texture(list, number));
    };
    switch (role) {
    case Role::Item:
        return art.itemName(static_cast<ItemId>(number));
    case Role::Message:
        return excerptOf(art, {string_block::trapMessages, number});
    case Role::FloorTexture:
        return textureName(TextureRole::Floor);
    case Role::WallTexture:
        return textureName(TextureRole::Wall);
    default:
        return labelAmong(roleChoices(m_level, role), number);
    }
}

QString Sentences::effect(Slot trap, Cell target) const {
    return descriptorOf(m_objects, trap).sentence({m_objects, trap, target}, *this);
}

QString Sentences::object(Slot slot) const {
    if (!m_objects.isHeld(slot)) {
        return Tr::tr("an object that is missing");
    }
    return Tr::tr("the %1 at %2").arg(m_level.nameOf(thingOf(slot)), m_objects.cellOf(slot).text());
}

QString Sentences::cause(Slot trigger) const {
    const ObjectRecord record = m_objects.record(trigger);
    const Holder holder = m_objects.holderOf(trigger);
    const QString tile = holder.cell.text();
    const int z = record.get(objectBits::z);
    if (!holder.isTile() && isTrap(m_objects.item(holder.owner))) {
        return Tr::tr("when the chain gets here");
    }
    switch (m_objects.triggerKindOf(trigger)) {
    case TriggerKind::Move:
        return record.has(triggerBits::byCritters) || !record.has(triggerBits::byPlayer)
                   ? Tr::tr("when something reaches %1").arg(tile)
                   : Tr::tr("when the player reaches %1").arg(tile);
    case TriggerKind::PickUp:
        return Tr::tr("when picked up");
    case TriggerKind::Use:
        return Tr::tr("when used");
    case TriggerKind::Look:
        return z == 0 ? Tr::tr("when looked at") : Tr::tr("when searched at difficulty %1").arg(z);
    case TriggerKind::Open:
        return Tr::tr("when opened");
    case TriggerKind::Unlock:
        return Tr::tr("when unlocked");
    case TriggerKind::Close:
        return Tr::tr("when closed");
    case TriggerKind::Pressure:
        return Tr::tr("when weight comes onto %1").arg(tile);
    case TriggerKind::Release:
        return Tr::tr("when weight leaves %1").arg(tile);
    case TriggerKind::Enter:
        return Tr::tr("when something enters %1").arg(tile);
    case TriggerKind::Exit:
        return Tr::tr("when something leaves %1").arg(tile);
    case TriggerKind::Timer:
        return Tr::tr("every %1 s while the player is near").arg((z + 1) / 4.0);
    case TriggerKind::Scheduled:
        return Tr::tr("when a schedule names %1").arg(tile);
    case TriggerKind::StepOn:
    case TriggerKind::Unknown:
        break;
    }
    return Tr::tr("if the game ever fired this kind of trigger");
}

QString Sentences::step(Slot slot) const {
    return isTrigger(m_objects.item(slot)) ? cause(slot) : effect(slot, m_graph.targetOf(slot));
}

QString Sentences::outcome(Slot trap, Outcome outcome) const {
    if (outcome == Outcome::Always) {
        return {};
    }
    const auto& [first, second] = descriptorOf(m_objects, trap).outcomes;
    return outcome == Outcome::First ? first.text() : second.isEmpty() ? Tr::tr("no") : second.text();
}

QString Sentences::chain(Slot slot, Cell target, std::vector<Slot> path) const {
    // Chains can share steps, so spelling out every branch could take for ever.
    constexpr std::size_t longestPath = 24;
    constexpr int mostConditions = 4;
    if (std::ranges::count(path, slot) > 0) {
        return Tr::tr("start over, for ever");
    }
    if (path.size() > longestPath || std::ranges::count_if(path, [this](Slot step) {
                                         return isCondition(m_objects.trapKindOf(step));
                                     }) > mostConditions) {
        return Tr::tr("go on with further steps");
    }
    path.push_back(slot);
    const std::vector<Step> steps = m_graph.stepsAfter(slot);
    const auto branch = [&](Outcome way, Cell at) {
        const auto next = std::ranges::find(steps, way, &Step::outcome);
        return next == steps.end() ? Tr::tr("do nothing") : chain(next->slot, at, path);
    };
    if (isTrigger(m_objects.item(slot))) {
        return branch(Outcome::Always, m_objects.record(slot).namedTile());
    }
    const QString own = effect(slot, target);
    if (!isCondition(m_objects.trapKindOf(slot))) {
        return steps.empty() ? own : Tr::tr("%1, then %2").arg(own, branch(Outcome::Always, target));
    }
    const QString first = Tr::tr("%1, %2").arg(own, branch(Outcome::First, target));
    return steps.empty() || steps.back().outcome != Outcome::Second
               ? first
               : Tr::tr("%1; otherwise %2").arg(first, branch(Outcome::Second, target));
}

QString Sentences::sentence(Slot slot) const {
    QString text = chain(slot, m_graph.targetOf(slot), {});
    if (isTrigger(m_objects.item(slot))) {
        text = Tr::tr("%1, %2").arg(cause(slot), text);
        text = m_objects.record(slot).has(triggerBits::repeats) ? text : Tr::tr("%1 (once only)").arg(text);
    } else if (descriptorOf(m_objects, slot).has(Role::Template) && m_objects.holderOf(slot).isTile() &&
               m_objects.get(slot, objectBits::flags) == 0) {
        text = Tr::tr("now and then, %1").arg(text);
    }
    return capitalised(text);
}

} // namespace stygian::uw
