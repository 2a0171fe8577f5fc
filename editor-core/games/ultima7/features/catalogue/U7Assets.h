#pragma once

#include "editor-core/assets/Catalogue.h"
#include "editor-core/games/ultima7/graphics/ShapeArt.h"

namespace stygian::u7 {

class ArchiveGroup;

/// Every archive and lone shape of STATIC and the patch folder, and the table of shapes.
class U7Assets final : public Catalogue {
public:
    /// Reads nothing.
    U7Assets(Project& project, GameFolders folders, ShapeArt& art);
    ~U7Assets() override;

    /// "shapes", and an Opaque sheet for each file whose records can be replaced. It opens all their side files.
    std::vector<const Sheet*> sheets();
    /// The first of those, without opening the archives. Null if one of its files cannot be read.
    const Sheet* shapeSheet();

    std::vector<AssetGroup*> groups() override;
    std::vector<ExtraOutput> extras() override;
    QStringList sourceFolders() override;

private:
    bool holdsAssets(const QString& name) const;
    QStringList writeShapeTable(const Folder& folder);
    void forgetDisk();

    ArtFiles m_files;
    ShapeArt& m_art;
    std::optional<Sheet> m_shapeSheet;
    /// Why there is none.
    QString m_shapeSheetFailure;
    std::optional<std::vector<Sheet>> m_recordSheets;
    std::optional<std::vector<std::unique_ptr<ArchiveGroup>>> m_groups;
    /// Its connections end with it.
    QObject m_listener;
};

} // namespace stygian::u7
