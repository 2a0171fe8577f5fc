#pragma once

#include "editor-core/assets/Catalogue.h"
#include "editor-core/games/underworld/features/catalogue/AssetStore.h"
#include "editor-core/games/underworld/project/Part.h"

namespace stygian::uw {

/// The art and sound of an Underworld game. Making it reads nothing.
class UwAssets final : public Part, public Catalogue {
public:
    explicit UwAssets(UwProject& project) : m_store(project) {}

    /// One for each file whose assets can be replaced. The first call reads those files, and parses none.
    std::vector<const Sheet*> sheets() override;

    std::vector<AssetGroup*> groups() override;
    std::vector<ExtraOutput> extras() override;
    QStringList sourceFolders() override;

private:
    AssetStore m_store;
    /// By folder and by file. Those of art that is no longer in use are kept, since others may point at them.
    std::map<QString, std::unique_ptr<AssetGroup>> m_groups;
    std::map<const SideFile*, Sheet> m_sheets;
    Derived<std::vector<const Sheet*>> m_listedSheets;
};

} // namespace stygian::uw
