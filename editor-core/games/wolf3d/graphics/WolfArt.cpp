#include "editor-core/games/wolf3d/graphics/WolfArt.h"

#include "editor-core/games/wolf3d/formats/media/PagePictures.h"
#include "editor-core/games/wolf3d/graphics/StandInWalls.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

constexpr int doorPageCount = 8;

} // namespace

WolfArt::WolfArt(Project& project, GameSet set) : m_files(project, set) {
    const auto passOn = [&project, name = "VSWAP." + set.extension](const Change& change) {
        if (change.files.contains(name)) {
            emit project.artChanged();
        }
    };
    m_edits = QObject::connect(&project.history(), &History::changed, &project, passOn);
}

WolfArt::~WolfArt() {
    QObject::disconnect(m_edits);
}

std::optional<VswapFile> WolfArt::vswap() const {
    try {
        if (!std::exchange(m_isOpened, true) && m_files.has("VSWAP")) {
            m_vswap = &m_files.file("VSWAP");
        }
        if (m_vswap != nullptr) {
            return namingFile(m_vswap->path(), [this] { return VswapFile(m_vswap->buffer().bytes()); });
        }
    } catch (const FileError& error) {
        // No edit can mend it, since every edit needs its table.
        m_vswap = nullptr;
        warn(error.message());
    }
    return std::nullopt;
}

bool WolfArt::has(WallPage page) const {
    const std::optional<VswapFile> file = vswap();
    return file && raw(page) < file->firstSprite() && file->has(raw(page));
}

bool WolfArt::has(SpriteNumber number) const {
    const std::optional<VswapFile> file = vswap();
    return file && raw(number) < file->spriteCount() && file->has(file->firstSprite() + raw(number));
}

WallPage WolfArt::pageOf(int wallCode, Facing facing) {
    return static_cast<WallPage>(2 * (std::clamp(wallCode, 1, 0x8000) - 1) + raw(facing));
}

WallPage WolfArt::pageOf(DoorPicture door, Facing facing) const {
    return static_cast<WallPage>(firstDoorPage() + 2 * raw(door) + raw(facing));
}

int WolfArt::firstDoorPage() const {
    const std::optional<VswapFile> file = vswap();
    const int usualFirstSprite = m_files.family() == Family::Spear ? 134 : 106;
    return (file && file->firstSprite() >= doorPageCount ? file->firstSprite() : usualFirstSprite) - doorPageCount;
}

const Colours& WolfArt::colours() const {
    const Colours& colours = m_files.colours();
    warn(m_files.paletteFailure());
    return colours;
}

void WolfArt::warn(const QString& warning) const {
    if (!warning.isEmpty() && !m_warnings.contains(warning)) {
        m_warnings += warning;
    }
}

void WolfArt::forgetIfEdited() const {
    if (m_vswap != nullptr && m_revision != m_vswap->buffer().revision()) {
        m_revision = m_vswap->buffer().revision();
        m_walls.clear();
        m_sprites.clear();
    }
}

const Picture& WolfArt::wall(WallPage page) const {
    forgetIfEdited();
    const Picture*& picture = m_walls[page];
    if (picture == nullptr) {
        picture = &findWall(page);
    }
    return *picture;
}

std::optional<WolfArt::Sprite> WolfArt::sprite(SpriteNumber number) const {
    forgetIfEdited();
    const auto known = m_sprites.find(number);
    return known != m_sprites.end() ? known->second : m_sprites.emplace(number, findSprite(number)).first->second;
}

Bytes WolfArt::pixelsOf(int page, Bytes (*decode)(ByteView)) const {
    try {
        const ByteView bytes =
            namingFile(m_vswap->path(), [&] { return VswapFile(m_vswap->buffer().bytes()).page(page); });
        return bytes.empty() ? Bytes()
                             : namingPart(*m_vswap, Tr::tr("page %1").arg(page), [&] { return decode(bytes); });
    } catch (const FileError& error) {
        warn(error.message());
        return {};
    }
}

const Picture& WolfArt::findWall(WallPage page) const {
    const std::optional<VswapFile> file = vswap();
    const Bytes pixels = file && raw(page) < file->firstSprite() ? pixelsOf(raw(page), readWallPage) : Bytes();
    const int door = raw(page) - firstDoorPage();
    const QImage image = !pixels.empty() ? indexedImage(pagePictureSize, pixels, colours())
                         : door >= 0 && door < doorPageCount
                             ? standInDoor(static_cast<DoorPicture>(door / 2), static_cast<Facing>(door % 2))
                             : standInWall(page);
    return m_pictures.try_emplace({raw(page), pixels}, image).first->second;
}

std::optional<WolfArt::Sprite> WolfArt::findSprite(SpriteNumber number) const {
    const std::optional<VswapFile> file = vswap();
    if (!file || raw(number) >= file->spriteCount()) {
        return std::nullopt;
    }
    const int page = file->firstSprite() + raw(number);
    const Bytes pixels = pixelsOf(page, readSpritePage);
    const QRect place = spriteBounds(pixels);
    if (place.isEmpty()) {
        return std::nullopt;
    }
    const QImage image = indexedImage(pagePictureSize, pixels, spriteColours(colours())).copy(place);
    return Sprite{&m_pictures.try_emplace({page, pixels}, image).first->second, place};
}

} // namespace stygian::wolf
