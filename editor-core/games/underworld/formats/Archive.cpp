#include "editor-core/games/underworld/formats/Archive.h"

#include "editor-core/games/underworld/formats/Lzss.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr std::size_t wantsPacking = 1;
constexpr std::size_t isPacked = 2;
constexpr std::size_t hasSlack = 4;
constexpr std::size_t slackPercent = 15;
/// The count, and a word that the game never reads.
constexpr std::size_t uw2PreambleSize = 6;

QString outsideFileMessage(std::size_t index) {
    return Tr::tr("block %1 lies outside the file, which is cut off or has a wrong offset").arg(index);
}

} // namespace

Archive::Archive(Edition edition, Bytes file) : m_edition(edition), m_file(std::move(file)) {
    ByteReader reader(m_file);
    m_blocks.resize(reader.u16());
    ByteReader(m_file).skip(tableSize());
    if (edition == Edition::Uw2) {
        reader.seek(uw2PreambleSize);
    }
    for (const auto column : {&Block::offset, &Block::flags, &Block::length, &Block::room}) {
        for (Block& block : m_blocks) {
            block.*column = edition == Edition::Uw2 || column == &Block::offset ? reader.u32() : 0;
        }
    }
    measureExtents();
}

Archive Archive::empty(Edition edition, int blockCount) {
    ByteWriter writer;
    writer.u16(blockCount);
    writer.zeros(edition == Edition::Uw1 ? 4 * blockCount : 4 + 16 * blockCount);
    Archive archive(edition, writer.finish());
    for (Block& block : archive.m_blocks) {
        block.flags = edition == Edition::Uw1 ? 0 : wantsPacking | hasSlack;
    }
    archive.touch();
    return archive;
}

std::size_t Archive::tableSize() const {
    return m_edition == Edition::Uw1 ? 2 + 4 * m_blocks.size() : uw2PreambleSize + 16 * m_blocks.size();
}

bool Archive::liesInFile(const Block& block) const {
    return block.offset >= tableSize() && block.offset + block.length <= m_file.size();
}

std::vector<std::size_t> Archive::fileOrder() const {
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < m_blocks.size(); ++i) {
        if (m_blocks[i].offset >= tableSize() && m_blocks[i].offset <= m_file.size()) {
            order.push_back(i);
        }
    }
    std::ranges::stable_sort(order, {},
                             [this](std::size_t i) { return std::pair(m_blocks[i].offset, m_blocks[i].room); });
    return order;
}

void Archive::measureExtents() {
    const std::vector<std::size_t> order = fileOrder();
    std::size_t end = m_file.size();
    std::size_t following = m_file.size();
    for (auto index = order.rbegin(); index != order.rend(); ++index) {
        Block& block = m_blocks[*index];
        // UW1 stores no lengths, so blocks that share an offset are all read to the next higher one.
        if (m_edition == Edition::Uw2 || block.offset != following) {
            end = following;
        }
        block.extent = end - block.offset;
        following = block.offset;
        if (m_edition == Edition::Uw1) {
            block.length = block.extent;
        }
    }
}

bool Archive::sharesOffset(BlockIndex index) const {
    return std::ranges::any_of(m_blocks, [&own = block(index)](const Block& other) {
        return &other != &own && other.offset == own.offset && other.length > 0;
    });
}

void Archive::markEmptyIfShared(BlockIndex index) {
    if (sharesOffset(index)) {
        m_blocks.at(raw(index)).length = 0;
        m_blocks.at(raw(index)).extent = 0;
    }
}

bool Archive::isCompressed(BlockIndex index) const {
    return (block(index).flags & isPacked) != 0 && isPresent(index) && block(index).length > 0;
}

std::optional<QString> Archive::fault() const {
    for (std::size_t i = 0; i < m_blocks.size(); ++i) {
        if (m_blocks[i].offset != 0 && !m_blocks[i].replacement && !liesInFile(m_blocks[i])) {
            return outsideFileMessage(i);
        }
    }
    return std::nullopt;
}

bool Archive::hasTrueRooms() const {
    return m_edition == Edition::Uw1 || std::ranges::all_of(m_blocks, [](const Block& block) {
               return block.room == block.extent && (block.offset == 0 || block.length <= block.room);
           });
}

