#include "editor-core/exchange/delta/Edit.h"

#include "editor-core/io/Bytes.h"

namespace stygian {
namespace {

// Mods store digests, so neither these texts nor the hash may ever change.

QString digestibleText(Cell cell) {
    return QString::number(cell.x) + ',' + QString::number(cell.y);
}

QString digestibleText(const FieldValue& value) {
    if (value.isOfKind(FieldKind::Text)) {
        return value.text();
    }
    if (value.isOfKind(FieldKind::Tile)) {
        return digestibleText(value.cell());
    }
    if (value.isOfKind(FieldKind::Area)) {
        return digestibleText(value.area().first()) + ',' + digestibleText(value.area().last());
    }
    if (value.isOfKind(FieldKind::Thing)) {
        return value.thing() ? QString::number(raw(*value.thing())) : QString();
    }
    return QString::number(value.number());
}

} // namespace

Checksum checksumOf(const QString& text) {
    // FNV-1a.
    std::uint32_t hash = 0x811C9DC5;
    for (const char byte : text.toUtf8()) {
        hash = (hash ^ static_cast<std::uint8_t>(byte)) * 0x01000193;
    }
    return static_cast<Checksum>(hash);
}

Checksum checksumOf(const FieldValue& value) {
    return checksumOf(digestibleText(value));
}

Checksum checksumOf(const FieldValues& values) {
    QString text;
    for (const auto& [field, value] : values) {
        // Zeros are left out, so that a field which a later version adds changes few digests.
        if (value != FieldValue(0)) {
            text += field + '=' + digestibleText(value) + ';';
        }
    }
    return checksumOf(text);
}

Checksum checksumOf(const ThingList& list) {
    return list.holder ? checksumOf(FieldValue(list.holder)) : checksumOf(FieldValue(list.cell));
}

} // namespace stygian
