#include "app/cli/arguments/Arguments.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <CLI/CLI.hpp>

namespace stygian::cli {
namespace {

CLI::App* declare(CLI::App& program, const Command& command) {
    CLI::App* parent = &program;
    const QStringList words = command.name.split(' ');
    if (words.size() > 1) {
        const std::string group = words.front().toStdString();
        const auto known = program.get_subcommands([&](const CLI::App* app) { return app->get_name() == group; });
        parent = known.empty()
                     ? program.add_subcommand(group, command.help.toStdString())->require_subcommand(1)
                     : known.front()->description(known.front()->get_description() + ". " + command.help.toStdString());
    }
    CLI::App* app = parent->add_subcommand(words.back().toStdString(), command.help.toStdString());
    for (const Parameter& parameter : command.parameters) {
        const std::string name = parameter.name.toStdString();
        const std::string help = parameter.help.toStdString();
        if (parameter.name.startsWith('-') && parameter.valueName.isEmpty()) {
            app->add_flag(name, help);
            continue;
        }
        CLI::Option* option =
            app->add_option(name, help)->type_name(parameter.valueName.toStdString())->required(parameter.isRequired);
        if (parameter.repeats) {
            option->expected(1, -1)->allow_extra_args();
        }
    }
    return app;
}

Arguments argumentsOf(const CLI::App& app, const Command& command) {
    Arguments arguments;
    for (const Parameter& parameter : command.parameters) {
        for (const std::string& value : app.get_option(parameter.name.toStdString())->results()) {
            if (value.empty()) {
                throw Error(Tr::tr("%1 cannot be empty.").arg(parameter.name));
            }
            arguments.values[parameter.name] += QString::fromStdString(value);
        }
    }
    return arguments;
}

} // namespace

std::optional<int> Arguments::number(const QString& name) const {
    bool isNumber = false;
    const int value = text(name).toInt(&isNumber);
    if (has(name) && !isNumber) {
        throw Error(Tr::tr("%1 takes a whole number, not “%2”.").arg(name, text(name)));
    }
    return isNumber ? std::optional(value) : std::nullopt;
}

ExitStatus runCommandLine(const QStringList& words, const std::vector<Command>& commands) {
    CLI::App program(Tr::tr("Reads, checks and writes game levels without a window.").toStdString(), "stygian-cli");
    program.set_version_flag("--version", "stygian-cli " STYGIAN_VERSION);
    program.require_subcommand(1);
    std::vector<const CLI::App*> apps;
    apps.reserve(commands.size());
    for (const Command& command : commands) {
        apps.push_back(declare(program, command));
    }
    try {
        std::vector<std::string> reversed;
        std::transform(words.rbegin(), words.rend(), std::back_inserter(reversed),
                       [](const QString& word) { return word.toStdString(); });
        program.parse(reversed);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? ExitStatus::Fine : ExitStatus::Failure;
    }
    const auto chosen = std::ranges::find_if(apps, &CLI::App::parsed);
    const Command& command = commands.at(chosen - apps.begin());
    return command.run(argumentsOf(**chosen, command));
}

} // namespace stygian::cli