Bytes Archive::read(BlockIndex index, std::size_t sizeLimit) const {
    const Block& entry = block(index);
    if (entry.offset == 0) {
        return {};
    }
    if (!entry.replacement && !liesInFile(entry)) {
        throw FormatError(outsideFileMessage(raw(index)));
    }
    const ByteView stored = entry.replacement ? ByteView(*entry.replacement).first(entry.length)
                                              : ByteReader(m_file, entry.offset).take(entry.length);
    if (isCompressed(index)) {
        return unpackLzss(stored, sizeLimit);
    }
    if (m_edition == Edition::Uw2 && stored.size() > sizeLimit) {
        throw FormatError(Tr::tr("it is larger than its size of %1 bytes").arg(sizeLimit));
    }
    return toBytes(stored);
}

Bytes Archive::occupiedBytes(const Block& block) const {
    if (block.replacement) {
        return *block.replacement;
    }
    // A block that overlaps its neighbour gets bytes of its own.
    const std::size_t size = liesInFile(block) ? std::max(block.extent, block.length) : block.extent;
    return toBytes(ByteReader(m_file, block.offset).take(size));
}

void Archive::replace(BlockIndex index, ByteView content) {
    Block& entry = m_blocks.at(raw(index));
    const auto number = static_cast<std::size_t>(raw(index));
    m_isTouched = true;
    if (content.empty()) {
        entry = {.flags = entry.flags};
        std::erase(m_appended, number);
        return;
    }

    Bytes stored = (entry.flags & (wantsPacking | isPacked)) != 0 ? packLzss(content) : Bytes();
    const bool packs = !stored.empty() && stored.size() < content.size();
    if (!packs) {
        stored = toBytes(content);
    }
    const bool hasPlace = entry.replacement || (entry.offset != 0 && liesInFile(entry));
    Bytes occupied = hasPlace ? occupiedBytes(entry) : Bytes();
    const bool allowsSlack = (entry.flags & hasSlack) != 0;
    if (stored.size() != occupied.size() && !(allowsSlack && stored.size() < occupied.size())) {
        occupied.assign(stored.size() + (allowsSlack ? stored.size() * slackPercent / 100 : 0), 0);
        entry.offset = SIZE_MAX; // Settled by bytes().
        std::erase(m_appended, number);
        m_appended.push_back(number);
    }
    std::ranges::copy(stored, occupied.begin());
    entry.flags = packs ? entry.flags | isPacked : entry.flags & ~isPacked;
    entry.length = stored.size();
    entry.replacement = std::move(occupied);
}

Bytes Archive::table(const std::vector<Block>& blocks) const {
    ByteWriter writer;
    writer.bytes(ByteView(m_file).first(m_edition == Edition::Uw1 ? 2 : uw2PreambleSize));
    for (const auto column : {&Block::offset, &Block::flags, &Block::length, &Block::room}) {
        for (const Block& block : blocks) {
            if (m_edition == Edition::Uw2 || column == &Block::offset) {
                writer.u32(block.*column);
            }
        }
    }
    return writer.finish();
}

Bytes Archive::bytes() const {
    if (!m_isTouched) {
        return m_file;
    }
    std::vector<std::size_t> order = fileOrder();
    order.insert(order.end(), m_appended.begin(), m_appended.end());

    std::vector<Block> placed = m_blocks;
    Bytes file(tableSize());
    for (const std::size_t index : order) {
        const Bytes occupied = occupiedBytes(m_blocks[index]);
        // In UW1 an empty block would swallow the one appended after it.
        const bool wouldAlias = occupied.empty() && m_edition == Edition::Uw1 && !m_appended.empty();
        placed[index].offset = wouldAlias ? 0 : file.size();
        placed[index].room = occupied.size();
        file.insert(file.end(), occupied.begin(), occupied.end());
    }
    for (Block& block : placed) {
        if (block.offset == 0) {
            block.room = 0;
        }
    }
    std::ranges::copy(table(placed), file.begin());
    return file;
}

} // namespace stygian::uw
