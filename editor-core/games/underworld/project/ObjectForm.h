#pragma once

#include "editor-core/games/underworld/model/StoredNumber.h"
#include "editor-core/games/underworld/project/UwLevel.h"

#include <deque>

namespace stygian::uw {

/// Collects the fields of one kind of object. Each call adds a row and returns it, to be refined.
class ObjectForm {
public:
    using Choices = std::function<std::vector<Choice>()>;

    /// `example` is an object that the form is for. The fields serve any other with the same form key.
    ObjectForm(UwLevel& level, Slot example) : m_level(level), m_example(level.objects().record(example)) {}

    UwLevel& level() const { return m_level; }
    Edition edition() const { return m_level.edition(); }
    const ObjectRecord& example() const { return m_example; }

    ThingField& number(const char* id, const QString& label, const StoredNumber& storage, const QString& help = {});
    ThingField& flag(const char* id, const QString& label, const StoredNumber& storage, const QString& help = {});
    ThingField& choice(const char* id, const QString& label, const StoredNumber& storage, Choices choices);
    ThingField& choice(const char* id, const QString& label, const StoredNumber& storage, const QStringList& labels);
    ThingField& texture(const char* id, const QString& label, const StoredNumber& storage, Choices choices);
    /// Quality and owner as a tile.
    ThingField& namedTile(const char* id, const QString& label);
    /// A field that needs more than the object's own record. Without a setter it is read-only.
    ThingField& custom(FieldInfo info, std::function<FieldValue(Slot)> get,
                       std::function<void(Slot, const FieldValue&)> set = {});

    /// The rows added from now on are raw fields.
    void beginRawFields() { m_isRaw = true; }
    std::vector<ThingField> finish() { return {m_fields.begin(), m_fields.end()}; }

private:
    UwLevel& m_level;
    ObjectRecord m_example;
    std::deque<ThingField> m_fields;
    bool m_isRaw = false;
};

} // namespace stygian::uw
