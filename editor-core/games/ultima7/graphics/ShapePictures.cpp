#include "editor-core/games/ultima7/graphics/ShapePictures.h"

#include "editor-core/games/ultima7/graphics/StandInFrames.h"
#include "editor-core/io/Error.h"

namespace stygian::u7 {
namespace {

QRgb averageColourOf(ByteView indices, const Colours& colours) {
    std::int64_t red = 0;
    std::int64_t green = 0;
    std::int64_t blue = 0;
    std::int64_t weight = 0;
    for (const std::uint8_t index : indices) {
        const QRgb colour = colours[index];
        red += qRed(colour) * qAlpha(colour);
        green += qGreen(colour) * qAlpha(colour);
        blue += qBlue(colour) * qAlpha(colour);
        weight += qAlpha(colour);
    }
    return weight == 0 ? 0 : qRgb(red / weight, green / weight, blue / weight);
}

} // namespace

const Frame& ShapePictures::find(int number) {
    const ShapeHead& head = m_source.head;
    // All missing frames look alike, but for their turn.
    const int key = !head.has(number) ? (head.turns(number) ? -2 : -1)
                    : head.isFlat     ? head.storedFrame(number)
                                      : number;
    auto known = m_frames.find(key);
    if (known == m_frames.end()) {
        known = m_frames.emplace(key, make(number)).first;
    }
    m_byNumber.resize(std::max<std::size_t>(m_byNumber.size(), number + 1));
    m_byNumber[number] = &known->second;
    return known->second;
}

std::optional<FramePixels> ShapePictures::decode(int number) const {
    const ShapeHead& head = m_source.head;
    try {
        if (head.has(number)) {
            FramePixels pixels = ShapeRecord(m_source.record).frame(head.storedFrame(number), m_colours.substitute());
            return head.reflects(number) ? pixels.transposed() : std::move(pixels);
        }
    } catch (const FormatError& error) {
        m_report(head.storedFrame(number), error.message());
    }
    return std::nullopt;
}

Frame ShapePictures::make(int number) const {
    const bool isFlat = m_source.head.isFlat;
    std::optional<FramePixels> pixels = decode(number);
    const bool isStandIn = !pixels;
    if (isStandIn) {
        ShapeInfo info = m_source.info;
        if (m_source.head.turns(number)) {
            std::swap(info.width, info.depth);
        }
        pixels = isFlat ? standInTile(m_source.shape, m_colours.palette())
                        : standInBox(m_source.shape, info, m_colours.palette());
    }
    return {indexedImage(pixels->size, pixels->indices, isFlat ? m_colours.palette() : m_colours.cutOut()),
            pixels->hotSpot, isFlat, isStandIn, averageColourOf(pixels->indices, shownColours())};
}

const Colours& ShapePictures::shownColours() const {
    return m_source.head.isFlat          ? m_colours.palette()
           : m_source.info.isTranslucent ? m_colours.tinted()
                                         : m_colours.cutOut();
}

const Picture& ShapePictures::picture(int number) {
    if (const auto known = m_promised.find(number); known != m_promised.end()) {
        return known->second;
    }
    const std::function<const Picture&()> paint = [this, number]() -> const Picture& {
        QImage image = frame(number).indexed;
        if (image.colorTable() != shownColours()) {
            image.setColorTable(shownColours());
        }
        return m_pictures.try_emplace(number, image).first->second;
    };
    return m_promised.try_emplace(number, paint).first->second;
}

} // namespace stygian::u7
