#include "editor-core/games/ultima7/formats/GameState.h"

#include "editor-core/games/ultima7/formats/Flex.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Images.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

QString memberName(ByteView padded) {
    QString name =
        QString::fromLatin1(reinterpret_cast<const char*>(padded.data()), std::ranges::find(padded, 0) - padded.begin())
            .toLower();
    return name.endsWith('.') ? name.chopped(1) : name;
}

void addFlexMembers(StateFiles& files, ByteView archive, const QString& prefix) {
    constexpr std::size_t nameSize = 13;
    const Flex flex(archive);
    // Records may overlap, and must not make a small file a huge one.
    std::size_t total = 0;
    for (int index = 0; index < flex.count(); ++index) {
        const ByteView record = flex.record(index);
        if ((total += record.size()) > archive.size()) {
            throw FormatError(Tr::tr("its records overlap"));
        }
        if (record.size() <= nameSize) {
            continue;
        }
        const QString name = memberName(record.first(nameSize));
        if (const ByteView content = record.subspan(nameSize);
            prefix.isEmpty() && name.startsWith("map") && Flex::isFlex(content)) {
            addFlexMembers(files, content, name + '/');
        } else {
            files[prefix + name] = toBytes(content);
        }
    }
}

/// Exult can pack a folder's files into one member.
void addPackedMembers(StateFiles& files, ByteView packed, const QString& prefix) {
    constexpr std::size_t nameSize = 12;
    for (ByteReader reader(packed); reader.remaining() >= nameSize;) {
        const QString name = memberName(reader.take(nameSize));
        if (name.isEmpty()) {
            return;
        }
        files[prefix + name] = toBytes(reader.take(reader.u32()));
    }
}

} // namespace

StateFiles readInitGame(ByteView file) {
    constexpr qsizetype mapNameSize = 5;
    StateFiles files;
    if (Flex::isFlex(file)) {
        addFlexMembers(files, file, {});
        return files;
    }
    for (FileContent& member : unzip(file)) {
        const QString name = member.path.toLower();
        if (name == "gamedat" || (name.startsWith("map") && name.size() == mapNameSize)) {
            addPackedMembers(files, member.bytes, name == "gamedat" ? QString() : name + '/');
        } else {
            files[name] = std::move(member.bytes);
        }
    }
    return files;
}

AvatarPlace readAvatar(ByteView file) {
    const ByteView record = ByteReader(file, 4).take(10);
    if (record[6] >= superchunkCount) {
        throw FormatError(Tr::tr("the Avatar stands outside the world"));
    }
    return {record[7], TilePlace::within(static_cast<Superchunk>(record[6]), record[0], record[1]), record[9] >> 4};
}

QString titleOf(const StateFiles& files) {
    const auto identity = files.find("identity");
    const QString name = identity != files.end() ? memberName(identity->second) : QString();
    if (name.startsWith("ultima7") || name.startsWith("forge")) {
        return Tr::tr("Ultima VII: The Black Gate");
    }
    return name.startsWith("serpent isle") || name.startsWith("silver seed") ? Tr::tr("Ultima VII: Serpent Isle")
                                                                             : Tr::tr("Ultima VII");
}

} // namespace stygian::u7
