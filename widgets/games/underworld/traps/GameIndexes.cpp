#include "widgets/games/underworld/traps/GameIndexes.h"

#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/CrossReferences.h"
#include "editor-core/games/underworld/project/Sentences.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"
#include "widgets/workbench/controls/ThingRows.h"

namespace stygian {
namespace {

OutlineRow rowOfLocated(uw::ObjectRef object) {
    OutlineRow row = rowOfThing(*object.level, uw::thingOf(object.slot));
    row.texts.back() = Tr::tr("level %1 at %2").arg(raw(object.level->id())).arg(row.texts.back());
    return row;
}

} // namespace

KeysPanel::KeysPanel(UwWorkbench game)
    : OutlinePanel(game.editor(), new OutlineModel({tr("Key"), tr("Place")}),
                   tr("The game has no keys or locks. With the link tool, drag from a key to a door.")),
      m_game(game) {
    addSearchField(tr("Filter keys and locks"));
    connect(&game.editor(), &Editor::edited, this, &KeysPanel::requestRefresh);
}

std::vector<OutlineRow> KeysPanel::buildRows() {
    auto* project = m_game.project();
    std::vector<OutlineRow> rows;
    for (const auto& [number, group] :
         project != nullptr ? uw::keysAndLocks(*project) : std::map<int, uw::KeyGroup>()) {
        constexpr int firstKeyDescription = 100;
        const int lockCount = static_cast<int>(group.locked.size());
        const QString counts =
            tr("%n key(s)", nullptr, static_cast<int>(group.keys.size())) + ", " + tr("%n lock(s)", nullptr, lockCount);
        const QString looks =
            number == 0 ? QString() : uw::excerptOf(project->art(), {5, firstKeyDescription + number}, 90);
        OutlineRow row{
            .key = quint64(number),
            .texts = {number == 0       ? tr("No key fits")
                      : looks.isEmpty() ? tr("Key %1").arg(number)
                                        : tr("Key %1: %2").arg(number).arg(looks),
                      counts},
            .icon = number != 0 && group.keys.empty()
                        ? lineIcon("warning")
                        : pictureIcon(&project->art().itemPicture(number == 0 ? uw::items::lock : uw::items::key))};
        std::ranges::transform(group.keys, std::back_inserter(row.children), rowOfLocated);
        std::ranges::transform(group.locked, std::back_inserter(row.children), rowOfLocated);
        rows.push_back(row);
    }
    return rows;
}

VariablesPanel::VariablesPanel(UwWorkbench game)
    : OutlinePanel(
          game.editor(), new OutlineModel({tr("Variable"), tr("Place")}),
          tr("No trap uses a variable or a quest flag. The recipe “Combination of levers” makes some that do.")),
      m_game(game) {
    addSearchField(tr("Filter variables"));
    connect(&game.editor(), &Editor::edited, this, &VariablesPanel::requestRefresh);
}

std::vector<OutlineRow> VariablesPanel::buildRows() {
    std::vector<OutlineRow> rows;
    if (auto* project = m_game.project()) {
        for (const auto& [variable, traps] : uw::variableUses(*project)) {
            rows.push_back({.key = quint64(variable.code),
                            .texts = {capitalised(variable.name()),
                                      tr("used by %n trap(s)", nullptr, static_cast<int>(traps.size()))}});
            for (const uw::ObjectRef trap : traps) {
                rows.back().children.push_back(rowOfLocated(trap));
                rows.back().children.back().texts.front() = capitalised(uw::Sentences(*trap.level).step(trap.slot));
            }
        }
    }
    return rows;
}

} // namespace stygian
