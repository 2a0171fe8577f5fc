#include "editor-core/games/underworld/features/catalogue/AssetStore.h"

#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/formats/media/LightTables.h"
#include "editor-core/games/underworld/project/GameFiles.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

#include <QRegularExpression>

namespace stygian::uw {

Edition AssetStore::edition() const {
    return m_project.edition();
}

const GameArt& AssetStore::art() const {
    return m_project.art();
}

const std::map<QString, QString>& AssetStore::paths() {
    const std::optional<Folder>& artFolder = art().dataFolder();
    const QStringList places{m_project.root().path(), artFolder ? artFolder->path() : QString()};
    if (std::exchange(m_listedFor, places) != places) {
        ++m_listingCount;
        m_paths.clear();
        for (const QString& folderName : folderNames()) {
            const Folder folder = assetFolder(m_project, folderName);
            for (const QString& name : folder.fileNames()) {
                m_paths.emplace(folderName + '/' + name.toUpper(), folder.path() + '/' + name);
            }
        }
    }
    return m_paths;
}

QStringList AssetStore::names(const QString& pattern) {
    const QRegularExpression wanted(QRegularExpression::wildcardToRegularExpression(pattern));
    QStringList found;
    for (const auto& [name, path] : paths()) {
        if (wanted.match(name).hasMatch()) {
            found += name;
        }
    }
    return found;
}

SideFile& AssetStore::file(const QString& name) {
    return has(name) ? m_project.sideFile(paths().at(name)) : throw FileError(name, Tr::tr("the file is missing"));
}

void AssetStore::put(const QString& name, const EntryLayout& layout, int index, ByteView entry) {
    rewrite(file(name), [&](ByteView bytes) {
        const bool isNew = layout.grown && index == std::ssize(layout.rows(bytes));
        return isNew ? layout.withEntry(layout.grown(bytes), index, entry) : layout.withEntry(bytes, index, entry);
    });
}

TargetPalette AssetStore::palette(int number, Use use) {
    const Palette colours = read("DATA/PALS.DAT", [number](ByteView bytes) {
        constexpr std::size_t size = 768;
        const std::size_t start = (number + 1) * size <= bytes.size() ? number * size : 0;
        return readPalettes(ByteReader(bytes, start).take(size)).front();
    });
    TargetPalette target{Colours(colours.begin(), colours.end())};
    for (int index = 0; index < std::ssize(colours); ++index) {
        constexpr int titlePalette = 2;
        const bool warpsTitle = edition() == Edition::Uw1 && number == titlePalette && index >= 64 && index < 128;
        const bool isTranslucent = use == Use::Sprite && index >= firstTranslucentIndex(edition());
        target.special[index] = warpsTitle || (number == 0 && (isCyclingColour(edition(), index) || isTranslucent));
    }
    if (use == Use::Sprite) {
        target.colours[0] = qRgba(0, 0, 0, 0);
    }
    return target;
}

std::uint64_t AssetStore::listingCount() {
    paths();
    return m_listingCount;
}

CritterFiles AssetStore::critters() {
    return {edition(), [this](const QString& name) {
                return has("CRIT/" + name) ? std::optional(file("CRIT/" + name).buffer().bytes()) : std::nullopt;
            }};
}

} // namespace stygian::uw
