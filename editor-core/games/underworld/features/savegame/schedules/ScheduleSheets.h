#pragma once

#include "editor-core/games/underworld/features/savegame/schedules/ScheduleFile.h"
#include "editor-core/games/underworld/project/Part.h"

namespace stygian::uw {

/// The SCD.ARK beside UW2's levels, as the sheets "schedules" and "scheduleProgress".
class ScheduleSheets final : public Part {
public:
    static constexpr QStringView fileName = u"SCD.ARK";

    explicit ScheduleSheets(UwProject& project);

    /// Both are null if the file is missing or unreadable.
    ScheduleFile* file() const { return m_file.get(); }
    const Sheet* events() const { return m_file ? &m_events : nullptr; }
    /// Names file and cause. Empty if the file is readable, or not there.
    const QString& failure() const { return m_failure; }

    std::vector<const Sheet*> sheets() override;
    std::vector<Problem> problems() override;

private:
    std::unique_ptr<ScheduleFile> m_file;
    QString m_failure;
    Sheet m_events;
    Sheet m_progress;
    std::vector<Problem> m_problemsAtOpening;
    Derived<std::vector<Problem>> m_problems;
};

/// Such as "Clock 1: Castle plot".
std::vector<Choice> clockChoices();

} // namespace stygian::uw
