#include "editor-core/document/ThingStore.h"

#include "editor-core/document/Refusal.h"

namespace stygian {
namespace {

class EmptyThingStore final : public ThingStore {
public:
    explicit EmptyThingStore(QString reason) : m_reason(std::move(reason)) {}

    bool holds(ThingId /*id*/) const override { return false; }
    const std::vector<FieldInfo>& fields() const override { return m_fields; }
    FieldValues valuesOf(ThingId /*id*/) const override { throw Refusal(m_reason); }
    bool isPosition(const QString& /*field*/) const override { return false; }
    bool canBecome(KindId /*from*/, KindId /*to*/) const override { return false; }
    std::vector<ThingId> thingsIn(const ThingList& /*list*/) const override { return {}; }

    ThingId insert(const FieldValues& /*values*/, const ThingList& /*list*/, std::optional<std::size_t> /*position*/,
                   std::optional<ThingId> /*wanted*/) override {
        throw Refusal(m_reason);
    }
    void place(ThingId /*id*/, const ThingList& /*list*/, std::optional<std::size_t> /*position*/) override {
        throw Refusal(m_reason);
    }
    void remove(ThingId /*id*/) override { throw Refusal(m_reason); }
    void store(ThingId /*id*/, const FieldValues& /*values*/) override { throw Refusal(m_reason); }

private:
    QString m_reason;
    std::vector<FieldInfo> m_fields;
};

} // namespace

std::unique_ptr<ThingStore> emptyThingStore(const QString& reason) {
    return std::make_unique<EmptyThingStore>(reason);
}

} // namespace stygian
