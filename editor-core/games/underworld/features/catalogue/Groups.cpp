#include "editor-core/games/underworld/features/catalogue/Groups.h"

#include "editor-core/io/Tr.h"

namespace stygian::uw {

std::vector<AssetEntry> FilesGroup::list() {
    std::vector<AssetEntry> entries;
    for (const QString& file : store().names(m_pattern)) {
        // The parts of a cutscene differ in their suffix alone.
        const QString stem =
            m_intake == ImportKind::Nothing ? withoutFolder(file).toLower().replace('.', '-') : stemOf(file);
        entries.push_back({static_cast<AssetId>(entries.size()), titleOf(file), withoutFolder(file), stem, m_intake});
    }
    return entries;
}

QString FilesGroup::fileOf(AssetId id) const {
    const QStringList files = store().names(m_pattern);
    return raw(id) < files.size() ? files[raw(id)] : throw FileError(m_pattern, Tr::tr("the file is missing"));
}

AssetEntry numberedEntry(const QString& file, int number, const QString& name, ImportKind importKind) {
    return {static_cast<AssetId>(number), name.isEmpty() ? Tr::tr("number %1").arg(number) : name,
            Tr::tr("%1, number %2").arg(withoutFolder(file)).arg(number), QString("%1").arg(number, 3, 10, QChar('0')),
            importKind};
}

} // namespace stygian::uw
