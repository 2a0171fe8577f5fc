#include "tests/support/Layouts.h"

#include "editor-core/games/Games.h"
#include "editor-core/io/Files.h"
#include "tests/support/Samples.h"

#include <QFile>

#include <archive.h>
#include <archive_entry.h>

namespace stygian::test {

void writeImage(const QString& path, ImageFormat format, const std::vector<std::pair<QString, Bytes>>& files) {
    writeFileAtomically(path, {});
    const std::unique_ptr<archive, decltype(&archive_write_free)> writer(archive_write_new(), archive_write_free);
    if (format == ImageFormat::Iso) {
        // Plain ISO 9660, as the shops have it: upper-case names with a version number.
        archive_write_set_format_iso9660(writer.get());
        archive_write_set_options(writer.get(), "!rockridge,!joliet");
    } else {
        archive_write_set_format_zip(writer.get());
    }
    archive_write_open_filename(writer.get(), QFile::encodeName(path).constData());
    for (const auto& [name, bytes] : files) {
        const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(),
                                                                                  archive_entry_free);
        archive_entry_set_pathname_utf8(entry.get(), name.toUtf8().constData());
        archive_entry_set_filetype(entry.get(), AE_IFREG);
        archive_entry_set_size(entry.get(), std::ssize(bytes));
        archive_write_header(writer.get(), entry.get());
        archive_write_data(writer.get(), bytes.data(), bytes.size());
    }
}

std::vector<std::pair<QString, Bytes>> filesBelow(const Folder& folder, const QString& prefix) {
    std::vector<std::pair<QString, Bytes>> files;
    for (const QString& name : folder.fileNames()) {
        files.emplace_back(prefix + name, folder.read(name));
    }
    for (const QString& name : folder.folderNames()) {
        std::ranges::move(filesBelow(folder.folder(name), prefix + name + '/'), std::back_inserter(files));
    }
    return files;
}

void writeShopInstall(const Folder& home, const QString& imageName) {
    const Folder save(sampleSavegame("uw1"));
    auto files = filesBelow(save.parent().folder("DATA"), "UW/DATA/");
    std::ranges::move(filesBelow(Folder(sampleSavegame("uw2")).parent().folder("DATA"), "UW2/DATA/"),
                      std::back_inserter(files));
    files.emplace_back("UW/UW.EXE", Bytes{0xC3});
    writeImage(home.pathOf(imageName), ImageFormat::Iso, files);
    writeFileAtomically(home.pathOf("UNDEROM1/DATA/UW.CFG"), Bytes{'0'});
    save.copyTo(home.folder("UNDEROM1/SAVE2"));
}

} // namespace stygian::test
