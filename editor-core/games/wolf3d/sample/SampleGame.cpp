#include "editor-core/games/wolf3d/sample/SampleGame.h"

#include "editor-core/games/wolf3d/project/MapEdits.h"
#include "editor-core/games/wolf3d/sample/art/SampleArt.h"
#include "editor-core/io/Files.h"

namespace stygian::wolf {
namespace {

/// Each character is a tile. See the two tables below.
using Drawing = std::vector<std::string_view>;

const Drawing workshop{
    "BBBBBBBBB###########WWWWWWWWWWW", "Bb.....bB#>.......v#Wt.......tW", "B...l...B#.#######.#W...T.T...W",
    "B.S.....|..#..l..#..|....c...gW", "B.......B#.#.$.%.#.#W...T.T...W", "Bb..a..bB#.##P####.#Wt...m...KW",
    "BBBB-BBBB#^..e....<#WWWWWWWWWWW", "RRRR.RRRR#####.#####           ", "RL..v..LR    #G#               ",
    "R..I.I..R MMMM.MMMM            ", "R...d...R Mf.....fMEE          ", "R..I^I..R M...l...=.E          ",
    "Ro..+..hR Ma..H..aMEE          ", "RRRRRRRRR MMMMMMMMM            ",
};

const Drawing vault{
    "WWWWWWWWWWWBBBBBBBBBBBBBBB    ", "Wt.......tWBL...........LB    ", "W.S..c....|....I.....I...BEE  ",
    "Wa..m..+.uWB.......X.....J.E  ", "WWWWWPWWWWWB...I.....I...BEE  ", "   W...W   BLa....+.....LB    ",
    "   W$.%W   BBBBBBBBBBBBBBB    ", "   W&.!W                      ", "   WWWWW                      ",
};

WallCode wallFor(char sign) {
    static const std::map<char, int> codes{{'#', 1},  {' ', 1},  {'B', 8},  {'W', 12}, {'M', 15},  {'R', 17}, {'E', 21},
                                           {'|', 90}, {'-', 91}, {'G', 93}, {'J', 92}, {'=', 100}, {'h', 106}};
    const auto found = codes.find(sign);
    return found != codes.end() ? static_cast<WallCode>(found->second) : walls::usualArea;
}

ThingCode thingFor(char sign) {
    static const std::map<char, int> codes{{'S', 20},  {'b', 24},  {'T', 25},  {'L', 26},  {'c', 27},  {'I', 30},
                                           {'t', 31},  {'f', 35},  {'l', 37},  {'K', 43},  {'m', 47},  {'+', 48},
                                           {'a', 49},  {'u', 50},  {'$', 53},  {'%', 54},  {'&', 55},  {'!', 56},
                                           {'o', 52},  {'>', 90},  {'^', 92},  {'<', 94},  {'v', 96},  {'P', 98},
                                           {'g', 110}, {'e', 114}, {'d', 175}, {'h', 182}, {'H', 163}, {'X', 214}};
    const auto found = codes.find(sign);
    return found != codes.end() ? static_cast<ThingCode>(found->second) : things::nothing;
}

WantedMap mapFrom(const QString& name, const Drawing& drawing) {
    constexpr Cell corner{16, 24};
    History history;
    MapSlot map(history, LevelId{1}, Family::Wolfenstein, MapSlot::solidMap());
    const Transaction transaction(history);
    map.rename(name);
    for (int row = 0; row < std::ssize(drawing); ++row) {
        for (int column = 0; column < std::ssize(drawing[row]); ++column) {
            const char sign = drawing[row][column];
            const Cell cell = mapBounds.fromNumbers(corner + Cell{column, row});
            // A push wall looks like the wall that it is part of.
            map.setWall(cell, wallFor(sign == 'P' ? drawing[row][column - 1] : sign));
            map.setThing(cell, thingFor(sign));
        }
    }
    assignFloorCodes(map);
    return *map.content();
}

} // namespace

void writeSampleGame(const Folder& folder) {
    const QString extension = "WL6";
    const MapFiles::Written maps =
        MapFiles::blank(PlaneCoding::Carmack)
            .with({{LevelId{1}, mapFrom("The Workshop", workshop)}, {LevelId{2}, mapFrom("The Vault", vault)}},
                  Packing::KeepUnedited);
    writeFileAtomically(folder.pathOf("MAPHEAD." + extension), maps.head);
    writeFileAtomically(folder.pathOf("GAMEMAPS." + extension), maps.maps);
    for (const FileContent& file : sampleArt(extension)) {
        writeFileAtomically(folder.pathOf(file.path), file.bytes);
    }
}

} // namespace stygian::wolf
