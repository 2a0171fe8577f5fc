#include "editor-core/games/ultima7/graphics/ShapeArt.h"

#include "editor-core/games/ultima7/formats/media/ShapeNames.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

constexpr int firstObjectShape = 150;

ShapeHead absentHead(int shape) {
    return {0, shape < firstObjectShape};
}

/// A file that is cut off fails in hundreds of places.
QStringList firstFew(const QStringList& faults) {
    return faults.mid(0, 3);
}

} // namespace

ShapeArt::ShapeArt(Project& project, GameFolders folders)
    : m_files(project, std::move(folders)),
      m_toHistory(
          QObject::connect(&project.history(), &History::changed, [this](const Change& change) { follow(change); })) {}

ShapeArt::~ShapeArt() {
    QObject::disconnect(m_toHistory);
}

void ShapeArt::warn(const QStringList& messages) const {
    for (const QString& message : messages) {
        if (!m_warnings.contains(message)) {
            m_warnings += message;
        }
    }
}

const std::vector<ShapeHead>& ShapeArt::heads() const {
    if (m_heads) {
        return *m_heads;
    }
    const PatchedArchive archive = m_files.archive(artFile::shapes);
    QStringList faults;
    m_heads.emplace();
    for (int shape = 0; shape < archive.count(); ++shape) {
        ShapeHead& head = m_heads->emplace_back(absentHead(shape));
        try {
            if (const ByteView bytes = archive.record(shape); !bytes.empty()) {
                const ShapeRecord record(bytes);
                head = {record.frameCount(), record.isFlat()};
            }
        } catch (const FormatError& error) {
            faults +=
                FileError(archive.pathOf(shape), Tr::tr("shape %1: %2").arg(shape).arg(error.message())).message();
        } catch (const FileError& error) {
            faults += error.message();
        }
    }
    warn(archive.damage() + firstFew(faults));
    return *m_heads;
}

ShapeHead ShapeArt::headOf(ShapeId shape) const {
    const std::vector<ShapeHead>& all = heads();
    return raw(shape) < std::ssize(all) ? all[raw(shape)] : absentHead(raw(shape));
}

ByteView ShapeArt::recordOf(ShapeId shape) const {
    return frameCount(shape) > 0 ? m_files.archive(artFile::shapes).record(raw(shape)) : ByteView();
}

ByteView ShapeArt::tableIn(const QString& name) const {
    try {
        return m_files.patchFile(name).buffer().bytes();
    } catch (const FileError& error) {
        warn({error.message()});
        return {};
    }
}

ShapeInfo ShapeArt::info(ShapeId shape) const {
    if (!m_infos) {
        const ByteView flags = tableIn(artFile::flags);
        if (flags.size() != retailFlagsSize && flags.size() % 3 != 0) {
            warn({FileError(m_files.folders().pathOf(artFile::flags), Tr::tr("it ends within a shape's entry"))
                      .message()});
        }
        m_infos = readShapeInfos(flags, tableIn(artFile::occlusion));
    }
    return raw(shape) < std::ssize(*m_infos) ? (*m_infos)[raw(shape)] : ShapeInfo();
}

ShapeInfo ShapeArt::info(ShapeFrame frame) const {
    ShapeInfo found = info(frame.shape);
    if (frame.frame >= ShapeFrame::reflection && headOf(frame.shape).turns(frame.frame)) {
        std::swap(found.width, found.depth);
    }
    return found;
}

std::map<ShapeId, QString> ShapeArt::readNames() const {
    const GameFolders folders = m_files.folders();
    for (const auto& source : {std::pair(artFile::messages, &readTextMessages), {artFile::text, &readTextFlex}}) {
        try {
            if (folders.has(source.first)) {
                const QString path = folders.pathOf(source.first);
                ShapeNames found = namingFile(path, [&] { return source.second(readFile(path)); });
                for (const QString& fault : firstFew(found.faults)) {
                    warn({FileError(path, fault).message()});
                }
                return std::move(found.names);
            }
        } catch (const FileError& error) {
            warn({error.message()});
        }
    }
    return {};
}

QString ShapeArt::name(ShapeId shape) const {
    if (!m_names) {
        m_names = readNames();
    }
    const auto found = m_names->find(shape);
    return found == m_names->end() ? QString() : found->second;
}

const ShapeColours& ShapeArt::colours() const {
    if (!m_colours) {
        QStringList damage;
        m_colours = std::make_unique<ShapeColours>(m_files, damage);
        warn(damage);
    }
    return *m_colours;
}

std::unique_ptr<ShapePictures> ShapeArt::makePictures(ShapeId shape) const {
    ShapePictures::Source source{shape, headOf(shape), info(shape), toBytes(recordOf(shape))};
    const QString path = source.record.empty() ? QString() : m_files.archive(artFile::shapes).pathOf(raw(shape));
    const auto report = [this, path, shape](int frame, const QString& cause) {
        warn({FileError(path, Tr::tr("shape %1, frame %2: %3").arg(raw(shape)).arg(frame).arg(cause)).message()});
    };
    return std::make_unique<ShapePictures>(std::move(source), colours(), report);
}

ShapePictures& ShapeArt::picturesOf(ShapeId shape) const {
    if (raw(shape) >= std::ssize(m_pictures)) {
        m_pictures.resize(raw(shape) + 1);
    }
    std::unique_ptr<ShapePictures>& pictures = m_pictures[raw(shape)];
    if (!pictures) {
        pictures = makePictures(shape);
    }
    return *pictures;
}

void ShapeArt::follow(const Change& change) {
    if (change.files.empty()) {
        return;
    }
    const auto touches = [&](const QString& name) { return change.files.contains(name.toUpper()); };
    const bool recolours = touches(artFile::palettes) || touches(artFile::colourMaps);
    if (!recolours && !touches(artFile::shapes) && !touches(artFile::flags) && !touches(artFile::occlusion)) {
        return;
    }
    m_heads.reset();
    m_infos.reset();
    if (recolours) {
        m_formerColours.push_back(std::move(m_colours));
    }
    const auto isStale = [this](const ShapePictures::Source& source) {
        return source.info != info(source.shape) || !std::ranges::equal(source.record, recordOf(source.shape));
    };
    for (std::unique_ptr<ShapePictures>& pictures : m_pictures) {
        if (pictures && (recolours || isStale(pictures->source()))) {
            m_formerPictures.push_back(std::move(pictures));
        }
    }
    ++m_revision;
    // Views must hear first of the things that went in the same step.
    QMetaObject::invokeMethod(&m_files.project(), &Project::artChanged,
                              change.levels.empty() ? Qt::DirectConnection : Qt::QueuedConnection);
}

} // namespace stygian::u7
