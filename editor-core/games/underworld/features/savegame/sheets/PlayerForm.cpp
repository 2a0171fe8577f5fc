#include "editor-core/games/underworld/features/savegame/sheets/PlayerForm.h"

#include "editor-core/games/underworld/features/savegame/StoredText.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr BitField lowWord{0, 0, 16};
constexpr BitField highWord{2, 0, 15};

} // namespace

int readLongNumber(const Buffer& record, std::size_t offset) {
    return record.get(lowWord.at(offset)) | record.get(highWord.at(offset)) << lowWord.width;
}

void writeLongNumber(Buffer& record, std::size_t offset, int value) {
    record.set(lowWord.at(offset), value & lowWord.maximum());
    record.set(highWord.at(offset), value >> lowWord.width);
}

PlayerForm::PlayerForm(SavedPlayer& player) : m_player(player), m_covered(player.record().size()) {}

Edition PlayerForm::edition() const {
    return m_player.project().edition();
}

void PlayerForm::cover(BitField bits) {
    writeBits(m_covered, bits, bits.maximum());
}

RowField& PlayerForm::custom(FieldInfo info, const std::function<FieldValue()>& get,
                             const std::function<void(const FieldValue&)>& set) {
    info.isRaw = m_group == PlayerGroup::Raw;
    m_groups[m_group] += info.id;
    m_fields.push_back(
        {std::move(info), [get](RowId) { return get(); }, [set](RowId, const FieldValue& value) { set(value); }});
    return m_fields.back();
}

RowField& PlayerForm::number(const QString& id, const QString& label, BitField bits, const QString& help) {
    cover(bits);
    return custom(
        {id, label, bits.width == 1 ? FieldKind::Flag : FieldKind::Number, 0, bits.maximum(), {}, help},
        [&record = record(), bits] { return record.get(bits); },
        [&record = record(), bits](const FieldValue& value) { record.set(bits, value.number()); });
}

RowField& PlayerForm::choice(const QString& id, const QString& label, BitField bits, std::vector<Choice> choices) {
    RowField& field = number(id, label, bits);
    field.kind = FieldKind::Choice;
    field.choices = [listed = std::move(choices)] { return listed; };
    return field;
}

RowField& PlayerForm::longNumber(const QString& id, const QString& label, std::size_t offset) {
    cover(lowWord.at(offset));
    cover(highWord.at(offset));
    return custom(
        {id, label, FieldKind::Number, 0, INT_MAX},
        [&record = record(), offset] { return readLongNumber(record, offset); },
        [&record = record(), offset](const FieldValue& value) { writeLongNumber(record, offset, value.number()); });
}

PlayerSheet PlayerForm::finish() {
    beginGroup(PlayerGroup::Raw);
    const QString label = Tr::tr("Other bytes");
    const auto get = [&record = record(), covered = m_covered] {
        Bytes others = toBytes(record.bytes());
        std::ranges::transform(others, covered, others.begin(),
                               [](int byte, int mask) { return static_cast<std::uint8_t>(byte & ~mask); });
        return hexOfBytes(others);
    };
    const auto set = [&record = record(), covered = m_covered, label](const FieldValue& value) {
        Bytes merged = bytesOfHex(label, value.text(), covered.size());
        for (std::size_t i = 0; i < merged.size(); ++i) {
            merged[i] = static_cast<std::uint8_t>((merged[i] & ~covered[i]) | (record.get({i}) & covered[i]));
        }
        record.write(0, merged);
    };
    custom({.id = "otherBytes",
            .label = label,
            .kind = FieldKind::Text,
            .help = Tr::tr("The deciphered record, with zeros for all that has a field of its own")},
           get, set);
    return {{.id = "player",
             .title = Tr::tr("Player"),
             .form = SheetForm::Single,
             .fields = {m_fields.begin(), m_fields.end()},
             .files = {&m_player.file()}},
            m_groups};
}

} // namespace stygian::uw
