#pragma once

#include "editor-core/assets/Asset.h"
#include "editor-core/assets/media/PaletteFitting.h"
#include "editor-core/io/Folder.h"

// How a game offers its art and sound to the browser, the import dialog and `extract`. Nothing is read until it is
// asked for, and what is asked for has every edit so far.
namespace stygian {

/// Within its group. That of a texture is its TextureId.
enum class AssetId : std::uint32_t {};

/// What an asset can be replaced by.
enum class ImportKind : std::uint8_t { Nothing, Picture, Sound, Music };
using Replacement = std::variant<FittedPicture, Sound, Music>;

struct AssetEntry {
    AssetId id{};
    /// Such as "hand axe".
    QString name;
    /// Where the game keeps it, such as "OBJECTS.GR, number 0".
    QString origin;
    /// What its files are called. It is unique in the group, and the same in every language.
    QString stem;
    ImportKind importKind = ImportKind::Nothing;
    /// Set on the one entry that stands for a group which cannot be listed.
    QString damage;
};

/// Assets of one sort, which are mostly those of one file.
class AssetGroup {
public:
    struct Place {
        /// Such as "Textures". Groups of one category are shown together.
        QString category;
        QString title;
        /// Where its files go, such as "textures/w64". It is unique in the catalogue.
        QString folder;
    };

    explicit AssetGroup(Place place) : m_place(std::move(place)) {}
    virtual ~AssetGroup() = default;
    Q_DISABLE_COPY_MOVE(AssetGroup)

    const Place& place() const { return m_place; }

    /// These two report damage in what they return.
    std::vector<AssetEntry> entries();
    Asset asset(const AssetEntry& entry);

    /// For an entry that takes pictures. Throws Error.
    virtual PictureRules pictureRules(AssetId id);
    /// Needs an open Transaction, and what the entry's intake says. Throws Error, mostly Refusal.
    virtual void replace(AssetId id, const Replacement& replacement);
    /// Where the group can grow: the entry that replacing would add.
    virtual std::optional<AssetEntry> nextEntry() { return std::nullopt; }
    /// For textures: the ids of the cell fields that they can be painted on.
    virtual QStringList paintedFields() const { return {}; }

protected:
    /// These two may throw Error.
    virtual std::vector<AssetEntry> list() = 0;
    virtual Asset read(AssetId id) = 0;
    /// For PictureRules::current.
    QImage pictureIfSound(AssetId id);

private:
    Place m_place;
};

/// Something besides assets that `extract` writes, such as the game's text.
struct ExtraOutput {
    QString title;
    /// Into the folder of the whole extraction. Returns what was damaged, and throws Error if writing fails.
    std::function<QStringList(const Folder&)> write;
};

class Catalogue {
public:
    Catalogue() = default;
    virtual ~Catalogue() = default;
    Q_DISABLE_COPY_MOVE(Catalogue)

    /// In the order to show them in. A group lives as long as its project.
    virtual std::vector<AssetGroup*> groups() = 0;
    virtual std::vector<ExtraOutput> extras() { return {}; }
    /// Where the game's files are. Nothing is extracted into them.
    virtual QStringList sourceFolders() = 0;
};

/// Reads a PNG, WAV or MIDI file as the entry asks, and fits a picture. Throws Error.
Replacement replacementFrom(const QString& path, AssetGroup& group, const AssetEntry& entry, FitOptions options = {});
/// Throws FileError.
QImage pictureFrom(const QString& path);

} // namespace stygian
