#include "editor-core/games/underworld/formats/PlayerFile.h"

#include "editor-core/io/ByteReader.h"

#include <algorithm>
#include <array>

namespace stygian::uw {
namespace {

constexpr std::size_t cipherPeriod = 80;
using CipherTable = std::array<std::uint8_t, cipherPeriod>;

CipherTable uw2CipherTable(std::uint8_t key) {
    struct Pass {
        std::size_t steps;
        std::size_t stride;
        std::uint8_t addend;
    };
    CipherTable table{};
    auto sum = static_cast<std::uint8_t>(key + 7);
    for (const Pass pass : {Pass{80, 1, 6}, Pass{16, 5, 7}, Pass{4, 12, 0x29}, Pass{11, 7, 0x49}}) {
        for (std::size_t step = 0; step < pass.steps; ++step) {
            sum += pass.addend;
            table.at(step * pass.stride) = sum;
        }
    }
    return table;
}

} // namespace

QString playerNameIn(ByteView file) {
    constexpr std::size_t longest = 30;
    const ByteView name = ByteReader(file, playerBits::name).take(longest);
    return QString::fromLatin1(reinterpret_cast<const char*>(name.data()), std::ranges::find(name, 0) - name.begin())
        .simplified();
}

Bytes applyPlayerCipher(Edition edition, ByteView file) {
    ByteReader reader(file);
    const std::uint8_t key = reader.u8();
    const ByteView record = reader.take(playerBits::objectCount(edition).offset - 1);
    const CipherTable table = uw2CipherTable(key);

    Bytes result = toBytes(file);
    for (std::size_t i = 0; i < record.size(); ++i) {
        const std::size_t phase = i % cipherPeriod;
        const std::size_t mask = edition == Edition::Uw1 ? key + 3 * (phase + 1)
                                 : phase == 0            ? table[0]
                                                         : table[phase] + record[i - 1] + result[i];
        result[i + 1] = static_cast<std::uint8_t>(record[i] ^ mask);
    }
    return result;
}

} // namespace stygian::uw
