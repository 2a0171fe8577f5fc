#include "editor-core/games/underworld/features/catalogue/UwAssets.h"

#include "editor-core/games/underworld/features/catalogue/Groups.h"
#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "editor-core/games/underworld/features/text/translation/Translation.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "editor-core/games/underworld/formats/media/FontFile.h"
#include "editor-core/games/underworld/formats/media/VoiceFile.h"
#include "editor-core/games/underworld/formats/media/XmiFile.h"
#include "editor-core/games/underworld/project/GameFiles.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// Nothing for a file whose assets cannot be replaced.
std::optional<EntryLayout> layoutOf(AssetStore& store, const QString& name) {
    const QString folder = name.section('/', 0, 0);
    if (folder == "DATA" && name.endsWith(".GR")) {
        return layoutOfPictureFile(store.edition(), name);
    }
    if (folder == "DATA" && name.endsWith(".TR")) {
        return textureFileLayout();
    }
    if (name == "DATA/BYT.ARK") {
        return screenArchiveLayout();
    }
    if (name.endsWith(".BYT")) {
        return wholeFileLayout(requireWholeScreen);
    }
    if (name.startsWith("DATA/FONT") && name.endsWith(".SYS")) {
        return wholeFileLayout(fontSheet);
    }
    if (folder == "SOUND" && (name.endsWith(".VOC") || name.endsWith(".XMI"))) {
        return name.endsWith(".VOC") ? wholeFileLayout(readVoice) : wholeFileLayout(readXmi);
    }
    return folder == "CRIT" ? layoutOfCritterPage(store, name) : std::nullopt;
}

} // namespace

std::vector<const Sheet*> UwAssets::sheets() {
    return m_listedSheets.get(m_store.listingCount(), [this] {
        std::vector<const Sheet*> all;
        for (const QString& name : m_store.names("*/*")) {
            try {
                if (const auto layout = layoutOf(m_store, name)) {
                    SideFile& file = m_store.file(name);
                    all.push_back(&m_sheets.try_emplace(&file, entrySheet(file, *layout)).first->second);
                }
            } catch (const FileError&) {
                continue; // The browser says why it cannot be read.
            }
        }
        return all;
    });
}

std::vector<AssetGroup*> UwAssets::groups() {
    Groups made;
    for (const auto add : {addTextureGroups, addPictureGroups, addScreenGroup, addFontGroup, addPaletteGroup,
                           addCritterGroups, addWeaponGroup, addCutsceneGroup, addModelGroup, addSoundGroups}) {
        add(m_store, made);
    }
    std::vector<AssetGroup*> all;
    for (std::unique_ptr<AssetGroup>& group : made) {
        const QString key = group->place().folder + ' ' + group->place().title;
        all.push_back(m_groups.try_emplace(key, std::move(group)).first->second.get());
    }
    return all;
}

std::vector<ExtraOutput> UwAssets::extras() {
    UwProject& project = m_store.project();
    const auto listed = [](const QString& failure) { return failure.isEmpty() ? QStringList() : QStringList{failure}; };
    std::vector<ExtraOutput> outputs;
    if (project.dataFilePath(stringsFileName)) {
        outputs.push_back({Tr::tr("Text"), [&project, listed](const Folder& folder) {
                               extractText(project, folder.folder("text"));
                               return listed(project.part<GameText>().failure());
                           }});
    }
    if (project.dataFilePath(cnv::Conversations::fileName)) {
        outputs.push_back({Tr::tr("Conversations"), [&project, listed](const Folder& folder) {
                               cnv::writeConversationSources(project, folder.folder("conversations"));
                               return listed(project.part<cnv::Conversations>().failure());
                           }});
    }
    return outputs;
}

QStringList UwAssets::sourceFolders() {
    QStringList folders;
    for (const QString& name : AssetStore::folderNames()) {
        if (const Folder folder = assetFolder(m_store.project(), name); folder.exists()) {
            folders += folder.path();
        }
    }
    return folders;
}

} // namespace stygian::uw
