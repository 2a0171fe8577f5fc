#pragma once

#include "editor-core/document/Saving.h"
#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/games/underworld/traps/TrapSettings.h"
#include "tests/scripting/ScriptRig.h"

namespace stygian::test {

/// A saved base with two doors, each with a lever, and three map notes. The doors are known by their quality, 11
/// and 12.
class MergeRig : public TestLevel {
public:
    using Facts = std::map<std::string, std::string>;

    explicit MergeRig(uw::Edition edition = uw::Edition::Uw1) : TestLevel(edition) {
        change(R"(for (const tag of [11, 12]) {
                      const made = level.addObject({ item: 0x140, x: tag + 2, y: 15, quality: tag });
                      level.addObject({ item: 0x173, x: 10, y: tag + 4 }).linkTo(made);
                  }
                  ['ONE', 'TWO', 'THREE'].forEach(note);)");
        save(project());
    }

    static QString withHelpers(const QString& source) {
        return R"(const level = project.level(1);
            const door = tag => level.objects.find(o => o.category === 'door' && o.quality === tag);
            const trapOf = tag => level.tile(door(tag).x, door(tag).y).objects.find(o => o.category === 'trap');
            const lever = (x, y) => level.addObject({ item: 0x173, x, y });
            const notes = level.sheet('mapNotes');
            const note = text => Object.assign(notes.add(), { text, x: text.charCodeAt(1), y: text.charCodeAt(2) });
            const locked = (n, y) => project.level(n).build('lockedDoor', { door: { x: 20, y }, key: { x: 19, y } });
            const puzzle = (n, y) => project.level(n).build('combination', { door: { x: 18, y },
                lever1: { x: 15, y }, lever2: { x: 16, y }, lever3: { x: 17, y } });
            const paint = (x, y, texture) => level.tile(x, y).wallTexture = level.useTexture('wallTexture', texture);
            )" +
               source;
    }
    QString change(const QString& source) const { return scriptOn(project(), withHelpers(source)); }

    std::unique_ptr<Project> variant(const QString& source) const {
        std::unique_ptr<Project> changed = openProject(folder.path());
        scriptOn(*changed, withHelpers(source));
        return changed;
    }

    /// Through its file's text.
    Mod modOf(const QString& name, Project& changed) const {
        QStringList notes;
        return parseMod(modText(createMod(*openProject(folder.path()), changed, {name}, notes)), name);
    }
    Mod modOf(const QString& name, const QString& source) const { return modOf(name, *variant(source)); }

    static Mod asVersion1(Mod mod) {
        mod.assumptions.reset();
        return parseMod(modText(mod), mod.info.name);
    }

    ModReport apply(const std::vector<Mod>& mods) const {
        ModReport report;
        edit([&] { report = applyMods(project(), mods, OnClash::KeepProject); });
        return report;
    }

    /// What a player would find: the doors that each lever works, each key opens and each variable's setter decides
    /// on, and the texture of each wall.
    static Facts factsOf(Project& any) {
        auto& game = static_cast<uw::UwProject&>(any);
        Facts facts;
        std::multimap<std::string, std::string> givers;
        std::multimap<std::string, std::string> takers;
        for (const LevelId id : {LevelId{1}, LevelId{2}}) {
            const uw::UwLevel& level = *game.level(id);
            const uw::ObjectTable& objects = level.objects();
            const auto place = [&](Cell cell) { return std::to_string(raw(id)) + ':' + cell.text().toStdString(); };
            for (const Cell cell : CellSet(room)) {
                facts["wall " + place(cell)] = std::to_string(
                    raw(level.mapping().texture(uw::TextureRole::Wall, level.tiles().get(cell, uw::tileBits::wall))));
            }
            for (const uw::Slot slot : objects.index().held()) {
                const uw::ObjectRecord record = objects.record(slot);
                const std::string here = place(objects.cellOf(slot));
                if (uw::isSwitch(record.item())) {
                    facts["lever " + here] = doorsWorkedBy(level, slot);
                } else if (uw::isKey(record.item())) {
                    givers.emplace("key" + std::to_string(record.get(uw::objectBits::owner)), "key " + here);
                } else if (record.item() == uw::items::lock) {
                    takers.emplace("key" + std::to_string(record.property().value_or(0)), here);
                } else if (objects.trapKindOf(slot) == uw::TrapKind::SetVariable) {
                    givers.emplace(std::to_string(assignmentOf(game.edition(), record).variable.code), "sets " + here);
                } else if (objects.trapKindOf(slot) == uw::TrapKind::CheckVariable) {
                    takers.emplace(std::to_string(comparisonOf(game.edition(), record).first.code), here);
                }
            }
        }
        for (const auto& [number, giver] : givers) {
            for (auto [taker, end] = takers.equal_range(number); taker != end; ++taker) {
                facts[giver] += taker->second + ' ';
            }
        }
        return facts;
    }
    Facts facts() const { return factsOf(project()); }

private:
    static std::string doorsWorkedBy(const uw::UwLevel& level, uw::Slot lever) {
        const uw::ObjectTable& objects = level.objects();
        std::string doors;
        for (const uw::Slot trigger : objects.contents(lever)) {
            for (const uw::Slot step : level.traps().chainFrom(trigger)) {
                const uw::Slot door = uw::isTrigger(objects.item(step))
                                          ? level.traps().doorOn(objects.record(step).namedTile())
                                          : uw::Slot::None;
                if (door != uw::Slot::None) {
                    const int tag = objects.get(door, uw::objectBits::quality);
                    doors += tag == 11 || tag == 12 ? std::to_string(tag) : objects.cellOf(door).text().toStdString();
                }
            }
        }
        return doors;
    }
};

class MergeTest : public testing::Test, public MergeRig {};

} // namespace stygian::test
