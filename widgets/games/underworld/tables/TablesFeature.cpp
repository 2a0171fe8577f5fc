#include "widgets/games/underworld/tables/TablesFeature.h"

#include "editor-core/games/underworld/features/tables/GameTables.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"
#include "widgets/features/inspector/Inspector.h"
#include "widgets/games/underworld/tables/TablesPage.h"

#include <QLabel>

namespace stygian {
namespace {

/// Each link is "table/row". The tables say nothing of interest about traps.
QString linksToRowsOf(UwWorkbench game, std::optional<ThingId> thing) {
    uw::UwProject* project = game.project();
    if (project == nullptr || !thing) {
        return {};
    }
    const auto item = static_cast<uw::ItemId>(game.editor().level()->thing(*thing)->kind);
    QStringList links;
    for (const uw::GameTable* table : project->part<uw::GameTables>().tablesOf(item)) {
        links += QString("<a href='%1/%2' style='text-decoration: none'>%3</a>")
                     .arg(table->layout().id, QString::number(raw(item)), table->layout().title.toHtmlEscaped());
    }
    return links.isEmpty() || uw::isTrap(item) ? QString() : Tr::tr("Its row in: %1").arg(links.join(", "));
}

void addTableLinks(UwWorkbench game) {
    Workbench& workbench = game.workbench();
    auto* inspector = &workbench.service<Inspector>();
    auto* label = new QLabel;
    label->setObjectName("tableLinks");
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    inspector->addSection(label);
    label->hide();
    QObject::connect(inspector, &Inspector::refreshed, label, [game, label](std::optional<ThingId> thing) {
        label->setText(linksToRowsOf(game, thing));
        label->setVisible(!label->text().isEmpty());
    });
    QObject::connect(label, &QLabel::linkActivated, label, [&workbench](const QString& link) {
        if (auto* page = workbench.showPage<TablesPage>("tables")) {
            page->showRow(link.section('/', 0, 0), static_cast<RowId>(link.section('/', 1).toInt()));
        }
    });
}

} // namespace

void installTables(UwWorkbench game) {
    game.addPage("tables", Tr::tr("Tables"),
                 [game](uw::UwProject& project) { return new TablesPage(game.workbench(), project); });
    addTableLinks(game);
}

} // namespace stygian
