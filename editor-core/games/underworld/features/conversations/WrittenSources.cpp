#include "editor-core/games/underworld/features/conversations/WrittenSources.h"

#include "editor-core/games/underworld/features/conversations/decompiler/Decompiler.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/TextFile.h"

#include <QCryptographicHash>
#include <QFile>

namespace stygian::uw::cnv {
namespace {

QString pathFiledUnder(const QByteArray& key, const QString& suffix) {
    const QByteArray hash = QCryptographicHash::hash(key, QCryptographicHash::Sha256);
    return dataHome() + "/conversations/" + QString::fromLatin1(hash.left(12).toHex()) + suffix;
}

/// A line that is reworded in place leaves the code as it is, so the strings are part of the key.
QString rememberedPathOf(const Program& program) {
    const Bytes block = writeProgram(program);
    return pathFiledUnder(QByteArray(reinterpret_cast<const char*>(block.data()), std::ssize(block)) +
                              program.strings.join('|').toUtf8(),
                          ".talk");
}

QString draftPathOf(const QString& projectPath, TalkSlot slot) {
    return pathFiledUnder(projectPath.toUtf8(), QString("-%1.draft").arg(raw(slot)));
}

void writeIfPossible(const QString& path, const QString& text) {
    try {
        writeFileAtomically(path, utf8Of(text));
    } catch (const FileError&) {
        return;
    }
}

QString readIfPossible(const QString& path) {
    try {
        return readTextFile(path);
    } catch (const FileError&) {
        return {};
    }
}

} // namespace

void rememberSource(const Program& program, const QString& source) {
    writeIfPossible(rememberedPathOf(program), source);
}

QString readableSource(const Program& program, const Target& target) {
    const auto decompiled = [&] { return decompile(program, target.edition, target.slot, Numbering::Kept); };
    try {
        const QString written = readIfPossible(rememberedPathOf(program));
        Target lenient = target;
        lenient.isLenient = true;
        return compile(written, lenient).program == program ? written : decompiled();
    } catch (const LineError&) {
        return decompiled();
    }
}

void keepDraft(const QString& projectPath, TalkSlot slot, const QString& text) {
    if (text.isEmpty()) {
        QFile::remove(draftPathOf(projectPath, slot));
    } else {
        writeIfPossible(draftPathOf(projectPath, slot), text);
    }
}

QString draftOf(const QString& projectPath, TalkSlot slot) {
    return readIfPossible(draftPathOf(projectPath, slot));
}

} // namespace stygian::uw::cnv
