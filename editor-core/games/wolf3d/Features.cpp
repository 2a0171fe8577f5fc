#include "editor-core/games/wolf3d/Features.h"

#include "editor-core/games/wolf3d/features/catalogue/WolfAssets.h"
#include "editor-core/games/wolf3d/features/checks/MapChecks.h"
#include "editor-core/games/wolf3d/features/install/PlayCopy.h"
#include "editor-core/io/Tr.h"
#include "editor-core/launch/Playing.h"

namespace stygian::wolf {
namespace {

QString nameOfPage(WallPage page, const WolfArt& art, Family family) {
    const std::pair<DoorPicture, QString> doors[]{{DoorPicture::Plain, nameOf(Lock::None)},
                                                  {DoorPicture::Jamb, Tr::tr("door jamb")},
                                                  {DoorPicture::Lift, nameOf(Lock::Lift)},
                                                  {DoorPicture::Locked, Tr::tr("locked door")}};
    const auto facingName = [](const QString& name, Facing facing) {
        return (facing == Facing::NorthSouth ? Tr::tr("%1, north and south") : Tr::tr("%1, east and west")).arg(name);
    };
    for (const Facing facing : {Facing::NorthSouth, Facing::EastWest}) {
        for (const auto& [picture, name] : doors) {
            if (art.pageOf(picture, facing) == page) {
                return facingName(name, facing);
            }
        }
    }
    const auto wall = static_cast<WallCode>(raw(page) / 2 + 1);
    return isWall(wall) ? facingName(nameOf(wall, family), static_cast<Facing>(raw(page) % 2)) : QString();
}

class WolfPlaying final : public Playing {
public:
    explicit WolfPlaying(WolfProject& project) : m_project(project) {}

    Runner runner() const override { return Runner::DosBox; }
    Folder requireGame() const override {
        requirePlayable(m_project.set());
        return m_project.root();
    }
    Launch copy(const Folder& destination, const PlayRequest& request) override {
        return makePlayCopy(m_project, destination, request);
    }

private:
    WolfProject& m_project;
};

} // namespace

void addFeatures(WolfProject& project) {
    project.offer<WolfAssets>([&project] {
        const Family family = project.set().family();
        const WolfAssets::Names names{
            [&project, family](WallPage page) { return nameOfPage(page, project.looks().art(), family); },
            [family](SpriteNumber sprite) { return nameOf(sprite, family); }};
        return std::make_unique<WolfAssets>(project, project.set(), names);
    });
    project.offer<Catalogue>([&project] { return project.ability<WolfAssets>(); });
    project.addSheets([&project] { return project.ability<WolfAssets>()->sheets(); });
    project.offer<Checks>([&project] { return std::make_unique<MapChecks>(project); });
    project.offer<Playing>([&project] { return std::make_unique<WolfPlaying>(project); });
}

} // namespace stygian::wolf
