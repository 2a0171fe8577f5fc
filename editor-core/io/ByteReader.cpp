#include "editor-core/io/ByteReader.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian {

void ByteReader::seek(std::size_t position) {
    if (position > m_bytes.size()) {
        throw FormatError(
            Tr::tr("offset %1 lies outside the data, which has %2 bytes").arg(position).arg(m_bytes.size()));
    }
    m_position = position;
}

void ByteReader::throwCutOff(std::size_t count) const {
    throw FormatError(
        Tr::tr("it is cut off: %1 bytes are needed, and there are %2").arg(m_position + count).arg(m_bytes.size()));
}

} // namespace stygian
