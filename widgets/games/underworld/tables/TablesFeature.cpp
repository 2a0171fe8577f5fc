#include "widgets/games/underworld/tables/TablesFeature.h"

#include "editor-core/games/underworld/features/tables/GameTables.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"
#include "widgets/features/inspector/Inspector.h"
#include "widgets/games/underworld/tables/TablesPage.h"

#include <QLabel>
#include <QMainWindow>

namespace stygian {
namespace {

/// Each link is "table/row". The tables say nothing of interest about traps.
QString linksToRowsOf(const Editor& editor, std::optional<ThingId> thing) {
    auto* project = dynamic_cast<uw::UwProject*>(editor.project());
    if (project == nullptr || !thing) {
        return {};
    }
    const auto item = static_cast<uw::ItemId>(editor.level()->thing(*thing)->kind);
    QStringList links;
    for (const uw::GameTable* table : project->part<uw::GameTables>().tablesOf(item)) {
        links += QString("<a href='%1/%2' style='text-decoration: none'>%3</a>")
                     .arg(table->layout().id, QString::number(raw(item)), table->layout().title.toHtmlEscaped());
    }
    return links.isEmpty() || uw::isTrap(item) ? QString() : Tr::tr("Its row in: %1").arg(links.join(", "));
}

void addTableLinks(Workbench& workbench) {
    auto* inspector = workbench.window().findChild<Inspector*>();
    auto* label = new QLabel;
    label->setObjectName("tableLinks");
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    inspector->addSection(label);
    label->hide();
    QObject::connect(inspector, &Inspector::refreshed, label, [&workbench, label](std::optional<ThingId> thing) {
        label->setText(linksToRowsOf(workbench.editor(), thing));
        label->setVisible(!label->text().isEmpty());
    });
    QObject::connect(label, &QLabel::linkActivated, label, [&workbench](const QString& link) {
        if (auto* page = qobject_cast<TablesPage*>(workbench.showPage("tables"))) {
            page->showRow(link.section('/', 0, 0), static_cast<RowId>(link.section('/', 1).toInt()));
        }
    });
}

} // namespace

void installTables(Workbench& workbench) {
    workbench.addPage({.id = "tables",
                       .title = Tr::tr("Tables"),
                       .appliesTo = [](Project& project) { return dynamic_cast<uw::UwProject*>(&project) != nullptr; },
                       .create = [&workbench] { return new TablesPage(workbench); }});
    addTableLinks(workbench);
}

} // namespace stygian
