#include "tests/fuzz/Ultima7AssetTargets.h"

#include "editor-core/assets/media/PictureOffset.h"
#include "editor-core/games/ultima7/formats/Flex.h"
#include "editor-core/games/ultima7/formats/ShapeTables.h"
#include "editor-core/games/ultima7/formats/media/ShapeNames.h"
#include "editor-core/games/ultima7/graphics/BuiltInColours.h"
#include "editor-core/games/ultima7/sample/art/SampleDrawings.h"
#include "editor-core/io/TextFile.h"

namespace stygian::test {
namespace {

void requireOfU7Art(bool holds, const char* what) {
    if (!holds) {
        throw std::logic_error(what);
    }
}

/// A refusal by one reader must not keep the fuzzer from the next.
void runEachU7Reader(const std::vector<std::function<void()>>& readers) {
    for (const auto& read : readers) {
        try {
            read();
        } catch (const FormatError&) {
            continue;
        }
    }
}

Bytes smallU7Flex(u7::FileVersion version) {
    const Bytes blank = u7::Flex::blank("seed", 4, version);
    return u7::Flex(blank).with({{0, utf8Of("a/kni/fe/ves")}, {2, Bytes(9, 1)}}, version);
}

void fuzzU7Flex(ByteView bytes) {
    const u7::Flex archive(bytes);
    const Bytes record{1, 2, 3};
    const Bytes edited = archive.with({{1, record}}, archive.version());
    const u7::Flex after(edited);
    for (int index = 0; index < after.count(); ++index) {
        requireOfU7Art(std::ranges::equal(after.record(index), index == 1 ? ByteView(record) : archive.record(index)),
                       "An FLX does not keep its records");
    }
}

/// The first word is made to fit, since few changes would leave it so.
void fuzzU7Shape(ByteView bytes) {
    Bytes sized = toBytes(bytes);
    for (std::size_t index = 0; index < std::min<std::size_t>(4, sized.size()); ++index) {
        sized[index] = sized.size() >> 8 * index & 0xFF;
    }
    const auto recode = [](ByteView record) {
        const u7::ShapeRecord shape(record);
        for (const int number : {0, shape.frameCount() - 1}) {
            const u7::FramePixels frame = shape.frame(number);
            const Bytes edited = shape.with(number, frame);
            requireOfU7Art(u7::ShapeRecord(edited).frame(number) == frame, "A frame does not round-trip");
        }
    };
    runEachU7Reader({[&] { recode(bytes); }, [&] { recode(sized); }});
}

void fuzzU7Colours(ByteView bytes) {
    u7::looksLikePalette(bytes);
    runEachU7Reader({[&] { u7::tintOf(u7::readColourMap(bytes), u7::readPalette(bytes)); },
                     [&] { u7::colourMapOf(u7::readBlends(bytes).value(0), u7::builtInPalette()); }});
}

void fuzzU7ShapeData(ByteView bytes) {
    u7::readShapeInfos(bytes, bytes.first(std::min<std::size_t>(bytes.size(), 256)));
    const auto shape = static_cast<u7::ShapeId>(bytes.empty() ? 0 : bytes[0] * 8);
    for (const auto& column : {u7::shapeColumns::depth, u7::shapeColumns::volume, u7::shapeColumns::occludes}) {
        Bytes edited = toBytes(bytes);
        column.write(edited, shape, column.maximum());
        requireOfU7Art(column.read(edited, shape) == column.maximum(), "A shape's value does not round-trip");
    }
    u7::readTextMessages(bytes);
    u7::readTextFlex(bytes);
}

} // namespace

FuzzTarget u7FlexTarget() {
    return {fuzzU7Flex, [] {
                return std::vector{smallU7Flex(u7::FileVersion::Original), smallU7Flex(u7::FileVersion::Extended)};
            }};
}

FuzzTarget u7ShapeTarget() {
    namespace draw = u7::sampleDrawings;
    return {fuzzU7Shape, [] {
                return std::vector{u7::writeRunLengthShape({draw::chest(), draw::coin()}),
                                   u7::writeFlatShape(draw::tilesOf(draw::grass))};
            }};
}

FuzzTarget u7ColourTarget() {
    return {fuzzU7Colours, [] {
                return std::vector{u7::writePalette(u7::builtInPalette()), Bytes{1, 200, 10, 10, 128}};
            }};
}

FuzzTarget u7ShapeDataTarget() {
    return {fuzzU7ShapeData, [] {
                return std::vector{Bytes(u7::retailFlagsSize, 9), smallU7Flex(u7::FileVersion::Original),
                                   utf8Of("%%section shapes\n0x96:/box//es\n:door\n%%endsection\n")};
            }};
}

FuzzTarget pngOffsetTarget() {
    return {[](ByteView bytes) { offsetInPng(bytes); },
            [] {
                return std::vector<Bytes>{pngWithOffset(writePng(indexedImage({1, 1}, Bytes{0}, {0})), {-3, 4})};
            }};
}

} // namespace stygian::test
