#pragma once

#include "editor-core/document/SideFile.h"
#include "editor-core/games/underworld/formats/conversations/GlobalsFile.h"

namespace stygian::uw {
class UwProject;
}

namespace stygian::uw::cnv {

/// BABGLOBS.DAT or a BGLOBALS.DAT within the project's history. Reading never throws.
class ConversationGlobals {
public:
    static constexpr auto sizesFileName = "BABGLOBS.DAT";
    static constexpr auto valuesFileName = "BGLOBALS.DAT";

    ConversationGlobals(UwProject& project, GlobalsForm form, const QString& path);

    GlobalsForm form() const { return m_form; }
    /// Null where it is missing or cannot be opened.
    const SideFile* file() const { return m_file; }
    std::uint64_t revision() const { return m_file != nullptr ? m_file->revision() : 0; }
    /// Null where there is a failure.
    const GlobalsFile* content() const;
    /// Naming file and cause.
    QString failure() const;

    /// Needs an open Transaction, and may throw Refusal.
    void edit(const std::function<void(GlobalsFile&)>& change);

private:
    struct Reading {
        std::optional<GlobalsFile> content;
        QString failure;
    };
    const Reading& reading() const;

    GlobalsForm m_form;
    SideFile* m_file = nullptr;
    QString m_openingFailure;
    Derived<Reading> m_reading;
};

/// Applies the change to the savegames beside the game's DATA folder. One that is damaged or read-only is left alone;
/// its problems show once it is opened.
void editGlobalsOfSavegames(UwProject& project, const QString& archivePath,
                            const std::function<void(GlobalsFile&)>& change);

} // namespace stygian::uw::cnv
