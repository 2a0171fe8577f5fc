#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "tests/support/TestEnvironment.h"

namespace stygian::test {

TEST(ByteReader, ReadsLittleEndianValues) {
    const Bytes bytes{0x01, 0x34, 0x12, 0xFE, 0xFF, 0x78, 0x56, 0x34, 0x92};
    ByteReader reader(bytes);
    EXPECT_EQ(reader.u8(), 1);
    EXPECT_EQ(reader.u16(), 0x1234);
    EXPECT_EQ(reader.i16(), -2);
    EXPECT_EQ(reader.u32(), 0x92345678U);
    EXPECT_TRUE(reader.atEnd());
}

TEST(ByteReader, RefusesToLeaveItsBytes) {
    const Bytes bytes(3);
    EXPECT_THAT(errorOf([&] { ByteReader(bytes).u32(); }), testing::HasSubstr("cut off"));
    EXPECT_THAT(errorOf([&] { ByteReader(bytes).seek(4); }), testing::HasSubstr("outside"));
    EXPECT_THROW(ByteReader(bytes, 2).take(SIZE_MAX), FormatError);
}

TEST(ByteWriter, RefusesToCutAValue) {
    ByteWriter writer;
    writer.u16(0x1234);
    EXPECT_THROW(writer.u8(256), FormatError);
    EXPECT_EQ(writer.finish(), (Bytes{0x34, 0x12}));
}

TEST(BitField, WritingLeavesOtherBitsAlone) {
    Bytes bytes{0xFF, 0xFF, 0xFF};
    constexpr BitField field{1, 6, 4};
    writeBits(bytes, field, 0b0110);
    EXPECT_EQ(bytes, (Bytes{0xFF, 0xBF, 0xFD}));
    EXPECT_EQ(readBits(bytes, field), 0b0110);
    EXPECT_THROW(writeBits(bytes, field, 16), FormatError);
    EXPECT_THROW(writeBits(bytes, field.at(1), 0), FormatError);
}

} // namespace stygian::test
