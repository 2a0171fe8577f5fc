#include "editor-core/exchange/text/HandEdits.h"

#include "editor-core/exchange/text/KeptChecksums.h"
#include "editor-core/exchange/text/TextLayout.h"
#include "editor-core/io/Backups.h"
#include "editor-core/io/JsonNode.h"
#include "editor-core/io/JsonText.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <QDirIterator>

namespace stygian {
namespace {

constexpr int safeContentsVersion = 1;
/// Earlier contents stay known, since git brings them back with a branch.
constexpr int mostSafeContents = 5000;

QString safeContentsPathOf(const Folder& textForm) {
    return dataHome() + "/text-forms/" + fingerprintOf(utf8Of(resolvedPath(textForm.path()))) + ".json";
}

QStringList safeContentsOf(const Folder& textForm) {
    try {
        return JsonNode::read(safeContentsPathOf(textForm))[u"contents"].text().split('\n', Qt::SkipEmptyParts);
    } catch (const Error&) {
        return {};
    }
}

bool isOfTextForm(const QString& path) {
    constexpr int headSize = 200;
    QFile file(path);
    const QByteArray head = file.open(QIODevice::ReadOnly) ? file.read(headSize) : QByteArray();
    const QString text = decodeText(Bytes(head.begin(), head.end()));
    return std::ranges::any_of(
        std::array{textLayout::levelFormat, textLayout::sheetFormat, textLayout::inventoryFormat},
        [&](const char* format) { return text.contains(jsonQuoted(format)); });
}

} // namespace

QStringList editableFilesOf(const Folder& textForm) {
    QStringList paths;
    for (const QString& name : textForm.fileNames()) {
        if (name.endsWith(".json", Qt::CaseInsensitive) && isOfTextForm(textForm.pathOf(name))) {
            paths += textForm.pathOf(name);
        }
    }
    return paths;
}

QString contentEntryOf(const Folder& textForm, const QString& path) {
    return checksumIgnoringLineEnds(readFile(path)) + ' ' + QDir(textForm.path()).relativeFilePath(path);
}

QStringList contentsOfTextForm(const Folder& textForm) {
    QFileInfoList files = QDir(textForm.path()).entryInfoList({"*.json"}, QDir::Files);
    for (QDirIterator kept(textForm.pathOf("kept"), QDir::Files, QDirIterator::Subdirectories); kept.hasNext();) {
        files += QFileInfo(kept.next());
    }
    QStringList contents;
    for (const QFileInfo& file : std::as_const(files)) {
        if (file.isReadable() && file.size() <= largestFileSize) {
            contents += contentEntryOf(textForm, file.filePath());
        }
    }
    return contents;
}

void noteAsSafe(const Folder& textForm, const QStringList& contents) {
    QStringList all = contents + safeContentsOf(textForm);
    all.removeDuplicates();
    QStringList quoted;
    std::ranges::transform(all.mid(0, mostSafeContents), std::back_inserter(quoted), jsonQuoted);
    const JsonMembers json = jsonHeader("stygian-safe-contents", safeContentsVersion).add("contents", jsonList(quoted));
    try {
        writeFileAtomically(safeContentsPathOf(textForm), utf8Of(json.asBlock() + '\n'));
    } catch (const FileError&) {
        return;
    }
}

QStringList backUpHandEdits(const Folder& textForm, const QStringList& paths) {
    const QStringList safe = safeContentsOf(textForm);
    QStringList edited;
    std::ranges::copy_if(paths, std::back_inserter(edited), [&](const QString& path) {
        return QFileInfo(path).isFile() && path != textForm.pathOf(textLayout::checksums) &&
               !safe.contains(contentEntryOf(textForm, path));
    });
    if (edited.isEmpty()) {
        return {};
    }
    PendingBackup(edited).confirm();
    const Backup newest = backupsOf(edited).front();
    const QString sentence = Tr::tr("%1 may have held edits that were never packed. It is kept as %2");
    QStringList notes;
    for (const QString& path : std::as_const(edited)) {
        notes += sentence.arg(QDir::toNativeSeparators(path), QDir::toNativeSeparators(newest.copies.at(path)));
    }
    return notes;
}

} // namespace stygian
