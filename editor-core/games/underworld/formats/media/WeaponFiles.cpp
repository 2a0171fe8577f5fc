#include "editor-core/games/underworld/formats/media/WeaponFiles.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"

namespace stygian::uw {
namespace {

/// UW2's records start with the number of pictures and the lengths of three swings.
constexpr std::size_t weaponHeaderSize = 4;
constexpr int weaponPictureMask = 0x1F;

} // namespace

QString weaponFileStem(Edition edition) {
    return edition == Edition::Uw1 ? "WEAPONS" : "WEAP";
}

int picturesPerWeaponSet(Edition edition) {
    return edition == Edition::Uw1 ? 28 : 31;
}

std::vector<WeaponStep> readWeaponSteps(Edition edition, ByteView file, int set) {
    const bool isUw1 = edition == Edition::Uw1;
    const int count = picturesPerWeaponSet(edition);
    ByteReader reader(file, set * (isUw1 ? 2 * count : weaponHeaderSize + 3 * count));
    const int pictureCount = isUw1 ? count : std::min<int>(reader.take(weaponHeaderSize)[0], count);
    const ByteView pictures = reader.take(isUw1 ? 0 : count);
    const ByteView lefts = reader.take(count);
    const ByteView tops = reader.take(count);
    std::vector<WeaponStep> steps;
    for (int step = 0; step < count; ++step) {
        if (const int picture = isUw1 ? step : pictures[step] & weaponPictureMask; picture < pictureCount) {
            steps.push_back({set * count + picture, {lefts[step], -tops[step]}});
        }
    }
    return steps;
}

Bytes writeWeaponPlaces(Edition edition, const std::vector<std::vector<QPoint>>& sets) {
    const int count = picturesPerWeaponSet(edition);
    ByteWriter writer;
    for (std::size_t set = 0; set < weaponSetCount; ++set) {
        std::vector<QPoint> places = set < sets.size() ? sets[set] : std::vector<QPoint>();
        if (edition == Edition::Uw2) {
            writer.u8(places.size());
            writer.u8(places.size());
            writer.zeros(weaponHeaderSize - 2);
            for (int step = 0; step < count; ++step) {
                writer.u8(step < std::ssize(places) ? step : 0xFF);
            }
        }
        places.resize(count);
        for (const QPoint place : places) {
            writer.u8(place.x());
        }
        for (const QPoint place : places) {
            writer.u8(-place.y());
        }
    }
    return writer.finish();
}

} // namespace stygian::uw
