#include "editor-core/exchange/compare/Wording.h"

#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

/// The part around `position`, on one line.
QString excerptAround(const QString& text, qsizetype position) {
    constexpr qsizetype longest = 70;
    const qsizetype start = text.size() <= longest ? 0 : std::max<qsizetype>(position - longest / 3, 0);
    const QString part = text.mid(start, longest).replace('\n', "↵");
    return Tr::tr("“%1”").arg((start > 0 ? "…" : "") + part + (start + longest < text.size() ? "…" : ""));
}

} // namespace

QString Wording::added() const {
    return m_viewpoint == Viewpoint::OldToNew ? Tr::tr("added") : Tr::tr("only there");
}

QString Wording::removed() const {
    return m_viewpoint == Viewpoint::OldToNew ? Tr::tr("removed") : Tr::tr("only here");
}

QString Wording::ofOpaqueValue() const {
    return m_viewpoint == Viewpoint::OldToNew ? Tr::tr("replaced") : Tr::tr("differs");
}

QString Wording::ofFault(const QString& fault, bool isInSecond) const {
    if (m_viewpoint == Viewpoint::HereAndThere) {
        return Tr::tr("%1 (%2)").arg(fault, isInSecond ? added() : removed());
    }
    return (isInSecond ? Tr::tr("%1 (a new fault)") : Tr::tr("%1 (mended)")).arg(fault);
}

QString Wording::fromTo(const QString& label, const QString& old, const QString& now) const {
    return (m_viewpoint == Viewpoint::OldToNew ? Tr::tr("%1 %2 to %3") : Tr::tr("%1 %2 here, %3 there"))
        .arg(inSentence(label), old, now);
}

QString Wording::valueInWords(const FieldInfo& field, const FieldValue& value) {
    if (field.kind != FieldKind::Choice && field.kind != FieldKind::Texture) {
        return field.format(value);
    }
    const Choice* choice = m_names.of(field, value.number());
    const QString number = QString::number(value.number());
    // Many textures share a name.
    return choice == nullptr                  ? number
           : field.kind == FieldKind::Texture ? Tr::tr("%1 (%2)").arg(number, choice->label)
                                              : choice->label;
}

QString Wording::ofText(const FieldInfo& field, const QString& old, const QString& now) const {
    if (field.isRaw) {
        return Tr::tr("%1 differs").arg(inSentence(field.label));
    }
    const qsizetype first = std::ranges::mismatch(old, now).in1 - old.begin();
    return fromTo(field.label, excerptAround(old, first), excerptAround(now, first));
}

QString Wording::ofValue(const FieldInfo& field, const FieldValue& old, const FieldValue& now) {
    if (field.kind == FieldKind::Text) {
        return ofText(field, old.text(), now.text());
    }
    const QString before = valueInWords(field, old);
    const QString after = valueInWords(field, now);
    return before == after && field.isNumeric()
               ? fromTo(field.label, QString::number(old.number()), QString::number(now.number()))
               : fromTo(field.label, before, after);
}

QStringList Wording::ofShownFields(const ThingChange& change, Level& old, Level& now) {
    QStringList parts;
    const std::vector<ThingField>& newFields = now.thingFields(change.now->id);
    for (const ThingField& field : old.thingFields(change.old->id)) {
        const ThingField* other = findField(newFields, field.id);
        const bool tellsOfPlace = field.id == "tile" || (field.id == "elevation" && change.edits.front().destination);
        if (other == nullptr || other->kind != field.kind || field.isRaw || field.isDerived || tellsOfPlace ||
            field.kind == FieldKind::Thing) {
            continue;
        }
        if (const FieldValue before = field.get(change.old->id), after = other->get(change.now->id); before != after) {
            parts += ofValue(field, before, after);
        }
    }
    return parts;
}

QString Wording::ofThing(const ThingChange& change, Project& oldProject, Level& old, Project& newProject, Level& now) {
    if (change.isOfOrder) {
        return Tr::tr("in another order among its neighbours");
    }
    const ThingEdit& edit = change.edits.front();
    const std::unique_ptr<ThingStore> store = old.thingStore();
    QStringList parts;
    if (edit.destination) {
        const QString to = listInWords(newProject, now, change.now->list);
        parts +=
            m_viewpoint == Viewpoint::OldToNew ? Tr::tr("moved to %1").arg(to) : Tr::tr("there it is at %1").arg(to);
    }
    Wording ofStored(m_viewpoint); // Its fields go with the store.
    QStringList stored;
    for (const ValueEdit& value : edit.values) {
        const FieldInfo& field = *std::ranges::find(store->fields(), value.field, &FieldInfo::id);
        const auto before = change.old->values.find(value.field);
        if (before == change.old->values.end() || (edit.destination && store->isPosition(value.field))) {
            continue;
        }
        if (field.kind != FieldKind::Thing) {
            stored += ofStored.ofValue(field, before->second, value.after);
            continue;
        }
        const auto target = [](Project& project, const Level& level, std::optional<ThingId> id) {
            return id ? thingInWords(project, level, *id) : Tr::tr("nothing");
        };
        parts += fromTo(field.label, target(oldProject, old, before->second.thing()),
                        target(newProject, now, value.after.thing()));
    }
    const QStringList shown = stored.isEmpty() ? QStringList() : ofShownFields(change, old, now);
    parts += stored.size() > shown.size() ? shown + stored : shown;
    parts.removeDuplicates();
    return parts.join("; ");
}

} // namespace stygian
