#pragma once

#include "editor-core/assets/Catalogue.h"
#include "editor-core/games/underworld/features/catalogue/AssetStore.h"

// Each function adds the groups that the game has files for. Only the critters' reads one: the small list of kinds.
namespace stygian::uw {

using Groups = std::vector<std::unique_ptr<AssetGroup>>;

void addTextureGroups(AssetStore& store, Groups& groups);
void addPictureGroups(AssetStore& store, Groups& groups);
void addScreenGroup(AssetStore& store, Groups& groups);
void addFontGroup(AssetStore& store, Groups& groups);
void addPaletteGroup(AssetStore& store, Groups& groups);
void addCritterGroups(AssetStore& store, Groups& groups);
void addWeaponGroup(AssetStore& store, Groups& groups);
void addCutsceneGroup(AssetStore& store, Groups& groups);
void addModelGroup(AssetStore& store, Groups& groups);
void addSoundGroups(AssetStore& store, Groups& groups);

// What the groups share.

/// A group that reads from the store.
class StoredGroup : public AssetGroup {
public:
    StoredGroup(AssetStore& store, Place place) : AssetGroup(std::move(place)), m_store(store) {}

protected:
    AssetStore& store() const { return m_store; }

private:
    AssetStore& m_store;
};

/// A group with one asset for each file that matches a pattern.
class FilesGroup : public StoredGroup {
public:
    FilesGroup(AssetStore& store, Place place, QString pattern, ImportKind importKind)
        : StoredGroup(store, std::move(place)), m_pattern(std::move(pattern)), m_intake(importKind) {}

protected:
    std::vector<AssetEntry> list() override;
    /// In words.
    virtual QString titleOf(const QString& file) const = 0;
    /// Throws Error if the file is gone.
    QString fileOf(AssetId id) const;

private:
    QString m_pattern;
    ImportKind m_intake;
};

/// The entry for a number in a file. Without a name it is called by its number.
AssetEntry numberedEntry(const QString& file, int number, const QString& name, ImportKind importKind);

/// An entry of a .GR file, which is null if empty. Throws FileError.
QImage pictureOfFile(AssetStore& store, const QString& file, int index);

/// Of a .GR file. Like that of a critter's page, it refuses an entry that would overrun the game's buffers.
EntryLayout layoutOfPictureFile(Edition edition, const QString& file);
/// Nothing for a file that is not a page of frames.
std::optional<EntryLayout> layoutOfCritterPage(AssetStore& store, const QString& file);

} // namespace stygian::uw
