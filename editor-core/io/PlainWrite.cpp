#include "editor-core/io/PlainWrite.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QDir>

#include <filesystem>

namespace stygian {

void openAndWrite(QFileDevice& file, ByteView bytes) {
    const QString path = file.fileName();
    std::error_code error;
    std::filesystem::create_directories(QFileInfo(path).absoluteDir().filesystemPath(), error);
    if (error) {
        throw FileError(path, Tr::tr("its folder cannot be created (%1)").arg(QString::fromLocal8Bit(error.message())));
    }
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        throw unwritableFile(path, file.errorString());
    }
    // The write that fills the disk is only short. It is the next one that tells why.
    while (!bytes.empty()) {
        const qint64 written = file.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
        if (written <= 0) {
            throw unwritableFile(path, file.errorString());
        }
        bytes = bytes.subspan(written);
    }
}

void writeFilePlainly(const QString& path, ByteView bytes) {
    QFile file(path);
    openAndWrite(file, bytes);
}

} // namespace stygian
