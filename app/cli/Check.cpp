#include "app/cli/Commands.h"
#include "editor-core/document/Saving.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::cli {
namespace {

QString problemsAsJson(const std::vector<Problem>& problems) {
    QStringList list;
    for (const Problem& problem : problems) {
        list += JsonMembers()
                    .addText("rule", problem.rule)
                    .addText("severity", problem.isError() ? "error" : "warning")
                    .addOrNull("level", problem.level ? std::optional<int>(raw(*problem.level)) : std::nullopt)
                    .addOrNull("x", problem.cell ? std::optional(problem.cell->x) : std::nullopt)
                    .addOrNull("y", problem.cell ? std::optional(problem.cell->row()) : std::nullopt)
                    .addOrNull("slot", problem.thing ? std::optional<int>(raw(*problem.thing)) : std::nullopt)
                    .addText("message", problem.message)
                    .add("fix", problem.fix ? jsonQuoted(problem.fix->label) : "null")
                    .asBlock();
    }
    return jsonList(list);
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
        JsonMembers document = JsonMembers().add("problems", problemsAsJson(problems));
        if (arguments.has("--fix")) {
            document.add("fixes", problemsAsJson(fixed));
        }
        printLine(document.asBlock());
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
