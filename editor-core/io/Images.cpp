#include "editor-core/io/Images.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QDateTime>
#include <QFileInfo>
#include <QHash>
#include <QSet>
#include <QtEndian>

#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <map>
#include <memory>
#include <mutex>

namespace stygian {
namespace {

constexpr auto zipSignature = "PK\x03\x04";
/// Its closing records, and the longest comment.
constexpr qint64 longestZipEnd = 66'000;

/// How many entries a zip says that it has, from its last bytes. 0 if it does not say.
quint64 statedEntryCount(const QByteArray& tail) {
    constexpr int endRecordSize = 22;
    constexpr int longEndRecordSize = 56;
    const qsizetype end = tail.lastIndexOf("PK\x05\x06");
    if (end < 0 || end + endRecordSize > tail.size()) {
        return 0;
    }
    const auto count = qFromLittleEndian<quint16>(tail.data() + end + 10);
    const qsizetype longEnd = count == UINT16_MAX ? tail.lastIndexOf("PK\x06\x06", end) : -1;
    return longEnd >= 0 && longEnd + longEndRecordSize <= end ? qFromLittleEndian<quint64>(tail.data() + longEnd + 32)
                                                              : count;
}

/// Walks the files of an image, in the order in which they are stored.
class ImageReader {
public:
    explicit ImageReader(const QString& path) : m_file(path) {
        if (!m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
            throw FileError(path, Tr::tr("it cannot be read (%1)").arg(m_file.errorString()));
        }
        // The library reads a zip's whole directory before it gives the first entry.
        if (m_file.read(4) == zipSignature && m_file.seek(std::max<qint64>(0, m_file.size() - longestZipEnd))) {
            requireCount(statedEntryCount(m_file.readAll()));
        }
        m_file.seek(0);
        archive_read_support_format_iso9660(m_archive.get());
        archive_read_support_format_zip(m_archive.get());
        check(archive_read_open_fd(m_archive.get(), m_file.handle(), blockSize));
    }

    /// A zip is found by its end, so anything may come before it.
    explicit ImageReader(ByteView zip) {
        const ByteView tail = zip.last(std::min<std::size_t>(zip.size(), longestZipEnd));
        requireCount(statedEntryCount(QByteArray(reinterpret_cast<const char*>(tail.data()), std::ssize(tail))));
        archive_read_support_format_zip_seekable(m_archive.get());
        check(archive_read_open_memory(m_archive.get(), zip.data(), zip.size()));
    }

    /// The name of the next file, or nothing at the end.
    std::optional<QString> next() {
        archive_entry* entry = nullptr;
        while (check(archive_read_next_header(m_archive.get(), &entry)) != ARCHIVE_EOF) {
            const char* utf8 = archive_entry_pathname_utf8(entry);
            const QString name =
                utf8 != nullptr ? QString::fromUtf8(utf8) : QString::fromLatin1(archive_entry_pathname(entry));
            QStringList parts = QString(name).replace('\\', '/').split('/', Qt::SkipEmptyParts);
            parts.removeAll(".");
            m_statedSize = std::clamp<qint64>(archive_entry_size(entry), 0, largestImageContent + 1);
            requireWithinLimits(parts.size());
            if (archive_entry_filetype(entry) == AE_IFREG && !parts.isEmpty() && !parts.contains("..") &&
                !name.contains(':')) {
                return parts.join('/');
            }
        }
        return std::nullopt;
    }

    /// Nothing if it is over the size limit. A stated size within it is not trusted.
    std::optional<Bytes> content() {
        if (m_statedSize > largestFileSize) {
            return std::nullopt;
        }
        Bytes bytes;
        std::array<std::uint8_t, blockSize> block{};
        while (const la_ssize_t count = archive_read_data(m_archive.get(), block.data(), block.size())) {
            check(count < 0 ? ARCHIVE_FATAL : ARCHIVE_OK);
            bytes.insert(bytes.end(), block.begin(), block.begin() + count);
            if (std::ssize(bytes) > largestFileSize) {
                return std::nullopt;
            }
        }
        return bytes;
    }

private:
    static constexpr std::size_t blockSize = 16384;

    void requireCount(quint64 count) const {
        if (count > mostImageEntries) {
            throw FileError(
                m_file.fileName(),
                Tr::tr("it holds more than %1 files and folders, which is the limit").arg(mostImageEntries));
        }
    }

    void requireWithinLimits(qsizetype nesting) {
        requireCount(++m_entryCount);
        if (nesting > deepestImageNesting) {
            throw FileError(m_file.fileName(),
                            Tr::tr("a path in it has more than %1 parts, which is the limit").arg(deepestImageNesting));
        }
        m_totalSize += m_statedSize;
        if (m_totalSize > largestImageContent) {
            throw FileError(
                m_file.fileName(),
                Tr::tr("its files come to more than %1 GB, which is the limit").arg(largestImageContent >> 30));
        }
    }

    int check(int status) const {
        if (status < ARCHIVE_WARN) {
            throw FileError(m_file.fileName(), Tr::tr("the image or zip file is damaged (%1)")
                                                   .arg(QString::fromUtf8(archive_error_string(m_archive.get()))));
        }
        return status;
    }

    QFile m_file;
    quint64 m_entryCount = 0;
    qint64 m_statedSize = 0;
    qint64 m_totalSize = 0;
    std::unique_ptr<archive, decltype(&archive_read_free)> m_archive{archive_read_new(), archive_read_free};
};

struct ImageIndex {
    QStringList files;
    /// By the folder's path, which is empty for the top.
    QHash<QString, ImageListing> folders;
    /// Of each file and folder.
    QSet<QString> paths;
    /// From a folder's path and a name in folded case to that name as it is stored.
    QHash<QString, QString> spellings;

