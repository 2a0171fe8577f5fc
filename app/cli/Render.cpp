#include "app/cli/Commands.h"
#include "editor-core/assets/media/Pictures.h"
#include "editor-core/document/Saving.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/FileKinds.h"
#include "editor-core/io/Tr.h"
#include "editor-core/map/MapPainter.h"

namespace stygian::cli {
namespace {

constexpr int defaultTileSize = 16;

Area parseRegion(const QString& text) {
    constexpr int farthest = 1'000'000'000;
    std::vector<int> numbers;
    for (const QString& part : text.split(',')) {
        bool isNumber = false;
        numbers.push_back(part.trimmed().toInt(&isNumber));
        if (!isNumber || std::abs(qint64(numbers.back())) > farthest || text.count(',') != 3) {
            throw Error(Tr::tr("--region takes four whole numbers as X,Y,W,H, not “%1”.").arg(text));
        }
    }
    return {numbers[0], numbers[1], numbers[2], numbers[3]};
}

const Level& requireLevel(Project& project, int number) {
    QStringList numbers;
    for (const LevelEntry& entry : project.levelEntries()) {
        if (raw(entry.id) == number) {
            return entry.failure.isEmpty() ? *project.level(entry.id) : throw Error(entry.failure);
        }
        numbers += QString::number(raw(entry.id));
    }
    throw FileError(project.path(), Tr::tr("it has no level %1, only %2").arg(number).arg(numbers.join(", ")));
}

ExitStatus render(const Arguments& arguments) {
    const std::unique_ptr<Project> project = openFromArguments(arguments);
    const Level& level = requireLevel(*project, *arguments.number("--level"));
    requireOutsideProject(*project, outputOf(arguments));
    const Area region = arguments.has("--region") ? level.bounds().fromNumbers(parseRegion(arguments.text("--region")))
                                                  : level.bounds();
    const QImage image = renderMap(
        level, region, arguments.number("--tile-size").value_or(usualTileSize(level, region, defaultTileSize)),
        {.grid = false});
    printWarnings(project->warnings());
    const Bytes png = writePng(image);
    requireSameKind(outputOf(arguments), FileKind::Picture, png);
    writeFileAtomically(outputOf(arguments), png);
    return ExitStatus::Fine;
}

} // namespace

Command renderCommand() {
    return {"render", Tr::tr("Draw a level's map as a PNG picture"),
            projectParameters(
                {{"--level", "N", Tr::tr("The level, counted from 1"), true},
                 {"--to", "FILE.png", Tr::tr("The picture to write"), true},
                 {"--tile-size", "PIXELS",
                  Tr::tr("The side of a tile; %1 unless given, and up to 8 for Ultima VII").arg(defaultTileSize)},
                 {"--region", "X,Y,W,H", Tr::tr("These tiles only; X,Y is the lowest corner")}}),
            render};
}

} // namespace stygian::cli
