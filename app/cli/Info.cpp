#include "app/cli/Commands.h"
#include "editor-core/io/Tr.h"

#include <nlohmann/json.hpp>

namespace stygian::cli {
namespace {

int countOf(const Level& level, Category category) {
    return static_cast<int>(std::ranges::count(level.things(), category, &Thing::category));
}

void printInfoAsJson(Project& project) {
    auto levels = nlohmann::ordered_json::array();
    auto unreadable = nlohmann::ordered_json::array();
    for (const LevelEntry& entry : project.levelEntries()) {
        const Level* level = project.level(entry.id);
        if (level == nullptr) {
            unreadable.push_back({{"number", raw(entry.id)}, {"message", entry.failure.toStdString()}});
            continue;
        }
        levels.push_back({{"number", raw(entry.id)},
                          {"objects", level->things().size()},
                          {"openTiles", level->openCellCount()},
                          {"critters", countOf(*level, Category::Creature)},
                          {"traps", countOf(*level, Category::Trap)},
                          {"triggers", countOf(*level, Category::Trigger)},
                          {"name", entry.name.toStdString()}});
        for (const Tally& tally : level->tallies(ThingFilter::everyTier)) {
            levels.back()[tally.id.toStdString()] = tally.count;
        }
    }
    nlohmann::ordered_json document{
        {"game", project.gameId().toStdString()}, {"levels", levels}, {"unreadable", unreadable}, {"player", nullptr}};
    if (const auto player = project.player(); player && player->isSaved) {
        const Cell cell = Cell::containing(player->pose.position.toPointF());
        document["player"] = {{"level", raw(player->level)}, {"x", cell.x}, {"y", cell.row()}};
    }
    printJson(document);
}

QString figuresOf(const Project& project, const Level& level) {
    QStringList figures{Tr::tr("%n open tile(s)", nullptr, level.openCellCount()),
                        Tr::tr("%n object(s)", nullptr, static_cast<int>(level.things().size()))};
    if (project.has(Trait::Links)) {
        figures += {Tr::tr("%n critter(s)", nullptr, countOf(level, Category::Creature)),
                    Tr::tr("%n trap(s)", nullptr, countOf(level, Category::Trap))};
    }
    for (const Tally& tally : level.tallies(ThingFilter::everyTier)) {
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
        printLine(Tr::tr("%1: %2").arg(name, level == nullptr ? Tr::tr("unreadable") : figuresOf(project, *level)));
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
