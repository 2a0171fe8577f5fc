#include "widgets/features/levels/LevelsFeature.h"

#include "editor-core/io/Tr.h"
#include "editor-core/map/OverlayPainter.h"
#include "widgets/common/Icons.h"
#include "widgets/workbench/controls/OutlinePanel.h"

#include <QMenu>
#include <QTreeView>

namespace stygian {
namespace {

class LevelList final : public OutlinePanel {
public:
    explicit LevelList(Editor& editor) : OutlinePanel(editor, new OutlineModel({Tr::tr("Level"), Tr::tr("Note")}), {}) {
        view().setSelectionMode(QAbstractItemView::SingleSelection);
        view().setIconSize({14, 14});
        connect(&editor, &Editor::edited, this, [this](const Change& change) {
            // A side file can say which level the player is on.
            if (!change.files.empty() ||
                std::ranges::any_of(change.levels, [](const auto& level) { return level.second.whole; })) {
                requestRefresh();
            }
        });
    }

protected:
    bool isCurrent(const OutlineRow& row) const override { return row.level == editor().level()->id(); }

    std::vector<OutlineRow> buildRows() override {
        const auto player = editor().project()->player();
        std::vector<OutlineRow> rows;
        for (const LevelEntry& entry : editor().project()->levelEntries()) {
            OutlineRow row{.key = quint64(entry.id), .texts = {entry.name}, .level = entry.id};
            if (!entry.failure.isEmpty()) {
                row = {row.key, {entry.name, Tr::tr("unreadable")}, lineIcon("warning"), entry.failure, {}, {}, true};
            } else if (player && player->level == entry.id) {
                row.texts += player->isSaved ? Tr::tr("player") : Tr::tr("start");
            }
            if (!entry.group.isEmpty() && (rows.empty() || rows.back().texts.front() != entry.group)) {
                rows.push_back(
                    {.key = qHash(entry.group), .texts = {entry.group}, .isDimmed = true, .startsExpanded = true});
            }
            (entry.group.isEmpty() ? rows : rows.back().children).push_back(row);
        }
        return rows;
    }
};

} // namespace

void installLevels(Workbench& workbench) {
    Editor& editor = workbench.editor();
    auto* list = workbench.provide(new LevelList(editor));
    workbench.addDock("levels", Tr::tr("Levels"), list, DockPlace::TopLeft);
    workbench.addAction(Menu::Level,
                        {"level.previous", Tr::tr("&Previous Level"), {}, {Qt::Key_PageUp}, KeyScope::MapPanes},
                        [&editor] { editor.stepLevel(-1); });
    workbench.addAction(Menu::Level, {"level.next", Tr::tr("&Next Level"), {}, {Qt::Key_PageDown}, KeyScope::MapPanes},
                        [&editor] { editor.stepLevel(1); });
    workbench.menu(Menu::Level).addSeparator();
    list->view().setContextMenuPolicy(Qt::ActionsContextMenu);
}

void addToLevelList(Workbench& workbench, QAction* action) {
    workbench.service<LevelList>().view().addAction(action);
}

} // namespace stygian
