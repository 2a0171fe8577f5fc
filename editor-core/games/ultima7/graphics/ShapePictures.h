#pragma once

#include "editor-core/document/Picture.h"
#include "editor-core/games/ultima7/formats/ShapeTables.h"
#include "editor-core/games/ultima7/graphics/ShapeColours.h"

#include <map>
#include <memory>

namespace stygian::u7 {

struct Frame {
    /// Format_Indexed8 with the day's palette. Unless the frame is flat, index 255 is transparent.
    QImage indexed;
    /// The pixel that is drawn at the object's hot spot. It may lie outside the image.
    QPoint hotSpot;
    bool isFlat = false;
    bool isStandIn = false;
    /// Of the visible pixels. It is transparent if there are none, and opaque otherwise.
    QRgb average = 0;
};

/// What the head of a shape's record says.
struct ShapeHead {
    int frameCount = 0;
    bool isFlat = false;

    bool reflects(int frame) const { return !isFlat && frame >= frameCount && (frame & ShapeFrame::reflection) != 0; }
    /// The frame that a number draws on. It may be beyond the count.
    int storedFrame(int frame) const { return isFlat || reflects(frame) ? frame % ShapeFrame::reflection : frame; }
    bool has(int frame) const { return storedFrame(frame) < frameCount; }
    /// Whether the footprint's width and depth change places.
    bool turns(int frame) const { return reflects(frame) && frameCount <= ShapeFrame::reflection; }
};

/// The pictures of one version of one shape, each made on first use.
class ShapePictures {
public:
    struct Source {
        ShapeId shape{};
        ShapeHead head;
        ShapeInfo info;
        /// Empty for an absent or damaged shape.
        Bytes record;
    };
    /// Is given the cause for which a frame cannot be read.
    using DamageReport = std::function<void(int frame, const QString& cause)>;

    ShapePictures(Source source, const ShapeColours& colours, DamageReport report)
        : m_source(std::move(source)), m_colours(colours), m_report(std::move(report)) {}

    const Source& source() const { return m_source; }
    const Frame& frame(int number) {
        return number < std::ssize(m_byNumber) && m_byNumber[number] != nullptr ? *m_byNumber[number] : find(number);
    }
    const Picture& picture(int number);

private:
    const Frame& find(int number);
    Frame make(int number) const;
    std::optional<FramePixels> decode(int number) const;
    /// The colours that icons and 3D show it in.
    const Colours& shownColours() const;

    Source m_source;
    const ShapeColours& m_colours;
    DamageReport m_report;
    /// Numbers that give the same frame share it.
    std::map<int, Frame> m_frames;
    std::vector<const Frame*> m_byNumber;
    std::map<int, Picture> m_promised;
    std::map<int, Picture> m_pictures;
};

} // namespace stygian::u7
