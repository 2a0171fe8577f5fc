#include "editor-core/assets/Asset.h"

#include "editor-core/assets/media/ModelPainter.h"
#include "editor-core/assets/media/Obj.h"
#include "editor-core/assets/media/PictureOffset.h"
#include "editor-core/io/Tr.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace stygian {
namespace {

template <typename... Cases>
struct ByContent : Cases... {
    using Cases::operator()...;
};
template <typename... Cases>
ByContent(Cases...) -> ByContent<Cases...>;

QString pixelsText(QSize size) {
    return Tr::tr("%1 × %2 pixels").arg(size.width()).arg(size.height());
}

QString secondsText(double seconds) {
    return Tr::tr("%1 seconds").arg(QLocale().toString(seconds, 'f', 1));
}

QString notesText(const Music& music) {
    const auto notes = static_cast<int>(std::ranges::count_if(music.events, &MusicEvent::isNote));
    return Tr::tr("%n note(s) in %1", nullptr, notes).arg(secondsText(music.seconds()));
}

/// For what runs from left to right.
QImage blankStrip(QSize size) {
    QImage image(size.width(), std::min(size.height(), size.width() * 5 / 8), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

QImage waveformOf(const Sound& sound, QSize size, QColor ink) {
    QImage image = blankStrip(size);
    QPainter painter(&image);
    const auto rowOf = [&](int sample) { return (32767 - sample) * image.height() / 65536; };
    for (int x = 0; x < image.width() && !sound.samples.empty(); ++x) {
        const std::size_t first = sound.samples.size() * x / image.width();
        const std::size_t end = std::max(sound.samples.size() * (x + 1) / image.width(), first + 1);
        const auto range = std::ranges::minmax(std::span(sound.samples).subspan(first, end - first));
        painter.fillRect(QRect(QPoint(x, rowOf(range.max)), QPoint(x, rowOf(range.min))), ink);
    }
    painter.end();
    return image;
}

QImage pianoRollOf(const Music& music, QSize size, QColor ink) {
    int lowest = 127;
    int highest = 0;
    for (const MusicEvent& event : music.events) {
        lowest = event.isNote() ? std::min<int>(lowest, event.message[1]) : lowest;
        highest = event.isNote() ? std::max<int>(highest, event.message[1]) : highest;
    }
    QImage image = blankStrip(size);
    QPainter painter(&image);
    const qreal tickWidth = static_cast<qreal>(image.width()) / std::max(music.length, 1);
    const qreal keyHeight = static_cast<qreal>(image.height()) / std::max(highest - lowest + 1, 1);
    for (const MusicEvent& event : music.events) {
        if (event.isNote()) {
            painter.fillRect(QRectF(event.tick * tickWidth, (highest - event.message[1]) * keyHeight,
                                    std::max(event.duration * tickWidth - 1, 1.0), std::max(keyHeight, 1.0)),
                             ink);
        }
    }
    painter.end();
    return image;
}

QString pictureText(const QImage& picture) {
    const QString size = pixelsText(picture.size());
    const std::optional<QPoint> offset = statedOffsetOf(picture);
    return offset ? Tr::tr("%1, offset %2,%3").arg(size).arg(offset->x()).arg(offset->y()) : size;
}

/// Its first bytes as shades of grey, which tells text from tables at a glance.
QImage textureOf(const RawRecord& record) {
    constexpr int side = 16;
    QImage image(side, side, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    for (int index = 0; index < side * side && index < std::ssize(record.bytes); ++index) {
        const int grey = record.bytes[index];
        image.setPixel(index % side, index / side, qRgb(grey, grey, grey));
    }
    return image;
}

} // namespace

QString summaryOf(const Asset& asset) {
    return std::visit(
        ByContent{
            [&](std::monostate) { return asset.damage.isEmpty() ? Tr::tr("empty") : Tr::tr("damaged"); },
            [](const QImage& picture) { return pictureText(picture); },
            [](const RawRecord& record) {
                return Tr::tr("%n byte(s)", nullptr, static_cast<int>(record.bytes.size()));
            },
            [](const Animation& animation) {
                return Tr::tr("%n frame(s) of %1", nullptr, static_cast<int>(animation.frames.size()))
                    .arg(pixelsText(animation.frames.empty() ? QSize(0, 0) : animation.frames.front().size()));
            },
            [](const Model& model) { return Tr::tr("%n triangle(s)", nullptr, static_cast<int>(model.faces.size())); },
            [](const Sound& sound) {
                return Tr::tr("%1 at %2 Hz").arg(secondsText(sound.seconds())).arg(sound.sampleRate);
            },
            [](const Music& music) { return notesText(music); },
            [](const ChipMusic& music) { return notesText(music.notes); }},
        asset.content);
}

QImage pixelArtFitted(const QImage& picture, QSize size) {
    if (picture.isNull() || size.isEmpty()) {
        return {};
    }
    const int steps = std::min(size.width() / picture.width(), size.height() / picture.height());
    const QSize reduced = picture.size().scaled(size, Qt::KeepAspectRatio).expandedTo({1, 1});
    return steps > 0 ? picture.scaled(picture.size() * steps)
                     : picture.scaled(reduced, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

QImage stillOf(const Asset& asset, QSize size, QColor ink) {
    return std::visit(
        ByContent{[](std::monostate) { return QImage(); },
                  [&](const QImage& picture) { return pixelArtFitted(picture, size); },
                  [&](const RawRecord& record) { return pixelArtFitted(textureOf(record), size); },
                  [&](const Animation& animation) {
                      // Films start and end in the dark.
                      const std::vector<QImage>& frames = animation.frames;
                      return frames.empty() ? QImage() : pixelArtFitted(frames[frames.size() / 2], size);
                  },
                  [&](const Model& model) {
                      return paintModel(model, 2 * size).scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
                  },
                  [&](const Sound& sound) { return waveformOf(sound, size, ink); },
                  [&](const Music& music) { return pianoRollOf(music, size, ink); },
                  [&](const ChipMusic& music) { return pianoRollOf(music.notes, size, ink); }},
        asset.content);
}

QString suffixOf(const Asset& asset) {
    return std::visit(ByContent{[](const QImage&) { return "png"; }, [](const Model&) { return "obj"; },
                                [](const Sound&) { return "wav"; }, [](const Music&) { return "mid"; },
                                [](const ChipMusic&) { return "wav"; }, [](const RawRecord&) { return "bin"; },
                                [](const auto&) { return ""; }},
                      asset.content);
}

std::vector<FileContent> filesOf(const Asset& asset, const QString& stem) {
    using Files = std::vector<FileContent>;
    const QString path = stem + '.' + suffixOf(asset);
    return std::visit(ByContent{[](std::monostate) { return Files(); },
                                [&](const QImage& picture) {
                                    return Files{{path, writePng(picture)}};
                                },
                                [&](const Animation& animation) {
                                    Files files;
                                    for (const QImage& frame : animation.frames) {
                                        const QString number = QString::number(files.size()).rightJustified(4, '0');
                                        files.push_back({stem + '/' + number + ".png", writePng(frame)});
                                    }
                                    return files;
                                },
                                [&](const RawRecord& record) {
                                    return Files{{path, record.bytes}};
                                },
                                [&](const Model& model) { return objFiles(model, stem); },
                                [&](const Sound& sound) {
                                    return Files{{path, writeWav(sound)}};
                                },
                                [&](const Music& music) {
                                    return Files{{path, writeMidi(music)}};
                                },
                                [&](const ChipMusic& music) {
                                    return Files{{path, writeWav(music.render())}};
                                }},
                      asset.content);
}

} // namespace stygian
