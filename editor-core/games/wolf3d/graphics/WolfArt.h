#pragma once

#include "editor-core/document/Picture.h"
#include "editor-core/games/wolf3d/formats/ArtIds.h"
#include "editor-core/games/wolf3d/formats/media/VswapFile.h"
#include "editor-core/games/wolf3d/graphics/ArtFiles.h"

#include <unordered_map>

namespace stygian::wolf {

/// The walls and sprites that the map and the 3D view show. A picture keeps its address for as long as this lives.
/// A page that is edited gets another picture, and the project emits `artChanged`.
class WolfArt {
public:
    /// Reads nothing.
    WolfArt(Project& project, GameSet set);
    ~WolfArt();
    Q_DISABLE_COPY_MOVE(WolfArt)

    /// VSWAP is there and its table readable.
    bool isAvailable() const { return vswap().has_value(); }
    /// Whether VSWAP holds it. The game quits on seeing one that it does not.
    bool has(WallPage page) const;
    bool has(SpriteNumber number) const;

    static WallPage pageOf(int wallCode, Facing facing);
    WallPage pageOf(DoorPicture door, Facing facing) const;

    /// 64 x 64. An absent or damaged page gives a stand-in.
    const Picture& wall(WallPage page) const;

    struct Sprite {
        /// Cropped to its visible pixels.
        const Picture* picture = nullptr;
        /// Where that lies in the frame of 64 x 64.
        QRect place;
    };
    /// Nothing for an absent, empty or damaged one.
    std::optional<Sprite> sprite(SpriteNumber number) const;

    QRgb colour(int paletteIndex) const { return colours().value(paletteIndex, qRgb(0, 0, 0)); }
    /// What was found damaged so far, naming file and cause. It only grows.
    QStringList warnings() const { return m_warnings; }

private:
    /// A view, which the next edit ends.
    std::optional<VswapFile> vswap() const;
    int firstDoorPage() const;
    const Colours& colours() const;
    void warn(const QString& warning) const;
    void forgetIfEdited() const;
    /// Empty for an absent or damaged page.
    Bytes pixelsOf(int page, Bytes (*decode)(ByteView)) const;
    const Picture& findWall(WallPage page) const;
    std::optional<Sprite> findSprite(SpriteNumber number) const;

    QMetaObject::Connection m_edits;
    mutable ArtFiles m_files;
    mutable bool m_isOpened = false;
    /// Null without a VSWAP that can be read.
    mutable const SideFile* m_vswap = nullptr;
    mutable QStringList m_warnings;

    /// What each page shows at this revision of VSWAP.
    mutable std::uint64_t m_revision = 0;
    mutable std::unordered_map<WallPage, const Picture*> m_walls;
    mutable std::unordered_map<SpriteNumber, std::optional<Sprite>> m_sprites;
    /// Every picture so far, by its page and its pixels. So an undo brings the former one back.
    mutable std::map<std::pair<int, Bytes>, Picture> m_pictures;
};

} // namespace stygian::wolf
