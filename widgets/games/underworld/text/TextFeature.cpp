#include "widgets/games/underworld/text/TextFeature.h"

#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/TextUses.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/underworld/text/TextPage.h"

#include <QLabel>

namespace stygian {
namespace {

/// Empty until the text has been edited, since reading it all takes a moment.
uw::StringBlocks editedTextOf(uw::UwProject& project) {
    uw::StringBlocks blocks;
    if (std::ranges::count(project.editedSideFiles(), QString(uw::stringsFileName), &SideFile::name) > 0) {
        uw::GameText& text = project.part<uw::GameText>();
        for (const int number : text.blockNumbers()) {
            blocks[number] = text.block(number);
        }
    }
    return blocks;
}

std::optional<uw::StringId> firstDifference(uw::StringBlocks before, const uw::StringBlocks& after) {
    for (const auto& [number, strings] : after) {
        if (strings != before[number] && !strings.isEmpty()) {
            const auto index = std::ranges::mismatch(strings, std::as_const(before[number])).in1 - strings.begin();
            return uw::StringId{number, static_cast<int>(std::min<qsizetype>(index, strings.size() - 1))};
        }
    }
    return std::nullopt;
}

/// On the page if its window is open. Else on the map, if one object shows the string.
void revealString(Workbench& workbench, uw::UwProject& project, uw::StringId id) {
    const std::vector<Relation> uses = uw::usesOfString(project, id);
    if (!workbench.isGameWindowActive() && uses.size() == 1) {
        workbench.editor().goTo(uses.front().level, uses.front().target);
    } else if (auto* page = workbench.showPage<TextPage>("text")) {
        page->select(id);
    }
}

void revealUndoneText(Workbench& workbench, uw::UwProject& project) {
    const auto before = std::make_shared<uw::StringBlocks>();
    QObject::connect(&project.history(), &History::interrupted, &workbench,
                     [before, &project] { *before = editedTextOf(project); });
    QObject::connect(
        &project.history(), &History::revisited, &workbench, [=, &workbench, &project](const Change& change) {
            // Whatever else changed in the same step shows its own place.
            const bool isTextAlone = change.levels.empty() && change.files == std::set<QString>{uw::stringsFileName};
            if (const auto id = isTextAlone ? firstDifference(*before, editedTextOf(project)) : std::nullopt) {
                QTimer::singleShot(0, &project, [&workbench, &project, id] { revealString(workbench, project, *id); });
            }
        });
}

QWidget* makeTextPage(Workbench& workbench, uw::UwProject& project) {
    uw::GameText& text = project.part<uw::GameText>();
    if (text.isAvailable()) {
        return new TextPage(workbench, project);
    }
    QLabel* notice = hintLabel(!text.failure().isEmpty()
                                   ? text.failure()
                                   : Tr::tr("The game's text is in DATA/STRINGS.PAK, which was not found.\nOpen the "
                                            "game's whole folder to edit it."));
    notice->setAlignment(Qt::AlignCenter);
    return notice;
}

} // namespace

void installText(UwWorkbench game) {
    game.addPage("text", Tr::tr("Text"), std::bind_front(makeTextPage, std::ref(game.workbench())));
    game.onProjectOpened(std::bind_front(revealUndoneText, std::ref(game.workbench())));
}

} // namespace stygian
