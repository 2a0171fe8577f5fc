#include "editor-core/io/Images.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QDateTime>
#include <QFileInfo>

#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <map>
#include <memory>
#include <mutex>

namespace stygian {
namespace {

/// Walks the files of an image, in the order in which they are stored.
class ImageReader {
public:
    explicit ImageReader(const QString& path) : m_file(path) {
        if (!m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
            throw FileError(path, Tr::tr("it cannot be read (%1)").arg(m_file.errorString()));
        }
        archive_read_support_format_iso9660(m_archive.get());
        archive_read_support_format_zip(m_archive.get());
        check(archive_read_open_fd(m_archive.get(), m_file.handle(), blockSize));
    }

    /// A zip is found by its end, so anything may come before it.
    explicit ImageReader(ByteView zip) {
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
            if (archive_entry_filetype(entry) == AE_IFREG && !parts.isEmpty() && !parts.contains("..") &&
                !name.contains(':')) {
                return parts.join('/');
            }
        }
        return std::nullopt;
    }

    /// Nothing if it is over the size limit. The stated size is not trusted.
    std::optional<Bytes> content() {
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

    int check(int status) const {
        if (status < ARCHIVE_WARN) {
            throw FileError(m_file.fileName(), Tr::tr("the image or zip file is damaged (%1)")
                                                   .arg(QString::fromUtf8(archive_error_string(m_archive.get()))));
        }
        return status;
    }

    QFile m_file;
    std::unique_ptr<archive, decltype(&archive_read_free)> m_archive{archive_read_new(), archive_read_free};
};

/// Every part of every path is looked up in this, so it is kept for as long as the image stays the same.
QStringList namesInImage(const QString& image) {
    using Version = std::pair<QDateTime, qint64>;
    static std::mutex mutex;
    static std::map<QString, std::pair<Version, QStringList>> cache;
    const std::scoped_lock lock(mutex);
    const QFileInfo info(image);
    const Version version(info.fileTime(QFile::FileMetadataChangeTime), info.size());
    if (const auto known = cache.find(image); known != cache.end() && known->second.first == version) {
        return known->second.second;
    }
    QStringList names;
    ImageReader reader(image);
    while (const auto name = reader.next()) {
        names += *name;
    }
    cache[image] = {version, names};
    return names;
}

} // namespace

bool isImage(const QString& path) {
    constexpr qint64 isoSignatureOffset = 16 * 2048 + 1;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    return file.read(4) == "PK\x03\x04" || (file.seek(isoSignatureOffset) && file.read(5) == "CD001");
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
    const QString prefix = folder.inner.isEmpty() ? QString() : folder.inner + '/';
    ImageListing listing;
    for (const QString& name : namesInImage(folder.image)) {
        if (name.startsWith(prefix)) {
            const QString rest = name.mid(prefix.size());
            (rest.contains('/') ? listing.folders : listing.files) += rest.section('/', 0, 0);
        }
    }
    for (QStringList* names : {&listing.files, &listing.folders}) {
        names->sort();
        names->removeDuplicates();
    }
    return listing;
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
    const QString path = file.image + '/' + file.inner;
    ImageReader reader(file.image);
    while (const auto name = reader.next()) {
        if (*name == file.inner) {
            std::optional<Bytes> content = reader.content();
            return content ? std::move(*content) : throw oversizedFile(path);
        }
    }
    throw FileError(path, Tr::tr("there is no such file"));
}

} // namespace stygian
