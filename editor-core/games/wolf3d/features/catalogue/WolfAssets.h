#pragma once

#include "editor-core/assets/Catalogue.h"
#include "editor-core/games/wolf3d/formats/ArtIds.h"
#include "editor-core/games/wolf3d/graphics/ArtFiles.h"

namespace stygian::wolf {

/// The art and sound of one set, for the browser, `extract`, comparison and mods.
class WolfAssets final : public Catalogue {
public:
    /// They return an empty string where they know no name, and may be null.
    struct Names {
        std::function<QString(WallPage)> wall;
        std::function<QString(SpriteNumber)> sprite;
    };

    /// Reads nothing.
    WolfAssets(Project& project, GameSet set, Names names);

    /// Opaque sheets of all that can be replaced in VSWAP and VGAGRAPH.
    std::vector<const Sheet*> sheets();

    std::vector<AssetGroup*> groups() override;
    std::vector<ExtraOutput> extras() override;
    QStringList sourceFolders() override { return {m_files.folder().path()}; }

private:
    ArtFiles m_files;
    Names m_names;
    std::optional<std::vector<Sheet>> m_sheets;
    std::vector<std::unique_ptr<AssetGroup>> m_groups;
};

} // namespace stygian::wolf
