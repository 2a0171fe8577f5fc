#include "editor-core/games/underworld/formats/ItemProperties.h"

#include "editor-core/io/ByteReader.h"

namespace stygian::uw {

ClassProperties readClassProperties(ByteView file) {
    ClassProperties properties;
    ByteReader critters(file, 0x132);
    for (std::uint8_t& hitPoints : properties.critterHitPoints) {
        hitPoints = critters.take(48)[4];
    }
    ByteReader animations(file, 0xDA2);
    for (std::size_t index = 0; index < properties.firstAnimationFrames.size(); ++index) {
        const ByteView row = animations.take(4);
        properties.firstAnimationFrames[index] = row[2];
        properties.animationFrameCounts[index] = row[3];
    }
    return properties;
}

CommonProperties readCommonProperties(ByteView file) {
    constexpr BitField neverStacks{.offset = 3, .shift = 6, .width = 1};
    CommonProperties properties;
    ByteReader records(file, 2);
    for (bool& stacks : properties.stacks) {
        stacks = readBits(records.take(11), neverStacks) == 0;
    }
    return properties;
}

} // namespace stygian::uw
