#include "editor-core/assets/Catalogue.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

Refusal irreplaceable() {
    return Refusal(Tr::tr("This cannot be replaced."));
}

} // namespace

std::vector<AssetEntry> AssetGroup::entries() {
    try {
        return list();
    } catch (const Error& error) {
        return {{.name = m_place.title, .damage = error.message()}};
    }
}

Asset AssetGroup::asset(const AssetEntry& entry) {
    try {
        return entry.damage.isEmpty() ? read(entry.id) : Asset{.damage = entry.damage};
    } catch (const Error& error) {
        return {.damage = error.message()};
    }
}

QImage AssetGroup::pictureIfSound(AssetId id) {
    const Asset current = asset({id});
    const auto* picture = std::get_if<QImage>(&current.content);
    return picture != nullptr ? *picture : QImage();
}

PictureRules AssetGroup::pictureRules(AssetId /*id*/) {
    throw irreplaceable();
}

void AssetGroup::replace(AssetId /*id*/, const Replacement& /*replacement*/) {
    throw irreplaceable();
}

QImage pictureFrom(const QString& path) {
    return namingFile(path, [&] { return readPng(readFile(path)); });
}

Replacement replacementFrom(const QString& path, AssetGroup& group, const AssetEntry& entry, FitOptions options) {
    switch (entry.importKind) {
    case ImportKind::Picture:
        return fitPicture(pictureFrom(path), group.pictureRules(entry.id), options);
    case ImportKind::Sound:
        return namingFile(path, [&] { return readWav(readFile(path)); });
    case ImportKind::Music:
        return namingFile(path, [&] { return readMidi(readFile(path)); });
    case ImportKind::Nothing:
        break;
    }
    throw irreplaceable();
}

} // namespace stygian
