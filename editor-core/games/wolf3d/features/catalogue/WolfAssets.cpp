#include "editor-core/games/wolf3d/features/catalogue/WolfAssets.h"

#include "editor-core/games/wolf3d/features/catalogue/AssetSheets.h"
#include "editor-core/games/wolf3d/features/catalogue/SetGroups.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {

WolfAssets::WolfAssets(Project& project, GameSet set, Names names)
    : m_files(project, std::move(set)), m_names(std::move(names)) {}

std::vector<const Sheet*> WolfAssets::sheets() {
    if (!m_sheets) {
        m_sheets = assetSheets(m_files);
    }
    std::vector<const Sheet*> all;
    for (const Sheet& sheet : *m_sheets) {
        all.push_back(&sheet);
    }
    return all;
}

std::vector<AssetGroup*> WolfAssets::groups() {
    if (m_groups.empty()) {
        if (m_files.has("VSWAP")) {
            addPageGroups(m_files, m_names, m_groups);
        }
        if (m_files.has("VGAGRAPH")) {
            addGraphicsGroups(m_files, m_groups);
        }
        if (m_files.has("VSWAP")) {
            addDigitisedGroup(m_files, m_groups);
        }
        if (m_files.has("AUDIOT")) {
            addAudioGroups(m_files, m_groups);
        }
    }
    std::vector<AssetGroup*> all;
    for (const std::unique_ptr<AssetGroup>& group : m_groups) {
        all.push_back(group.get());
    }
    return all;
}

std::vector<ExtraOutput> WolfAssets::extras() {
    if (!m_files.has("VGAGRAPH")) {
        return {};
    }
    return {{Tr::tr("Text"), [this](const Folder& folder) { return extractArticles(m_files, folder.folder("text")); }}};
}

} // namespace stygian::wolf
