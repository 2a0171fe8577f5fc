#include "editor-core/games/underworld/project/ObjectForm.h"

namespace stygian::uw {

ThingField& ObjectForm::custom(FieldInfo info, std::function<FieldValue(Slot)> get,
                               std::function<void(Slot, const FieldValue&)> set) {
    info.isRaw = m_isRaw;
    ThingField field{std::move(info), [get = std::move(get)](ThingId id) { return get(slotOf(id)); }, nullptr};
    if (set) {
        field.set = [&level = m_level, set = std::move(set)](ThingId id, const FieldValue& value) {
            level.editObjects([&] { set(slotOf(id), value); });
        };
    }
    return m_fields.emplace_back(std::move(field));
}

ThingField& ObjectForm::number(const char* id, const QString& label, const StoredNumber& storage, const QString& help) {
    ObjectTable& objects = m_level.objects();
    const auto set = [&objects, write = storage.set](Slot slot, const FieldValue& value) {
        ObjectRecord record = objects.record(slot);
        write(record, value.number());
        objects.update(slot, record);
    };
    return custom(
        {.id = id, .label = label, .minimum = storage.minimum, .maximum = storage.maximum, .help = help},
        [&objects, read = storage.get](Slot slot) { return read(objects.record(slot)); }, set);
}

ThingField& ObjectForm::flag(const char* id, const QString& label, const StoredNumber& storage, const QString& help) {
    // The game takes any value but zero for "yes".
    const auto isSet = [read = storage.get](const ObjectRecord& record) { return int(read(record) != 0); };
    ThingField& field = number(id, label, {isSet, storage.set, 1}, help);
    field.kind = FieldKind::Flag;
    return field;
}

ThingField& ObjectForm::choice(const char* id, const QString& label, const StoredNumber& storage, Choices choices) {
    ThingField& field = number(id, label, storage);
    field.kind = FieldKind::Choice;
    field.choices = std::move(choices);
    return field;
}

ThingField& ObjectForm::choice(const char* id, const QString& label, const StoredNumber& storage,
                               const QStringList& labels) {
    ThingField& field = choice(id, label, storage, [labels] { return numberedChoices(labels); });
    field.maximum = static_cast<int>(labels.size()) - 1;
    return field;
}

ThingField& ObjectForm::texture(const char* id, const QString& label, const StoredNumber& storage, Choices choices) {
    ThingField& field = choice(id, label, storage, std::move(choices));
    field.kind = FieldKind::Texture;
    field.maximum = std::min(field.maximum, field.choices().back().value);
    return field;
}

ThingField& ObjectForm::namedTile(const char* id, const QString& label) {
    ObjectTable& objects = m_level.objects();
    return custom(
        {.id = id, .label = label, .kind = FieldKind::Tile},
        [&objects](Slot slot) { return objects.record(slot).namedTile(); },
        [&objects](Slot slot, const FieldValue& value) {
            TileMap::require(value.cell());
            objects.update(slot, objects.record(slot).setNamedTile(value.cell()));
        });
}

} // namespace stygian::uw
