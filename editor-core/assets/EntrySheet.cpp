#include "editor-core/assets/EntrySheet.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

/// What cannot be read counts as empty, so that the rest can still be compared.
template <typename Read>
auto emptyIfDamaged(Read read) -> decltype(read()) {
    try {
        return read();
    } catch (const FormatError&) {
        return {};
    }
}

RowField entryField(SideFile& file, const EntryLayout& layout) {
    RowField field{{.id = "data", .label = Tr::tr("Data"), .kind = FieldKind::Text}};
    field.get = [&file, layout](RowId row) {
        const Bytes entry = emptyIfDamaged([&] { return layout.entry(file.buffer().bytes(), raw(row)); });
        const QByteArray bytes(reinterpret_cast<const char*>(entry.data()), std::ssize(entry));
        return FieldValue(QString::fromLatin1(bytes.toBase64()));
    };
    field.set = [&file, layout](RowId row, const FieldValue& value) {
        rewrite(file, [&](ByteView bytes) {
            const auto entry =
                QByteArray::fromBase64Encoding(value.text().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
            return entry ? layout.withEntry(bytes, raw(row), Bytes(entry.decoded.begin(), entry.decoded.end()))
                         : throw FormatError(Tr::tr("the data is not Base64"));
        });
    };
    return field;
}

} // namespace

EntryLayout wholeFileLayout(std::function<void(ByteView)> check) {
    return {[](ByteView) { return numberedRows(1); }, [](ByteView file, int) { return toBytes(file); },
            [check = std::move(check)](ByteView, int, ByteView entry) {
                check(entry);
                return toBytes(entry);
            }};
}

EntryLayout checkingEntries(EntryLayout layout, std::function<void(ByteView)> check) {
    layout.withEntry = [own = layout.withEntry, check = std::move(check)](ByteView file, int index, ByteView entry) {
        Bytes changed = own(file, index, entry);
        if (!entry.empty()) {
            check(entry);
        }
        return changed;
    };
    return layout;
}

Bytes refusingFor(const SideFile& file, const std::function<Bytes()>& encode) {
    try {
        return encode();
    } catch (const FormatError& error) {
        throw Refusal(Tr::tr("%1 cannot take it: %2.").arg(file.name(), error.message()));
    }
}

void rewrite(SideFile& file, const std::function<Bytes(ByteView)>& change) {
    file.buffer().assign(refusingFor(file, [&] { return change(file.buffer().bytes()); }));
}

Sheet entrySheet(SideFile& file, const EntryLayout& layout) {
    Sheet sheet{.id = "asset", .title = file.name(), .form = SheetForm::Opaque, .files = {&file}};
    for (const QString& part : file.name().toLower().split('.')) {
        sheet.id += capitalised(part);
    }
    sheet.fields = {entryField(file, layout)};
    sheet.rows = [&file, layout] { return emptyIfDamaged([&] { return layout.rows(file.buffer().bytes()); }); };
    if (layout.grown) {
        sheet.addRow = [&file, layout](RowId row) {
            rewrite(file, [&](ByteView bytes) {
                return raw(row) == std::ssize(layout.rows(bytes))
                           ? layout.grown(bytes)
                           : throw FormatError(Tr::tr("it grows at its end only"));
            });
        };
        sheet.removeRow = [&file, layout](RowId row) {
            rewrite(file, [&](ByteView bytes) {
                return raw(row) + 1 == std::ssize(layout.rows(bytes))
                           ? layout.shrunk(bytes)
                           : throw FormatError(Tr::tr("it shrinks at its end only"));
            });
        };
    }
    return sheet;
}

} // namespace stygian
