#include "editor-core/games/underworld/formats/models/ModelFile.h"

#include "editor-core/games/underworld/formats/models/ModelNodes.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

/// The size of `bytes` if it does not occur.
std::size_t findSignature(ByteView bytes, ByteView signature, std::size_t from = 0) {
    const ByteView rest = bytes.subspan(from);
    return from + (std::search(rest.begin(), rest.end(), signature.begin(), signature.end()) - rest.begin());
}

/// Four bytes can also occur by chance, so a table counts only if all of it points into the program.
std::vector<std::size_t> findModelOffsets(Edition edition, ByteView program) {
    const ByteView signature = modelTableSignature(edition);
    for (std::size_t table = findSignature(program, signature); table + 2 * modelCount <= program.size();
         table = findSignature(program, signature, table + 1)) {
        ByteReader reader(program, table);
        std::vector<std::size_t> offsets(modelCount);
        for (std::size_t& offset : offsets) {
            offset = table + modelBaseDistance(edition) + reader.u16();
        }
        if (std::ranges::max(offsets) < program.size()) {
            return offsets;
        }
    }
    throw FormatError(Tr::tr("it holds no 3D models. It may be packed, cut off or of an unknown version"));
}

ModelTraits readModelTraits(Edition edition, ByteView row) {
    const int flags = row[0];
    const ByteView rest = row.subspan(1);
    ModelTraits traits{.colours = toBytes(rest.first(std::min<std::size_t>(flags & 7, rest.size()))),
                       .reachesCeiling = (flags & 0x08) != 0,
                       .takesWallTexture = (flags & 0x20) != 0};
    if ((flags & 0x10) != 0) {
        traits.firstPicture = edition == Edition::Uw1 ? row[3] & 0x1F : row[3];
        traits.pictureCount = 1 + (edition == Edition::Uw1 ? row[3] >> 5 : row[4]);
    }
    return traits;
}

} // namespace

ModelFile::ModelFile(Edition edition, Bytes program)
    : m_edition(edition), m_program(std::move(program)), m_offsets(findModelOffsets(edition, m_program)) {
    const std::size_t rowSize = edition == Edition::Uw1 ? 4 : 5;
    const std::size_t rowCount = edition == Edition::Uw1 ? 30 : 32;
    ByteReader reader(m_program, findSignature(m_program, modelTraitsSignature(edition)));
    while (m_traits.size() < rowCount && reader.remaining() >= rowSize) {
        m_traits.push_back(readModelTraits(edition, reader.take(rowSize)));
    }
}

ModelTraits ModelFile::traits(ModelNumber model) const {
    return raw(model) < std::ssize(m_traits) ? m_traits[raw(model)] : ModelTraits();
}

ModelShape ModelFile::shape(ModelNumber model, const ModelPose& pose) const {
    if (raw(model) >= modelCount) {
        return {};
    }
    ModelPose coloured = pose;
    if (coloured.colours.empty()) {
        coloured.colours = traits(model).colours;
    }
    return runModelNodes(m_edition, m_program, m_offsets[raw(model)] + modelHeaderSize, coloured);
}

QString modelName(ModelNumber model) {
    const QStringList names{{},
                            Tr::tr("door frame"),
                            Tr::tr("bridge"),
                            Tr::tr("bench"),
                            Tr::tr("sports car"),
                            Tr::tr("small boulder"),
                            Tr::tr("boulder"),
                            Tr::tr("large boulder"),
                            Tr::tr("arrow"),
                            Tr::tr("beam"),
                            Tr::tr("pillar"),
                            Tr::tr("shrine"),
                            Tr::tr("portcullis"),
                            Tr::tr("painting"),
                            Tr::tr("door"),
                            Tr::tr("secret door"),
                            Tr::tr("lever"),
                            Tr::tr("switch"),
                            Tr::tr("writing"),
                            Tr::tr("gravestone"),
                            Tr::tr("button"),
                            {},
                            Tr::tr("wall panel"),
                            Tr::tr("moongate"),
                            Tr::tr("table"),
                            Tr::tr("chest"),
                            Tr::tr("nightstand"),
                            Tr::tr("barrel"),
                            Tr::tr("chair"),
                            Tr::tr("bed"),
                            Tr::tr("blackrock gem"),
                            Tr::tr("shelf")};
    const QString name = names.value(raw(model));
    return name.isEmpty() ? Tr::tr("model %1").arg(raw(model)) : name;
}

ByteView modelTableSignature(Edition edition) {
    static constexpr std::uint8_t signatures[][4]{{0xB6, 0x4A, 0x06, 0x40}, {0xD4, 0x64, 0xAA, 0x59}};
    return signatures[raw(edition)];
}

ByteView modelTraitsSignature(Edition edition) {
    static constexpr std::uint8_t signatures[][8]{{0x01, 0xEC, 0, 0, 0x21, 0xEB, 0, 0},
                                                  {0x01, 0x8F, 0, 0, 0, 0x21, 0x93, 0}};
    return signatures[raw(edition)];
}

std::size_t modelBaseDistance(Edition edition) {
    return edition == Edition::Uw1 ? 0x8E : 0x9A;
}

} // namespace stygian::uw
