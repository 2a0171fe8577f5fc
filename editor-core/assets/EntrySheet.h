#pragma once

#include "editor-core/document/Sheet.h"
#include "editor-core/document/SideFile.h"

namespace stygian {

/// How a file divides into entries. Its functions take the whole file, and throw FormatError.
struct EntryLayout {
    /// Ascending.
    std::function<std::vector<RowId>(ByteView file)> rows;
    std::function<Bytes(ByteView file, int index)> entry;
    /// Checks the entry, and leaves the bytes of the others as they are.
    std::function<Bytes(ByteView file, int index, ByteView entry)> withEntry;
    /// Both are null where the file cannot grow. The entry that is added is blank.
    std::function<Bytes(ByteView file)> grown;
    std::function<Bytes(ByteView file)> shrunk;
};

/// For a file that is one asset. `check` throws FormatError for content that the game could not read.
EntryLayout wholeFileLayout(std::function<void(ByteView)> check);

/// It also puts each entry that is not empty to `check`, once the layout's own checks have passed.
EntryLayout checkingEntries(EntryLayout layout, std::function<void(ByteView)> check);

/// Runs an encoder, and turns its FormatError into a Refusal that names the file.
Bytes refusingFor(const SideFile& file, const std::function<Bytes()>& encode);
/// Puts what `change` makes of the file in its place. Needs an open Transaction, and throws Refusal.
void rewrite(SideFile& file, const std::function<Bytes(ByteView)>& change);

/// The file as an Opaque sheet, with a row for each entry. Making it parses nothing. The id comes from the file's
/// name: OBJECTS.GR gives "assetObjectsGr".
Sheet entrySheet(SideFile& file, const EntryLayout& layout);

} // namespace stygian
