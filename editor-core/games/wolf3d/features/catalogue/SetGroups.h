#pragma once

#include "editor-core/games/wolf3d/features/catalogue/WolfAssets.h"

namespace stygian::wolf {

/// A group whose assets are numbered parts of one file.
class SetGroup : public AssetGroup {
public:
    SetGroup(ArtFiles& files, QString stem, Place place)
        : AssetGroup(std::move(place)), m_files(files), m_stem(std::move(stem)) {}

protected:
    ArtFiles& files() const { return m_files; }
    SideFile& file() const { return m_files.file(m_stem); }
    /// Where in the file it is, such as "page 3".
    virtual QString partOf(AssetId id) const = 0;

    AssetEntry entry(int number, const QString& name, ImportKind importKind = ImportKind::Nothing) const {
        const auto id = static_cast<AssetId>(number);
        return {id, name, file().name() + ", " + partOf(id), QString::number(number).rightJustified(3, '0'),
                importKind};
    }

    template <typename Decoder>
    auto decoding(AssetId id, Decoder&& decode) const {
        return namingPart(file(), partOf(id), decode);
    }

private:
    ArtFiles& m_files;
    QString m_stem;
};

using SetGroups = std::vector<std::unique_ptr<AssetGroup>>;

/// Walls and sprites.
void addPageGroups(ArtFiles& files, const WolfAssets::Names& names, SetGroups& groups);
void addDigitisedGroup(ArtFiles& files, SetGroups& groups);
/// Pictures, and fonts with the tiles.
void addGraphicsGroups(ArtFiles& files, SetGroups& groups);
/// Both kinds of effect, and music.
void addAudioGroups(ArtFiles& files, SetGroups& groups);

/// Writes the help and the endings as the game keeps them, with their marks for layout. Returns what was damaged.
QStringList extractArticles(ArtFiles& files, const Folder& folder);

} // namespace stygian::wolf
