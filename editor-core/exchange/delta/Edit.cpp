#include "editor-core/exchange/delta/Edit.h"

#include "editor-core/io/Bytes.h"

namespace stygian {
namespace {

// Mods store digests, so neither these texts nor the hash may ever change.

QString digestibleText(Cell cell) {
    return QString::number(cell.x) + ',' + QString::number(cell.y);
}

QString digestibleText(const FieldValue& value) {
    if (value.suits(FieldKind::Text)) {
        return value.text();
    }
    if (value.suits(FieldKind::Tile)) {
        return digestibleText(value.cell());
    }
    if (value.suits(FieldKind::Area)) {
        return digestibleText(value.area().first()) + ',' + digestibleText(value.area().last());
    }
    if (value.suits(FieldKind::Thing)) {
        return value.thing() ? QString::number(raw(*value.thing())) : QString();
    }
    return QString::number(value.number());
}

} // namespace

Digest digestOf(const QString& text) {
    // FNV-1a.
    std::uint32_t hash = 0x811C9DC5;
    for (const char byte : text.toUtf8()) {
        hash = (hash ^ static_cast<std::uint8_t>(byte)) * 0x01000193;
    }
    return static_cast<Digest>(hash);
}

Digest digestOf(const FieldValue& value) {
    return digestOf(digestibleText(value));
}

Digest digestOf(const FieldValues& values) {
    QString text;
    for (const auto& [field, value] : values) {
        // Zeros are left out, so that a field which a later version adds changes few digests.
        if (value != FieldValue(0)) {
            text += field + '=' + digestibleText(value) + ';';
        }
    }
    return digestOf(text);
}

Digest digestOf(const ThingList& list) {
    return list.holder ? digestOf(FieldValue(list.holder)) : digestOf(FieldValue(list.cell));
}

} // namespace stygian
