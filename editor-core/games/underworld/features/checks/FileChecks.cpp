#include "editor-core/games/underworld/features/checks/FileChecks.h"

#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

QString nameOfPart(LevelArchive::Part part) {
    constexpr std::array names{QT_TRANSLATE_NOOP("Stygian", "tiles and objects"),
                               QT_TRANSLATE_NOOP("Stygian", "animations"),
                               QT_TRANSLATE_NOOP("Stygian", "texture mapping"), QT_TRANSLATE_NOOP("Stygian", "automap"),
                               QT_TRANSLATE_NOOP("Stygian", "map notes")};
    return Tr::tr(names.at(raw(part)));
}

} // namespace

FileChecks::FileChecks(UwProject& project)
    : m_project(project), m_faults(project.store().opened().blockFaults()),
      m_isFixed(project.history(), Bytes(m_faults.size() + 1), [](ByteRange, Change&) {}) {}

Fix FileChecks::fixOf(std::size_t index, const QString& label) {
    return {label, [this, index] { m_isFixed.set({index}, 1); }};
}

Problem FileChecks::problemOf(std::size_t index) {
    using Kind = LevelArchive::BlockFault::Kind;
    const LevelArchive::BlockFault& fault = m_faults[index];
    Problem problem{.level = static_cast<LevelId>(fault.level), .detail = raw(fault.part)};
    switch (fault.kind) {
    case Kind::WrongSize:
        problem.rule = "block-size";
        problem.message = Tr::tr("The block with the %1 has %2 bytes, and the game expects %3.")
                              .arg(nameOfPart(fault.part))
                              .arg(fault.size)
                              .arg(fault.properSize);
        problem.fix = fixOf(index, fault.size == 0 ? Tr::tr("Remove the block") : Tr::tr("Bring it to size"));
        break;
    case Kind::NotNotes:
        problem.rule = "notes-not-notes";
        problem.message = Tr::tr("The block of map notes holds other data, which garbles or crashes the map screen.");
        problem.fix = fixOf(index, Tr::tr("Keep only the notes"));
        break;
    case Kind::UnendedNote:
        problem.rule = "note-unended";
        problem.message = Tr::tr("The text of a map note has no end, which garbles or crashes the map screen.");
        problem.fix = fixOf(index, Tr::tr("End the note"));
        break;
    }
    return problem;
}

std::vector<Problem> FileChecks::problems() {
    std::vector<Problem> problems;
    for (const LevelEntry& entry : m_project.levelEntries()) {
        if (!entry.failure.isEmpty()) {
            problems.push_back({.rule = "level-unreadable", .level = entry.id, .message = entry.failure});
        }
    }
    const Archive& archive = m_project.store().opened().archive();
    if (const auto fault = archive.fault()) {
        // Nothing that lies in a cut-off file can be told from damage, so there is no safe fix for any of it.
        problems.push_back(
            {.rule = "file-incomplete", .message = Tr::tr("The level file is damaged: %1.").arg(*fault)});
        return problems;
    }
    if (!archive.hasTrueRooms() && m_isFixed.get({m_faults.size()}) == 0) {
        problems.push_back(
            {.rule = "untrue-room",
             .message =
                 Tr::tr("The level file misstates how much room its blocks have, so the game ruins it when it saves."),
             .fix = fixOf(m_faults.size(), Tr::tr("Correct the file's table"))});
    }
    for (std::size_t index = 0; index < m_faults.size(); ++index) {
        if (m_isFixed.get({index}) == 0) {
            problems.push_back(problemOf(index));
        }
    }
    return problems;
}

void FileChecks::applyFixes(LevelArchive& archive) const {
    for (std::size_t index = 0; index < m_faults.size(); ++index) {
        if (m_isFixed.get({index}) != 0) {
            archive.mendBlock(m_faults[index].part, m_faults[index].level);
        }
    }
    if (m_isFixed.get({m_faults.size()}) != 0) {
        archive.mendRooms();
    }
}

} // namespace stygian::uw
