#include "editor-core/io/ByteReader.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian {

void ByteReader::throwOutside(std::size_t position, std::size_t size) {
    throw FormatError(Tr::tr("offset %1 lies outside the data, which has %2 bytes").arg(position).arg(size));
}

void ByteReader::throwCutOff(std::size_t needed, std::size_t size) {
    throw FormatError(Tr::tr("it is cut off: %1 bytes are needed, and there are %2").arg(needed).arg(size));
}

} // namespace stygian
