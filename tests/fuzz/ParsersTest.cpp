#include "tests/fuzz/Parsers.h"

#include "tests/support/TestEnvironment.h"

#include <random>

namespace stygian::test {

TEST(FuzzTargets, SeedsAndTheirDamagedCopiesAreReadOrRefusedWithAMessage) {
    std::mt19937 random(1);
    for (const auto& entry : fuzzTargets()) {
        const FuzzTarget& target = entry.second;
        const std::vector<Bytes> seeds = target.seeds();
        ASSERT_FALSE(seeds.empty()) << entry.first.toStdString();
        for (std::size_t round = 0; round < 12; ++round) {
            Bytes input = seeds[round % seeds.size()];
            for (std::size_t change = 0; change < round; ++change) {
                input[random() % input.size()] = static_cast<std::uint8_t>(random());
            }
            input.resize(round % 3 == 2 ? random() % input.size() : input.size());
            EXPECT_NO_THROW(errorOf([&] { target.run(input); })) << entry.first.toStdString() << ", round " << round;
        }
    }
}

} // namespace stygian::test
