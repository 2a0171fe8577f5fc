#include "app/cli/Commands.h"
#include "editor-core/document/Saving.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <nlohmann/json.hpp>

namespace stygian::cli {
namespace {

nlohmann::ordered_json problemsAsJson(const std::vector<Problem>& problems) {
    using Json = nlohmann::ordered_json;
    auto list = Json::array();
    for (const Problem& problem : problems) {
        list.push_back({{"rule", problem.rule.toStdString()},
                        {"severity", problem.isError() ? "error" : "warning"},
                        {"level", problem.level ? Json(raw(*problem.level)) : Json()},
                        {"x", problem.cell ? Json(problem.cell->x) : Json()},
                        {"y", problem.cell ? Json(problem.cell->row()) : Json()},
                        {"slot", problem.thing ? Json(raw(*problem.thing)) : Json()},
                        {"message", problem.message.toStdString()},
                        {"fix", problem.fix ? Json(problem.fix->label.toStdString()) : Json()}});
    }
    return list;
}

void printFindings(const std::vector<Problem>& fixed, const std::vector<Problem>& problems) {
    for (const Problem& problem : fixed) {
        printLine(Tr::tr("fixed: %1 Change: %2. [%3]")
                      .arg(problem.placedMessage(), problem.fix.value_or(Fix()).label, problem.rule));
    }
    for (const Problem& problem : problems) {
        const QString line = problem.isError() ? Tr::tr("error: %1 [%2]") : Tr::tr("warning: %1 [%2]");
        printLine(line.arg(problem.placedMessage(), problem.rule));
    }
    const auto errors = static_cast<int>(std::ranges::count_if(problems, &Problem::isError));
    QStringList totals{Tr::tr("%n error(s)", nullptr, errors),
                       Tr::tr("%n warning(s)", nullptr, static_cast<int>(problems.size()) - errors)};
    if (!fixed.empty()) {
        totals += Tr::tr("%n fixed", nullptr, static_cast<int>(fixed.size()));
    }
    printLine(totals.join(", "));
}

ExitStatus check(const Arguments& arguments) {
    if (arguments.has("--to") && !arguments.has("--fix")) {
        throw Error(Tr::tr("--to needs --fix"));
    }
    const std::unique_ptr<Project> project = openFromArguments(arguments);
    std::vector<Problem> fixed;
    if (arguments.has("--fix")) {
        Transaction transaction(project->history());
        fixed = fixProblems(*project, &Problem::isError);
        transaction.commit();
    }
    writeIfAsked(*project, arguments);

    const std::vector<Problem> problems = project->problems();
    if (arguments.has("--json")) {
        nlohmann::ordered_json document{{"problems", problemsAsJson(problems)}};
        if (arguments.has("--fix")) {
            document["fixes"] = problemsAsJson(fixed);
        }
        printJson(document);
    } else {
        printFindings(fixed, problems);
    }
    return std::ranges::any_of(problems, &Problem::isError) ? ExitStatus::Findings : ExitStatus::Fine;
}

} // namespace

Command checkCommand() {
    return {"check", Tr::tr("List what would break the game, and what a designer should know"),
            projectParameters({{"--json", {}, Tr::tr("Print JSON")},
                               {"--fix", {}, Tr::tr("Apply every safe fix for an error")},
                               {"--to", "OUT", Tr::tr("With --fix: write the result to an .ark file or a folder")}}),
            check};
}

} // namespace stygian::cli
