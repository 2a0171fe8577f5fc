#include "editor-core/games/underworld/features/checks/NamedPlaces.h"

#include "editor-core/games/underworld/model/TileMap.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

struct FixedArea {
    Edition edition;
    int level;
    Area area;
    const char* user;
};

constexpr const char* storyCode = QT_TRANSLATE_NOOP("Stygian", "the game's story code");
constexpr const char* castleJail = QT_TRANSLATE_NOOP("Stygian", "the game's code for the castle jail");

constexpr FixedArea fixedAreas[]{
    {Edition::Uw1, 4, {48, 48, 8, 8}, QT_TRANSLATE_NOOP("Stygian", "the game's code for the bullfrog puzzle")},
    {Edition::Uw1, 7, {23, 56, 1, 1}, storyCode},
    {Edition::Uw2, 1, {15, 29, 1, 1}, QT_TRANSLATE_NOOP("Stygian", "the game's code for calling out the guards")},
    {Edition::Uw2, 1, {42, 38, 2, 1}, castleJail},
    {Edition::Uw2, 1, {39, 37, 1, 1}, castleJail},
    {Edition::Uw2, 10, {31, 36, 1, 1}, storyCode},
    {Edition::Uw2, 10, {35, 34, 1, 1}, storyCode},
    {Edition::Uw2, 68, {24, 2, 1, 1}, storyCode},
    {Edition::Uw2, 68, {2, 21, 1, 1}, storyCode},
};

/// Where each of UW2's castle folk spends the night, on level 1.
constexpr Cell castleQuarters[]{{42, 43}, {36, 51}, {21, 42}, {37, 35}, {22, 51}, {25, 43}, {27, 36}, {44, 48},
                                {43, 49}, {22, 37}, {21, 34}, {24, 39}, {26, 48}, {25, 34}, {42, 36}};

} // namespace

NamedPlaces::NamedPlaces(Edition edition, LevelId level, const std::vector<ScheduleRow>& schedules) {
    for (const FixedArea& fixed : fixedAreas) {
        if (fixed.edition == edition && fixed.level == raw(level)) {
            for (const Cell cell : CellSet(fixed.area)) {
                tiles.emplace(cell, fixed.user);
            }
        }
    }
    if (edition == Edition::Uw2 && level == LevelId{1}) {
        for (const Cell cell : castleQuarters) {
            tiles.emplace(cell, QT_TRANSLATE_NOOP("Stygian", "the game's code for the castle folk's daily round"));
        }
    }
    for (const ScheduleRow& row : schedules) {
        if (!row.appliesTo(raw(level))) {
            continue;
        }
        for (const QPoint tile : row.tiles) {
            if (const Cell cell{tile.x(), tile.y()}; TileMap::bounds.contains(cell)) {
                tiles.emplace(cell, QT_TRANSLATE_NOOP("Stygian", "a schedule in SCD.ARK"));
            }
        }
        if (row.slot > Slot::Player) {
            critters.insert(row.slot);
        }
    }
}

} // namespace stygian::uw
