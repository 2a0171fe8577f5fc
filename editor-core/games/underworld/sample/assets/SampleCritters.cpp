#include "editor-core/games/underworld/formats/media/CritterFiles.h"
#include "editor-core/games/underworld/graphics/builtin/BuiltInItems.h"
#include "editor-core/games/underworld/sample/assets/SampleAssets.h"

#include <QPainter>

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr int sampleCritterSide = 48;
constexpr std::uint8_t unusedEntry = 0xFF;
// The frames of a set: one for each view, two strides for each view, a blow, and a fall.
constexpr int firstStride = critterViewCount;
constexpr int firstBlow = 3 * critterViewCount;
constexpr int firstFall = firstBlow + 2;

/// The kinds that share each set. Each is drawn from the icon of the first.
std::vector<std::vector<int>> sampleCritterSets(Edition edition) {
    using Sets = std::vector<std::vector<int>>;
    return edition == Edition::Uw1 ? Sets{{0x46, 0x47}, {0x4A}} : Sets{{0x49, 0x4A}, {0x48}};
}

/// Narrower from the side and darker from behind. It leans and sinks about its feet.
QImage posedCritter(const QImage& front, int view, qreal leanDegrees, qreal height = 1) {
    static constexpr qreal widths[critterViewCount]{-1, -0.8, 0.55, 0.8, 1, -0.8, -0.55, 0.8};
    QImage image(front.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.translate(front.width() / 2.0, front.height());
    painter.rotate(leanDegrees);
    painter.scale(widths[view], height);
    painter.drawImage(-front.width() / 2, -front.height(), front);
    painter.resetTransform();
    painter.setCompositionMode(QPainter::CompositionMode_SourceAtop);
    painter.fillRect(image.rect(), QColor(10, 8, 16, 45 * std::max(std::abs(view - critterFrontView) - 1, 0)));
    painter.end();
    return image;
}

std::vector<QImage> critterPoses(const QImage& front) {
    std::vector<QImage> poses;
    poses.reserve(firstFall + 2);
    for (int view = 0; view < critterViewCount; ++view) {
        poses.push_back(posedCritter(front, view, 0));
    }
    for (int stride = 0; stride < 2 * critterViewCount; ++stride) {
        poses.push_back(posedCritter(front, stride / 2, stride % 2 == 0 ? -4 : 4, 0.97));
    }
    for (const auto& [lean, height] : {std::pair(-9.0, 1.0), {12.0, 0.9}, {8.0, 0.6}, {0.0, 0.25}}) {
        poses.push_back(posedCritter(front, critterFrontView, lean, height));
    }
    return poses;
}

/// By the place of the sequence in `namedSequences`.
std::vector<int> sampleAnimation(std::size_t sequence, int view) {
    switch (sequence) {
    case 0:
        return {view};
    case 1:
        return {firstStride + 2 * view, view, firstStride + 2 * view + 1, view};
    case 2:
        return {critterFrontView, firstStride + 2 * critterFrontView};
    case 3:
        return {critterFrontView, firstBlow, firstBlow + 1};
    case 7:
        return {critterFrontView, firstFall, firstFall + 1};
    default:
        return {};
    }
}

CritterPageContent sampleCritterFrames(Edition edition, const std::vector<int>& kinds, ColourFitter& fitter) {
    const Icon icon = builtInItem(edition, static_cast<ItemId>(kinds.front())).icon;
    const std::vector<QImage> poses = critterPoses(drawStandingIcon(icon, sampleCritterSide));
    const std::vector<QRgb> colours =
        chooseColours({poses.begin(), poses.begin() + critterFrontView + 1}, CritterPage::colourTableSize - 1);
    CritterPageContent content;
    for (std::size_t variant = 0; variant < kinds.size(); ++variant) {
        Bytes& table = content.colourTables.emplace_back(1);
        for (const QRgb colour : colours) {
            const QRgb cooler = qRgb(qRed(colour) * 3 / 4, qGreen(colour) * 7 / 8, qBlue(colour));
            table.push_back(fitter.indexOf(variant == 0 ? colour : cooler));
        }
    }
    ColourFitter tableFitter(colours);
    for (const QImage& pose : poses) {
        content.frames.push_back({.width = sampleCritterSide,
                                  .height = sampleCritterSide,
                                  .hotspot = {sampleCritterSide / 2, sampleCritterSide - 1},
                                  .pixels = tableFitter.fit(pose)});
    }
    return content;
}

} // namespace

std::vector<FileContent> sampleCritterFiles(Edition edition, ColourFitter& fitter) {
    const bool isUw1 = edition == Edition::Uw1;
    const auto sets = sampleCritterSets(edition);
    const auto sequences = namedSequences(edition);
    const std::size_t namesSize = isUw1 ? 8 * critterSetCount : 0;
    Bytes looks(namesSize);
    looks.resize(namesSize + 2 * 64, unusedEntry);
    Bytes animations(512 * critterSetCount, unusedEntry);
    Bytes lastFrames(8 * critterSetCount, unusedEntry);

    std::vector<FileContent> files;
    for (std::size_t set = 0; set < sets.size(); ++set) {
        CritterPageContent content = sampleCritterFrames(edition, sets[set], fitter);
        for (std::size_t variant = 0; variant < sets[set].size(); ++variant) {
            const std::size_t pair = namesSize + 2 * (sets[set][variant] - 0x40);
            looks[pair] = set;
            looks[pair + 1] = variant;
        }
        for (std::size_t index = 0; index < sequences.size(); ++index) {
            for (int view = 0; view < critterViewCount; ++view) {
                const std::vector<int> frames = sampleAnimation(index, view);
                const CritterSequence sequence = sequences[index].first;
                if (!isUw1) {
                    const auto row = animations.begin() + 512 * set + 64 * raw(sequence) + 8 * view;
                    std::ranges::copy(frames, row);
                    row[7] = frames.size();
                } else if (!frames.empty()) {
                    content.framesBySlot.emplace(critterSlot(sequence, view), frames);
                }
            }
        }
        lastFrames[8 * set] = content.frames.size() - 1;
        files.push_back(
            {"CRIT/" + critterPageName(edition, static_cast<CritterSet>(set), 0), writeCritterPage(edition, content)});
    }
    files.push_back({isUw1 ? "CRIT/ASSOC.ANM" : "CRIT/AS.AN", looks});
    if (!isUw1) {
        files.push_back({"CRIT/CR.AN", animations});
        files.push_back({"CRIT/PG.MP", lastFrames});
    }
    return files;
}

} // namespace stygian::uw
