#pragma once

#include <array>
#include <map>
#include <set>
#include <vector>

namespace stygian::test {

/// What the game makes of a map when it loads it, in its own terms of flat arrays. It shares no code with the editor.
/// Places are 64 × row + column, and the border must be wall.
class EngineModel {
public:
    using Plane = std::vector<int>;
    static constexpr int row = 64;

    struct Door {
        int code = 0;
        bool isVisible = true;
        std::array<int, 2> areas{};
        bool operator==(const Door&) const = default;
    };
    struct Enemy {
        int code = 0;
        int area = 0;
        bool isInAmbush = false;
        bool operator==(const Enemy&) const = default;
    };

    /// `skill` runs from 0 to 2. It knows guards and dogs.
    EngineModel(Plane map, const Plane& objects, int skill) : m_map(std::move(map)), m_tiles(m_map.size()) {
        const Plane stored = m_map;
        for (int at = 0; at < row * row; ++at) {
            m_tiles[at] = m_map[at] < 107 ? m_map[at] : 0;
        }
        for (int at = 0; at < row * row; ++at) {
            if (isDoor(m_map[at])) {
                spawnDoor(at);
            }
        }
        for (int at = 0; at < row * row; ++at) {
            spawnEnemy(at, objects[at], skill);
        }
        for (int at = 0; at < row * row; ++at) {
            takeAmbushArea(at);
        }
        for (int at = 0; at < row * row; ++at) {
            if (isDoor(stored[at])) {
                judgeDoor(at, stored[at]);
            }
        }
    }

    static bool isDoor(int code) { return code >= 90 && code <= 101; }
    static bool isArea(int code) { return code >= 107 && code <= 143; }

    std::map<int, Door> soundDoors;
    std::set<int> harmfulDoors;
    std::map<int, Enemy> soundEnemies;

private:
    static constexpr int doorMark = 0x80;
    static constexpr int jambMark = 0x40;

    void spawnDoor(int at) {
        const int ahead = m_map[at] % 2 == 0 ? 1 : row;
        const int aside = row + 1 - ahead;
        m_tiles[at] = doorMark;
        m_map[at] = m_map[at - ahead];
        m_tiles[at - aside] |= jambMark;
        m_tiles[at + aside] |= jambMark;
    }

    void takeAmbushArea(int at) {
        if (m_map[at] != 106) {
            return;
        }
        m_tiles[at] = 0;
        for (const int step : {1, -row, row, -1}) {
            m_map[at] = m_map[at + step] >= 107 ? m_map[at + step] : m_map[at];
        }
    }

    void spawnEnemy(int at, int code, int skill) {
        for (int lowest = 0; lowest <= skill; ++lowest) {
            const int plain = code - 36 * lowest;
            const bool isStandingDog = plain >= 134 && plain <= 137;
            const bool stands = (plain >= 108 && plain <= 111) || isStandingDog;
            const bool patrols = (plain >= 112 && plain <= 115) || (plain >= 138 && plain <= 141);
            const bool isInAmbush = stands && m_map[at] == 106;
            if (stands) {
                takeAmbushArea(at);
            }
            if ((stands || patrols) && !isStandingDog && isArea(m_map[at])) {
                soundEnemies[at] = {code, m_map[at], isInAmbush};
            }
        }
    }

    void judgeDoor(int at, int code) {
        const int ahead = code % 2 == 0 ? 1 : row;
        const Door door{code, m_tiles[at] != 0, {m_map[at - ahead], m_map[at + ahead]}};
        if (isArea(door.areas[0]) && isArea(door.areas[1]) && m_tiles[at] != (doorMark | jambMark)) {
            soundDoors[at] = door;
        } else {
            harmfulDoors.insert(at);
        }
    }

    Plane m_map;
    Plane m_tiles;
};

} // namespace stygian::test
