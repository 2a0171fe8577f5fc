#include "editor-core/games/underworld/features/conversations/ConversationGlobals.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::uw::cnv {
namespace {

bool wouldChange(const QString& path, const std::function<void(GlobalsFile&)>& change) {
    try {
        const Bytes bytes = readFile(path);
        GlobalsFile globals(GlobalsForm::Values, bytes);
        change(globals);
        return globals.bytes() != bytes;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

ConversationGlobals::ConversationGlobals(UwProject& project, GlobalsForm form, const QString& path) : m_form(form) {
    try {
        m_file = &project.sideFile(path);
    } catch (const FileError& error) {
        m_openingFailure = error.message();
    }
}

const ConversationGlobals::Reading& ConversationGlobals::reading() const {
    return m_reading.get(revision(), [this]() -> Reading {
        if (m_file == nullptr) {
            return {std::nullopt, m_openingFailure};
        }
        try {
            return {GlobalsFile(m_form, m_file->buffer().bytes())};
        } catch (const FormatError& error) {
            return {std::nullopt, FileError(m_file->path(), error.message()).message()};
        }
    });
}

const GlobalsFile* ConversationGlobals::content() const {
    const Reading& now = reading();
    return now.content ? &*now.content : nullptr;
}

QString ConversationGlobals::failure() const {
    return reading().failure;
}

void ConversationGlobals::edit(const std::function<void(GlobalsFile&)>& change) {
    if (content() == nullptr) {
        throw Refusal(Tr::tr("The conversations' globals cannot be changed. %1").arg(failure()));
    }
    GlobalsFile globals = *content();
    change(globals);
    m_file->buffer().assign(globals.bytes());
}

void editGlobalsOfSavegames(UwProject& project, const QString& archivePath,
                            const std::function<void(GlobalsFile&)>& change) {
    const Folder game = Folder(archivePath).parent().parent();
    for (int number = 1; number <= saveSlotCount; ++number) {
        const QString path = game.folder(QString("SAVE%1").arg(number)).pathOf(ConversationGlobals::valuesFileName);
        const QFileInfo info(path);
        // A file is taken into the project only if it must be, since the game may save over it meanwhile.
        const bool isOpen = project.findSideFile(path) != nullptr;
        if (!info.isWritable() || !QFileInfo(info.path()).isWritable() || !(isOpen || wouldChange(path, change))) {
            continue;
        }
        if (ConversationGlobals globals(project, GlobalsForm::Values, path); globals.content() != nullptr) {
            globals.edit(change);
        }
    }
}

} // namespace stygian::uw::cnv
