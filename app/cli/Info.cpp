#include "app/cli/Commands.h"
#include "editor-core/io/Tr.h"

namespace stygian::cli {
namespace {

int countOf(const Level& level, Category category) {
    return static_cast<int>(std::ranges::count(level.things(), category, &Thing::category));
}

void printInfoAsJson(Project& project) {
    QStringList levels;
    QStringList unreadable;
    for (const LevelEntry& entry : project.levelEntries()) {
        JsonMembers json = JsonMembers().add("number", raw(entry.id));
        const Level* level = project.level(entry.id);
        if (level == nullptr) {
            unreadable += json.addText("message", entry.failure).asBlock();
            continue;
        }
        json.add("objects", static_cast<int>(level->things().size()))
            .add("openTiles", level->openCellCount())
            .add("critters", countOf(*level, Category::Creature))
            .add("traps", countOf(*level, Category::Trap))
            .add("triggers", countOf(*level, Category::Trigger))
            .addText("name", entry.name);
        for (const Tally& tally : talliesOf(*level, ThingFilter::everyTier)) {
            json.add(tally.id, tally.count);
        }
        levels += json.asBlock();
    }
    QString place = "null";
    if (const auto player = project.player(); player && player->isSaved) {
        const Cell cell = Cell::containing(player->pose.position.toPointF());
        place = JsonMembers().add("level", raw(player->level)).add("x", cell.x).add("y", cell.row()).asBlock();
    }
    printLine(JsonMembers()
                  .addText("game", project.gameId())
                  .add("levels", jsonList(levels))
                  .add("unreadable", jsonList(unreadable))
                  .add("player", place)
                  .asBlock());
}

QString figuresOf(const Level& level) {
    QStringList figures{Tr::tr("%n open tile(s)", nullptr, level.openCellCount()),
                        Tr::tr("%n object(s)", nullptr, static_cast<int>(level.things().size()))};
    if (level.ability<Links>() != nullptr) {
        figures += {Tr::tr("%n critter(s)", nullptr, countOf(level, Category::Creature)),
                    Tr::tr("%n trap(s)", nullptr, countOf(level, Category::Trap))};
    }
    for (const Tally& tally : talliesOf(level, ThingFilter::everyTier)) {
        figures += Tr::tr("%1 %2").arg(tally.label.toLower()).arg(tally.count);
    }
    return figures.join(", ");
}

void printInfoAsText(Project& project) {
    printLine(Tr::tr("%1: %2").arg(project.title(), project.gameName()));
    if (const auto player = project.player(); player && player->isSaved) {
        printLine(Tr::tr("The player is on level %1 at %2.")
                      .arg(raw(player->level))
                      .arg(Cell::containing(player->pose.position.toPointF()).text()));
    }
    for (const LevelEntry& entry : project.levelEntries()) {
        const Level* level = project.level(entry.id);
        const QString name = entry.group.isEmpty() ? entry.name : Tr::tr("%1 (%2)").arg(entry.name, entry.group);
        printLine(Tr::tr("%1: %2").arg(name, level == nullptr ? Tr::tr("unreadable") : figuresOf(*level)));
    }
}

} // namespace

Command infoCommand() {
    return {"info", Tr::tr("List the levels and what they hold"),
            projectParameters({{"--json", {}, Tr::tr("Print JSON")}}), [](const Arguments& arguments) {
                (arguments.has("--json") ? printInfoAsJson : printInfoAsText)(*openFromArguments(arguments));
                return ExitStatus::Fine;
            }};
}

} // namespace stygian::cli
