#include "editor-core/games/underworld/formats/TextureFile.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

constexpr std::uint8_t textureFileMark = 2;

} // namespace

TextureFile::TextureFile(Bytes bytes) : m_bytes(std::move(bytes)) {
    ByteReader reader(m_bytes);
    const std::uint8_t mark = reader.u8();
    m_side = reader.u8();
    if (mark != textureFileMark || m_side == 0) {
        throw FormatError(Tr::tr("it is not a texture file"));
    }
    m_offsets.resize(reader.u16());
    for (std::uint32_t& offset : m_offsets) {
        offset = reader.u32();
    }
    while (!m_offsets.empty() && m_offsets.back() == m_bytes.size()) {
        m_offsets.pop_back();
    }
}

ByteView TextureFile::texture(int index) const {
    const std::size_t offset = m_offsets.at(index);
    const bool isEmpty = offset == m_bytes.size() || (index + 1 < count() && offset == m_offsets[index + 1]);
    return isEmpty ? ByteView() : ByteReader(m_bytes, offset).take(m_side * m_side);
}

Bytes writeTextureFile(int side, const std::vector<Bytes>& textures) {
    const std::size_t area = side * side;
    ByteWriter writer;
    writer.u8(textureFileMark);
    writer.u8(side);
    writer.u16(textures.size());
    // The game takes each size from the next offset, so the table ends in the length of the file.
    const std::size_t start = writer.size() + 4 * (textures.size() + 1);
    for (std::size_t index = 0; index <= textures.size(); ++index) {
        writer.u32(start + index * area);
    }
    for (const Bytes& texture : textures) {
        if (texture.size() != area) {
            throw FormatError(Tr::tr("a texture does not have %1 x %1 pixels").arg(side));
        }
        writer.bytes(texture);
    }
    return writer.finish();
}

} // namespace stygian::uw
