#pragma once

#include "editor-core/exchange/compare/CompareSources.h"

// Fields do not tell every byte of a file: not those of free slots, the order of blocks or how one was compressed.
// So the text form keeps the files too, and packing edits them until they agree with the text.

namespace stygian {

class JsonNode;

/// The project's files by their names. Their tiles are wiped where putting them back gives the same bytes, so that
/// editing a tile leaves these files alone.
std::vector<FileContent> keptFilesOf(Project& project);

/// Lines of hexadecimal digits, without those that are all zero, so that git can merge edits to different levels.
QString keptText(ByteView bytes);
/// Throws LineError.
Bytes keptBytesFrom(const JsonNode& json);

/// The project's files, and the side files that its edits would create.
std::vector<ProjectFile> filesWithNewOnes(const Project& project);

} // namespace stygian
