#pragma once

#include "editor-core/games/underworld/features/simulation/DryRun.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

class DryRunRig : public TestLevel {
public:
    using TestLevel::TestLevel;

    /// Made on first use, so build the level first.
    uw::DryRun& dryRun() { return m_run ? *m_run : m_run.emplace(level()); }

    /// Returns the log of this firing.
    std::string fire(uw::Slot slot) {
        const std::size_t known = dryRun().log().size();
        dryRun().start(slot);
        dryRun().finish();
        QString text;
        for (const auto& entry : std::span(dryRun().log()).subspan(known)) {
            text += entry.sentence + '\n';
        }
        return text.toStdString();
    }

    std::string markOn(Cell cell) {
        for (const uw::ChangeMark& difference : dryRun().differences()) {
            if (difference.area.contains(cell)) {
                return difference.label.toStdString();
            }
        }
        return {};
    }

    /// Sets the one input that the chain reads.
    void suppose(uw::Slot start, int value) {
        const auto inputs = inputsOf(level(), start);
        ASSERT_EQ(inputs.size(), 1U);
        inputs.front().assign(dryRun().state(), value);
    }

    uw::Slot lay(const uw::ObjectRecord& record, Cell cell) const {
        uw::Slot slot{};
        edit([&] { slot = objects().add(record, uw::Holder::tile(cell)); });
        return slot;
    }
    uw::ObjectRecord trap(uw::TrapKind kind) const { return newTrap(level().edition(), kind); }

private:
    std::optional<uw::DryRun> m_run;
};

} // namespace stygian::test
