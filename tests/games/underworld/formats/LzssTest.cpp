#include "editor-core/games/underworld/formats/Lzss.h"

#include "tests/support/TestEnvironment.h"

#include <rapidcheck.h>

namespace stygian::test {
namespace {

Bytes ascii(std::string_view text) {
    return {text.begin(), text.end()};
}

/// The fewest bits by trying every match at every position.
std::size_t bitsOfBestParse(const Bytes& plain) {
    std::vector<std::size_t> bits(plain.size() + 1);
    for (std::size_t i = plain.size(); i-- > 0;) {
        bits[i] = 9 + bits[i + 1];
        for (std::size_t source = 0; source < i; ++source) {
            for (std::size_t n = 1; n <= 18 && i + n <= plain.size() && plain[source + n - 1] == plain[i + n - 1];
                 ++n) {
                bits[i] = n >= 3 ? std::min(bits[i], 17 + bits[i + n]) : bits[i];
            }
        }
    }
    return bits[0];
}

} // namespace

TEST(Lzss, DecodesStreamsWrittenByHand) {
    EXPECT_EQ(uw::unpackLzss(Bytes{13, 0, 0, 0, 0x17, 0x41, 0x42, 0x43, 0xEE, 0xF6, 0x44}, 99), ascii("ABCABCABCABCD"));
    EXPECT_EQ(uw::unpackLzss(Bytes{40, 0, 0, 0, 0x01, 0x00, 0xEE, 0xFF, 0x00, 0x0F, 0x12, 0x00}, 99), Bytes(40));
    EXPECT_EQ(uw::unpackLzss(Bytes{5, 0, 0, 0, 0x02, 0x00, 0x01, 0x58}, 99), ascii("    X"));
}

TEST(Lzss, RefusesToOverrunOrToGuess) {
    EXPECT_THAT(errorOf([] { uw::unpackLzss(uw::packLzss(Bytes(41)), 40); }),
                testing::HasSubstr("unpacks past its size"));
    EXPECT_THAT(errorOf([] { uw::unpackLzss(Bytes{3, 0, 0, 0, 0x00, 0xEE}, 99); }), testing::HasSubstr("cut off"));
}

TEST(Lzss, NeverLeansOnTheInitialSpaces) {
    EXPECT_EQ(uw::packLzss(ascii("    ")), (Bytes{4, 0, 0, 0, 0x01, 0x20, 0xEE, 0xF0}));
}

TEST(Lzss, ReachesBackNoFurtherThanTheGameAllows) {
    for (const std::size_t distance : {4078, 4079}) {
        Bytes plain(distance + 18);
        for (std::size_t i = 0; i < 18; ++i) {
            plain[i] = plain[distance + i] = static_cast<std::uint8_t>(100 + i);
        }
        const Bytes packed = uw::packLzss(plain);
        EXPECT_EQ(uw::unpackLzss(packed, plain.size()), plain);
        EXPECT_EQ(std::ranges::count(packed, 117) ==
                      1 + std::ranges::count(uw::packLzss(ByteView(plain).first(distance)), 117),
                  distance == 4079);
    }
}

TEST(Lzss, RoundTripsInTheFewestBytes) {
    EXPECT_TRUE(rc::check([] {
        const auto size = *rc::gen::inRange<std::size_t>(0, 400);
        const auto plain = *rc::gen::container<Bytes>(size, rc::gen::resize(100, rc::gen::inRange<std::uint8_t>(0, 3)));
        const Bytes packed = uw::packLzss(plain);
        RC_ASSERT(uw::unpackLzss(packed, plain.size()) == plain);
        RC_ASSERT(packed.size() == 4 + (bitsOfBestParse(plain) + 7) / 8);
    }));
}

} // namespace stygian::test
