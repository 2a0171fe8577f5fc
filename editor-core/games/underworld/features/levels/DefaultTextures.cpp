#include "editor-core/games/underworld/features/levels/DefaultTextures.h"

#include "editor-core/games/underworld/graphics/builtin/SampleTextures.h"

#include <algorithm>
#include <vector>

namespace stygian::uw {

void mapDefaultTextures(Edition edition, TextureMapping& mapping) {
    using enum SampleSurface;
    // A new texture takes the last unused entry, so the most useful come first.
    const std::vector floors{Flagstones, Tiles,  MossyFlagstones, Water,  Lava, Dirt,
                             WoodFloor,  Gravel, MarbleFloor,     Carpet, Straw};
    const std::vector walls{Ashlar,    GreyBrick, Fieldstone, RoughRock,  RedBrick,  MossyStone, VineStone,
                            MossyRock, Sandstone, Marble,     DarkMarble, Planks,    Banner,     Grating,
                            Window,    Gate,      StairsUp,   StairsDown, Waterfall, Lavafall};
    const TextureNumber ceiling = sampleTexture(edition, CaveCeiling);

    // What the named surfaces leave is filled with a spread of the numbers that follow `spare`.
    const auto fill = [&](TextureRole role, int first, const std::vector<SampleSurface>& surfaces, int spare) {
        std::vector<TextureNumber> textures(surfaces.size());
        std::ranges::transform(surfaces, textures.begin(),
                               [edition](SampleSurface surface) { return sampleTexture(edition, surface); });
        for (; first + std::ssize(textures) < mapping.entryCount(role); spare += 5) {
            const auto texture = static_cast<TextureNumber>(spare);
            if (texture != ceiling && std::ranges::find(textures, texture) == textures.end()) {
                textures.push_back(texture);
            }
        }
        for (int entry = first; entry < mapping.entryCount(role); ++entry) {
            mapping.setTexture(role, entry, textures[entry - first]);
        }
    };
    fill(TextureRole::Floor, 0, floors, 202);
    fill(TextureRole::Wall, firstWallEntry(edition), walls, 2);
    mapping.setTexture(TextureRole::Floor, mapping.ceilingEntry(), ceiling);
    for (int entry = 0; entry < mapping.entryCount(TextureRole::Door); ++entry) {
        mapping.setTexture(TextureRole::Door, entry, static_cast<TextureNumber>(entry));
    }
}

} // namespace stygian::uw