    static QString joined(const QString& folder, const QString& name) {
        return folder.isEmpty() ? name : folder + '/' + name;
    }

    void addFile(const QString& path) {
        files += path;
        // Upwards, as far as the first folder that is known.
        bool isFile = true;
        for (QString rest = path; !rest.isEmpty() && !paths.contains(rest); isFile = false) {
            paths.insert(rest);
            const qsizetype slash = rest.lastIndexOf('/');
            const QString name = rest.mid(slash + 1);
            rest.truncate(std::max<qsizetype>(slash, 0));
            (isFile ? folders[rest].files : folders[rest].folders) += name;
            QString& spelling = spellings[joined(rest, name.toCaseFolded())];
            spelling = spelling.isEmpty() ? name : std::min(spelling, name);
        }
    }

    static ImageIndex of(const QString& image) {
        ImageIndex index;
        ImageReader reader(image);
        while (const auto name = reader.next()) {
            index.addFile(*name);
        }
        for (ImageListing& listing : index.folders) {
            listing.files.sort();
            listing.folders.sort();
        }
        return index;
    }
};

/// Every part of every path is looked up in this, so it is kept for as long as the image stays the same.
std::shared_ptr<const ImageIndex> indexOfImage(const QString& image) {
    using Version = std::pair<QDateTime, qint64>;
    static std::mutex mutex;
    static std::map<QString, std::pair<Version, std::shared_ptr<const ImageIndex>>> cache;
    const std::scoped_lock lock(mutex);
    const QFileInfo info(image);
    const Version version(info.fileTime(QFile::FileMetadataChangeTime), info.size());
    auto& known = cache[image];
    if (!known.second || known.first != version) {
        known = {version, std::make_shared<const ImageIndex>(ImageIndex::of(image))};
    }
    return known.second;
}

/// From a name in an image to the number that its content is handed on with.
using WantedFiles = std::multimap<QString, qsizetype>;

void readWanted(const QString& image, WantedFiles wanted, const ContentReceiver& receive) {
    for (ImageReader reader(image); !wanted.empty();) {
        const std::optional<QString> name = reader.next();
        if (!name) {
            throw FileError(image + '/' + wanted.begin()->first, Tr::tr("there is no such file"));
        }
        const auto [first, last] = wanted.equal_range(*name);
        const std::optional<Bytes> content = first != last ? reader.content() : std::nullopt;
        for (auto each = first; each != last; each = wanted.erase(each)) {
            if (!content) {
                throw oversizedFile(image + '/' + *name);
            }
            receive(each->second, *content);
        }
    }
}

} // namespace

bool isImage(const QString& path) {
    constexpr qint64 isoSignatureOffset = 16 * 2048 + 1;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    return file.read(4) == zipSignature || (file.seek(isoSignatureOffset) && file.read(5) == "CD001");
}

std::optional<PathInImage> splitAtImage(const QString& path) {
    const QString whole = QFileInfo(path).absoluteFilePath();
    QFileInfo outer(whole);
    while (!outer.exists() && outer.path() != outer.filePath()) {
        outer = QFileInfo(outer.path());
    }
    return isImage(outer.filePath())
               ? std::optional(PathInImage{outer.filePath(), whole.mid(outer.filePath().size() + 1)})
               : std::nullopt;
}

ImageListing listInImage(const PathInImage& folder) {
    return indexOfImage(folder.image)->folders.value(folder.inner);
}

QStringList filesBelowInImage(const PathInImage& folder) {
    const QString prefix = ImageIndex::joined(folder.inner, {});
    const auto index = indexOfImage(folder.image);
    QStringList names;
    for (const QString& name : index->files) {
        if (name.startsWith(prefix)) {
            names += name.mid(prefix.size());
        }
    }
    return names;
}

QString spellingInImage(const PathInImage& folder, const QString& name) {
    const auto index = indexOfImage(folder.image);
    return index->paths.contains(ImageIndex::joined(folder.inner, name))
               ? name
               : index->spellings.value(ImageIndex::joined(folder.inner, name.toCaseFolded()), name);
}

std::vector<FileContent> unzip(ByteView bytes) {
    std::vector<FileContent> files;
    try {
        ImageReader reader(bytes);
        qint64 total = 0;
        while (const auto name = reader.next()) {
            std::optional<Bytes> content = reader.content();
            if (!content || (total += std::ssize(*content)) > largestFileSize) {
                throw oversizedFile({});
            }
            files.push_back({*name, std::move(*content)});
        }
    } catch (const FileError& error) {
        throw FormatError(error.cause());
    }
    return files;
}

Bytes readInImage(const PathInImage& file) {
    Bytes content;
    readWanted(file.image, {{file.inner, 0}}, [&](qsizetype, const Bytes& bytes) { content = bytes; });
    return content;
}

void readFiles(const QStringList& paths, const ContentReceiver& receive) {
    std::map<QString, WantedFiles> byImage;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        if (const auto inImage = QFileInfo::exists(paths[index]) ? std::nullopt : splitAtImage(paths[index])) {
            byImage[inImage->image].emplace(inImage->inner, index);
        } else {
            receive(index, readFile(paths[index]));
        }
    }
    for (auto& [image, wanted] : byImage) {
        readWanted(image, std::move(wanted), receive);
    }
}

} // namespace stygian
