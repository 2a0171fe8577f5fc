#pragma once

#include "editor-core/exchange/delta/MergeRules.h"
#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {

class UwMergeRules final : public MergeRules {
public:
    explicit UwMergeRules(UwProject& project) : m_project(project) {}

    NumberUses uses(std::optional<LevelId> level) const override;
    std::vector<int> supply(const SharedNumber& like) const override;
    QString nameOf(const SharedNumber& number) const override;
    void renumberThing(LevelId level, FieldValues& values, const NumberVisitor& visit) const override;
    void renumberCell(LevelId level, FieldValues& values, const NumberVisitor& visit) const override;
    bool isShown(const FieldValues& cell) const override;
    bool hidesNumbers(const QString& sheet) const override;

    std::optional<Cell> aimOf(const FieldValues& values) const override;
    void setAim(FieldValues& values, Cell cell) const override;
    std::map<ThingId, AimedLink> aimedLinks(LevelId level) const override;
    bool follow(LevelId level, ThingId actor, ThingId subject) override;
    std::set<Cell> contestedCells(LevelId level) const override;
    void removeDuplicates(LevelId level, Cell cell) override;
    std::map<ThingId, ThingId> lockChangers(LevelId level) const override;
    void keepLock(LevelId level, ThingId actor, ThingId subject) override;

    std::optional<RowId> startOfList(const Sheet& sheet, RowId row) const override;
    std::set<QString> listFaults(LevelId level) const override;

private:
    void renumber(LevelId level, ObjectRecord& record, const NumberVisitor& visit) const;
    SharedNumber entryOf(LevelId level, TextureRole role, int entry) const;
    NumberMention mentionOfEntry(LevelId level, TextureRole role, int entry, int highest) const;
    NumberUses usesOfEntries(const UwLevel& level) const;

    UwProject& m_project;
};

/// Nothing if the value is missing or no number.
std::optional<int> numberAmong(const FieldValues& values, const QString& field);

} // namespace stygian::uw
