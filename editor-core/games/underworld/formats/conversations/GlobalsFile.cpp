#include "editor-core/games/underworld/formats/conversations/GlobalsFile.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {

GlobalsFile::GlobalsFile(GlobalsForm form, ByteView bytes) : m_form(form) {
    constexpr std::size_t mostRecords = 0x400;
    for (ByteReader reader(bytes); !reader.atEnd();) {
        const auto slot = static_cast<TalkSlot>(reader.u16());
        const int size = reader.u16();
        if (size > stackWords) {
            throw FormatError(
                Tr::tr("conversation %1 has %2 globals, more than the game has room for").arg(raw(slot)).arg(size));
        }
        if (m_records.size() == mostRecords) {
            throw FormatError(Tr::tr("it has more records than a game has conversations"));
        }
        m_records.push_back({slot, std::vector<std::int16_t>(size)});
        if (form == GlobalsForm::Values) {
            std::ranges::generate(m_records.back().values, [&] { return reader.i16(); });
        }
    }
}

const GlobalsRecord* GlobalsFile::find(TalkSlot slot) const {
    const auto found = std::ranges::find(m_records, slot, &GlobalsRecord::slot);
    return found == m_records.end() ? nullptr : &*found;
}

bool GlobalsFile::isAscending() const {
    return std::ranges::is_sorted(m_records, {}, &GlobalsRecord::slot);
}

bool GlobalsFile::holds(TalkSlot slot, std::size_t wordCount) const {
    const GlobalsRecord* record = find(slot);
    return record != nullptr && record->values.size() >= wordCount;
}

std::vector<std::int16_t>& GlobalsFile::valuesOf(TalkSlot slot) {
    auto found = std::ranges::find(m_records, slot, &GlobalsRecord::slot);
    if (found == m_records.end()) {
        const auto isHigher = [&](const GlobalsRecord& record) { return record.slot > slot; };
        found = m_records.insert(std::ranges::find_if(m_records, isHigher), {slot});
    }
    return found->values;
}

void GlobalsFile::fit(TalkSlot slot, std::size_t wordCount) {
    std::vector<std::int16_t>& values = valuesOf(slot);
    values.resize(m_form == GlobalsForm::Sizes ? wordCount : std::max(wordCount, values.size()));
}

void GlobalsFile::remove(TalkSlot slot) {
    std::erase_if(m_records, [&](const GlobalsRecord& record) { return record.slot == slot; });
}

void GlobalsFile::sort() {
    std::ranges::stable_sort(m_records, {}, &GlobalsRecord::slot);
}

Bytes GlobalsFile::bytes() const {
    ByteWriter writer;
    for (const GlobalsRecord& record : m_records) {
        writer.u16(raw(record.slot));
        writer.u16(record.values.size());
        if (m_form == GlobalsForm::Values) {
            for (const std::int16_t value : record.values) {
                writer.u16(static_cast<Word>(value));
            }
        }
    }
    return writer.finish();
}

} // namespace stygian::uw::cnv
